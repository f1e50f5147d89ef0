/** A fault in what the user supplied. Its message is written for them, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/**
 * The message to show for an error. It checks `name` rather than `instanceof`, because an error loses its
 * class when it is sent from a worker.
 */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return `Something went wrong: ${String(error)}`;
  return error.name === 'InputError' ? error.message : `Something went wrong: ${error.message}`;
}

/** A worker died under a task. The same task may well succeed in another. */
export class WorkerError extends Error {
  override name = 'WorkerError';
}
