import { type HierarchyNode, Node, tree } from 'd3-hierarchy';
import type { Direction } from '../query/tree-spec.ts';
import type { Growth } from './grow.ts';

/** Positions of centres: `across` a level for each node, `along` the tree for each level. */
export interface Layout {
  readonly across: Float64Array;
  readonly along: Float64Array;
}

export interface Sizes {
  readonly widths: Uint16Array;
  readonly height: number;
  readonly direction: Direction;
}

// hierarchy() computes heights, which is quadratic on a chain, and tree() never reads them. So nodes are made
// with the constructor, which d3 exports but its typings leave out.
declare module 'd3-hierarchy' {
  const Node: new (index: number) => HierarchyNode<number> & { depth: number };
}

const SIBLING_GAP = 16;
const COUSIN_GAP = 26;

function tidy({ parents }: Growth, extent: (index: number) => number): Float64Array {
  // The trees of a forest hang from one unseen node.
  const apex = new Node(-1);
  const nodes: HierarchyNode<number>[] = [];
  parents.forEach((parentIndex, index) => {
    const node = new Node(index);
    const parent = parentIndex < 0 ? apex : nodes[parentIndex];
    node.parent = parent;
    node.depth = parent.depth + 1;
    if (parent.children) parent.children.push(node);
    else parent.children = [node];
    nodes.push(node);
  });
  tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (extent(a.data) + extent(b.data)) / 2 + (a.parent === b.parent ? SIBLING_GAP : COUSIN_GAP))(
    apex,
  );
  const across = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) across[i] = nodes[i].x ?? 0;
  return across;
}

export function layout(growth: Growth, { widths, height, direction }: Sizes): Layout {
  const down = direction === 'down';
  const gap = down ? 24 + height / 2 : 44 + height;
  const { levelStarts } = growth;
  const along = new Float64Array(levelStarts.length - 1);
  for (let level = 0, edge = 0; level < along.length; level++) {
    let thickness = down ? height : 0;
    if (!down)
      for (let i = levelStarts[level]; i < levelStarts[level + 1]; i++) thickness = Math.max(thickness, widths[i]);
    along[level] = edge + thickness / 2;
    edge += thickness + gap;
  }
  return { across: tidy(growth, (index) => (down ? widths[index] : height)), along };
}
