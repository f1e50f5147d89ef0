import { useMemo } from 'react';
import { FAST_FORWARD } from '../../replay/chapters.ts';
import type { Frame } from '../../replay/frame.ts';
import { isStory } from '../../replay/pace.ts';
import { passagesOf } from '../../replay/story.ts';
import { iterationCount } from '../../state/run.ts';
import { formatObjective, plural } from '../../text/format.ts';
import { usePlayback, useRun } from '../app.ts';

/** The story's sentence, whenever it stands in place of the step's own caption. */
export function useStoryLine(frame: Frame | undefined): string | undefined {
  const { isPlaying, isFastForward, isAtEnding, speed, wanted } = usePlayback();
  const { history, best } = useRun();
  const trace = frame?.trace;
  const passages = useMemo(() => trace && passagesOf(trace), [trace]);
  if (!frame) return undefined;
  if (isAtEnding && best)
    return wanted
      ? FAST_FORWARD
      : `The result, after ${plural(iterationCount(history), 'iteration')}: this clustering, at ${formatObjective(best.objective)}.`;
  if (!isPlaying || !isStory(speed)) return undefined;
  return isFastForward || speed === 'round'
    ? FAST_FORWARD
    : passages!.find(({ end }) => frame.step < end)!.text;
}
