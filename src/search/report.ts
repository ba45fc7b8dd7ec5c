import type { Generators } from '../math/semigroup.ts';
import type { Histogram } from './histogram.ts';
import { type Summary, type Witness, wilfRatio } from './summary.ts';

export interface Extreme {
  /** (F+1)/g in lowest terms: "1496/981", or "2". */
  readonly ratio: string;
  readonly generators: Generators;
}

/** A survey as plain data, in the shape that scripts rely on. */
export interface Report {
  readonly count: number;
  readonly byGenus: Readonly<Record<string, number>>;
  readonly byFrobenius: Readonly<Record<string, number>>;
  readonly wilf: {
    readonly min: Extreme | null;
    readonly max: Extreme | null;
    readonly counterexamples: readonly Generators[];
  };
}

function record({ values, counts }: Histogram): Record<string, number> {
  const counted: Record<string, number> = {};
  for (let i = 0; i < values.length; i++) counted[values[i]] = counts[i];
  return counted;
}

function extreme(witness: Witness | undefined): Extreme | null {
  return witness ? { ratio: wilfRatio(witness), generators: witness.generators } : null;
}

export function reportOf({ count, byGenus, byFrobenius, min, max, counterexamples }: Summary): Report {
  return {
    count,
    byGenus: record(byGenus),
    byFrobenius: record(byFrobenius),
    wilf: { min: extreme(min), max: extreme(max), counterexamples },
  };
}
