import { Activity, useMemo, useState } from 'react';
import { VIEWS } from '../../settings/views.ts';
import type { Loaded } from '../../state/loader.ts';
import { useView } from '../app.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { onDemand } from '../controls/on-demand.tsx';
import { ExploreView } from '../explore/ExploreView.tsx';

const ClustersView = onDemand(() => import('../clusters/ClustersView.tsx'));
const TuneView = onDemand(() => import('../tune/TuneView.tsx'));
const LearnView = onDemand(() => import('../learn/LearnView.tsx'));

export function Views({ loaded }: { loaded: Loaded }) {
  const view = useView((state) => state.view);
  const solved = useMemo(() => ({ ...loaded, ...loaded.solved }), [loaded]);
  // The Clusters view keeps its maps and repeated runs while it is hidden, for as long as the data stays.
  const [inspected, setInspected] = useState<Loaded>();
  if (inspected !== loaded && (view === 'clusters' || inspected))
    setInspected(view === 'clusters' ? loaded : undefined);
  return (
    <div id="view" role="tabpanel" aria-label={VIEWS[view]}>
      <Boundary key={view}>
        {view === 'explore' && <ExploreView loaded={solved} />}
        {view === 'tune' && <TuneView loaded={loaded} />}
        {view === 'learn' && <LearnView />}
      </Boundary>
      {inspected === loaded && (
        <Activity mode={view === 'clusters' ? 'visible' : 'hidden'}>
          <Boundary>
            <ClustersView loaded={loaded} />
          </Boundary>
        </Activity>
      )}
    </div>
  );
}
