import type { ReactNode } from 'react';
import { explain } from '../../text/input-error.ts';
import type { Job } from '../use-job.ts';
import { Button } from './Button.tsx';

interface Props {
  task: Job<unknown>;
  /** "Running UMAP". */
  doing: string;
  /** What the button that starts it says. */
  action?: string;
  children?: ReactNode;
}

/** Stands in for a result that is not there: not asked for yet, on its way, cancelled or failed. */
export function TaskStatus({ task, doing, action = 'Try again', children }: Props) {
  if (task.status === 'done') return null;
  return task.status === 'busy' ? (
    <div className="placeholder" aria-busy>
      <div className="row wrap after-a-moment">
        {doing} <progress aria-label={doing} value={task.progress} />
        <Button onClick={task.cancel}>Cancel</Button>
      </div>
    </div>
  ) : (
    <div className="placeholder">
      {task.status === 'failed' ? (
        <p role="alert">{explain(task.error)}</p>
      ) : (
        <p>{task.status === 'cancelled' ? 'Cancelled.' : children}</p>
      )}
      <Button onClick={task.start}>{action}</Button>
    </div>
  );
}
