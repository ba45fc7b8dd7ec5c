// The nodes that have been computed, kept from one drawing to the next so that a click pays only for what it opens.
import { borrowedApery, frobenius, genus } from '../math/apery.ts';
import { raisable, raise } from '../math/children.ts';
import { pseudoFrobenius } from '../math/invariants.ts';
import type { Invariants } from '../math/query.ts';
import { type Generators, hasInfiniteSubtree } from '../math/semigroup.ts';

export interface TreeNode extends Invariants {
  readonly generators: Generators;
  readonly infinite: boolean;
  /** The k for which raising nₖ gives a child, under no bound. */
  readonly raisable: readonly number[];
  /** How many children lie within the ceilings that `countedFor` names. */
  childrenWithin: number;
  countedFor: string;
  /** 0 until it is asked for. */
  type: number;
  /** Those within the ceilings, while it is open. */
  children: readonly TreeNode[] | undefined;
}

const NONE: readonly number[] = [];

export function treeNode(generators: Generators): TreeNode {
  const w = borrowedApery(generators);
  const found = raisable(generators, w);
  return {
    generators,
    frobenius: frobenius(w),
    genus: genus(w),
    infinite: hasInfiniteSubtree(generators),
    // A copy has no spare room, which adds up over 250,000 nodes.
    raisable: found.length > 0 ? found.slice() : NONE,
    childrenWithin: 0,
    countedFor: '',
    type: 0,
    children: undefined,
  };
}

export function childOf(node: TreeNode, k: number): TreeNode {
  return treeNode(raise(node.generators, k));
}

export function typeOf(node: TreeNode): number {
  node.type ||= pseudoFrobenius(node.generators, borrowedApery(node.generators)).length;
  return node.type;
}
