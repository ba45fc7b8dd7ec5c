// All that the inspector shows of one semigroup, cut down to a size that does not grow with m or F.
import { apery } from '../math/apery.ts';
import { type Info, info } from '../math/info.ts';
import { measured } from '../math/measured.ts';
import type { Generators } from '../math/semigroup.ts';
import { type Verdict, verdicts } from '../math/verdicts.ts';
import { type Hasse, hasseOf } from './hasse.ts';

/** The least and greatest Kunz coordinate in a run of residues. */
export interface Column {
  readonly low: number;
  readonly high: number;
}

/** Its Apéry set, Kunz coordinates and pseudo-Frobenius numbers stop after their first few hundred. */
export interface Portrait extends Omit<Info, 'children'> {
  readonly verdicts: readonly Verdict[];
  /** One for each residue, if there are few enough. */
  readonly columns: readonly Column[];
  readonly hasse: Hasse;
}

const MOST_LISTED = 300;
const MOST_COLUMNS = 128;

function columnsOf(kunz: readonly number[]): Column[] {
  const count = Math.min(kunz.length, MOST_COLUMNS);
  const edge = (column: number): number => Math.ceil((column * kunz.length) / count);
  return Array.from({ length: count }, (_, column) => {
    const run = kunz.slice(edge(column), edge(column + 1));
    return { low: Math.min(...run), high: Math.max(...run) };
  });
}

export function portrait(generators: Generators): Portrait {
  const w = apery(generators);
  const { children: _, ...all } = info(measured(generators, w));
  return {
    ...all,
    apery: all.apery.slice(0, MOST_LISTED),
    kunz: all.kunz.slice(0, MOST_LISTED),
    pseudoFrobenius: all.pseudoFrobenius.slice(0, MOST_LISTED),
    verdicts: verdicts(generators, w),
    columns: columnsOf([0, ...all.kunz]),
    hasse: hasseOf(generators, w),
  };
}
