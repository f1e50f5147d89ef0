import { once } from 'node:events';
import type { RequestListener, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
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
  // The other commands start sooner without it.
  const { createServer } = await import('node:http');
  const server = createServer(serveFolder(fileURLToPath(import.meta.url.replace(/[^/]*$/, 'page'))));
  const port = given.port ?? SERVE_FLAGS.port.initial;
  await listen(server, port).catch((error: NodeJS.ErrnoException) => {
    if (given.port === undefined) return listen(server, 0);
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  });
  console.log(`GRASP Explorer is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.gif': 'image/gif',
  '.woff2': 'font/woff2',
};

/** The page is a few megabytes, and is read once. So nothing else can be served, and a rebuild cannot pull it away. */
function serveFolder(folder: string): RequestListener {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(
    names.map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name))]),
  );
  return ({ url = '/' }, response) => {
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    const file = files.get(path);
    response.writeHead(file ? 200 : 404, {
      'Content-Type': (file && TYPES[extname(path)]) ?? 'text/plain; charset=utf-8',
      'Cache-Control': 'no-cache',
    });
    response.end(file ?? 'Not found');
  };
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening');
}
