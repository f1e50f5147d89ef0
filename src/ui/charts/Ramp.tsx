import { range } from 'd3';
import { type ReactNode, use } from 'react';
import { shorten } from '../../text/format.ts';
import { ForPaper } from './for-paper.ts';
import { rampIn } from './palette.ts';

const STEPS = 48;

/** A continuous legend. `colourOf` takes 0 to 1. */
export function Ramp({
  title,
  ends,
  colourOf,
  children,
}: {
  title: string;
  ends: [string, string];
  colourOf: (share: number) => string;
  children?: ReactNode;
}) {
  const shadeOf = rampIn(use(ForPaper)?.palette, colourOf);
  return (
    <ul className="legend">
      <li className="legend-title">{shorten(title, 48)}</li>
      <li>
        {ends[0]}
        <svg className="ramp" viewBox={`0 0 ${STEPS} 5`} aria-hidden>
          {range(STEPS).map((step) => (
            <rect
              key={step}
              x={step}
              width={Math.min(2, STEPS - step)}
              height={5}
              fill={shadeOf(step / (STEPS - 1))}
            />
          ))}
        </svg>
        {ends[1]}
      </li>
      {children}
    </ul>
  );
}
