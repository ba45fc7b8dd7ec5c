// The paper's closing questions. All three values are reached on C(m,e), so each is a pruned search of the roots.
import { type Apery, frobenius } from '../math/apery.ts';
import type { Semigroup } from '../math/semigroup.ts';
import type { Offer, Stream, Task } from '../math/task.ts';
import type { Invariants } from '../query/query.ts';
import { type Extremum, withExample } from './extremum.ts';
import { countRoots } from './root-rank.ts';
import { searchRoots } from './roots.ts';
import { walk } from './walk.ts';

export interface Extremes {
  /** |C(m,e)|. */
  readonly packed: bigint;
  readonly minFrobenius: Extremum;
  readonly minGenus: Extremum;
  readonly maxPackedFrobenius: Extremum;
}

export const EXTREMA = {
  minFrobenius: 'Least Frobenius number',
  minGenus: 'Least genus',
  maxPackedFrobenius: 'Greatest Frobenius number of a root',
} as const;

/** `search` gives only semigroups that equal or beat the record so far, which it may read as it goes. */
function* record(
  key: keyof Invariants,
  start: number,
  search: (best: () => number) => Stream<Omit<Semigroup, 'level'>>,
): Task<Extremum> {
  let best: Extremum = { value: start, count: 0, examples: [] };
  for (const found of search(() => best.value)) {
    if (typeof found === 'number') yield found;
    else best = withExample(best, found[key], found.generators);
  }
  return best;
}

/** The least F or g over L(m,e). Its count takes in only the roots that set a record. */
export function least(m: number, e: number, key: keyof Invariants): Task<Extremum> {
  return record(key, Infinity, (best) => searchRoots(m, e, { admit: (floor) => floor[key] < best() }));
}

/** One of four searches, with its share of the whole. */
function* stage(place: number, task: Task<Extremum>): Task<Extremum> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield (place + step.value) / 4;
  }
}

/** What it offers on the way is final as far as it goes. */
export function* extremes(m: number, e: number, offer?: Offer<Partial<Extremes>>): Task<Extremes> {
  const packed = countRoots(m, e);
  let known: Partial<Extremes> = { packed };
  offer?.(() => known);

  // The genus rises down every edge, but F may stay, so the least F is counted by a walk below the roots as well.
  const { value } = yield* stage(0, least(m, e, 'frobenius'));
  const minFrobenius = yield* stage(
    1,
    record('frobenius', value, () => walk({ m, e, maxFrobenius: value })),
  );
  known = { packed, minFrobenius };

  const lowest = (best: () => number): Stream<Semigroup> =>
    searchRoots(m, e, { admit: ({ genus }) => genus <= best() });
  const minGenus = yield* stage(2, record('genus', Infinity, lowest));
  known = { packed, minFrobenius, minGenus };

  // More generators never raise F, so that of a prefix bounds its roots from above.
  const highest = (best: () => number): Stream<Semigroup> =>
    searchRoots(m, e, { admit: (_: Invariants, w: Apery) => frobenius(w) >= best() });
  return { packed, minFrobenius, minGenus, maxPackedFrobenius: yield* stage(3, record('frobenius', 0, highest)) };
}
