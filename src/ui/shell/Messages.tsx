import { cancelImport, useImporting } from '../../state/importing.ts';
import { cancelLoading, useLoading } from '../../state/loading.ts';
import { showMessage, showNews, useMessage } from '../../state/message.ts';
import { Button } from '../controls/Button.tsx';

export function Messages() {
  const { text, news } = useMessage();
  const task = useLoading((loading) => loading.task);
  const reading = useImporting(({ preview, progress }) => (preview ? undefined : progress));
  return (
    <div className="messages">
      {reading !== undefined && (
        <div className="message row after-a-moment">
          Reading the file <progress aria-label="Reading the file" value={reading} />
          <Button onClick={cancelImport}>Cancel</Button>
        </div>
      )}
      {task && (
        <div className="message row after-a-moment">
          {task} <progress aria-label={task} />
          <Button onClick={cancelLoading}>Cancel</Button>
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
            onClick={() => showNews(undefined)}
          />
        </div>
      )}
      {text && (
        <div className="message row" role="alert">
          <p>{text}</p>
          <Button
            className="push"
            look="quiet"
            icon="close"
            label="Dismiss"
            onClick={() => showMessage(undefined)}
          />
        </div>
      )}
    </div>
  );
}
