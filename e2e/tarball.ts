import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Packs the build, and installs it in a new project in the folder `user`. */
export function installTarball() {
  const folder = mkdtempSync(join(tmpdir(), 'grasp-explorer-'));
  const run = (line, cwd) =>
    execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, FORCE_COLOR: undefined } });
  // Packing a copy of what the package lists keeps npm from building again under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [source, user] = ['source', 'user'].map((name) => join(folder, name));
  for (const entry of manifest.files) cpSync(entry, join(source, entry), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  mkdirSync(user);
  run(
    `npm install --prefix . --offline --no-audit "${join(source, run('npm pack --silent', source).trim())}"`,
    user,
  );
  return { user, run, remove: () => rmSync(folder, { recursive: true }) };
}
