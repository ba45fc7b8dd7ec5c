import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { CLI, scratch } from './command.ts';

test('a tally that fills its heap ends with one line and no result', () => {
  const cwd = scratch();
  for (const more of ['--jobs 1', '--jobs 2 --output tally.json']) {
    const words = `survey -m 2 -e 2 --depth 999999 --by g --json ${more}`.split(' ');
    expect(
      spawnSync(process.execPath, ['--max-old-space-size=24', CLI, ...words], { cwd, encoding: 'utf8' }),
    ).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^semigroup-explorer: A thread ran out of memory\. .*\n$/),
    });
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test('under ulimit -v, no more threads start than have room', () => {
  test.skip(process.platform !== 'linux');
  const capped = (words) =>
    spawnSync('sh', ['-c', `ulimit -v 1200000; exec "$0" "$1" ${words}`, process.execPath, CLI], { encoding: 'utf8' });
  expect(capped('survey --max-genus 10 --by type').stdout).toMatch(/^477 semigroups/);
  expect(capped('merge fixtures/release-1.0/shard-*.json').stdout).toMatch(/^8,792 semigroups/);
});
