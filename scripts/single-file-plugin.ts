import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

export const SINGLE_FILE = 'grasp-explorer.html';

const WORKER =
  /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),\s*\{\s*type: ['"]module['"],?\s*\},?\s*\)/g;
const dataAddress = (type: string, path: string) => `data:${type};base64,${readFileSync(path, 'base64')}`;

/** Where the page fetches each bundled table from: beside it, or from within it. */
export function sampleAddresses(isSingle: boolean): Record<string, string> {
  const tables = readdirSync('public/samples').filter((name) => name.endsWith('.csv'));
  return Object.fromEntries(
    tables.map((name) => [
      name.replace('.csv', ''),
      isSingle ? dataAddress('text/csv', `public/samples/${name}`) : `samples/${name}`,
    ]),
  );
}

/** Builds the same source as one HTML file, after the page, whose list of licences it takes along. */
export function singleFile(): Plugin[] {
  return [
    {
      name: 'inline-workers',
      enforce: 'pre',
      transform(code) {
        const paths: string[] = [];
        const inlined = code.replace(WORKER, (_, path: string) => `new InlineWorker${paths.push(path)}()`);
        const imports = paths.map((path, at) => `import InlineWorker${at + 1} from '${path}?worker&inline';`);
        return paths.length > 0 ? imports.join('') + inlined : null;
      },
    },
    {
      name: 'single-file',
      enforce: 'post',
      // Vite fills in its dynamic imports after the plugins marked 'post'.
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const take = (ending: string) =>
            Object.keys(bundle)
              .filter((name) => name.endsWith(ending))
              .map((name) => {
                const file = bundle[name];
                delete bundle[name];
                return file.type === 'chunk' ? file.code : String(file.source);
              })
              .join('');
          // Either would end the script early for the HTML parser.
          const script = take('.js')
            .replace(/<(?=\/script|!--)/gi, '\\x3c')
            .replace(/\r\n?/g, '\n');
          const hash = createHash('sha256').update(script).digest('base64');
          const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval' blob:; worker-src blob:; style-src 'unsafe-inline'; font-src data:; img-src data:; connect-src data:; base-uri 'none'; form-action 'none'`;
          const licences = [
            'LICENSE',
            'dist/page/library-licences.md',
            'public/samples/README.md',
            ...readdirSync('public/samples/licences').map((name) => `public/samples/licences/${name}`),
          ];
          const source = take('.html')
            .replace(/<script[^>]*><\/script>|<link rel="stylesheet"[^>]*>/g, '')
            .replace(/href="[^"]*icon\.svg"/, `href="${dataAddress('image/svg+xml', 'public/icon.svg')}"`)
            .replace(
              '<title>',
              () =>
                `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${take('.css')}</style><title>`,
            )
            .replace(
              '</body>',
              () =>
                `<script type="module">${script}</script>\n<!--\n${licences
                  .map((path) => readFileSync(path, 'utf8'))
                  .join('\n\n')
                  .replace(/--!?>/g, '- >')}\n--></body>`,
            );
          this.emitFile({ type: 'asset', fileName: SINGLE_FILE, source });
        },
      },
      // The served page offers it for download.
      closeBundle: () => copyFileSync(`dist/${SINGLE_FILE}`, `dist/page/${SINGLE_FILE}`),
    },
  ];
}
