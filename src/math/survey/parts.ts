// Deals a query's work into parts. Every part makes the same cuts and keeps its own pieces, so parts need no
// contact. Shard files depend on who gets what: a change to that here or in pieces.ts needs a new SPLIT.
import type { Query } from '../query.ts';
import type { Stream, Task } from '../task.ts';
import { cut, type Piece, wholeOf } from './pieces.ts';

export const SPLIT = 1;

export interface Part {
  /** From 0 to count − 1. */
  readonly index: number;
  readonly count: number;
  /** No piece should be more than this fraction of the whole, written as its reciprocal. */
  readonly fineness: number;
}

/** Cut only finely enough to tell progress by. */
export const WHOLE: Part = { index: 0, count: 1, fineness: 64 };
const FINENESS_PER_PART = 512;

/** The parts for `jobs` threads that together do one shard (numbered from 1), or everything. */
export function partsOf(jobs: number, shard = { index: 1, count: 1 }): Part[] {
  if (jobs * shard.count === 1) return [WHOLE];
  // What a shard holds must not depend on how many threads it has.
  const fineness = FINENESS_PER_PART * (shard.count > 1 ? shard.count : jobs);
  return Array.from({ length: jobs }, (_, job) => ({
    index: (shard.index - 1) * jobs + job,
    count: shard.count * jobs,
    fineness,
  }));
}

/** Cuts until no piece weighs more than `most`, with a pause at each cut. */
export function* piecesOf(query: Query, most: number): Stream<Piece> {
  const stack = wholeOf(query);
  for (let piece = stack.pop(); piece; piece = stack.pop()) {
    if (piece.weight <= most) yield piece;
    else {
      stack.push(...cut(piece, query).reverse());
      yield 0;
    }
  }
}

/** Steps of the golden ratio round a circle: neighbours, which are alike in size, go to different parts. */
export function owns(part: Part, place: number): boolean {
  const position = Math.imul(place, 0x9e3779b9) >>> 4;
  return Math.floor((position * part.count) / 2 ** 28) === part.index;
}

export interface Grain {
  /** The weight to cut down to. */
  readonly most: number;
  /** How many pieces that gives, unless they were too many to count. */
  readonly pieces?: number;
}

/** Weights shrink as pieces are cut and seen more closely, so the grain is found by trial. */
export function* chooseGrain(query: Query, { fineness }: Part): Task<Grain> {
  let steps = fineness * Math.min(64, Math.ceil(1e5 / (query.m * query.e)));
  for (let most = Infinity; ; ) {
    let [pieces, total, heaviest] = [0, 0, 0];
    for (const piece of piecesOf(query, most)) {
      if (--steps < 0) return { most };
      if (typeof piece === 'number') yield 0;
      else [pieces, total, heaviest] = [pieces + 1, total + piece.weight, Math.max(heaviest, piece.weight)];
    }
    if (heaviest <= Math.max(1, total / fineness)) return { most, pieces };
    most = Math.max(1, total / fineness / 2, heaviest / 16);
  }
}
