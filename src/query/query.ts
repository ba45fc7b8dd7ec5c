import { abbreviate } from '../math/notation.ts';
import type { Generators } from '../math/semigroup.ts';

/** Every bound that is given must hold. */
export interface Bounds {
  readonly maxFrobenius?: number;
  readonly maxGenus?: number;
  readonly frobenius?: number;
  readonly genus?: number;
  /** A condition, as it was typed. */
  readonly where?: string;
}

/** The subtree below `root`, or all of L(m,e) without one, to `depth` levels and within the bounds. */
export interface Query extends Bounds {
  readonly m: number;
  readonly e: number;
  readonly root?: Generators;
  readonly depth?: number;
  /** One or two expressions for a survey to tally. */
  readonly by?: readonly string[];
}

export interface Invariants {
  readonly frobenius: number;
  readonly genus: number;
}

export function boundsOf({ maxFrobenius, maxGenus, frobenius, genus, where }: Bounds): Bounds {
  return { maxFrobenius, maxGenus, frobenius, genus, where };
}

/** The largest F and g worth visiting. Neither falls down an edge, so a node past them takes its subtree along. */
export function ceilings(bounds: Bounds): Invariants {
  return {
    frobenius: Math.min(bounds.maxFrobenius ?? Infinity, bounds.frobenius ?? Infinity),
    genus: Math.min(bounds.maxGenus ?? Infinity, bounds.genus ?? Infinity),
  };
}

export function within(node: Invariants, ceiling: Invariants): boolean {
  return node.frobenius <= ceiling.frobenius && node.genus <= ceiling.genus;
}

export function isExact(bounds: Bounds): boolean {
  return bounds.frobenius !== undefined || bounds.genus !== undefined;
}

export function isBounded(bounds: Bounds): boolean {
  return isExact(bounds) || bounds.maxFrobenius !== undefined || bounds.maxGenus !== undefined;
}

/** For a node within the ceilings: whether it is a result, and not only on the way to one. */
export function matches(node: Invariants, bounds: Bounds): boolean {
  return (bounds.frobenius ?? node.frobenius) === node.frobenius && (bounds.genus ?? node.genus) === node.genus;
}

/** "F ≤ 29, g = 16". */
export function describeBounds(bounds: Bounds & { readonly depth?: number }): string {
  const terms = [
    ['F ≤', bounds.maxFrobenius],
    ['F =', bounds.frobenius],
    ['g ≤', bounds.maxGenus],
    ['g =', bounds.genus],
    ['depth ≤', bounds.depth],
  ];
  return terms
    .filter(([, value]) => value !== undefined)
    .map((term) => term.join(' '))
    .join(', ');
}

/** "L(6,3), F = 23", or "the tree of ⟨5, 6, 8⟩, depth ≤ 7". */
export function describeQuery(query: Query): string {
  const subject = query.root ? `the tree of ${abbreviate(query.root)}` : `L(${query.m},${query.e})`;
  return [subject, describeBounds(query)].filter(Boolean).join(', ');
}
