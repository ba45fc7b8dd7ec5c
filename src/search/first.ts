// The matches of least genus, by searching to a higher and higher genus.
import { apery, frobenius } from '../math/apery.ts';
import { frozenCount, type Generators, largest } from '../math/semigroup.ts';
import type { Offer, Task } from '../math/task.ts';
import { boxOf, ceilings, matcher, type Query } from '../query/query.ts';
import { type Extremum, withExample } from './extremum.ts';
import { searchAll } from './results.ts';

export interface First {
  /** Null when the query is finite and nothing in it matches. */
  readonly genus: number | null;
  readonly count: number;
  /** The lexicographically least of them, at most 20. */
  readonly examples: readonly Generators[];
}

/** What is certain while the search goes on. */
export interface Searched {
  readonly noneUpTo: number;
}

/** No semigroup of the query has a larger genus, as g ≤ F < m·nₑ. */
function lastGenus(query: Query): number {
  const { m, root, depth = Infinity } = query;
  const ceiling = ceilings(query);
  const byDepth = m * ((root ? largest(root) : 2 * m) + depth * m);
  const byFrozen = root ? frobenius(apery(root.slice(0, frozenCount(root)))) : Infinity;
  return Math.min(ceiling.genus, ceiling.frobenius, byDepth, byFrozen);
}

/** A round with fewer pauses than this takes no time worth saving. */
const SMALL_ROUND = 200;

/**
 * Each round starts afresh, so the stride is kept such that a round is about twice the work of the last. It can be
 * far too long where the semigroups first appear; such a round is given up.
 */
export function* first(query: Query, offer?: Offer<Searched>): Task<First> {
  const isMatch = matcher(query);
  let noneUpTo = Math.max(query.m - 2, boxOf(query).genus.min - 1);
  offer?.(() => ({ noneUpTo }));
  for (let last = lastGenus(query), stride = 1, lastWork = SMALL_ROUND; noneUpTo < last; ) {
    const maxGenus = Math.min(last, noneUpTo + stride);
    let best: Extremum = { value: maxGenus, count: 0, examples: [] };
    const round = searchAll({ ...query, maxGenus }, (result) => {
      const { genus } = result;
      if (genus > noneUpTo && genus <= best.value && isMatch(result))
        best = withExample(best, genus, result.generators);
    });
    const mostWork = maxGenus > noneUpTo + 1 ? 8 * lastWork : Infinity;
    let work = 0;
    for (const _ of round) {
      if (++work > mostWork) break;
      yield 0;
    }
    if (work > mostWork) {
      if (best.count > 0) last = best.value;
      stride = Math.ceil((maxGenus - noneUpTo) / 4);
    } else if (best.count > 0) return { genus: best.value, count: best.count, examples: best.examples };
    else {
      if (work < 1.4 * lastWork) stride *= 2;
      else if (work > 4 * lastWork) stride = Math.ceil(stride / 2);
      [noneUpTo, lastWork] = [maxGenus, Math.max(work, SMALL_ROUND)];
    }
  }
  return { genus: null, count: 0, examples: [] };
}
