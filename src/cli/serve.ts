import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { integer } from '../settings/field.ts';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { parseFlags } from './flags.ts';

const LOOPBACK = '127.0.0.1';

export const SERVE_FLAGS = {
  port: integer({
    label: 'Port',
    help: 'The port to listen on; 0 takes any free one. Without the flag, so does a busy default port.',
    min: 0,
    max: 65_535,
    initial: 4747,
  }),
};

export async function serveCommand(args: string[]): Promise<void> {
  const { given, positionals } = parseFlags(args, SERVE_FLAGS);
  if (positionals.length > 0) {
    throw new InputError(`There is no command ${quote(positionals[0])}. See grasp-explorer --help.`);
  }
  // The page is built beside this file. Listing it once at the start means that nothing else can be served.
  const files = sirv(fileURLToPath(import.meta.url.replace(/[^/]*$/, 'page')), { etag: true, maxAge: 0 });
  const server = createServer(files);
  const port = given.port ?? SERVE_FLAGS.port.initial;
  await listen(server, port).catch((error: NodeJS.ErrnoException) => {
    if (given.port === undefined) return listen(server, 0);
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  });
  console.log(`GRASP Explorer is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening');
}
