import { type ReactNode, use, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { Help } from '../controls/Help.tsx';
import { onDemand } from '../controls/on-demand.tsx';
import { Provenance } from './for-paper.ts';
import type { Printable } from './print/print-figure.tsx';

const PrintDialog = onDemand(() => import('./print/PrintDialog.tsx'));

interface Props {
  title: string;
  help?: ReactNode;
  /** Both stand beside the title. Where room is short, the controls take the next line. */
  legend?: ReactNode;
  controls?: ReactNode;
  className?: string;
  /** Tables, and charts that are still to come, have no picture to save. */
  hasChart?: boolean;
  /** To be saved they are mounted a second time, so what the user chose must reach them from outside. */
  children: ReactNode;
}

/** A titled panel whose contents can be saved as a picture. */
export function Figure({ title, help, legend, controls, className = '', hasChart = true, children }: Props) {
  const ref = useRef<HTMLElement>(null);
  const [printable, setPrintable] = useState<Printable>();
  const caption = use(Provenance);
  const print = () => {
    const plotHeight = ref.current!.querySelector('.plot')?.clientHeight ?? 0;
    setPrintable({ title, caption, className, legend, chart: children, plotHeight });
  };
  return (
    <section ref={ref} className={`figure ${className}`} aria-label={title}>
      <div className="figure-head row wrap">
        <h2>{title}</h2>
        {help && <Help topic={title}>{help}</Help>}
        {legend}
        <div className="row wrap push">
          {controls}
          {hasChart && (
            <Button look="quiet" icon="download" label={`Save the chart: ${title}`} onClick={print} />
          )}
        </div>
      </div>
      <Boundary>
        {children}
        {printable &&
          createPortal(
            <PrintDialog figure={printable} onClose={() => setPrintable(undefined)} />,
            document.body,
          )}
      </Boundary>
    </section>
  );
}
