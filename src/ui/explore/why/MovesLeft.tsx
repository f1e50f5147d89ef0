import type { BeatOf } from '../../../replay/trace.ts';
import { formatCount, formatNumber, shorten } from '../../../text/format.ts';

/** What a step of a path was chosen from: the cheapest moves that were left, and what each does to the objective. */
export function MovesLeft({ beat: { walk, move }, ids }: { beat: BeatOf<'path-move'>; ids: string[] }) {
  const { object: taken, options = [] } = walk.path.moves[move];
  const others = walk.path.length - move - options.length;
  const cell = (object: number, text: string) => (
    <td key={object} title={ids[object]}>
      {object === taken ? <mark>{text}</mark> : text}
    </td>
  );
  return (
    <table className="moves-left" aria-label="The moves that were left, cheapest first">
      <tbody>
        <tr>
          <th scope="row">Move object</th>
          {options.map(({ object }) => cell(object, shorten(ids[object], 6)))}
          {others > 0 && <td rowSpan={2}>{formatCount(others)} more</td>}
        </tr>
        <tr>
          <th scope="row">at a cost of</th>
          {options.map(({ object, change }) =>
            cell(object, (change < 0 ? '' : '+') + formatNumber(change, 2)),
          )}
        </tr>
      </tbody>
    </table>
  );
}
