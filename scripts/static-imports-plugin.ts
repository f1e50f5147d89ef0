import type { Plugin } from 'vite';

/**
 * Turns the source's `import('./x.ts')` into plain imports, for a build that is one file anyway. The bundler would
 * wrap all that they lead to in functions, which are parsed twice and lose their constants.
 */
export function staticImports(): Plugin {
  return {
    name: 'static-imports',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const imports: string[] = [];
      const changed = code.replace(/\bimport\((["']\.[^"']+\.ts["'])\)/g, (_, path: string) => {
        const name = `imported${imports.length}`;
        imports.push(`import * as ${name} from ${path};`);
        return `Promise.resolve(${name})`;
      });
      return imports.length > 0 ? { code: [changed, ...imports].join('\n'), map: null } : null;
    },
  };
}
