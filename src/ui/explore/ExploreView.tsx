import { useRef } from 'react';
import { caption } from '../../replay/caption.ts';
import type { Frame } from '../../replay/frame.ts';
import type { Loaded } from '../../state/loader.ts';
import { useDrawing, usePlayback, useRun } from '../app.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { onDemand } from '../controls/on-demand.tsx';
import { SentenceText } from '../controls/SentenceText.tsx';
import { HistorySection, StepSection } from './Charts.tsx';
import { Keys } from './Keys.tsx';
import { PhaseBar } from './PhaseBar.tsx';
import { PoolPanel } from './PoolPanel.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { SaveMenu } from './SaveMenu.tsx';
import { Stage } from './stage/Stage.tsx';
import { Transport } from './Transport.tsx';
import { WhyPanel } from './why/WhyPanel.tsx';
import './explore.css';
import './screens.css';

const DrawingBoard = onDemand(() => import('./DrawingBoard.tsx'));

export function ExploreView({ loaded }: { loaded: Loaded }) {
  const isDrawing = useDrawing((drawing) => drawing.workspace !== undefined);
  return (
    <div className={isDrawing ? 'explore drawing' : 'explore'}>
      {isDrawing ? <DrawingBoard /> : <Replay loaded={loaded} />}
      <HistorySection />
    </div>
  );
}

function Replay({ loaded }: { loaded: Loaded }) {
  const frame = usePlayback((playback) => playback.frame);
  const isWaiting = usePlayback((playback) => playback.wanted !== undefined);
  const { data, projection } = loaded;
  const stage = useRef<HTMLElement>(null);
  return (
    <>
      <section ref={stage} className="theatre" aria-label="Stage" aria-busy={isWaiting}>
        {frame ? <PhaseBar frame={frame} /> : <div className="phase-bar" />}
        {frame && (
          <div className="stage-tools row">
            <SaveMenu stage={stage} />
            <Keys />
          </div>
        )}
        <Stage key={`${data.name} ${data.n}`} loaded={loaded} frame={frame} />
        <Caption frame={frame} ids={data.ids} />
        {frame ? <Transport frame={frame} /> : <div className="transport" />}
      </section>
      <div className="explanation">
        <Boundary>{frame && <WhyPanel frame={frame} data={data} />}</Boundary>
        {frame && <Pseudocode frame={frame} />}
        {frame && <PoolPanel frame={frame} projection={projection} />}
      </div>
      <StepSection frame={frame} />
    </>
  );
}

function Caption({ frame, ids }: { frame?: Frame; ids: string[] }) {
  const failure = useRun((run) =>
    run.status === 'cancelled' ? 'The run was cancelled before its first iteration.' : run.failure,
  );
  // A screen reader could not keep up with fast play, and would fall ever further behind.
  const isFast = usePlayback(({ isPlaying, speed }) => isPlaying && (speed === 'round' || speed > 0.5));
  return (
    <p className="caption" role="status" aria-label="Current step" aria-live={isFast ? 'off' : 'polite'}>
      {frame ? (
        <SentenceText sentence={caption(frame, ids)} />
      ) : (
        (failure ?? <span className="after-a-moment">The first iteration is under way.</span>)
      )}
    </p>
  );
}
