import {
  range,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3';

const COLOUR_COUNT = 10;
const SHAPES = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolCross,
  symbolStar,
  symbolWye,
];

/** Ten colours and seven shapes share no factor, so 70 clusters each get a mark of their own. */
export function clusterColour(cluster: number): string {
  return `var(--cluster-${cluster % COLOUR_COUNT})`;
}

/** A cluster's shape as path data about the origin, with the area of a circle of this radius. */
export function clusterShape(cluster: number, radius: number): string {
  return symbol(SHAPES[cluster % SHAPES.length], Math.PI * radius * radius)()!;
}

/** The style sheet's colours as a canvas needs them. */
export type Theme = Record<'page' | 'ink' | 'muted' | 'faint' | 'rule' | 'accent' | 'hot', string> & {
  cluster: (cluster: number) => string;
};

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  const read = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const [page, ink, muted, faint, rule, accent, hot] = [
    'page',
    'ink',
    'muted',
    'faint',
    'rule',
    'accent',
    'hot',
  ].map(read);
  const clusters = range(COLOUR_COUNT).map((at) => read(`cluster-${at}`));
  return {
    page,
    ink,
    muted,
    faint,
    rule,
    accent,
    hot,
    cluster: (cluster) => clusters[cluster % COLOUR_COUNT],
  };
}
