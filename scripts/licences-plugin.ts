import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;

/** Workers are built before the page is written, and the service worker after it. */
const folders = new Set([resolve('node_modules/workbox-core')]);

/** Lists the licences of all that the page ships. Vite's own list knows neither the workers nor the font. */
export function libraryLicences(build: 'worker' | 'page'): Plugin {
  return {
    name: 'library-licences',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
          const [folder] = PACKAGE_FOLDER.exec(source.replaceAll('\\', '/')) ?? [];
          if (folder) folders.add(resolve(folder));
        }
      }
      if (build === 'worker') return;
      const source = ['# Licences of the bundled libraries', ...[...folders].sort().map(entryOf)].join(
        '\n\n',
      );
      this.emitFile({ type: 'asset', fileName: 'library-licences.md', source });
    },
  };
}

function entryOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`## ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
