import { useEffect, useState } from 'react';

/**
 * The answer to an asynchronous question, or the error it ended in. Pass a memoised function: a new one is a
 * new question, and an answer to an older one is never returned.
 */
export function useAnswer<Answer>(ask: (() => Promise<Answer>) | undefined): {
  answer?: Answer;
  error?: unknown;
} {
  const [state, setState] = useState<{ ask: typeof ask; answer?: Answer; error?: unknown }>();
  useEffect(() => {
    let isCurrent = true;
    ask?.().then(
      (answer) => isCurrent && setState({ ask, answer }),
      (error: unknown) => isCurrent && setState({ ask, error }),
    );
    return () => void (isCurrent = false);
  }, [ask]);
  return state && state.ask === ask ? state : {};
}
