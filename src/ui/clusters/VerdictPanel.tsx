import type { Clustering } from '../../clustering/clustering.ts';
import type { Check } from '../../clustering/verdict/check.ts';
import { CAVEAT, describeCheck, kWorthTrying } from '../../clustering/verdict/words.ts';
import { formatCount } from '../../text/format.ts';
import { app } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { SentenceText } from '../controls/SentenceText.tsx';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import type { Job } from '../use-job.ts';

/**
 * Whether to believe the clusters. They go by number, as in the table below: a name is saved as the mouse is pressed
 * elsewhere, and a line more here would move the target of that click.
 */
export function VerdictPanel({ clustering, task }: { clustering: Clustering; task: Job<Check> }) {
  const check = task.answer;
  const better = check && kWorthTrying(check);
  return (
    <section className={`figure full fitted judged ${check?.verdict ?? ''}`} aria-label="Verdict">
      {check ? (
        <>
          <p className="verdict" role="status">
            <SentenceText sentence={describeCheck(check)} />{' '}
            {better && (
              <Button onClick={() => app.workspaceStore.changeSettings({ k: better })}>
                Use k = {better}
              </Button>
            )}
          </p>
          <p className="muted">
            {clustering.sample && `Judged on the sample of ${formatCount(clustering.sample.length)}. `}
            {CAVEAT}
          </p>
        </>
      ) : (
        <TaskStatus
          task={task}
          doing="Testing the clusters on halves of the data, and against chance"
          action="Test the clusters"
        >
          Are these groups more than chance would give?
        </TaskStatus>
      )}
    </section>
  );
}
