import { range } from 'd3';
import { useEffect, useRef, useState } from 'react';
import type { DataSet } from '../../data/data-set.ts';
import { LIVE_RUNS } from '../../experiments/experiment.ts';
import type { Trial } from '../../experiments/trial.ts';
import { areSame } from '../../settings/field.ts';
import { isSameProblem } from '../../settings/problem.ts';
import { seedAfter, type Settings } from '../../settings/search.ts';
import { TrialPool } from '../../workers/trial-pool.ts';
import { app } from '../app.ts';

/** Some settings, and their runs so far on the seeds from theirs on. */
export interface Band {
  settings: Settings;
  trials: Trial[];
}

const MOST_GHOSTS = 3;
/** A run on more objects can take so long that ending its worker is quicker than waiting for it. */
const MOST_OBJECTS_AWAITED = 1000;
const REDRAW_MS = 120;

/** Runs the newest settings on many seeds, and then the pinned ones. The last few finished bands stay, oldest first. */
export function useBands(
  data: DataSet,
  settings: Settings,
  pinned: Settings | undefined,
  isWanted: boolean,
): Band[] {
  const [bands, setBands] = useState<Band[]>([]);
  const finished = useRef<Band[]>([]);
  const pool = useRef<TrialPool>(undefined);
  useEffect(
    () => () => {
      pool.current?.close();
      pool.current = undefined;
    },
    [isWanted],
  );

  useEffect(() => {
    if (!isWanted) return undefined;
    let isCurrent = true;
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const kept = finished.current.filter((band) => isSameProblem(band.settings, settings));
    const bandFor = (own: Settings) =>
      kept.find((band) => areSame(band.settings, own)) ?? { settings: own, trials: [] };
    const due = [...(pinned && !areSame(pinned, settings) ? [bandFor(pinned)] : []), bandFor(settings)];
    const all = [...kept.filter((band) => !due.includes(band)).slice(-MOST_GHOSTS), ...due];
    const show = () => {
      clearTimeout(redraw);
      redraw = undefined;
      finished.current = all.filter(({ trials }) => trials.length === LIVE_RUNS);
      setBands(all.map((band) => ({ ...band, trials: [...band.trials] })));
    };
    const workers = (pool.current ??= new TrialPool(data, new AbortController().signal));
    // Only a few runs are handed out at a time, so that a newer request has few to wait for.
    const waiting = due
      .toReversed()
      .flatMap((band) => range(band.trials.length, LIVE_RUNS).map((run) => ({ band, run })));
    const work = async (lane: number) => {
      // The page's own run has just begun too. With a core left to it, the first results come sooner.
      if (lane > 0 && lane === navigator.hardwareConcurrency - 1) await app.run.ended();
      for (let next = waiting.shift(); next && isCurrent; next = waiting.shift()) {
        const { band, run } = next;
        const { trial } = await workers.run({
          settings: { ...band.settings, seed: seedAfter(band.settings.seed, run) },
        });
        if (!isCurrent) return;
        if (band.trials.push(trial) === LIVE_RUNS || band.trials.length === 1) show();
        else redraw ??= setTimeout(show, REDRAW_MS);
      }
    };
    show();
    Promise.all(range(workers.size).map(work)).catch((error: unknown) => {
      if (!isCurrent) return;
      pool.current = undefined;
      app.messages.fail(error);
    });
    return () => {
      isCurrent = false;
      clearTimeout(redraw);
      if (data.n <= MOST_OBJECTS_AWAITED) return;
      workers.close();
      pool.current = undefined;
    };
  }, [data, settings, pinned, isWanted]);
  return bands;
}
