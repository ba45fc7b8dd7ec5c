import { defineConfig } from 'vite';
import { assemblyScript } from '../scripts/assemblyscript.mjs';

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [assemblyScript()],
  build: { outDir: 'bench/.build/node', target: 'node20', rolldownOptions: { input: 'bench/main.ts' } },
});
