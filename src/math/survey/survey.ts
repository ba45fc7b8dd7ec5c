import type { Query } from '../query.ts';
import { roots } from '../roots.ts';
import type { Generators } from '../semigroup.ts';
import type { Offer, Task } from '../task.ts';
import { walkTree } from '../walk.ts';
import { createKernel } from './kernel.ts';
import { chooseGrain, dealer, type Part, piecesOf, WHOLE } from './parts.ts';
import type { Summary } from './summary.ts';
import { Tally } from './tally.ts';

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

/** Surveys a query, or one part of it. */
export function* survey(query: Query, part: Part = WHOLE, offer?: Offer<Summary>): Task<Summary> {
  const { tree, tally } = surveyor(query);
  offer?.(() => tally().summary());
  const grain = yield* chooseGrain(query, part);
  const isMine = dealer(part);
  let passed = 0;
  for (const piece of piecesOf(query, grain)) {
    const progress = passed / (grain.total ?? Infinity);
    if (typeof piece === 'number') {
      yield progress;
      continue;
    }
    passed += piece.weight;
    if (!isMine(piece)) continue;
    if ('top' in piece) yield* tree(piece.top, piece.depth, progress);
    else {
      for (const root of roots(query, piece)) {
        if (typeof root === 'number') yield progress || root;
        else yield* tree(root.generators, piece.depth, progress);
      }
    }
  }
  return tally().summary();
}
