import { useMemo, useState } from 'react';
import { bestMatched } from '../../clustering/verdict/headline.ts';
import type { Verdict } from '../../clustering/verdict/judge.ts';
import { classesNamed } from '../../clustering/verdict/matches.ts';
import type { DataSet } from '../../data/data-set.ts';
import { useInspection } from '../app.ts';

/** The classes to compare with, of all objects and of the solved ones. Until the user chooses, they are the best match. */
export function useComparedClasses(all: DataSet, solved: DataSet, verdict?: Verdict) {
  const matched = verdict && bestMatched(verdict);
  const [lastMatched, setLastMatched] = useState(matched);
  if (matched && matched !== lastMatched) setLastMatched(matched);
  const name = useInspection((inspection) => inspection.classes) ?? lastMatched;
  return useMemo(() => [classesNamed(all, name), classesNamed(solved, name)], [all, solved, name]);
}
