import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the page work under any path of any static host.
  base: './',
  plugins: [assemblyScript(), react()],
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  // The command line is one file with its libraries inside, so the package has no dependencies.
  ssr: { noExternal: isSsrBuild ? true : undefined, external: ['@playwright/test', '@sparticuz/chromium'] },
  build: isSsrBuild
    ? {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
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
