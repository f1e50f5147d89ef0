import { Tabs } from 'radix-ui';
import { VIEWS, type View } from '../../settings/views.ts';
import { app, useView } from '../app.ts';

export function ViewTabs() {
  const view = useView((state) => state.view);
  return (
    <Tabs.Root value={view} onValueChange={(chosen) => app.viewer.choose(chosen as View)}>
      <Tabs.List className="view-tabs" aria-label="Views">
        {Object.entries(VIEWS).map(([id, name]) => (
          <Tabs.Trigger key={id} value={id} aria-controls="view">
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
    </Tabs.Root>
  );
}
