import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish, items } from '../math/task.ts';
import { query, semigroup } from '../testing/arbitrary.ts';
import { WILF_TABLE } from '../testing/paper.ts';
import { table } from '../testing/reference.ts';
import { plainSurvey, plainWalk } from '../testing/sieve.ts';
import { binsOf } from './histogram.ts';
import { createKernel } from './packed-kernel.ts';
import { reportOf } from './report.ts';
import { WHOLE } from './split.ts';
import { mergeSummaries } from './summary.ts';
import { survey, surveyor } from './survey.ts';
import { Tally } from './tally.ts';
import { walk } from './walk.ts';

const whole = (asked) => reportOf(finish(survey(asked)));
const treeOf = (root, bounds) => ({ m: root[0], e: root.length, root, ...bounds });
const walked = (asked) => plainSurvey([...items(walk(asked))]);

/** The summary of each thread. They run by turns, each for as many steps as `pace` gives it. */
function onThreads(asked, split, pace = (job) => 1 + job) {
  let next = 0;
  function* claim(share) {
    yield share;
    return next++;
  }
  const tasks = Array.from({ length: split.jobs }, () => survey(asked, split, undefined, claim));
  const found = new Map();
  while (found.size < tasks.length) {
    tasks.forEach((task, job) => {
      for (let steps = pace(job); steps > 0 && !found.has(job); steps--) {
        const step = task.next();
        if (step.done) found.set(job, step.value);
      }
    });
  }
  return tasks.map((_, job) => found.get(job));
}
const inParts = (asked, splits) => reportOf(splits.flatMap((split) => onThreads(asked, split)).reduce(mergeSummaries));

/** Without the cutting into pieces, which would leave the tuned walk little but leaves of a small tree. */
function uncut(asked) {
  const { tree, tally } = surveyor(asked);
  finish(tree(asked.root, asked.depth ?? Infinity, 0));
  return reportOf(tally().summary());
}

test.each(WILF_TABLE)('the paper’s Wilf table: $root to depth $depth', ({ root, depth, count, min, max }) => {
  const wilf = { min: { ratio: min }, max: { ratio: max }, counterexamples: [] };
  expect(whole(treeOf(root, { depth }))).toMatchObject({ count, wilf });
});

test.each([
  [{ m: 14, e: 4, maxGenus: 70 }, 8_792],
  [{ m: 20, e: 5, maxGenus: 50 }, 2_463],
  [{ m: 10, e: 5, maxGenus: 80 }, 311_623],
  [{ m: 10, e: 5, maxGenus: 100 }, 768_214],
  [{ m: 20, e: 5, maxFrobenius: 200 }, 977_024],
  [{ m: 50, e: 4, maxGenus: 500 }, 710_825],
  [{ m: 16, e: 8, maxFrobenius: 80 }, 5_428_451],
  [{ m: 20, e: 10, maxGenus: 40 }, 3_702_613],
  [{ m: 20, e: 10, maxGenus: 45 }, 14_334_236],
  [treeOf([11, 12, 14, 17, 19], { depth: 35 }), 10_853],
  [treeOf([11, 12, 14, 17, 19], { depth: 65 }), 103_315],
  [{ m: 60, e: 30, maxFrobenius: 61 }, 0],
])('the known count of %j', (asked, count) => {
  expect(whole(asked).count).toBe(count);
});

test.each([
  ['by-genus.csv', 'genus', 'maxGenus', 'byGenus', 18],
  ['by-frobenius.csv', 'frobenius', 'maxFrobenius', 'byFrobenius', 26],
])('every row of %s, and 0 for every row it lacks', (file, key, maxKey, histogram, most) => {
  const found = [];
  for (let m = 2; m <= most + 3; m++) {
    for (let e = 2; e <= m; e++) {
      const counts = Object.entries(whole({ m, e, [maxKey]: most })[histogram]);
      found.push(...counts.map(([value, count]) => `${value} ${m} ${e} ${count}`));
    }
  }
  const rows = table(file);
  expect(found.sort()).toEqual(rows.map((row) => `${row[key]} ${row.m} ${row.e} ${row.count}`).sort());
  for (const { m, e, count, [key]: value } of rows)
    expect([...items(walk({ m, e, [key]: value }))]).toHaveLength(count);
});

