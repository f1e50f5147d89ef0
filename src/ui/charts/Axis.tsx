import { format, type ScaleLinear } from 'd3';

/** The rectangle that a chart's marks are drawn in. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Tick {
  at: number;
  text: string;
}

export function inset(size: { width: number; height: number }, margins: Area): Area {
  return { ...margins, right: size.width - margins.right, bottom: size.height - margins.bottom };
}

/** Round values of a scale, about `spacing` pixels apart. */
export function ticksOf(scale: ScaleLinear<number, number>, spacing: number, areWhole = false): Tick[] {
  const [from, to] = scale.range();
  const count = Math.max(2, Math.abs(to - from) / spacing);
  const largest = Math.max(...scale.domain().map(Math.abs));
  const plain = areWhole ? format(',d') : scale.tickFormat(count);
  const text = largest < 1e-3 || largest >= 1e10 ? format('.6~g') : largest >= 1e6 ? format('.7~s') : plain;
  return scale
    .ticks(count)
    .filter((value) => !areWhole || Number.isInteger(value))
    .map((value) => ({ at: scale(value), text: value === 0 ? '0' : text(value) }));
}

interface Props {
  area: Area;
  ticks: Tick[];
  name?: string;
  hasGrid?: boolean;
}

export function BottomAxis({ area, ticks, name, hasGrid }: Props) {
  const { left, right, top, bottom } = area;
  const marks = ticks.map(({ at }) => `M${at},${hasGrid ? top : bottom}V${bottom + 3}`).join('');
  return (
    <g textAnchor="middle">
      <path d={`M${left},${bottom}H${right}${marks}`} stroke={hasGrid ? 'var(--rule)' : 'var(--border)'} />
      {withoutOverlap(ticks).map(({ at, text }, place) => (
        <text key={place} x={at} y={bottom + 15}>
          {text}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + (ticks.length > 0 ? 29 : 15)}>
        {name}
      </text>
    </g>
  );
}

/** Leaves out the ticks whose text would touch the one before. */
function withoutOverlap(ticks: Tick[]): Tick[] {
  const room = 7 * Math.max(...ticks.map(({ text }) => text.length)) + 4;
  const kept: Tick[] = [];
  for (const tick of ticks) if (tick.at - (kept.at(-1)?.at ?? -Infinity) >= room) kept.push(tick);
  return kept;
}

/** Its name runs up the chart's left edge, or the edge given by `nameAt`. */
export function LeftAxis({ area, ticks, name, hasGrid, nameAt = 0 }: Props & { nameAt?: number }) {
  const { left, right, top, bottom } = area;
  const marks = ticks.map(({ at }) => `M${left - 3},${at}H${hasGrid ? right : left}`).join('');
  return (
    <g textAnchor="end">
      <path
        d={hasGrid ? marks : `M${left},${top}V${bottom}${marks}`}
        stroke={hasGrid ? 'var(--rule)' : 'var(--border)'}
      />
      {ticks.map(({ at, text }, place) => (
        <text key={place} x={left - 6} y={at} dy="0.34em">
          {text}
        </text>
      ))}
      <text transform={`translate(${nameAt + 10},${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {name}
      </text>
    </g>
  );
}

/** The left margin that an axis needs for its name and these ticks. */
export function roomFor(ticks: Tick[]): number {
  return 24 + 7 * Math.max(1, ...ticks.map(({ text }) => text.length));
}
