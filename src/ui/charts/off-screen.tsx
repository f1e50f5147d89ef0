import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { OffScreen } from './for-paper.ts';
import { snapshot } from './snapshot.ts';

/** Draws figures at a fixed size, and gives the SVG of each that has a chart. They are gone before the next paint. */
export function drawOffScreen(figures: ReactNode, caption: string): string[] {
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'panels off-screen';
  host.dataset.light = '';
  const root = createRoot(host);
  try {
    flushSync(() => root.render(<OffScreen value>{figures}</OffScreen>));
    return Array.from(
      host.querySelectorAll<HTMLElement>('.figure:has(.plot)'),
      (figure) => snapshot(figure, { caption }).svg,
    );
  } finally {
    root.unmount();
    host.remove();
  }
}
