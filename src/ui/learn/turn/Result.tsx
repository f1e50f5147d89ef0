import { useMemo } from 'react';
import type { Game } from '../../../practice/game.ts';
import { rivalsOf } from '../../../practice/play.ts';
import { isLower } from '../../../problem/solution.ts';
import { formatGap, plural } from '../../../text/format.ts';
import { Button } from '../../controls/Button.tsx';
import { Ask } from './Ask.tsx';
import { Board } from './Board.tsx';

export function Result({ game, onRestart }: { game: Game; onRestart: () => void }) {
  const { instance, solution, milestones, slips } = game;
  const { grasp, iterations, optimum } = useMemo(() => rivalsOf(game), [game]);
  const isAbove = isLower(optimum.objective, solution.objective);
  const results = [
    ['You', solution, '1 iteration'],
    ['GRASP', grasp, plural(iterations, 'iteration')],
    ['Optimum', optimum, 'proved'],
  ] as const;
  return (
    <>
      <Board
        points={instance.points}
        labels={solution.labels}
        rings={[...optimum.labels].flatMap((to, object): [number, number][] =>
          isAbove && to !== solution.labels[object] ? [[object, to]] : [],
        )}
      />
      <Ask
        title={
          isAbove
            ? `You are ${formatGap(solution.objective, optimum.objective)} above the optimum`
            : 'You found the optimum'
        }
      >
        <div className="turn-members" role="group" aria-label="Results">
          {results.map(([name, { labels, objective }, effort]) => (
            <div key={name}>
              <span>{name}</span>
              <Board isSmall name={name} points={instance.points} labels={labels} />
              <strong>{objective}</strong>
              <span>{effort}</span>
            </div>
          ))}
        </div>
        <dl className="turn-milestones">
          {milestones.map(({ name, objective }) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{objective}</dd>
            </div>
          ))}
        </dl>
        <p>
          You made {slips.length === 0 ? 'no slip' : plural(slips.length, 'slip')}.
          {isAbove &&
            ' The rings show what the optimum does otherwise. One iteration often misses it, which is why GRASP makes many.'}
        </p>
        <Button look="primary" onClick={onRestart}>
          Play these points again
        </Button>
      </Ask>
    </>
  );
}
