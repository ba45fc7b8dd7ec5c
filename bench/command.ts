// The command as a user runs it, start-up included.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { formatCount } from '../src/math/notation.ts';
import { median, ms, printTable, repeated, timed, times } from './measure.ts';

const QUERIES = [
  '-m 20 -e 10 --max-genus 50',
  '--root 11,12,14,17,19 --depth 400',
  '--root 11,12,14,17,19 --depth 550',
];
const SHARDED = ['-m 20 -e 10 --max-genus 55', '--root 11,12,14,17,19 --depth 700'];
const SHARDS = 16;
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function survey(flags: string): { ms: number; json: string; count: number; megabytes: number } {
  const args = ['--import', PEAK, 'dist/node/cli.js', 'survey', '--json', ...flags.split(' ')];
  const { ms, result } = timed(() => spawnSync(process.execPath, args, { encoding: 'utf8' }));
  assert.equal(result.status, 0, result.stderr);
  return {
    ms,
    json: result.stdout,
    count: JSON.parse(result.stdout).count,
    megabytes: Number.parseInt(result.stderr, 10) / 1024,
  };
}

export async function command(): Promise<void> {
  const speedups = [];
  for (const query of QUERIES) {
    const pairs = await repeated(3, () => [survey(`${query} --jobs 1`), survey(`${query} --jobs 2`)]);
    assert.equal(pairs[0][0].json, pairs[0][1].json);
    const [one, two] = [0, 1].map((i) => median(pairs.map((pair) => pair[i].ms)));
    speedups.push([`\`${query}\``, formatCount(pairs[0][0].count), ms(one), ms(two), times(one / two)]);
  }
  printTable('Threads', ['Query', 'Semigroups', '`--jobs 1`', '`--jobs 2`', 'Ratio'], speedups);

  const small = survey('-m 20 -e 10 --max-genus 40 --jobs 1');
  const wholes = SHARDED.map((query) => survey(`${query} --jobs 1`));
  const balance = SHARDED.map((query, at) => {
    const shards = Array.from({ length: SHARDS }, (_, i) => survey(`${query} --jobs 1 --shard ${i + 1}/${SHARDS}`));
    const sum = (key: 'ms' | 'count'): number => shards.reduce((total, shard) => total + shard[key], 0);
    const skew = (key: 'ms' | 'count'): string =>
      times((Math.max(...shards.map((shard) => shard[key])) * SHARDS) / sum(key));
    assert.equal(sum('count'), wholes[at].count);
    return [`\`${query}\``, formatCount(sum('count')), skew('ms'), skew('count'), times(sum('ms') / wholes[at].ms)];
  });
  printTable(
    `${SHARDS} shards`,
    ['Query', 'Semigroups', 'Slowest ÷ mean', 'Largest ÷ mean', 'All ÷ unsharded'],
    balance,
  );
  printTable(
    'Peak memory of a survey',
    ['Semigroups', 'Memory', 'Ratio'],
    [small, ...wholes].map(({ count, megabytes }) => [
      formatCount(count),
      `${Math.round(megabytes)} MB`,
      times(megabytes / small.megabytes),
    ]),
  );
}
