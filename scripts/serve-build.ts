import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Serves the built page with the built command, on a free port. */
export async function serveBuild(command = 'dist/cli.js'): Promise<{ address: string; stop: () => void }> {
  const server = spawn(process.execPath, [command, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [output] = (await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])) as unknown[];
  const address = /http:\S+/.exec(String(output))?.[0];
  if (!address) throw new Error('The server did not start. Run `npm run build` first.');
  return { address, stop: () => void server.kill() };
}
