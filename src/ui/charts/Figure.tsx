import { type ReactNode, use, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { app } from '../app.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Help } from '../controls/Help.tsx';
import { Menu } from '../controls/Menu.tsx';
import { ForPaper, OffScreen, Provenance } from './for-paper.ts';
import { saveSnapshot, snapshot } from './snapshot.ts';

interface Props {
  title: string;
  help?: ReactNode;
  /** Both stand beside the title. Where room is short, the controls take the next line. */
  legend?: ReactNode;
  controls?: ReactNode;
  className?: string;
  /** Tables, and charts that are still to come, have no picture to save. */
  hasChart?: boolean;
  children: ReactNode;
}

/** A titled panel whose contents can be saved as a picture. */
export function Figure({ title, help, legend, controls, className = '', hasChart = true, children }: Props) {
  const ref = useRef<HTMLElement>(null);
  const [isForPaper, setIsForPaper] = useState(false);
  const caption = use(Provenance);
  const isOffScreen = use(OffScreen);
  const portrait = () => {
    // All this happens before the next paint, so the screen never shows the version for paper.
    ref.current!.dataset.light = '';
    flushSync(() => setIsForPaper(true));
    const picture = snapshot(ref.current!, { caption });
    delete ref.current!.dataset.light;
    flushSync(() => setIsForPaper(false));
    return picture;
  };
  const save = (format: 'svg' | 'png') => saveSnapshot(portrait(), title, format);
  return (
    <section ref={ref} className={`figure ${className}`} aria-label={title}>
      <div className="figure-head row wrap">
        <h2>{title}</h2>
        {help && <Help topic={title}>{help}</Help>}
        {legend}
        <div className="row wrap push">
          {controls}
          {hasChart && (
            <Menu
              label={`Save the chart: ${title}`}
              icon="download"
              actions={{
                'Save as SVG': () => void save('svg').catch(app.messages.fail),
                'Save as PNG': () => void save('png').catch(app.messages.fail),
              }}
            />
          )}
        </div>
      </div>
      <Boundary>
        <ForPaper value={isForPaper || isOffScreen}>{children}</ForPaper>
      </Boundary>
    </section>
  );
}
