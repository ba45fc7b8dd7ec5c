import { type Generators, type Semigroup, same } from '../math/semigroup.ts';
import { type Offer, type Task, take } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import { countRoots, rankOf, rootAt } from '../search/root-rank.ts';
import { roots } from '../search/roots.ts';

export function rootSummary(input: { m: number; e: number; root?: Generators }): { total: bigint; rank?: bigint } {
  return { total: countRoots(input.m, input.e), rank: input.root && rankOf(input.root) };
}

/** `count` roots of C(m,e) from a given place in its order. */
export function rootPage({
  m,
  e,
  rank,
  count,
}: {
  m: number;
  e: number;
  rank: bigint;
  count: number;
}): Task<Semigroup[]> {
  return take(roots({ m, e }, { from: rootAt(m, e, rank) }), count);
}

/** The next `count` roots within the bounds; fewer means that there are no more. */
export function* rootsWithin(
  { query, after, count }: { query: Query; after?: Generators; count: number },
  offer: Offer<Semigroup[]>,
): Task<Semigroup[]> {
  const found: Semigroup[] = [];
  offer(() => found);
  for (const root of roots(query, { from: after })) {
    if (typeof root === 'number') yield root;
    else if (!same(root.generators, after) && found.push(root) >= count) break;
  }
  return found;
}
