import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Serves the built page on a free port, through the command itself.
 * @param {string} cli
 * @returns {Promise<{ url: string, stop: () => void }>}
 */
export async function startServer(cli = 'dist/node/cli.js') {
  const child = spawn(process.execPath, [cli, '--port', '0', '--no-open'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  if (typeof line === 'number') throw new Error(`${cli} could not serve the page. Is it built?`);
  return { url: String(line).trim(), stop: () => child.kill() };
}
