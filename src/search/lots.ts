// Divides a shard's work among its threads. Each thread lists the same numbered lots, and takes the next free number
// whenever it has finished one, so neither a slow core nor a wrong guess at a weight holds the others up.

import { items, type Stream } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import type { Piece } from './pieces.ts';
import { chooseGrain, type Split, shardPieces } from './split.ts';

export interface Lot {
  readonly pieces: readonly Piece[];
  /** The share of the work that lies before it, or 0 where the whole could not be weighed. */
  readonly share: number;
}

/** A lot is full at this fraction of a thread's share of the weight, or of the pieces. Each costs a message. */
const LOTS_BY_WEIGHT = 32;
const LOTS_BY_COUNT = 16;
const MOST_PIECES_UNWEIGHED = 64;

function* gather(pieces: Iterable<Piece | number>, weight: number, count: number, total: number): Stream<Lot> {
  let [lot, held, before]: [Piece[], number, number] = [[], 0, 0];
  for (const piece of pieces) {
    if (typeof piece === 'number') {
      yield piece;
      continue;
    }
    held += piece.weight;
    if (lot.push(piece) < count && held < weight) continue;
    yield { pieces: lot, share: before / total };
    [lot, held, before] = [[], 0, before + held];
  }
  if (lot.length > 0) yield { pieces: lot, share: before / total };
}

export function* lotsOf(query: Query, { shard, jobs }: Split): Stream<Lot> {
  const grain = yield* chooseGrain(query, { shard, jobs });
  const stream = shardPieces(query, grain, shard);
  if (grain.total === undefined) return yield* gather(stream, grain.most, MOST_PIECES_UNWEIGHED, Infinity);
  // The lightest come last, so that the threads end together.
  const pieces = [...items(stream)].sort((a, b) => b.weight - a.weight);
  const total = pieces.reduce((sum, { weight }) => sum + weight, 0);
  yield* gather(pieces, total / (LOTS_BY_WEIGHT * jobs), pieces.length / (LOTS_BY_COUNT * jobs), total);
}
