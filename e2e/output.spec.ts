import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { CLI, cli, scratch, WINDOWS } from './command.ts';

const ENDLESS_SURVEY = 'survey -m 20 -e 10 --max-genus 999 --jobs 1';
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test('each command’s file has the bytes of its stdout', () => {
  const out = join(scratch(), 'out');
  for (const command of [
    'info 5,13,21',
    'list -m 6 -e 3 --max-genus 2 --format jsonl',
    'list -m 9 -e 4 --max-genus 40',
    'survey -m 6 -e 3 --depth 2 --jobs 1',
    'merge fixtures/release-1.0/shard-*.json --json',
    'extremes -m 6 -e 3',
    'draw --root 5,6,8 --depth 1 --format png',
  ]) {
    expect(cli([...command.split(' '), '--output', out]), command).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(out, 'latin1'), command).toBe(cli(command, { encoding: 'latin1' }).stdout);
  }
  expect(readdirSync(scratch())).toEqual(['out']);
});

test('a bad path is refused before the work, and a failure leaves the old file alone', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'old'), 'old');
  for (const [args, cause] of [
    [`${ENDLESS_SURVEY} --output none/new`, 'folder does not exist'],
    [`${ENDLESS_SURVEY} --output .`, 'is a folder'],
    [`${ENDLESS_SURVEY} --output=`, 'name of a file'],
    // This one has written its heading by the time that it fails.
    ['list --root 2,999999999 --depth 1 --output old', 'limit'],
  ]) {
    expect(cli(args, { cwd, timeout: 60_000 })).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
  expect(contents(cwd)).toEqual({ old: 'old' });
});

test('a name that suggests another format gets a note', () => {
  expect(cli('draw --root 2,3 --depth 0 --output t.png', { cwd: scratch() }).stderr).toContain('--format png');
  expect(cli('draw --root 2,3 --depth 0 --output t.svg', { cwd: scratch() }).stderr).toBe('');
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} in the midst of writing leaves the old file and nothing else`, async () => {
    test.skip(WINDOWS, 'Windows has no signals.');
    const cwd = scratch();
    writeFileSync(join(cwd, 'shard-1.json'), 'old');
    const args = 'list -m 20 -e 10 --max-genus 999 --output shard-1.json'.split(' ');
    const child = spawn(process.execPath, [CLI, ...args], { cwd });
    const closed = once(child, 'close');
    const drafts = () =>
      readdirSync(cwd).filter((name) => statSync(join(cwd, name), { throwIfNoEntry: false })?.size > 3);
    await expect
      .poll(drafts)
      .toEqual([expect.stringMatching(/^\..*\.tmp$/)])
      .finally(() => child.kill(signal));
    expect(await closed).toEqual([null, signal]);
    expect(contents(cwd)).toEqual({ 'shard-1.json': 'old' });
  });
}

test('a link stays a link, and a private file private', () => {
  test.skip(WINDOWS, 'Windows needs special rights for symbolic links.');
  const cwd = scratch();
  writeFileSync(join(cwd, 'file'), 'old', { mode: 0o600 });
  symlinkSync('file', join(cwd, 'link'));
  cli('info 6,49 --json --output link', { cwd });
  expect(JSON.parse(contents(cwd).file).frobenius).toBe(239);
  expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'file')).mode & 0o777).toBe(0o600);
});

test('--reuse keeps the very shard that is asked for, and no other', () => {
  const cwd = scratch();
  const run = (flags) => {
    cli(`survey -m 14 -e 4 ${flags} --jobs 1 --output out --reuse`, { cwd });
    return JSON.parse(contents(cwd).out);
  };
  // Shard 1's results under shard 2's number, which a fresh run would not give.
  const [first, second] = [1, 2].map((i) => JSON.parse(readFileSync(`fixtures/release-1.0/shard-${i}.json`, 'utf8')));
  const marked = { ...first, shard: second.shard };
  writeFileSync(join(cwd, 'out'), JSON.stringify(marked));
  expect(run('--max-genus 70 --shard 2/3')).toEqual(marked);
  expect(run('--max-genus 69 --shard 2/3').query.maxGenus).toBe(69);
  cpSync('fixtures/release-1.0/shard-1.json', join(cwd, 'out'));
  expect(run('--max-genus 70 --shard 2/3')).toEqual(second);
});
