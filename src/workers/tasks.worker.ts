import type { Request } from './protocol.ts';
import { serve } from './serve.ts';
import { TASKS } from './tasks.ts';

// A timer would rest for four milliseconds after each slice.
const { port1, port2 } = new MessageChannel();
const paused: (() => void)[] = [];
port1.onmessage = () => paused.shift()!();
const pause = () =>
  new Promise<void>((resolve) => {
    paused.push(resolve);
    port2.postMessage(undefined);
  });

const receive = serve(TASKS, (reply, transfer) => postMessage(reply, { transfer }), pause);
self.onmessage = ({ data }: MessageEvent<Request>) => receive(data);