test('any small query gives what the definitions give, however it is split', () => {
  fc.assert(
    fc.property(query(), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 4 }), (asked, jobs, count) => {
      const expected = plainSurvey(plainWalk(asked));
      const shards = Array.from({ length: count }, (_, i) => ({
        shard: { index: i + 1, count },
        jobs: 1 + ((jobs + i) % 3),
      }));
      expect(whole(asked)).toEqual(expected);
      expect(inParts(asked, shards)).toEqual(expected);
      if (asked.root) expect(uncut(asked)).toEqual(expected);
    }),
  );
});

test('the tuned walk is the plain one, for every width of row', () => {
  const bounds = fc.record(
    { depth: fc.nat(4), maxFrobenius: fc.nat(400), maxGenus: fc.nat(200) },
    { requiredKeys: ['depth'] },
  );
  fc.assert(
    fc.property(semigroup(41), bounds, (root, within) => {
      expect(uncut(treeOf(root, within))).toEqual(walked(treeOf(root, within)));
    }),
  );
});

test('the tuned walk is in use, and declines what 16 bits cannot hold', () => {
  const takes = (root) => finish(createKernel(treeOf(root), { sink() {} }).walk(root, 0, 0));
  expect([takes([2, 65533]), takes([2, 65535])]).toEqual([true, false]);
});

test('results stay exact across 2¹⁶ and past 2³¹', () => {
  const deep = fc.tuple(fc.constantFrom(7, 11, 23, 101), fc.oneof(fc.nat(4000), fc.nat(9e6)), fc.nat(12));
  fc.assert(
    fc.property(deep, ([m, k, depth]) => {
      const asked = treeOf([m, m * (k + 1) + 1, m * (k + 1) + 3, m * (k + 1) + 4], { depth });
      expect(whole(asked)).toEqual(walked(asked));
      expect(uncut(asked)).toEqual(walked(asked));
    }),
  );
  for (const asked of [treeOf([2, 65501], { depth: 40 }), treeOf([7, 21780, 21785], { depth: 60 })]) {
    expect(inParts(asked, [{ ...WHOLE, jobs: 3 }])).toEqual(walked(asked));
    expect(whole(asked)).toEqual(walked(asked));
  }
});

test.each([
  treeOf([11, 12, 14, 17, 19], { depth: 120 }),
  treeOf([2, 3], { maxGenus: 20_000 }),
  { m: 16, e: 8, maxFrobenius: 70 },
])('four shards of %j are even, and merge to the whole', (asked) => {
  const shards = [1, 2, 3, 4].map((index) => finish(survey(asked, { shard: { index, count: 4 }, jobs: 1 })));
  const merged = shards.reduce(mergeSummaries);
  expect(reportOf(merged)).toEqual(whole(asked));
  expect(Math.max(...shards.map(({ count }) => count))).toBeLessThan(0.3 * merged.count);
});

test.each([
  treeOf([11, 12, 14, 17, 19], { depth: 200 }),
  treeOf([2, 3], { maxGenus: 20_000 }),
  { m: 16, e: 8, maxFrobenius: 70 },
])('two threads share %j by their speeds', (asked) => {
  const firstShare = (pace) => {
    const [a, b] = onThreads(asked, { ...WHOLE, jobs: 2 }, (job) => pace[job]);
    expect(reportOf(mergeSummaries(a, b))).toEqual(whole(asked));
    return a.count / (a.count + b.count);
  };
  expect(Math.abs(firstShare([1, 1]) - 0.5)).toBeLessThan(0.15);
  expect(firstShare([4, 1])).toBeGreaterThan(0.65);
});

test('a counterexample to Wilf’s conjecture would be kept, and so would a milder one after it', () => {
  const tally = new Tally();
  tally.add({ generators: [9, 10, 11], frobenius: 11, genus: 10 });
  expect(tally.watched(3).slice(0, 2)).toEqual([3, 2]);
  tally.add({ generators: [7, 8, 9], frobenius: 13, genus: 10 });
  tally.add({ generators: [5, 6, 7], frobenius: 14, genus: 10 });
  expect(tally.summary().counterexamples.map(String)).toEqual(['7,8,9', '9,10,11']);
});

test('bins keep every count', () => {
  const histogram = { values: Float64Array.of(1, 2, 3, 10, 11), counts: Float64Array.of(1, 2, 4, 8, 16) };
  expect(binsOf(histogram, 4)).toEqual([
    { from: 0, to: 2, count: 3 },
    { from: 3, to: 5, count: 4 },
    { from: 9, to: 11, count: 24 },
  ]);
});
