import type { Generators } from '../math/semigroup.ts';
import type { Claim, Offer, Task } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import { lotsOf } from './lots.ts';
import { createKernel } from './packed-kernel.ts';
import type { Piece } from './pieces.ts';
import { roots } from './roots.ts';
import { type Split, WHOLE } from './split.ts';
import type { Summary } from './summary.ts';
import { Tally } from './tally.ts';
import { walkTree } from './walk.ts';

export interface Surveyor {
  tree(top: Generators, depth: number, progress: number): Task<void>;
  /** The tally of every tree so far, finished or not. */
  tally(): Tally;
}

/** Tallies subtrees by the tuned walk, or by the plain one where that cannot hold their numbers. */
export function surveyor(query: Query): Surveyor {
  const tally = new Tally();
  const kernel = createKernel(query, tally);
  return {
    *tree(top, depth, progress) {
      if (kernel && (yield* kernel.walk(top, depth, progress))) return;
      for (const result of walkTree(top, { ...query, depth })) {
        if (typeof result !== 'number') tally.add(result);
        yield progress;
      }
    },
    tally() {
      kernel?.flush();
      return tally;
    },
  };
}

function* surveyPiece(query: Query, { tree }: Surveyor, piece: Piece, share: number): Task<void> {
  if ('top' in piece) return yield* tree(piece.top, piece.depth, share);
  for (const root of roots(query, piece)) {
    if (typeof root === 'number') yield share || root;
    else yield* tree(root.generators, piece.depth, share);
  }
}

/** Surveys a query or a shard of it. As one of several threads, it does only the lots whose numbers it claims. */
export function* survey(query: Query, split: Split = WHOLE, offer?: Offer<Summary>, claim?: Claim): Task<Summary> {
  const walker = surveyor(query);
  offer?.(() => walker.tally().summary());
  let [number, claimed] = [-1, -1];
  for (const lot of lotsOf(query, split)) {
    if (typeof lot === 'number') {
      yield lot;
      continue;
    }
    if (++number > claimed) claimed = claim ? yield* claim(lot.share) : number;
    if (number === claimed) for (const piece of lot.pieces) yield* surveyPiece(query, walker, piece, lot.share);
  }
  return walker.tally().summary();
}
