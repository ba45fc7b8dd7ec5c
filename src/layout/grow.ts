// Finds the nodes that a spec shows, level by level.
import { borrowedApery, frobenius, genus } from '../math/apery.ts';
import { raise } from '../math/children.ts';
import { LIMITS } from '../math/limits.ts';
import { formatCount } from '../math/notation.ts';
import { type Generators, largest } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';
import { ceilings, type Invariants, isBounded, within } from '../query/query.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import type { NodeTable } from './node-table.ts';
import { opener } from './openness.ts';

export interface Growth {
  /** In level order, so the children of a node are side by side. */
  readonly table: NodeTable;
  /** Where each level starts, and then where the last one ends. */
  readonly levelStarts: readonly number[];
  /** What `childrenWithin` was counted under, if it was. */
  readonly ceiling?: Invariants;
  /** The limit that kept the next level closed. */
  readonly stop?: string;
}

export function nodeLimit(e: number): number {
  return Math.min(LIMITS.openNodes, Math.floor(LIMITS.openGenerators / e));
}

export function describeNodeLimit(e: number): string {
  const limit = `the limit of ${formatCount(nodeLimit(e))} open nodes`;
  return nodeLimit(e) < LIMITS.openNodes ? `${limit} for e = ${e}` : limit;
}

const GENERATOR_LIMIT = `the limit of ${formatCount(LIMITS.generator)} on a generator`;
/** Steps of the round robin between two pauses. */
const WORK_BETWEEN_PAUSES = 50_000;
const COPIES_BETWEEN_PAUSES = 4096;

/**
 * Shows the children that an earlier table, under the same ceilings, has for these nodes. Gives the first node that
 * it cannot settle so. Nearly all of a click is spent here: it is kept apart from the mathematics so that it compiles
 * quickly and stays compiled.
 */
function copyChildren(table: NodeTable, earlier: NodeTable, from: number, to: number): number {
  for (let i = from; i < to; i++) {
    if (table.sources[i] < 0) return i;
    const count = table.childrenWithin[i] * table.opens[i];
    if (count === 0) continue;
    const first = earlier.firstChildren[table.sources[i]];
    if (first < 0 || table.count + count > table.parents.length) return i;
    table.firstChildren[i] = table.count;
    for (let j = 0; j < count; j++) table.copy(earlier, first + j, i);
  }
  return to;
}

/** Where the earlier table has this child of its node `source`, or −1. */
function earlierChild(earlier: NodeTable, source: number, child: Generators): number {
  const first = source < 0 ? -1 : earlier.firstChildren[source];
  for (let i = first; first >= 0 && i < first + earlier.childrenWithin[source]; i++) {
    if (earlier.largestAt(i) === largest(child)) return i;
  }
  return -1;
}

/** Whether a child of node i is within the ceilings. If so, and the node opens, it is shown. */
function admit(table: NodeTable, earlier: NodeTable, i: number, child: Generators, ceiling: Invariants): boolean {
  // Under other ceilings, a child that was shown keeps all that was computed below it.
  const source = earlierChild(earlier, table.sources[i], child);
  const w = source < 0 ? borrowedApery(child) : undefined;
  if (!within(w ? { frobenius: frobenius(w), genus: genus(w) } : earlier.invariantsAt(source), ceiling)) return false;
  if (!table.opens[i]) return true;
  if (table.firstChildren[i] < 0) table.firstChildren[i] = table.count;
  table.reserve(1);
  if (w) table.add(child, w, i);
  else table.copy(earlier, source, i);
  return true;
}

export interface Order {
  readonly spec: TreeSpec;
  readonly depth: number;
  /** The most nodes, unless the tops alone are more. */
  readonly limit: number;
}

/** Overwrites `table` with the trees of the tops of `earlier` that are within the spec's bounds. */
export function* grow(table: NodeTable, earlier: Growth, { spec, depth, limit }: Order): Task<Growth> {
  const ceiling = ceilings(spec);
  const counted = earlier.ceiling?.frobenius === ceiling.frobenius && earlier.ceiling.genus === ceiling.genus;
  const bounded = isBounded(spec);
  table.count = 0;
  table.reserve(earlier.table.count);
  for (let i = 0; i < earlier.levelStarts[1]; i++) {
    if (within(earlier.table.invariantsAt(i), ceiling)) table.copy(earlier.table, i, -1);
  }
  let work = 0;
  let stop: string | undefined;

  function* findChildren(i: number): Task<void> {
    const generators = table.generatorsAt(i);
    let count = 0;
    for (let k = 1; k < spec.e; k++) {
      if (!table.raisable[i * spec.e + k]) continue;
      const child = raise(generators, k);
      if (admit(table, earlier.table, i, child, ceiling)) {
        count++;
        if (table.opens[i] && largest(child) > LIMITS.generator) stop ??= GENERATOR_LIMIT;
      }
      work += spec.m * spec.e;
      if (work < WORK_BETWEEN_PAUSES) continue;
      work = 0;
      yield 0;
    }
    table.childrenWithin[i] = count;
  }

  const markOpen = opener(table, spec, depth);
  const levelStarts = [0];
  for (let start = 0, end = table.count; start < end; start = end, end = table.count) {
    markOpen(start);
    for (let i = start; i < end; ) {
      const settled = counted ? copyChildren(table, earlier.table, i, Math.min(end, i + COPIES_BETWEEN_PAUSES)) : i;
      if (settled === i && (bounded || table.opens[i])) yield* findChildren(i);
      else if (settled === i) table.childrenWithin[i] = table.children[i];
      const next = Math.max(settled, i + 1);
      if (Math.floor(next / COPIES_BETWEEN_PAUSES) > Math.floor(i / COPIES_BETWEEN_PAUSES)) yield 0;
      i = next;
      if (table.count > Math.max(limit, end)) stop = describeNodeLimit(spec.e);
      if (!stop || table.count === end) continue;
      // The next level is not shown at all, but the rest of this one still has its children counted.
      table.count = end;
      table.opens.fill(0, start, end);
      table.firstChildren.fill(-1, start, end);
    }
    levelStarts.push(end);
  }
  return { table, levelStarts, ceiling, stop };
}
