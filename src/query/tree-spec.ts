import { abbreviate } from '../math/notation.ts';
import { type Generators, inSubtree, level } from '../math/semigroup.ts';
import { type Bounds, boundsOf, describeBounds } from './query.ts';

export const DIRECTIONS = ['down', 'right'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** What a label shows. A short one is the largest generator, which is all that a child has new. */
export const LABELS = ['full', 'generators', 'short', 'F', 'g', 'dots'] as const;
export type Labels = (typeof LABELS)[number];

/** All that decides a drawing. */
export interface TreeSpec extends Bounds {
  readonly m: number;
  readonly e: number;
  /** The top of the tree. Without one it is the first root within the bounds. */
  readonly root?: Generators;
  /** Every tree of L(m,e), side by side. */
  readonly forest?: boolean;
  /** How many levels below the top are open. Without it, a few. */
  readonly depth?: number;
  /** Nodes past `depth` that are open, with their ancestors. */
  readonly open: readonly Generators[];
  /** Nodes short of `depth` that are closed. */
  readonly closed: readonly Generators[];
  /** The name of one of the COLOURINGS. */
  readonly colour?: string;
  /** Without these two, those that suit the room. */
  readonly labels?: Labels;
  readonly direction?: Direction;
  /** The selection. Among short labels, room is left for its whole name. */
  readonly node?: Generators;
}

/** Equal for two specs exactly when they ask for the same drawing, whatever is selected in it. */
export function specKey(spec: TreeSpec): string {
  const { m, e, root, forest, depth, open, closed, colour, labels, direction } = spec;
  return JSON.stringify([m, e, root, !!forest, `${depth}`, open, closed, colour, labels, direction, boundsOf(spec)]);
}

/** How many levels a node is below the top. */
export function depthOf({ root }: Pick<TreeSpec, 'root'>, node: Generators): number {
  return level(node) - (root ? level(root) : 0);
}

/** The part of a drawing from `node` down, open just as it is there. */
export function subtreeSpec<Spec extends TreeSpec>(spec: Spec, node: Generators): Spec {
  return {
    ...spec,
    root: node,
    forest: undefined,
    depth: Math.max(0, (spec.depth ?? 0) - depthOf(spec, node)),
    open: spec.open.filter((other) => inSubtree(other, node)),
    closed: spec.closed.filter((other) => inSubtree(other, node)),
  };
}

export function titleOf(spec: TreeSpec): string {
  const subject = spec.root ? `The tree of ${abbreviate(spec.root, 80)}` : `The trees of L(${spec.m},${spec.e})`;
  return [subject, describeBounds(boundsOf(spec))].filter(Boolean).join(', ');
}
