import { type Apery, apery, frobenius, genus } from './apery.ts';
import type { Generators } from './semigroup.ts';

/**
 * What every property starts from. A search makes a new one for each result but lends it the same two arrays, so
 * whoever keeps the generators must copy them.
 */
export interface Measured {
  readonly generators: Generators;
  readonly apery: Apery;
  readonly frobenius: number;
  readonly genus: number;
  /** Absent or 0 unless a search has found it already. Read it by `typeOf`. */
  readonly type?: number;
}

export function measured(generators: Generators, w: Apery = apery(generators)): Measured {
  return { generators, apery: w, frobenius: frobenius(w), genus: genus(w) };
}

/** Computes once for the semigroup in hand, however many properties need the value. */
export function remembered<Value>(compute: (semigroup: Measured) => Value): (semigroup: Measured) => Value {
  let last: Measured | undefined;
  let value: Value;
  return (semigroup) => {
    if (semigroup !== last) {
      value = compute(semigroup);
      last = semigroup;
    }
    return value;
  };
}
