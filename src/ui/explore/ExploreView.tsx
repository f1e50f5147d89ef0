import { useMemo, useRef } from 'react';
import { caption } from '../../replay/caption.ts';
import type { Frame } from '../../replay/frame.ts';
import { isStory } from '../../replay/pace.ts';
import { passagesOf } from '../../replay/story.ts';
import type { Loaded } from '../../state/loader.ts';
import { useDrawing, useIsWelcoming, usePlayback, useRun, useView } from '../app.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { onDemand } from '../controls/on-demand.tsx';
import { SentenceText } from '../controls/SentenceText.tsx';
import { HistorySection, StepSection } from './Charts.tsx';
import { Keys } from './Keys.tsx';
import { useLandscape } from './landscape/use-landscape.ts';
import { OuterLoop } from './OuterLoop.tsx';
import { PhaseBar } from './PhaseBar.tsx';
import { PoolPanel } from './PoolPanel.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { SaveMenu } from './SaveMenu.tsx';
import { Stage } from './stage/Stage.tsx';
import { PlayerBar } from './PlayerBar.tsx';
import { Welcome } from './Welcome.tsx';
import { WhyPanel } from './why/WhyPanel.tsx';
import './explore.css';
import './screens.css';

const LandscapePanel = onDemand(() => import('./landscape/LandscapePanel.tsx'));
const DrawingBoard = onDemand(() => import('./DrawingBoard.tsx'));

export function ExploreView({ loaded }: { loaded: Loaded }) {
  const isDrawing = useDrawing((drawing) => drawing.workspace !== undefined);
  const isWelcoming = useIsWelcoming();
  const isBare =
    useView(({ isPresenting, areDetailsAskedFor }) => isPresenting && !areDetailsAskedFor) || isWelcoming;
  return (
    <div className={isDrawing ? 'explore drawing' : isBare ? 'explore bare' : 'explore'}>
      {isDrawing ? <DrawingBoard /> : <Replay {...{ loaded, isWelcoming, isBare }} />}
      {(isDrawing || !isBare) && <HistorySection />}
    </div>
  );
}

function Replay({ loaded, isWelcoming, isBare }: { loaded: Loaded; isWelcoming: boolean; isBare: boolean }) {
  const frame = usePlayback((playback) => playback.frame);
  const isWaiting = usePlayback((playback) => playback.wanted !== undefined);
  const { data, projection } = loaded;
  const landscape = useLandscape(frame);
  const stage = useRef<HTMLElement>(null);
  return (
    <>
      <section ref={stage} className="theatre" aria-label="Stage" aria-busy={isWaiting}>
        {isWelcoming ? <Welcome /> : frame ? <PhaseBar frame={frame} /> : <div className="phase-bar" />}
        <div className="stage-tools row" hidden={isWelcoming || !frame}>
          {frame && <SaveMenu stage={stage} />}
          <Keys />
        </div>
        <Stage key={`${data.name} ${data.n}`} {...{ loaded, frame, landscape }} />
        {!isWelcoming && <Caption frame={frame} ids={data.rows.ids} />}
        {!isWelcoming && (frame ? <PlayerBar frame={frame} /> : <div className="player-bar" />)}
      </section>
      {!isBare && (
        <>
          <div className="explanation">
            {frame && <OuterLoop frame={frame} />}
            <Boundary>
              {frame &&
                (landscape ? (
                  <LandscapePanel frame={frame} landscape={landscape} />
                ) : (
                  <WhyPanel frame={frame} data={data} />
                ))}
            </Boundary>
            {frame && <Pseudocode frame={frame} />}
            {frame && <PoolPanel frame={frame} projection={projection} />}
          </div>
          <StepSection frame={frame} />
        </>
      )}
    </>
  );
}

function Caption({ frame, ids }: { frame?: Frame; ids: string[] }) {
  const failure = useRun((run) =>
    run.status === 'cancelled' ? 'The run was cancelled before its first iteration.' : run.failure,
  );
  // A screen reader could not keep up with fast play, and would fall ever further behind.
  const isFast = usePlayback(({ isPlaying, speed }) => isPlaying && isStory(speed));
  const trace = frame?.trace;
  const passages = useMemo(() => trace && passagesOf(trace), [trace]);
  return (
    <p className="caption" role="status" aria-label="Current step" aria-live={isFast ? 'off' : 'polite'}>
      {frame && isFast ? (
        <span className="story">{passages!.find(({ end }) => frame.step < end)!.text}</span>
      ) : frame ? (
        <SentenceText sentence={caption(frame, ids)} />
      ) : (
        (failure ?? <span className="after-a-moment">The first iteration is under way.</span>)
      )}
    </p>
  );
}
