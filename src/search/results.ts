// The one stream of results, which surveys, first examples and lists all consume.
import type { Measured } from '../math/measured.ts';
import type { Generators } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import { createKernel, type Output } from './packed-kernel.ts';
import { type Piece, wholeOf } from './pieces.ts';
import { roots } from './roots.ts';
import { walkTree } from './walk.ts';

/** Takes every semigroup within the bounds, whether or not it meets the condition. */
export type Sink = (result: Measured) => void;

export interface Searcher {
  tree(top: Generators, depth: number, share: number): Task<void>;
  piece(piece: Piece, share: number): Task<void>;
  /** Hands over whatever has been counted and held back. */
  flush(): void;
}

/** Searches by the tuned walk, or by the plain one where that cannot hold the numbers. */
export function searcher(query: Query, output: Output): Searcher {
  const kernel = createKernel(query, output);
  function* tree(top: Generators, depth: number, share: number): Task<void> {
    if (kernel && (yield* kernel.walk(top, depth, share))) return;
    for (const node of walkTree(top, { ...query, depth })) {
      if (typeof node !== 'number') output.sink(node);
      yield share;
    }
  }
  return {
    tree,
    *piece(piece, share) {
      if ('top' in piece) return yield* tree(piece.top, piece.depth, share);
      for (const root of roots(query, piece)) {
        if (typeof root === 'number') yield share || root;
        else yield* tree(root.generators, piece.depth, share);
      }
    },
    flush: () => kernel?.flush(),
  };
}

/** In no particular order. */
export function* searchAll(query: Query, sink: Sink): Task<void> {
  const { piece } = searcher(query, { sink });
  for (const whole of wholeOf(query)) yield* piece(whole, 0);
}
