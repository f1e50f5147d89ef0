import '../controls/controls.css';
import '../charts/charts.css';
import '../charts/figure.css';
import './shell.css';
import { useImporting } from '../../state/importing.ts';
import { useWork } from '../../state/work.ts';
import { DataSection } from './DataSection.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Messages } from './Messages.tsx';
import { RunStatus } from './RunStatus.tsx';
import { SettingsSections } from './SettingsSections.tsx';
import { onDemand } from '../controls/on-demand.tsx';
import { Views } from './Views.tsx';
import { ViewTabs } from './ViewTabs.tsx';

const ImportDialog = onDemand(() => import('../import/ImportDialog.tsx'));

export function App() {
  const upload = useImporting((importing) => importing.upload);
  const preview = useImporting((importing) => importing.preview);
  const loaded = useWork((work) => work.loaded);
  return (
    <div className="app">
      <header className="header">
        <h1>GRASP Explorer</h1>
        <ViewTabs />
        {loaded && <RunStatus loaded={loaded} />}
      </header>
      <aside className="side-panel" aria-label="Data and settings">
        {loaded && <DataSection loaded={loaded} />}
        {loaded && <SettingsSections loaded={loaded} />}
      </aside>
      <main>
        {loaded && <Views loaded={loaded} />}
        <Messages />
        <DropTarget />
        {upload && preview && <ImportDialog upload={upload} preview={preview} />}
      </main>
    </div>
  );
}
