import { useState } from 'react';
import type { Loaded } from '../../../state/loader.ts';
import { Figure } from '../../charts/Figure.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { ComparisonForm } from './ComparisonForm.tsx';
import { SweepForm } from './SweepForm.tsx';

export function Designer({ loaded }: { loaded: Loaded }) {
  const [kind, setKind] = useState<'sweep' | 'comparison'>('sweep');
  return (
    <Figure
      title="Your own experiment"
      className="wide"
      hasChart={false}
      controls={
        <Segmented
          label="Kind of experiment"
          choices={{ sweep: 'Sweep', comparison: 'Comparison' }}
          value={kind}
          onChange={setKind}
        />
      }
    >
      <div hidden={kind !== 'sweep'}>
        <SweepForm n={loaded.solved.data.n} />
      </div>
      <div hidden={kind !== 'comparison'}>
        <ComparisonForm data={loaded.data} />
      </div>
    </Figure>
  );
}
