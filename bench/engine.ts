import assert from 'node:assert/strict';
import { survey } from '../src/index.ts';
import { formatCount } from '../src/math/notation.ts';
import { describeQuery } from '../src/query/query.ts';
import { baseline, type Workload } from './baseline.ts';
import { median, ms, printTable, repeated, timed, times } from './measure.ts';

const WORKLOADS: readonly (readonly [Workload, number])[] = [
  [{ m: 10, e: 5, maxGenus: 100 }, 768_214],
  [{ m: 20, e: 5, maxFrobenius: 200 }, 977_024],
  [{ m: 50, e: 4, maxGenus: 500 }, 710_825],
  [{ m: 16, e: 8, maxFrobenius: 80 }, 5_428_451],
  [{ m: 20, e: 10, maxGenus: 40 }, 3_702_613],
];
/** The one that Fromentin and Hivert's walk was timed on. It is not part of the mean. */
const LARGE: readonly [Workload, number] = [{ m: 20, e: 10, maxGenus: 45 }, 14_334_236];

async function compare([workload, count]: readonly [Workload, number]): Promise<{ ratio: number; row: string[] }> {
  const plain = timed(() => baseline(workload));
  const runs = await repeated(3, () => timed(() => survey(workload)));
  const [expected, found] = [plain.result, runs[0].result];
  const sparse = (counts: readonly number[]): object =>
    Object.fromEntries([...counts.entries()].filter(([, n]) => n > 0));
  assert.deepEqual([found.count, expected.count], [count, count]);
  assert.deepEqual([found.byGenus, found.byFrobenius], [sparse(expected.byGenus), sparse(expected.byFrobenius)]);
  assert.deepEqual(
    [found.wilf.min?.generators, found.wilf.max?.generators, found.wilf.counterexamples],
    [expected.min.generators, expected.max.generators, expected.counterexamples],
  );
  const tuned = median(runs.map((run) => run.ms));
  const ratio = plain.ms / tuned;
  return { ratio, row: [describeQuery(workload), formatCount(count), ms(plain.ms), ms(tuned), times(ratio)] };
}

export async function engine(): Promise<void> {
  for (const walk of [baseline, survey]) walk({ m: 10, e: 5, maxGenus: 70 });
  const results = [];
  for (const workload of WORKLOADS) results.push(await compare(workload));
  const mean = results.reduce((product, { ratio }) => product * ratio, 1) ** (1 / results.length);
  printTable(
    'A full survey on one thread',
    ['Query', 'Semigroups', 'Baseline', 'Engine', 'Ratio'],
    [...results.map(({ row }) => row), ['Geometric mean', '', '', '', times(mean)], (await compare(LARGE)).row],
  );
}
