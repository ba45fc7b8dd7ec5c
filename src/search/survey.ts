import type { Measured } from '../math/measured.ts';
import type { Claim, Offer, Task } from '../math/task.ts';
import { matcher, type Query } from '../query/query.ts';
import { lotsOf } from './lots.ts';
import { type Searcher, searcher } from './results.ts';
import { type Split, WHOLE } from './split.ts';
import type { Summary } from './summary.ts';
import { Tally } from './tally.ts';

export interface Surveyor extends Searcher {
  /** The tally of all that has been searched so far, finished or not. */
  tally(): Tally;
}

export function surveyor(query: Query): Surveyor {
  const tally = new Tally(query.by);
  const isMatch = matcher(query);
  const sink = (result: Measured): void => {
    if (isMatch(result)) tally.add(result);
  };
  const search = searcher(query, { sink, tally: query.where || query.by ? undefined : tally });
  return {
    ...search,
    tally() {
      search.flush();
      return tally;
    },
  };
}

/** A larger tally is not worth copying out while it grows. */
const MOST_CELLS_OFFERED = 20_000;

/** Surveys a query or a shard of it. As one of several threads, it does only the lots whose numbers it claims. */
export function* survey(query: Query, split: Split = WHOLE, offer?: Offer<Summary>, claim?: Claim): Task<Summary> {
  const { piece, tally } = surveyor(query);
  offer?.(() => ((tally().cells?.size ?? 0) > MOST_CELLS_OFFERED ? undefined : tally().summary()));
  let [number, claimed] = [-1, -1];
  for (const lot of lotsOf(query, split)) {
    if (typeof lot === 'number') {
      yield lot;
      continue;
    }
    if (++number > claimed) claimed = claim ? yield* claim(lot.share) : number;
    if (number === claimed) for (const each of lot.pieces) yield* piece(each, lot.share);
  }
  return tally().summary();
}
