import './tune.css';
import { useExperiments } from '../../state/experiments.ts';
import type { Loaded } from '../../state/work.ts';
import { Designer } from './design/Designer.tsx';
import { ExactPanel } from './ExactPanel.tsx';
import { ExperimentBar } from './ExperimentBar.tsx';
import { PinPanel } from './PinPanel.tsx';
import { Questions } from './Questions.tsx';
import { Results } from './Results.tsx';

export default function TuneView({ loaded }: { loaded: Loaded }) {
  const { experiments, open } = useExperiments();
  const experiment = open === undefined ? undefined : experiments[open];
  return (
    <div className="scrolling-view tune">
      <ExperimentBar loaded={loaded} experiment={experiment} />
      {experiment && <Results key={`${open} ${experiment.title}`} loaded={loaded} experiment={experiment} />}
      {/* The form keeps what was typed while its results are on show. */}
      <div className="panels" hidden={experiment !== undefined}>
        <Questions loaded={loaded} />
        <Designer loaded={loaded} />
        <ExactPanel loaded={loaded} />
        <PinPanel />
      </div>
    </div>
  );
}
