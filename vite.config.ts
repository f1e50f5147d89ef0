import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { libraryLicences } from './scripts/licences-plugin.ts';
import { contentSecurityPolicy, firstScreenBudget } from './scripts/page-plugins.ts';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the page work under any path of any static host.
  base: './',
  plugins: [
    assemblyScript(),
    react(),
    !isSsrBuild && [contentSecurityPolicy(), firstScreenBudget(), libraryLicences('page')],
    // The service worker keeps the whole build, so that everything works offline after one visit.
    !isSsrBuild &&
      VitePWA({
        injectRegister: false,
        manifest: false,
        workbox: { globPatterns: ['**/*'], clientsClaim: true, navigateFallback: null },
      }),
  ],
  worker: { format: 'es', plugins: () => [assemblyScript(), libraryLicences('worker')] },
  // The command line is one file with its libraries inside, so the package has no dependencies.
  ssr: { noExternal: isSsrBuild ? true : undefined, external: ['@playwright/test', '@sparticuz/chromium'] },
  build: isSsrBuild
    ? {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
        license: { fileName: 'library-licences.md' },
        rolldownOptions: { output: { codeSplitting: false } },
      }
    : {
        outDir: 'dist/page',
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 700,
        rolldownOptions: { checks: { pluginTimings: false } },
      },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
}));
