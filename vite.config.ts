import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { libraryLicences } from './scripts/licences-plugin.ts';
import { manual } from './scripts/manual/plugin.ts';
import { contentSecurityPolicy, firstScreenBudget } from './scripts/page-plugins.ts';
import { sampleAddresses, singleFile } from './scripts/single-file-plugin.ts';
import { staticImports } from './scripts/static-imports-plugin.ts';

const BESIDE_THE_PAGE = { outDir: 'dist', emptyOutDir: false, copyPublicDir: false };
// V8 folds a `const` into the loops that use it, and fetches a `var` each time.
const IN_ONE_PIECE = {
  output: { codeSplitting: false, topLevelVar: false },
  checks: { pluginTimings: false },
};

const page = (): ViteUserConfig => ({
  plugins: [
    contentSecurityPolicy(),
    firstScreenBudget(),
    libraryLicences('page'),
    manual(),
    // The service worker keeps all that the page can need, so that it works offline after one visit. Some hosts refuse
    // other kinds of file, and one refusal would stop it.
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ['index.html', 'manual/**/*.html', '**/*.{js,css,svg,woff2,csv}'],
        ignoreURLParametersMatching: [/./],
        clientsClaim: true,
        navigateFallback: null,
      },
    }),
  ],
  worker: {
    format: 'es',
    plugins: () => [assemblyScript(), libraryLicences('worker')],
    // No chunk may import the worker's entry, which WebKit would run a second time.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'tasks', tags: ['$initial'], test: (id) => !id.endsWith('.worker.ts') }],
        },
      },
    },
  },
  build: {
    outDir: 'dist/page',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});

const single = (): ViteUserConfig => ({
  plugins: [singleFile()],
  // A page that is opened from disk may start only classic workers.
  worker: { format: 'iife', plugins: () => [assemblyScript()], rolldownOptions: IN_ONE_PIECE },
  build: {
    ...BESIDE_THE_PAGE,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: IN_ONE_PIECE,
  },
});

/** The command is one file with its libraries inside, so the package has no dependencies. */
const command = (): ViteUserConfig => ({
  plugins: [staticImports()],
  ssr: { noExternal: true, external: ['@playwright/test'] },
  build: {
    ...BESIDE_THE_PAGE,
    minify: true,
    license: { fileName: 'library-licences.md' },
    rolldownOptions: IN_ONE_PIECE,
  },
});

/** The library is one file too. It is built as for a browser, so that it needs nothing of Node's. */
const library = (): ViteUserConfig => ({
  plugins: [
    {
      name: 'public-types',
      generateBundle() {
        this.emitFile({
          type: 'asset',
          fileName: 'index.d.ts',
          source: readFileSync('src/library/public.d.ts'),
        });
      },
    },
  ],
  build: {
    ...BESIDE_THE_PAGE,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
    minify: false,
    rolldownOptions: IN_ONE_PIECE,
  },
});

const MODES: Record<string, () => ViteUserConfig> = { single, library };

export default defineConfig(({ isSsrBuild, mode }) => {
  const { plugins = [], ...target } = isSsrBuild ? command() : (MODES[mode] ?? page)();
  return {
    ...target,
    // Relative addresses let the page work under any path of any static host.
    base: './',
    plugins: [assemblyScript(), react(), plugins],
    define: { SAMPLE_ADDRESSES: JSON.stringify(sampleAddresses(mode === 'single')) },
    test: { include: ['{src,scripts}/**/*.test.ts'], testTimeout: 60_000 },
  };
});
