import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { startServer } from '../scripts/start-server.mjs';
import { FROBENIUS_23, sorted, WILF_TABLE } from '../src/testing/paper.ts';
import { SEMIGROUPS, table } from '../src/testing/reference.ts';
import { plainSurvey, plainWalk } from '../src/testing/sieve.ts';
import { CLI, cli, scratch, WINDOWS } from './command.ts';
import { expect, test } from './explorer.ts';

const json = (args) => JSON.parse(cli(`${args} --json`).stdout);

test('info', () => {
  expect(json('info 5,13,21')).toEqual({ ...SEMIGROUPS[2], level: 4, type: 2, infiniteSubtree: false });
  expect(json('info 6 49').frobenius).toBe(239);
  const redundant = cli('info 3,5,6 --json');
  expect(JSON.parse(redundant.stdout)).toMatchObject({ generators: [3, 5], frobenius: 7, genus: 4 });
  expect(redundant.stderr).toContain('Dropped 6');
});

test('list, in each format', () => {
  const list = (format) => cli(`list -m 6 -e 3 --frobenius 23 --format ${format}`).stdout.trim().split('\n');
  expect(sorted(list('jsonl').map((line) => JSON.parse(line).generators))).toEqual(sorted(FROBENIUS_23));
  expect(list('csv').slice(0, 2)).toEqual(['generators,frobenius,genus,level', '"[6, 8, 13]",23,12,1']);
  expect(list('gap')).toContain('  rec(generators := [6, 9, 10], frobenius := 23, genus := 12, level := 0),');
});

