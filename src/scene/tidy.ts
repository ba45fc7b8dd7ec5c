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

/** The least distance between the centres of two neighbours in a level. */
export type Separation = (a: number, b: number) => number;

/** Each node's position across its level. The trees of a forest hang from one unseen node at 0. */
export function tidy(
  { parents, firstChildren, childrenWithin, levelStarts }: Shape,
  separation: Separation,
): Float64Array {
  const run = (first: number, length: number): number[] =>
    first < 0 ? [] : Array.from({ length }, (_, j) => first + j);
  const apex = hierarchy(-1, (i) => (i < 0 ? run(0, levelStarts[1]) : run(firstChildren[i], childrenWithin[i])));
  const laidOut = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => separation(a.data, b.data))(apex);
  const across = new Float64Array(parents.length);
  for (const { data, x } of laidOut) if (data >= 0) across[data] = x;
  return across;
}
