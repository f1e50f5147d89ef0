import { useMemo } from 'react';
import type { Frame } from '../../../replay/frame.ts';
import type { Trail } from '../../../replay/landscape.ts';
import type { SolverSession } from '../../../workers/solver-session.ts';
import { app, useRun, useStage } from '../../app.ts';
import { useTask } from '../../controls/use-task.ts';

export type Survey = Awaited<ReturnType<SolverSession['survey']>> & { trail?: Trail };

/** The landscape, while it is the picture. It waits for the run to end, so that its points can keep their places. */
export function useLandscape(frame: Frame | undefined): Survey | undefined {
  const isShown = useStage(({ layout }) => layout === 'landscape');
  const run = useRun(({ id, status, history }) =>
    isShown && status !== 'running' && history.length > 0 ? id : undefined,
  );
  const survey = useTask(
    useMemo(() => (run === undefined ? undefined : () => app.run.ask((session) => session.survey())), [run]),
  ).answer;
  const round = frame?.trace.kind === 'by-hand' ? undefined : frame?.trace.index;
  const trail = useTask(
    useMemo(
      () =>
        survey && round !== undefined ? () => app.run.ask((session) => session.trail(round)) : undefined,
      [survey, round],
    ),
  ).answer;
  return useMemo(() => survey && { ...survey, trail }, [survey, trail]);
}