test('survey, on any number of threads and in shards', () => {
  const [{ root, count, min }] = WILF_TABLE;
  expect(json(`survey --root ${root} --depth 15`)).toMatchObject({ count, wilf: { min: { ratio: min } } });
  const query = 'survey -m 7 -e 4 --max-genus 22';
  const expected = plainSurvey(plainWalk({ m: 7, e: 4, maxGenus: 22 }));
  for (const jobs of [1, 3]) expect(json(`${query} --jobs ${jobs}`)).toEqual(expected);
  const cwd = scratch();
  for (const i of [1, 2, 3]) writeFileSync(`${cwd}/${i}.json`, cli(`${query} --shard ${i}/3 --jobs ${i}`).stdout);
  expect(cli('merge 3.json 1.json 2.json --json', { cwd }).stdout).toBe(cli(`${query} --json`).stdout);
  expect(cli('merge 3.json 1.json', { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('2/3 is missing'),
  });
  const rows = cli(`${query} --format csv`).stdout.split('\n');
  expect(rows).toContain(`genus,22,${expected.byGenus[22]},,,`);
  expect(rows).toContain(
    `minWilfRatio,,,${expected.wilf.min.ratio.replace('/', ',')},"[${expected.wilf.min.generators.join(', ')}]"`,
  );
});

test('merge expands patterns, and refuses a huge file among the rest', () => {
  const cwd = scratch();
  const folder = join(cwd, 'my run (2)');
  cpSync('fixtures/release-1.0', folder, { recursive: true });
  for (const pattern of [join(folder, 'shard-*.json'), join('..', 'my run (2)', 'shard-?.json')]) {
    expect(cli(['merge', pattern], { cwd: folder }).stdout).toMatch(/^8,792 semigroups/);
  }
  expect(cli('merge shard-*.json --output shard-1.json', { cwd: folder }).stderr).toContain('one of the files');
  writeFileSync(join(folder, 'shard-1.json'), '');
  truncateSync(join(folder, 'shard-3.json'), 600e6);
  const { status, stderr } = cli('merge shard-*.json', { cwd: folder });
  rmSync(folder, { recursive: true });
  expect(status).toBe(2);
  expect(stderr).toMatch(/shard-1.json: It is empty.* shard-3.json: It is too large.* --array=1,3\n$/);
});

test('extremes', () => {
  expect(json('extremes -m 6 -e 3')).toEqual({
    packed: 9,
    minFrobenius: { value: 15, count: 1, examples: [[6, 7, 10]] },
    minGenus: {
      value: 9,
      count: 3,
      examples: [
        [6, 7, 8],
        [6, 7, 9],
        [6, 7, 10],
      ],
    },
    maxPackedFrobenius: {
      value: 25,
      count: 2,
      examples: [
        [6, 9, 11],
        [6, 10, 11],
      ],
    },
  });
});

test('bad input exits 2 with one line that names the cause', () => {
  for (const [args, cause] of [
    ['info 4,6,10', 'gcd is 2'],
    ['info -5,6', '-5,6'],
    ['info', 'GENERATORS'],
    ['info 3,1000000001', 'limit of 1,000,000,000'],
    // Windows has no room for so long a command.
    ...(WINDOWS ? [] : [[['info', '2,3'.padEnd(100_001)], 'limit of 100,000']]),
    ['list -m 100001 -e 2 --depth 0', 'limit of 100,000'],
    ['list -m 2001 -e 1000 --depth 0', 'limit of 2,000,000'],
    ['list -m 6 -e 3', 'no bound'],
    ['list -m 3 -e 6 --depth 1', 'cannot exceed'],
    ['list -m 6.5 -e 3 --depth 1', '-m must be an integer'],
    ['list -m 6 --root 5,6,8 --depth 1', 'has m = 5'],
    ['list -m 6 -e 3 --depth 1 --format xml', 'xml'],
    ['survey -m 6 -e 3 --depth 1 --shard 0/4', 'no shard 0/4'],
    ['survey -m 6 -e 3 --depth 1 --jobs 0', '--jobs'],
    ['survey --root 2,999999999 --depth 1', 'limit of 1,000,000,000'],
    ['survey --root 2,3 --max-genus 3000000 --jobs 1', 'limit of 4,000,000'],
    ['draw --root 2,3 --depth 250000', 'limit of 250,000'],
    ['merge nothing.json', 'nothing.json'],
    ['merge nothing-*.json', 'matches no file'],
    ['survey -m 6 -e 3 --depth 1 --reuse', 'needs --shard and --output'],
    ['lst', 'no command “lst”'],
    ['--port 70000', '65535'],
  ]) {
    const { status, stdout, stderr } = cli(args);
    expect.soft({ args: String(args).slice(0, 60), status, stdout, lines: stderr.trim().split('\n') }).toMatchObject({
      status: 2,
      stdout: '',
      lines: [expect.stringContaining(cause)],
    });
  }
});

test('just below each limit it works, under the memory cap', () => {
  expect(json('info 100000,999999999').frobenius).toBe(100_000 * 999_999_999 - 100_000 - 999_999_999);
  expect(json('info [100000..100019]').frobenius).toBe(Math.ceil(99_999 / 19) * 100_000 - 1);
  expect(json('info [1414..2827]').genus).toBe(1413);
  if (!WINDOWS) expect(cli(['info', '2,3'.padEnd(100_000)]).status).toBe(0);
  expect(cli('draw --root 2,3 --depth 249999').stdout.match(/>⟨/g)).toHaveLength(250_000);
});

test('an endless list waits for a slow reader, and ends quietly when the reader does', async () => {
  const child = spawn(process.execPath, [
    '--max-old-space-size=32',
    CLI,
    ...'list -m 20 -e 10 --max-genus 999'.split(' '),
  ]);
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  let read = 0;
  for await (const chunk of child.stdout) {
    read += chunk.length;
    if (read > 50e6) break;
  }
  expect(await closed).toEqual([0, null]);
  expect(errors).toBe('');
});

test('the server gives only the site, on 127.0.0.1, and names a busy port', async ({ url }) => {
  const { hostname, port } = new URL(url);
  const status = (path) =>
    new Promise((resolve) => get({ hostname, port, path }, (reply) => resolve(reply.resume().statusCode)));
  expect(hostname).toBe('127.0.0.1');
  expect(await Promise.all(['/', '/../node/cli.js', '/%2e%2e/%2e%2e/package.json', '/%'].map(status))).toEqual([
    200, 404, 404, 404,
  ]);
  expect(cli(`--no-open --port ${port}`)).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
});

test('the server outlives odd ranges and a rebuild', async () => {
  // Inside the project, where the copy finds its packages.
  const dist = scratch();
  cpSync('dist/node', join(dist, 'node'), { recursive: true });
  const build = (text) => {
    mkdirSync(join(dist, 'site'));
    writeFileSync(join(dist, 'site/index.html'), text);
  };
  build('old');
  const { url, stop } = await startServer(join(dist, 'node/cli.js'));
  const page = (headers) => fetch(url, { headers }).then(async (reply) => [reply.status, await reply.text()]);
  try {
    for (const range of ['bytes=5-2', 'bytes=2-1', 'bytes=-1', 'x'])
      expect(await page({ range })).toEqual([200, 'old']);
    rmSync(join(dist, 'site'), { recursive: true });
    expect(await page()).toEqual([404, expect.stringContaining('build')]);
    build('new and longer');
    expect(await page()).toEqual([200, 'new and longer']);
  } finally {
    stop();
  }
});

test('every command has help', () => {
  for (const command of ['serve', 'info', 'list', 'survey', 'merge', 'extremes', 'draw']) {
    expect(String(execFileSync(process.execPath, [CLI, command, '--help']))).toContain(
      `Usage: semigroup-explorer ${command}`,
    );
  }
});

test('ranges of m and e, in list, survey, first and shards', () => {
  const cells = table('by-genus.csv').filter(({ genus, m, e }) => genus === 12 && m >= 5 && m <= 9 && e <= 6);
  const count = cells.reduce((sum, cell) => sum + cell.count, 0);
  const query = '-m 5..9 -e ..6 --genus 12';
  expect(json(`survey ${query} --by m --by e`).by.map(({ values, count }) => [...values, count])).toEqual(
    cells.map(({ m, e, count }) => [m, e, count]),
  );
  expect(cli(`list ${query} --format jsonl`).stdout.trim().split('\n')).toHaveLength(count);
  expect(json(`first ${query}`)).toMatchObject({ genus: 12, count });

  const cwd = scratch();
  for (const i of [1, 2, 3]) cli(`survey --genus 30 --shard ${i}/3 --output ${i}.json`, { cwd });
  expect(JSON.parse(cli('merge *.json --json', { cwd }).stdout).count).toBe(5_646_773);
  expect(cli('survey -e 3')).toMatchObject({ status: 2, stderr: expect.stringContaining('is infinite') });
});

test('the shards of a query that release 1.0 could ask are the ones that it wrote', () => {
  for (const i of [1, 2, 3]) {
    const stored = JSON.parse(readFileSync(`fixtures/release-1.0/shard-${i}.json`, 'utf8'));
    expect(JSON.parse(cli(`survey -m 14 -e 4 --max-genus 70 --shard ${i}/3`).stdout)).toEqual(stored);
  }
});
