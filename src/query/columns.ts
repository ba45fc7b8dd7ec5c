// What a list or a table can show of a semigroup: an expression, or a property that is a list.
import type { Measured } from '../math/measured.ts';
import { propertyNamed } from '../math/properties.ts';
import { type PlainValue, plainValue, readExpression } from './expression.ts';

export type Entry = PlainValue | readonly unknown[];

export interface Column {
  readonly text: string;
  readonly of: (semigroup: Measured) => Entry;
}

export function readColumn(given: string): Column {
  const text = given.trim();
  const property = propertyNamed(text);
  if (property?.kind === 'list') return { text, of: property.of };
  const { evaluate } = readExpression(text);
  return { text, of: (semigroup) => plainValue(evaluate(semigroup)) };
}

/** What the page's table always has, after the generators. */
export const USUAL_COLUMNS: readonly string[] = ['F', 'g', 'level', '(F+1)/g'];
