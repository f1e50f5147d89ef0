import type { CSSProperties, ReactNode } from 'react';
import { readOffScreen } from '../off-screen.tsx';
import { rasterise, type Snapshot, snapshot } from '../snapshot.ts';
import { PALETTES } from './palettes.ts';
import { MM_PER_INCH, withResolution } from './png-resolution.ts';

/** What a figure on screen hands over to be drawn again. */
export interface Printable {
  title: string;
  caption?: string;
  className: string;
  legend: ReactNode;
  chart: ReactNode;
  /** Its chart's height on screen. It gets no less in print, so that rows which have names keep them. */
  plotHeight: number;
}

export interface PrintOptions {
  millimetres: number;
  dpi: number;
  palette: keyof typeof PALETTES;
  hasTitle: boolean;
  hasCaption: boolean;
}

/** This makes the charts' type 7 to 8 points, at any width. */
const UNITS_PER_MM = 4;
const [MARGIN, MOST_PADDING] = [4, 40];

/** The figure, laid out anew for its width in print. */
export function printFigure(
  { title, caption, className, legend, chart, plotHeight }: Printable,
  { millimetres, dpi, palette, hasTitle, hasCaption }: PrintOptions,
): Snapshot {
  const width = Math.round(millimetres * UNITS_PER_MM) - 2 * MARGIN;
  const paper = { density: dpi / MM_PER_INCH / UNITS_PER_MM, palette: PALETTES[palette].palette };
  const layOut = <Result,>(padding: CSSProperties, read: (figure: HTMLElement) => Result) =>
    readOffScreen(
      <div className="print" style={{ width, '--plot-height': `${plotHeight}px` } as CSSProperties}>
        <section className={`figure ${className} ${hasCaption ? '' : 'without-caption'}`} style={padding}>
          {hasTitle && <h2>{title}</h2>}
          {chart}
          {legend}
          {caption && <p className="muted">{caption}</p>}
        </section>
      </div>,
      paper,
      (host) => read(host.querySelector('section')!),
    );
  const take = (figure: HTMLElement) => snapshot(figure, { margin: MARGIN, print: { millimetres, dpi } });
  const first = layOut({}, (figure) => paddingFor(figure) ?? take(figure));
  return 'svg' in first ? first : layOut(first, take);
}

/** On screen a chart's text may reach into the panel's padding. In a file it needs room of its own. */
function paddingFor(figure: HTMLElement): CSSProperties | undefined {
  const frame = figure.getBoundingClientRect();
  const texts = Array.from(figure.querySelectorAll('text:not(.screen-only)'), (text) =>
    text.getBoundingClientRect(),
  ).filter(({ width }) => width > 0);
  const reach = (beyond: (text: DOMRect) => number) =>
    Math.min(MOST_PADDING, Math.ceil(Math.max(0, ...texts.map(beyond))));
  const padding = {
    paddingLeft: reach(({ left }) => frame.left - left),
    paddingRight: reach(({ right }) => right - frame.right),
    paddingBottom: reach(({ bottom }) => bottom - frame.bottom),
  };
  return Object.values(padding).some((side) => side > MARGIN) ? padding : undefined;
}

export function pixelsAcross({ millimetres, dpi }: PrintOptions): number {
  return Math.round((millimetres * dpi) / MM_PER_INCH);
}

export async function printedFile(
  figure: Printable,
  options: PrintOptions,
  format: 'svg' | 'png',
): Promise<Blob> {
  const picture = printFigure(figure, options);
  if (format === 'svg') return new Blob([picture.svg], { type: 'image/svg+xml' });
  const png = await (await rasterise(picture, pixelsAcross(options) / picture.width)).convertToBlob();
  return withResolution(new Uint8Array(await png.arrayBuffer()), options.dpi);
}
