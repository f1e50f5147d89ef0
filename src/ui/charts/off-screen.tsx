import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ForPaper, type Paper, PAPER_SCALE } from './for-paper.ts';
import { snapshot } from './snapshot.ts';

/** Lays something out in light colours, for as long as `read` takes. It is gone before the next paint. */
export function readOffScreen<Result>(
  content: ReactNode,
  paper: Paper,
  read: (host: HTMLElement) => Result,
): Result {
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'panels off-screen';
  host.dataset.light = '';
  paper.palette?.colours.forEach((colour, at) => host.style.setProperty(`--cluster-${at}`, colour));
  const root = createRoot(host);
  try {
    flushSync(() => root.render(<ForPaper value={paper}>{content}</ForPaper>));
    return read(host);
  } finally {
    root.unmount();
    host.remove();
  }
}

/** Draws figures at a fixed size, and gives the SVG of each that has a chart. */
export function drawOffScreen(figures: ReactNode, caption: string): string[] {
  return readOffScreen(figures, { density: PAPER_SCALE }, (host) =>
    Array.from(
      host.querySelectorAll<HTMLElement>('.figure:has(.plot)'),
      (figure) => snapshot(figure, { caption }).svg,
    ),
  );
}
