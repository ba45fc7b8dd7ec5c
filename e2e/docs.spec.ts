// The manual's examples are run as they are printed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import which from 'which';
import { blocks, sessions } from '../scripts/manual.mjs';
import { plainSurvey, plainWalk } from '../src/testing/sieve.ts';
import { CLI, cli, scratch, WINDOWS } from './command.ts';
import { expect, test } from './explorer.ts';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []))];
const found = (page, pattern) => [...readFileSync(page, 'utf8').matchAll(pattern)].map((match) => match.slice(1));

function shell(script, variables = {}) {
  test.skip(WINDOWS, 'The examples are written for a POSIX shell.');
  const cwd = scratch();
  writeFileSync(join(cwd, 'semigroup-explorer'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { ...process.env, ...variables, PATH: cwd + delimiter + process.env.PATH };
  return spawnSync('sh', ['-c', `exec 2>&1\n${script}`], { cwd, env, encoding: 'utf8' }).stdout;
}

test('each command prints what the manual shows', () => {
  const all = PAGES.flatMap((page) => sessions(page, 'console'));
  expect(all.length).toBeGreaterThan(10);
  for (const { command, output } of all) expect.soft(shell(command), command).toMatch(output);
});

test('Examples has the links of the recipes, and they give their counts', async ({ app, page }) => {
  const recipes = readFileSync('docs/recipes.md', 'utf8').split('\n## ').slice(1);
  const links = recipes.map((recipe) => /4173\/(#.*?)\)/.exec(recipe)[1]);
  await app.open('', 9);
  await app.button('Examples').click();
  const offered = page.getByRole('region', { name: 'Published results' }).getByRole('link');
  await expect(offered).toHaveCount(links.length);
  expect(await offered.evaluateAll((all) => all.map((link) => link.getAttribute('href')))).toEqual(links);
  await page.keyboard.press('Escape');
  for (const [i, recipe] of recipes.entries()) {
    const [count] = /^[\d,]+ semigroups/m.exec(recipe) ?? [];
    if (!count || recipe.includes('console slow')) continue;
    await app.open(links[i]);
    await expect(page.getByText(count, { exact: true })).toBeVisible();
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

/** The recipes with 3 shards, for the semigroups of L(6,3) up to a genus. */
function recipes(genus) {
  const small = (recipe) => recipe.replace('-m 20 -e 10 --max-genus 40', `-m 6 -e 3 --max-genus ${genus}`);
  return blocks('docs/clusters.md', 'sh').map((recipe) => small(recipe).replace(/\b16\b/g, '3'));
}
const headline = (maxGenus) => `${plainSurvey(plainWalk({ m: 6, e: 3, maxGenus })).count} semigroups`;

test('the parallel recipe, rerun in the same folder with a new bound, gives the new survey', () => {
  // Where GNU parallel is not installed, a loop plays its part.
  const loop = 'parallel() { while read -r i; do sh -c "$(echo "$*" | sed "s,{},$i,g")"; done; }\n';
  const gnu = which.sync('parallel', { nothrow: true }) && shell('parallel --version').startsWith('GNU');
  for (const genus of [14, 15]) {
    expect(shell((gnu ? '' : loop) + recipes(genus)[0], { PARALLEL_HOME: scratch() })).toContain(headline(genus));
  }
});

test('the Slurm script makes more shards than an array has tasks', () => {
  const [, script, submit] = recipes(15);
  // As if an array could have 2 tasks.
  for (const task of [1, 2])
    shell(script.replace(/\b1000\b/, '2'), { SLURM_ARRAY_TASK_ID: task, SLURM_CPUS_PER_TASK: 1 });
  expect(shell(`sbatch() { :; }\n${submit}`)).toContain(headline(15));
});

test('the manual’s spellings read as it says', () => {
  const spellings = found('docs/notation.md', /\| `(.*)` \| ⟨(.*)⟩ \|/g);
  expect(spellings).toHaveLength(22);
  for (const [text, generators] of spellings) {
    expect(JSON.parse(cli(['info', text, '--json']).stdout).generators.join(', ')).toBe(generators);
  }
});

test('the example links open, and the pages that are linked to exist', async ({ app, page }) => {
  const links = found('docs/formats.md', /`(#\w+=.*?)`/g).flat();
  const [tree, table] = ['node=6,8,13', 'F=23&depth=3&view=table'].map((part) =>
    links.find((link) => link.includes(part)),
  );
  await app.open(tree, 3);
  await app.open(table);
  await expect(page.getByText('5 semigroups', { exact: true })).toBeVisible();
  for (const from of PAGES) {
    for (const [to] of found(from, /\]\((?!http)([^)#]+)[^)]*\)/g))
      expect.soft(existsSync(join(dirname(from), to)), to).toBe(true);
  }
});
