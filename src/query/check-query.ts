// The gate for queries that come as data: from the command line, a shard file or a program.
import { checkDimensions, LIMITS, pastLimit } from '../math/limits.ts';
import { minimalGenerators } from '../math/minimal-generators.ts';
import { abbreviate, quote } from '../math/notation.ts';
import { Refusal } from '../math/refusal.ts';
import type { Generators } from '../math/semigroup.ts';
import { readCondition, readExpression } from './expression.ts';
import { isBounded, type Query } from './query.ts';

const NUMBERS = ['m', 'e', 'maxFrobenius', 'maxGenus', 'frobenius', 'genus', 'depth'] as const;

export function checkNatural(value: unknown, name: string): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) {
    throw new Refusal(`${name} must be a natural number.`);
  }
  if (value > LIMITS.bound) throw pastLimit(name, LIMITS.bound);
  return value;
}

export function checkGenerators(value: unknown): Generators {
  if (!Array.isArray(value)) throw new Refusal('Generators must be a list of natural numbers.');
  return minimalGenerators(value.map((n) => checkNatural(n, 'A generator')));
}

export function checkRecord(value: unknown, name: string): Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Refusal(`${name} must be an object.`);
  return value as Record<string, unknown>;
}

function checkText(value: unknown, name: string, read: (text: string) => unknown): string {
  if (typeof value !== 'string') throw new Refusal(`${name} must be text.`);
  read(value);
  return value.trim().replace(/\s+/g, ' ');
}

function checkBy(value: unknown): string[] | undefined {
  const texts = [value ?? []].flat();
  if (texts.length > 2) throw new Refusal(`A tally is by one or two expressions, not ${texts.length}.`);
  return texts.length > 0 ? texts.map((text) => checkText(text, 'An expression', readExpression)) : undefined;
}

/** A query that may be infinite, with its keys in one fixed order so that equal queries are equal as JSON. */
export function checkOpenQuery(input: unknown): Query {
  const given = checkRecord(input, 'A query');
  const unknown = Object.keys(given).find((key) => ![...NUMBERS, 'root', 'where', 'by'].includes(key));
  if (unknown !== undefined) throw new Refusal(`A query has no key ${quote(unknown)}.`);
  const root = given.root === undefined ? undefined : checkGenerators(given.root);
  const [m = root?.[0], e = root?.length, maxFrobenius, maxGenus, frobenius, genus, depth] = NUMBERS.map((key) =>
    given[key] === undefined ? undefined : checkNatural(given[key], key),
  );
  if (m === undefined || e === undefined) throw new Refusal('Give both m and e, or a root.');
  if (root && (m !== root[0] || e !== root.length)) {
    throw new Refusal(`${abbreviate(root)} has m = ${root[0]} and e = ${root.length}, not m = ${m} and e = ${e}.`);
  }
  checkDimensions(m, e);
  const where = given.where === undefined ? undefined : checkText(given.where, 'A condition', readCondition);
  return { m, e, root, maxFrobenius, maxGenus, frobenius, genus, depth, where, by: checkBy(given.by) };
}

/** A finite one. */
export function checkQuery(input: unknown): Query {
  const query = checkOpenQuery(input);
  if (!isBounded(query) && query.depth === undefined) {
    throw new Refusal('A query with no bound is infinite. Bound the Frobenius number, the genus or the depth.');
  }
  return query;
}
