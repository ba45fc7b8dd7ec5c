import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reportOf } from '../math/survey/report.ts';
import { survey } from '../math/survey/survey.ts';
import { finish } from '../math/task.ts';
import { mutated, unlessRefused } from '../testing/mutate.ts';
import { releases } from '../testing/reference.ts';
import { plainSurvey, plainWalk } from '../testing/sieve.ts';
import { mergeShards } from './merge.ts';
import { readShard, writeShard } from './shard.ts';

const QUERY = { m: 6, e: 3, maxGenus: 20 };
const shard = (index, count = 3, query = QUERY) =>
  writeShard(query, { index, count }, finish(survey(query, { shard: { index, count }, jobs: 1 })));
const [a, b, c] = [shard(1), shard(2), shard(3)];
const merge = (...files) =>
  reportOf(mergeShards(files.map((file, i) => ({ name: `f${i + 1}`, bytes: Buffer.from(file) }))).summary);
const expected = plainSurvey(plainWalk(QUERY));

test('shards merge in any order, even empty ones', () => {
  expect(merge(c, a, b)).toEqual(expected);
  const tiny = { m: 6, e: 3, maxGenus: 9 };
  expect(merge(...[1, 2, 3, 4, 5].map((index) => shard(index, 5, tiny)))).toEqual(plainSurvey(plainWalk(tiny)));
});

test('files that Windows has saved again still merge', () => {
  const crlf = JSON.stringify(JSON.parse(a), null, 2).replaceAll('\n', '\r\n');
  const wide = (text) => Buffer.from(text, 'utf16le');
  for (const file of [
    crlf,
    `\ufeff${crlf}`,
    wide(`\ufeff${crlf}`),
    wide(`\ufeff${a}`).swap16(),
    wide(a),
    wide(a).swap16(),
  ]) {
    expect(merge(file, b, c)).toEqual(expected);
  }
});

test.each([
  [[a, c], /Shard 2\/3 is missing/],
  [[b], /Shards 1, 3 of 3 are missing/],
  [[a, b, a], /Shard 1\/3 is repeated: f1 and f3/],
  [[a, b.slice(0, -9), c], /f2: It is truncated/],
  [[a, '', c], /f2: It is empty/],
  [[a, b, shard(3, 3, { ...QUERY, maxGenus: 21 })], /different surveys: f1 .* f3 .* g ≤ 21/],
  [[a, b, shard(3, 4)], /f3 is shard 3\/4/],
  [[a, JSON.stringify(expected)], /f2: It is not a shard file/],
  [[a.replace('"version":1', '"version":2')], /f1: It has format version 2/],
  [[a, b.replace('"split":1', '"split":2')], /f1 and f2 .* split a survey differently/],
  [[a.replace(/"count":\d+,"byGenus"/, '"count":999,"byGenus"')], /f1: Its byGenus does not add up/],
])('refusal %#', (files, message) => {
  expect(() => merge(...files)).toThrow(message);
});

test('the shards of every release merge, alone and with shards made now', () => {
  for (const release of releases()) {
    const files = [1, 2, 3].map((index) => release.read(`shard-${index}.json`));
    const { query } = readShard(files[0]);
    // GAP counts 8,792 with m = 14, e = 4 and g ≤ 70.
    expect(merge(...files).count).toBe(8792);
    expect(merge(files[0], shard(2, 3, query), files[2])).toEqual(reportOf(finish(survey(query))));
  }
});

test('fuzzing gives a shard or a refusal', () => {
  const scraps = ['null', '[]', '{}', '"', '-1', '1e99', '0', ',', '"__proto__":1,', '\0'];
  const replaced = fc.tuple(fc.nat(), fc.jsonValue()).map(([place, value]) => {
    let seen = 0;
    return JSON.stringify(JSON.parse(a), (_, old) => (seen++ === place % 70 ? value : old));
  });
  fc.assert(
    fc.property(fc.oneof(mutated([a], scraps), replaced, fc.uint8Array()), (file) => {
      const read = unlessRefused(() => readShard(Buffer.from(file)));
      if (read) expect(read.summary.byGenus.counts.reduce((sum, n) => sum + n, 0)).toBe(read.summary.count);
    }),
    { numRuns: 3000 },
  );
});
