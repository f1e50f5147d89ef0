import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findOnPath } from '../scripts/find-browser.ts';
import { expect } from './fixtures.ts';

export const hasWebKit = Boolean(findOnPath(['WebKitWebDriver']) && findOnPath(['xvfb-run']));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** The system's WebKit, through the three WebDriver commands that the tests need. */
export async function withWebKit(drive) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const post = async (path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect
      .poll(() =>
        fetch(`http://127.0.0.1:${port}/status`).then(
          ({ ok }) => ok,
          () => false,
        ),
      )
      .toBe(true);
    const { sessionId } = await post('', { capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } } });
    await drive({
      goto: (url) => post(`/${sessionId}/url`, { url }),
      evaluate: (script, ...args) =>
        post(`/${sessionId}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
    });
  } finally {
    // The driver, its browser and their display are one group.
    process.kill(-Number(driver.pid));
  }
}
