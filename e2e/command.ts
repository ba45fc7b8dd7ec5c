import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const CLI = resolve('dist/node/cli.js');

/** Runs the built command with its heap capped at 256 MB. */
export function cli(args, options = {}) {
  const words = Array.isArray(args) ? args : args.split(' ');
  return spawnSync(process.execPath, ['--max-old-space-size=256', CLI, ...words], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
}
