import type { Claim, Offer, Task } from '../math/task.ts';
import { costOf, matcher, type Query } from '../query/query.ts';
import { doLots, lotsOf } from './lots.ts';
import { type Searcher, searcher } from './results.ts';
import { type Split, WHOLE } from './split.ts';
import type { Summary } from './summary.ts';
import { Tally } from './tally.ts';

export interface Surveyor extends Pick<Searcher, 'search'> {
  /** The tally of all that has been searched so far, finished or not. */
  tally(): Tally;
}

export function surveyor(query: Query): Surveyor {
  const tally = new Tally(query.by);
  const isMatch = matcher(query);
  const manner = { cost: costOf(query), tally: query.where || query.by ? undefined : tally };
  const { search, flush } = searcher(query, manner, (result, times) => isMatch(result) && tally.add(result, times));
  return {
    search,
    tally() {
      flush();
      return tally;
    },
  };
}

/** A larger tally is not worth copying out while it grows. */
const MOST_CELLS_OFFERED = 20_000;

/** Surveys a query or a shard of it. As one of several threads, it does only the lots whose numbers it claims. */
export function* survey(query: Query, split: Split = WHOLE, offer?: Offer<Summary>, claim?: Claim): Task<Summary> {
  const { search, tally } = surveyor(query);
  offer?.(() => ((tally().cells?.size ?? 0) > MOST_CELLS_OFFERED ? undefined : tally().summary()));
  // Cutting a single tree also lets its upper parts take narrower lanes.
  const uncut = split === WHOLE && !offer && !claim && !query.root;
  yield* doLots(lotsOf(query, split, uncut), search, claim);
  return tally().summary();
}
