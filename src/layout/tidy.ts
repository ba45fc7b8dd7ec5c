// The tidy tree of Reingold and Tilford, laid out by d3.
import { hierarchy, tree } from 'd3-hierarchy';

/** Nodes in level order, so that the children of a node are a run of indices. */
export interface Shape {
  readonly parents: Int32Array;
  /** −1 for a node with no children drawn. */
  readonly firstChildren: Int32Array;
  readonly childrenWithin: Uint16Array;
  readonly levelStarts: Int32Array;
}

const SIBLING_GAP = 16;
const COUSIN_GAP = 26;

/** The least distance between the centres of two neighbours in a level, given the room that each node takes there. */
export function separation(parents: Int32Array, breadths: Uint16Array, a: number, b: number): number {
  return (breadths[a] + breadths[b]) / 2 + (parents[a] === parents[b] ? SIBLING_GAP : COUSIN_GAP);
}

/** Each node's position across its level. The trees of a forest hang from one unseen node at 0. */
export function tidy(
  { parents, firstChildren, childrenWithin, levelStarts }: Shape,
  breadths: Uint16Array,
): Float64Array {
  const run = (first: number, length: number): number[] =>
    first < 0 ? [] : Array.from({ length }, (_, j) => first + j);
  const apex = hierarchy(-1, (i) => (i < 0 ? run(0, levelStarts[1]) : run(firstChildren[i], childrenWithin[i])));
  const laidOut = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => separation(parents, breadths, a.data, b.data))(apex);
  const across = new Float64Array(parents.length);
  for (const { data, x } of laidOut) if (data >= 0) across[data] = x;
  return across;
}
