import type { Reply, StartThread } from './protocol.ts';

export const startWorker: StartThread = (onReply, onDeath) => {
  const worker = new Worker(new URL('./tasks.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onmessageerror = () => onDeath('its answer could not be read');
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message);
  };
  return {
    send: (request, transfer) => worker.postMessage(request, { transfer }),
    end: () => worker.terminate(),
  };
};
