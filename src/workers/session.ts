/**
 * Tasks that belong together. They go to the same workers, run in order on each, and are cancelled when the session
 * is closed. Its workers are kept until then.
 */
export class Session {
  isClosed = false;

  constructor(
    /** On how many workers its tasks may run side by side. */
    readonly size: number,
    /** Whether other tasks may use its worker for the sake of the matrix there. */
    readonly sharesMatrix: boolean,
    private readonly onClose: () => void,
  ) {}

  close(): void {
    this.isClosed = true;
    this.onClose();
  }
}

/**
 * What a task gets in place of its session: the thing that the session's first task on this worker made. It only
 * saves time. A task must be able to make it anew, so that nothing is lost with a worker.
 */
export type Keep = <Kept>(make: () => Kept) => Kept;
