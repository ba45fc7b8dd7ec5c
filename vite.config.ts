import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript.mjs';

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        plugins: [assemblyScript()],
        build: {
          outDir: 'dist/node',
          target: 'node20',
          rolldownOptions: {
            input: { cli: 'src/cli/main.ts', 'survey-thread': 'src/cli/survey-thread.ts', index: 'src/index.ts' },
            // All side by side, as the code finds the site and the thread's file from its own place.
            output: { chunkFileNames: '[name]-[hash].js' },
          },
        },
      }
    : {
        // Relative addresses, so that the site works under any path.
        base: './',
        plugins: [react(), assemblyScript()],
        worker: { format: 'es', plugins: () => [assemblyScript()] },
        build: { outDir: 'dist/site', assetsInlineLimit: 0 },
        test: { include: ['src/**/*.test.ts'], testTimeout: 60_000, setupFiles: 'src/testing/seed.ts' },
      },
);
