// Work within one L(m,e), on one thread, beside release 1.0. Both must give the same answers.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Engine from '../src/index.ts';
import { formatCount } from '../src/math/notation.ts';
import { COSTS, PROPERTIES } from '../src/math/properties.ts';
import { describeQuery, type FixedQuery } from '../src/query/query.ts';
import { median, ms, printTable, timed, times } from './measure.ts';
import { command, type Programs } from './programs.ts';

type Library = typeof Engine;

const CONDITIONED = { m: 16, e: 8, maxFrobenius: 80 };
const SURVEYS: readonly FixedQuery[] = [
  { m: 10, e: 5, maxGenus: 100 },
  { m: 20, e: 5, maxFrobenius: 200 },
  { m: 50, e: 4, maxGenus: 500 },
  CONDITIONED,
  { m: 20, e: 10, maxGenus: 40 },
  { m: 100, e: 5, maxGenus: 450 },
  { m: 40, e: 8, maxGenus: 90 },
  { m: 1001, e: 5, root: [1001, 1123, 1425, 1597, 1717], depth: 40 },
];
const EXTREMES = [
  [40, 8],
  [60, 6],
  [100, 5],
  [30, 15],
];

/** The median of three, unless the work is long enough to be steady. */
function measure<Result>(work: () => Result): { ms: number; result: Result } {
  const once = timed(work);
  return once.ms > 3000 ? once : { ...once, ms: median([once.ms, timed(work).ms, timed(work).ms]) };
}

function row(work: string, now: number, old?: number): string[] {
  return [work, ms(now), ...(old ? [ms(old), times(old / now)] : ['', ''])];
}

function listing(release?: string): string[] {
  const line = 'list -m 20 -e 10 --genus 42 --format csv';
  const [now, old] = ['.', release].map((checkout) => (checkout ? command(line, checkout) : undefined));
  assert.ok(now && (!old || old.output === now.output));
  return row(`\`${line}\``, now.ms, old?.ms);
}

export async function release({ release }: Programs): Promise<void> {
  const load = (checkout: string): Promise<Library> =>
    import(pathToFileURL(resolve(checkout, 'dist/node/index.js')).href);
  const [ours, theirs] = [await load('.'), release ? await load(release) : undefined];
  const compare = (name: string, work: (library: Library) => unknown): string[] => {
    const [now, old] = [measure(() => work(ours)), theirs && measure(() => work(theirs))];
    if (old) assert.deepEqual(now.result, old.result);
    return row(name, now.ms, old?.ms);
  };
  printTable(
    'Beside release 1.0',
    ['Work', 'Time', 'Release 1.0', 'Ratio'],
    [
      ...SURVEYS.map((query) => compare(`Survey of ${describeQuery(query)}`, ({ survey }) => survey(query))),
      ...EXTREMES.map(([m, e]) => compare(`Extremes of L(${m},${e})`, ({ extremes }) => extremes(m, e))),
      listing(release),
    ],
  );

  const plain = measure(() => (theirs ?? ours).survey(CONDITIONED));
  const cheap = PROPERTIES.filter(({ kind, cost }) => kind === 'class' && cost < COSTS.presentation);
  printTable(
    `Tallies of the ${formatCount(plain.result.count)} in ${describeQuery(CONDITIONED)}`,
    ['By', 'Time', `÷ the plain survey${theirs ? ' of release 1.0' : ''}`],
    ['type', ...cheap.map(({ name }) => name)].map((name) => {
      const tally = timed(() => ours.survey({ ...CONDITIONED, by: [name] }));
      assert.equal(
        tally.result.by?.reduce((sum, { count }) => sum + count, 0),
        plain.result.count,
      );
      return [`\`${name}\``, ms(tally.ms), times(tally.ms / plain.ms)];
    }),
  );
}
