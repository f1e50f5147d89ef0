import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** The browser itself then holds the page to its promise to talk to no other host. Exported charts are `data:` images. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'";

export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
    ],
  };
}

const MOST_KILOBYTES = 250;

/** A worker's chunks reach the page's bundle as mere text. */
function importsOf(code: string): string[] {
  return [...code.matchAll(/\b(?:from|import)\s*["']\.\/([^"']+)["']/g)].map(([, name]) => `assets/${name}`);
}

/** Reports the gzipped script that the first screen needs, its worker included, and fails the build if it is too much. */
export function firstScreenBudget(): Plugin {
  return {
    name: 'first-screen-budget',
    writeBundle(_, bundle) {
      const needed = new Set<string>();
      const addWithImports = (name: string) => {
        if (needed.has(name)) return;
        const file = bundle[name];
        needed.add(name);
        (file.type === 'chunk' ? file.imports : importsOf(String(file.source))).forEach(addWithImports);
      };
      Object.keys(bundle)
        .filter((name) => name.includes('.worker-'))
        .forEach(addWithImports);
      for (const file of Object.values(bundle))
        if (file.type === 'chunk' && file.isEntry) addWithImports(file.fileName);
      const sizes = [...needed]
        .map((name) => bundle[name])
        .map((file) => gzipSync(file.type === 'chunk' ? file.code : file.source).length);
      const kilobytes = sizes.reduce((sum, size) => sum + size, 0) / 1000;
      const report = `The first screen needs ${kilobytes.toFixed(1)} kB of gzipped script, of at most ${MOST_KILOBYTES}.`;
      if (kilobytes > MOST_KILOBYTES) this.error(report);
      console.log(report);
    },
  };
}
