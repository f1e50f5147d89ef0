import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';

/** By source text. Each worker is a build of its own, and all need the kernel. */
const compiled = new Map<string, Promise<string>>();

/**
 * Turns `import { base64 } from './x.as.ts?wasm'` into the compiled module. The bytes are inlined, so the page,
 * the command line and the tests all load the kernel in the same synchronous way.
 */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      const source = readFileSync(file, 'utf8');
      if (!compiled.has(source)) compiled.set(source, compile(file));
      return `export const base64 = '${await compiled.get(source)}';`;
    },
  };
}

async function compile(file: string): Promise<string> {
  const { main } = await import('assemblyscript/asc');
  let binary = '';
  const { error } = await main(
    [file, '-o', 'kernel.wasm', '-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory'],
    {
      stderr: process.stderr,
      writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString('base64')),
    },
  );
  if (error) throw error;
  return binary;
}
