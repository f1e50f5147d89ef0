import type { Frame } from '../../replay/frame.ts';
import type { Phase } from '../../replay/trace.ts';

/** The whole method in three lines, with the present phase marked. */
export function OuterLoop({ frame: { trace, beat } }: { frame: Frame }) {
  const { method, postOptimize } = trace.settings;
  const lit = (isLit: boolean, text: string) => (isLit ? <mark>{text}</mark> : text);
  const word = (phase: Phase, text: string) => lit(trace.kind === 'iteration' && beat.phase === phase, text);
  return (
    <ol className="outer-loop" aria-label="The outer loop">
      <li>
        repeat: x ← {word('improve', 'improve')}({word('construct', 'construct')}())
      </li>
      {method === 'grasp' ? (
        <li className="inside">{word('pool', 'keep')} x if it is the best so far</li>
      ) : (
        <li className="inside">
          {word('pool', 'pool')} ← {word('improve-again', 'improve')}({word('relink', 'relink')}(x, an elite))
        </li>
      )}
      <li>
        {method !== 'grasp' && postOptimize && (
          <>{lit(trace.kind !== 'iteration' && trace.kind !== 'by-hand', 'post-optimise')} the pool, and </>
        )}
        return the best
      </li>
    </ol>
  );
}
