import { app, useWorkspaceStore, useImporting, useMessages } from '../app.ts';
import { Button } from '../controls/Button.tsx';

export function Messages() {
  const { problem, retry, news } = useMessages();
  const task = useWorkspaceStore((workspaceStore) => workspaceStore.task);
  const reading = useImporting(({ preview, progress }) => (preview ? undefined : progress));
  return (
    <div className="messages">
      {reading !== undefined && (
        <div className="message row after-a-moment">
          Reading the file <progress aria-label="Reading the file" value={reading} />
          <Button onClick={() => app.importing.cancel()}>Cancel</Button>
        </div>
      )}
      {task && (
        <div className="message row after-a-moment">
          {task} <progress aria-label={task} />
          <Button onClick={() => app.workspaceStore.cancel()}>Cancel</Button>
        </div>
      )}
      {news && (
        <div className="message row" role="status">
          <p>{news.text}</p>
          {news.action && (
            <Button look="primary" onClick={news.action.act}>
              {news.action.label}
            </Button>
          )}
          <Button
            className="push"
            look="quiet"
            icon="close"
            label="Dismiss"
            onClick={() => app.messages.tell(undefined)}
          />
        </div>
      )}
      {problem && (
        <div className="message row" role="alert">
          <p>{problem}</p>
          {retry && (
            <Button look="primary" onClick={() => app.messages.tryAgain()}>
              Try again
            </Button>
          )}
          <Button
            className="push"
            look="quiet"
            icon="close"
            label="Dismiss"
            onClick={() => app.messages.warn(undefined)}
          />
        </div>
      )}
    </div>
  );
}
