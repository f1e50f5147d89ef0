import '../controls/controls.css';
import '../charts/charts.css';
import './shell.css';
import { useWork } from '../../state/work.ts';
import { ExploreView } from '../explore/ExploreView.tsx';
import { DataSection } from './DataSection.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Messages } from './Messages.tsx';
import { RunStatus } from './RunStatus.tsx';
import { SettingsSections } from './SettingsSections.tsx';

export function App() {
  const loaded = useWork((work) => work.loaded);
  return (
    <div className="app">
      <header className="header">
        <h1>GRASP Explorer</h1>
        {loaded && <RunStatus data={loaded.data} />}
      </header>
      <aside className="side-panel" aria-label="Data and settings">
        {loaded && <DataSection loaded={loaded} />}
        {loaded && <SettingsSections loaded={loaded} />}
      </aside>
      <main>
        {loaded && <ExploreView loaded={loaded} />}
        <Messages />
        <DropTarget />
      </main>
    </div>
  );
}
