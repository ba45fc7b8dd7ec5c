// The nodes that have been computed, kept from one drawing to the next so that a click pays only for what it opens.
import { apery, frobenius, genus } from '../math/apery.ts';
import { children, raisable } from '../math/children.ts';
import { pseudoFrobenius } from '../math/invariants.ts';
import type { Invariants } from '../math/query.ts';
import { type Generators, hasInfiniteSubtree } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';

export interface TreeNode extends Invariants {
  readonly generators: Generators;
  readonly infinite: boolean;
  /** Under no bound. */
  readonly childCount: number;
  /** All of them, while the node is open. */
  children: readonly TreeNode[] | undefined;
  /** How many children lie within the ceilings that `countedFor` names. */
  childrenWithin: number;
  countedFor: string;
  /** 0 until it is asked for. */
  type: number;
}

let buffer = new Float64Array(0);

function aperyOf(generators: Generators): Float64Array {
  if (buffer.length !== generators[0]) buffer = new Float64Array(generators[0]);
  return apery(generators, buffer);
}

export function treeNode(generators: Generators): TreeNode {
  const w = aperyOf(generators);
  return {
    generators,
    frobenius: frobenius(w),
    genus: genus(w),
    infinite: hasInfiniteSubtree(generators),
    childCount: raisable(generators, w).length,
    children: undefined,
    childrenWithin: 0,
    countedFor: '',
    type: 0,
  };
}

export function* computeChildren({ generators }: TreeNode): Task<TreeNode[]> {
  const lists = children(generators, aperyOf(generators));
  // Sized exactly: an array grown by push keeps spare room, which adds up over 250,000 nodes.
  const nodes = new Array<TreeNode>(lists.length);
  for (let i = 0; i < lists.length; i++) {
    nodes[i] = treeNode(lists[i]);
    yield 0;
  }
  return nodes;
}

export function typeOf(node: TreeNode): number {
  node.type ||= pseudoFrobenius(node.generators, aperyOf(node.generators)).length;
  return node.type;
}
