// All semigroups up to a genus, on one thread, beside the programs that researchers use.
import assert from 'node:assert/strict';
import { formatCount } from '../src/math/notation.ts';
import { ms, printTable, times } from './measure.ts';
import { command, countOf, type Programs, published, type Run, run } from './programs.ts';

function survey(flags: string): Run {
  return medianRun(() => command(`survey --json --jobs 1 ${flags}`));
}

function medianRun(once: () => Run): Run {
  return [once(), once(), once()].sort((a, b) => a.ms - b.ms)[1];
}

function row(work: string, count: number, ours: Run, name: string, theirs?: Run): string[] {
  const beside = theirs ? [name, ms(theirs.ms), times(theirs.ms / ours.ms)] : ['', '', ''];
  return [work, formatCount(count), ms(ours.ms), ...beside];
}

function toGenus38({ hivert, rgd }: Programs): string[][] {
  const ours = survey('--max-genus 38');
  assert.deepEqual(JSON.parse(ours.output).byGenus, published(38));
  const byHivert = hivert ? medianRun(() => run(hivert, ['38'])) : undefined;
  const byRgd = rgd ? medianRun(() => run(rgd, ['38'])) : undefined;
  if (byHivert) assert.equal(Number(byHivert.output), countOf(ours));
  if (byRgd) assert.match(byRgd.output, new RegExp(`n38=${published(38)[38]}\\b`));
  const work = '`survey --max-genus 38`';
  return [
    row(work, countOf(ours), ours, 'C++', byHivert),
    ...(byRgd ? [row(work, countOf(ours), ours, 'RGD', byRgd)] : []),
  ];
}

function atEveryE({ hivert }: Programs): string[][] {
  const flags = '-m 20 --max-genus 45';
  const whole = survey(flags);
  const each = Array.from({ length: 19 }, (_, i) => survey(`${flags} -e ${i + 2}`));
  const theirs = hivert ? medianRun(() => run(hivert, ['45', '20'])) : undefined;
  const sum = each.reduce((total, one) => total + countOf(one), 0);
  assert.equal(sum, countOf(whole));
  if (theirs) assert.equal(Number(theirs.output), sum);
  const worst = each.reduce((a, b) => (b.ms > a.ms ? b : a));
  return [
    row(`\`survey ${flags}\``, sum, whole, 'C++', theirs),
    row(`The same with its slowest e, \`-e ${each.indexOf(worst) + 2}\``, countOf(worst), worst, 'C++', theirs),
  ];
}

function firstEliahou({ hivert }: Programs): string[] {
  const ours = command('first --json --where eliahouNumber<0');
  assert.deepEqual(JSON.parse(ours.output), { genus: 43, count: 1, examples: [[14, 22, 23, 57, 61, 62, 63]] });
  const count = Object.values(published(43)).reduce((a, b) => a + b);
  const theirs = hivert ? run(hivert, ['43']) : undefined;
  if (theirs) assert.equal(Number(theirs.output), count);
  return row('`first --where "eliahouNumber < 0"`', count, ours, 'C++', theirs);
}

function almostSymmetric({ gap }: Programs): string[] {
  const ours = survey('--genus 22 --where almostSymmetric');
  const script = `LoadPackage("numericalsgps");;
    Print(Number(NumericalSemigroupsWithGenus(22), IsAlmostSymmetric), "\\n");`;
  const theirs = gap ? run(gap, ['-q'], script) : undefined;
  assert.equal(countOf(ours), 8408);
  if (theirs) assert.match(theirs.output, /^8408$/m);
  return row('`survey --genus 22 --where almostSymmetric`', published(22)[22], ours, 'GAP', theirs);
}

export function census(programs: Programs): void {
  printTable(
    'Beside other programs, on one thread',
    ['Work', 'Semigroups', 'Time', 'Against', 'Its time', 'Ratio'],
    [...toGenus38(programs), ...atEveryE(programs), firstEliahou(programs), almostSymmetric(programs)],
  );
}
