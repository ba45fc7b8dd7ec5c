import { compareGenerators, type Generators } from '../math/semigroup.ts';

export interface Extremum {
  readonly value: number;
  /** How many semigroups reach it. */
  readonly count: number;
  /** The lexicographically least of them, at most 20. */
  readonly examples: readonly Generators[];
}

export const MOST_EXAMPLES = 20;

/** The record after a semigroup that equals or beats it. */
export function withExample(record: Extremum, value: number, generators: Generators): Extremum {
  if (value !== record.value) return { value, count: 1, examples: [generators.slice()] };
  const { count, examples } = record;
  const late = examples.length === MOST_EXAMPLES && compareGenerators(generators, examples[MOST_EXAMPLES - 1]) > 0;
  const kept = late ? examples : [...examples, generators.slice()].sort(compareGenerators).slice(0, MOST_EXAMPLES);
  return { value, count: count + 1, examples: kept };
}
