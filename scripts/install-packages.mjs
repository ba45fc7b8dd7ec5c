// Installs the locked packages unless they are already there. Plain JavaScript: it runs before any tool exists.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const record = 'node_modules/.package-lock.json';
const current =
  existsSync('node_modules/vite') &&
  existsSync(record) &&
  statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs;

if (!current) {
  console.error('Installing packages…');
  // Without --ignore-scripts, the prepare script would start a second build.
  const command = 'npm ci --include=dev --ignore-scripts --no-dry-run --no-global --no-audit --no-fund';
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
