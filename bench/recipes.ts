// The recipes that are too slow for the tests, on every core.
import assert from 'node:assert/strict';
import { sessions } from '../scripts/manual.mjs';
import { ms, printTable } from './measure.ts';
import { run } from './programs.ts';

export function recipes(): void {
  const rows = sessions('docs/recipes.md', 'console slow').map(({ command, output }) => {
    const done = run('sh', ['-c', command.replace('semigroup-explorer', 'node dist/node/cli.js')]);
    assert.match(done.output, output);
    return [`\`${command}\``, ms(done.ms)];
  });
  printTable('Slow recipes', ['Command', 'Time'], rows);
}
