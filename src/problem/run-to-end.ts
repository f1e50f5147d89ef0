/** Does all the work of a generator that reports its progress, and returns its result. */
export function runToEnd<Report, Result>(
  work: Generator<Report, Result>,
  onReport?: (report: Report) => void,
): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onReport?.(step.value);
  }
}

/**
 * Runs `work` as one stage of a larger job: its progress from 0 to 1 is reported as progress from `from` to
 * `to`.
 */
export function* asPart<Result>(
  from: number,
  to: number,
  work: Generator<number, Result>,
): Generator<number, Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}
