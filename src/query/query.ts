import type { Measured } from '../math/measured.ts';
import { abbreviate } from '../math/notation.ts';
import type { Generators } from '../math/semigroup.ts';
import { type Box, impliedBounds, readCondition, readExpression } from './expression.ts';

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

/** Bounds, with the m and e that a condition such as F ≤ 3m may lean on. */
type Placed = Bounds & Partial<Pick<Query, 'm' | 'e'>>;

let lastBox: { readonly key: string; readonly box: Box } | undefined;

/** The ranges that m, e, F and g lie in, by the bounds and by those parts of the condition that are bounds. */
export function boxOf({ m, e, maxFrobenius, maxGenus, frobenius, genus, where }: Placed): Box {
  const range = (least: number, exact?: number, most = Infinity): Box['m'] => ({
    min: exact ?? least,
    max: Math.min(most, exact ?? Infinity),
  });
  const given = {
    m: range(2, m),
    e: range(2, e),
    frobenius: range(1, frobenius, maxFrobenius),
    genus: range(1, genus, maxGenus),
  };
  if (where === undefined) return given;
  // A search asks again for each piece of its work.
  const key = JSON.stringify([where, given]);
  if (lastBox?.key !== key) lastBox = { key, box: impliedBounds(where, given) };
  return lastBox.box;
}

/** The largest F and g worth visiting. Neither falls down an edge, so a node past them takes its subtree along. */
export function ceilings(bounds: Placed): Invariants {
  const box = boxOf(bounds);
  const impossible = bounds.where !== undefined && Object.values(box).some(({ min, max }) => min > max);
  return impossible ? { frobenius: 0, genus: 0 } : { frobenius: box.frobenius.max, genus: box.genus.max };
}

export function within(node: Invariants, ceiling: Invariants): boolean {
  return node.frobenius <= ceiling.frobenius && node.genus <= ceiling.genus;
}

export function isExact(bounds: Bounds): boolean {
  return bounds.frobenius !== undefined || bounds.genus !== undefined;
}

export function isBounded(bounds: Placed): boolean {
  const { frobenius, genus } = ceilings(bounds);
  return Math.min(frobenius, genus) < Infinity;
}

/** For a node within the ceilings: whether it has the exact F and g that are asked for. */
export function matches(node: Invariants, bounds: Bounds): boolean {
  return (bounds.frobenius ?? node.frobenius) === node.frobenius && (bounds.genus ?? node.genus) === node.genus;
}

/** Whether a semigroup meets the condition. One for which that has no value does not. */
export function matcher({ where }: Bounds): (semigroup: Measured) => boolean {
  if (where === undefined) return () => true;
  const { evaluate } = readCondition(where);
  return (semigroup) => evaluate(semigroup) === true;
}

/** The greatest of the COSTS that a query pays for each semigroup. */
export function costOf({ where, by = [] }: Pick<Query, 'where' | 'by'>): number {
  return Math.max(0, ...[where ?? [], by].flat().map((text) => readExpression(text).cost));
}

/** "F ≤ 29, g = 16, where type > 3". */
export function describeBounds(bounds: Bounds & { readonly depth?: number }): string {
  const terms = [
    ['F ≤', bounds.maxFrobenius],
    ['F =', bounds.frobenius],
    ['g ≤', bounds.maxGenus],
    ['g =', bounds.genus],
    ['depth ≤', bounds.depth],
    ['where', bounds.where],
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
