// The manual's examples are run as they are printed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { CLI, cli } from './command.ts';
import { expect, test } from './explorer.ts';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []))];
const found = (page, pattern) => [...readFileSync(page, 'utf8').matchAll(pattern)].map((match) => match.slice(1));
const blocks = (page, language) => found(page, new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')).flat();

function shell(script, variables = {}) {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, 'semigroup-explorer'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { ...process.env, ...variables, PATH: cwd + delimiter + process.env.PATH };
  return spawnSync('sh', ['-c', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' }).stdout;
}

test('each command prints what the manual shows', () => {
  const sessions = PAGES.flatMap((page) => blocks(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1)));
  expect(sessions.length).toBeGreaterThan(10);
  for (const session of sessions) {
    const [command, ...lines] = session.split('\n');
    const parts = lines.join('\n').split(/^…\n/m);
    const pattern = parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('[^]*');
    expect.soft(shell(command), command).toMatch(new RegExp(`^${pattern}$`));
  }
});

test('the library example prints its comments', () => {
  const [example] = blocks('docs/commands.md', 'js');
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], {
    input: example,
    encoding: 'utf8',
    env: {},
  });
  expect(stdout.trim().split('\n')).toEqual([...example.matchAll(/\/\/ (.*)/g)].map((match) => match[1]));
});

test('the cluster recipes make shards that merge, with the schedulers played by a loop', () => {
  const [parallel, slurm] = blocks('docs/clusters.md', 'sh');
  const [, each] = /'(.*)'/.exec(parallel);
  for (let i = 1; i <= 16; i++) {
    if (i % 2 === 0) shell(each.replaceAll('{}', i));
    else shell(slurm, { SLURM_ARRAY_TASK_ID: i, SLURM_CPUS_PER_TASK: 1 });
  }
  expect(shell(parallel.trim().split('\n').at(-1))).toMatch(/^3,702,613 semigroups/);
});

test('the guide’s spellings read as it says', () => {
  const spellings = found('docs/guide.md', /\| `(.*)` \| ⟨(.*)⟩ \|/g);
  expect(spellings).toHaveLength(7);
  for (const [text, generators] of spellings) {
    expect(JSON.parse(cli(['info', text, '--json']).stdout).generators.join(', ')).toBe(generators);
  }
});

test('the example links open, and the pages that are linked to exist', async ({ app, page }) => {
  const [[tree], [table]] = found('docs/formats.md', /`(#\w+=.*?)`/g);
  await app.open(tree, 3);
  await app.open(table);
  await expect(page.getByText('5 semigroups', { exact: true })).toBeVisible();
  for (const from of PAGES) {
    for (const [to] of found(from, /\]\(([^)#]+)[^)]*\)/g))
      expect.soft(existsSync(join(dirname(from), to)), to).toBe(true);
  }
});
