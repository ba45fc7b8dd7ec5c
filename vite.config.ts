import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        build: {
          outDir: 'dist/node',
          target: 'node20',
          rolldownOptions: { input: { cli: 'src/cli/main.ts' } },
        },
      }
    : {
        // Relative addresses, so that the site works under any path.
        base: './',
        plugins: [react()],
        worker: { format: 'es' },
        build: { outDir: 'dist/site', assetsInlineLimit: 0 },
        test: { include: ['src/**/*.test.ts'], testTimeout: 60_000, setupFiles: 'src/testing/seed.ts' },
      },
);
