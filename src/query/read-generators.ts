// Reads a semigroup as people write one. Anything outside the grammar is refused; digits are never picked out.
import { LIMITS, pastLimit } from '../math/limits.ts';
import { minimalGenerators } from '../math/minimal-generators.ts';
import { elide, quote } from '../math/notation.ts';
import { Refusal } from '../math/refusal.ts';
import type { Generators } from '../math/semigroup.ts';
import { checkLength } from './read-number.ts';
import { unwrap } from './unwrap.ts';

export interface Reading {
  readonly generators: Generators;
  /** What was dropped on the way to the minimal generators. */
  readonly note?: string;
}

function readGenerator(word: string): number {
  if (/^-\d/.test(word)) throw new Refusal(`${quote(word)} is negative; generators are natural numbers.`);
  if (/^\d*[./]\d+$/.test(word)) throw new Refusal(`${quote(word)} is not an integer.`);
  if (/^\d+-\d+$/.test(word))
    throw new Refusal(`${quote(word)} may be a run or a difference. Write a run like [5 .. 8].`);
  if (!/^\d+$/.test(word)) throw new Refusal(`${quote(word)} is not a number.`);
  if (Number(word) > LIMITS.generator) throw pastLimit(`The generator ${quote(word)}`, LIMITS.generator);
  return Number(word);
}

function checkCount(count: number): void {
  if (count > LIMITS.text) throw pastLimit('The number of generators', LIMITS.text);
}

function progression(first: number, step: number, count: number): number[] {
  checkCount(count);
  return Array.from({ length: count }, (_, i) => first + i * step);
}

/** GAP's `first .. last` and `first, second .. last`. */
function readRange(list: string): number[] {
  const found = /^(\d+) ?(?:, ?(\d+) ?)?\.\. ?(\d+)$/.exec(list);
  if (!found) {
    throw new Refusal('The pattern behind the dots is unclear. Write every generator, or a range like [5, 8 .. 20].');
  }
  const first = readGenerator(found[1]);
  const step = found[2] === undefined ? 1 : readGenerator(found[2]) - first;
  const steps = (readGenerator(found[3]) - first) / step;
  if (!Number.isInteger(steps) || steps < 0) {
    throw new Refusal(`Steps of ${step} do not lead from ${first} to ${found[3]}.`);
  }
  return progression(first, step, steps + 1);
}

/** A bare comma or space may be inside a number (1,003 or 5,5) when the list is also separated in another way. */
function checkSeparators(words: readonly string[], separators: readonly string[]): void {
  const mixed = new Set(separators).size > 1;
  const semicolons = separators.some((separator) => separator.includes(';'));
  separators.forEach((separator, i) => {
    if (separator !== ',' && separator !== ' ') return;
    const [left, right] = [words[i], words[i + 1]];
    const thousands = /^[1-9]\d{0,2}$/.test(left) && /^\d{3}$/.test(right) && (mixed || right.startsWith('0'));
    if (thousands || (semicolons && separator === ',')) {
      throw new Refusal(`${quote(left + separator + right)} may be one number or two. Separate all generators alike.`);
    }
  });
}

function readList(list: string): number[] {
  if (list.includes('..')) return readRange(list);
  const pieces = list.replace(/ ?[,;]$/, '').split(/( ?[,;] ?| )/);
  const words = pieces.filter((_, i) => i % 2 === 0);
  if (words.includes('')) throw new Refusal('A generator is missing beside a separator.');
  const numbers: number[] = [];
  for (const word of words) {
    for (const n of /^\d+–\d+$/.test(word) ? readRange(word.replace('–', '..')) : [readGenerator(word)])
      numbers.push(n);
    checkCount(numbers.length);
  }
  checkSeparators(
    words,
    pieces.filter((_, i) => i % 2 === 1),
  );
  return numbers;
}

function describeDropped(numbers: readonly number[], generators: Generators): string | undefined {
  const kept = new Set(generators);
  const seen = new Set<number>();
  const repeated = new Set<number>();
  for (const n of numbers) (seen.has(n) && kept.has(n) ? repeated : seen).add(n);
  const redundant = [...seen].filter((n) => n > 0 && !kept.has(n));
  const few = (list: readonly number[]): string => elide(list, 40).join(', ');
  const parts = [
    seen.has(0) && '0',
    repeated.size > 0 && `the repeat of ${few([...repeated])}`,
    redundant.length === 1 && `${few(redundant)}, which is not a minimal generator`,
    redundant.length > 1 && `${few(redundant)}, which are not minimal generators`,
  ].filter(Boolean);
  return parts.length > 0 ? `Dropped ${parts.join(' and ')}.` : undefined;
}

export function readGenerators(text: string): Reading {
  checkLength(text, 'the text');
  const { list, subscript } = unwrap(text);
  if (list === '') throw new Refusal('There are no generators. Write some like 5, 13, 21.');
  const numbers = readList(list);
  let tail: number[] = [];
  if (subscript !== undefined) {
    const from = Math.max(1, readGenerator(subscript));
    const m = numbers.reduce((least, n) => (n > 0 && n < least ? n : least), from);
    if (m > LIMITS.multiplicity) throw pastLimit(`The multiplicity m = ${m}`, LIMITS.multiplicity);
    tail = progression(from, 1, m);
  }
  const generators = minimalGenerators([...numbers, ...tail]);
  return { generators, note: describeDropped(numbers, generators) };
}
