import { type Apery, apery, contains, measure } from './apery.ts';
import { children } from './children.ts';
import { ascending, type Generators, hasInfiniteSubtree, packedRoot, type Semigroup } from './semigroup.ts';

export interface Info extends Semigroup {
  readonly apery: readonly number[];
  readonly kunz: readonly number[];
  readonly pseudoFrobenius: readonly number[];
  readonly type: number;
  readonly wilfNumber: number;
  readonly eliahouNumber: number;
  readonly symmetric: boolean;
  readonly pseudoSymmetric: boolean;
  readonly packedRoot: Generators;
  readonly children: readonly Generators[];
  readonly infiniteSubtree: boolean;
}

/** The gaps w − m that every generator carries into S. */
export function pseudoFrobenius(generators: Generators, w: Apery): number[] {
  const found: number[] = [];
  for (let i = 1; i < w.length; i++) {
    const gap = w[i] - w.length;
    if (generators.every((n) => contains(w, gap + n))) found.push(gap);
  }
  return found.sort(ascending);
}

/** e(c − g) − c, which Wilf conjectured is never negative. */
export function wilfNumber({ generators, frobenius, genus }: Omit<Semigroup, 'level'>): number {
  const conductor = frobenius + 1;
  return generators.length * (conductor - genus) - conductor;
}

export function eliahouNumber({ generators, frobenius, genus }: Omit<Semigroup, 'level'>): number {
  const m = generators[0];
  const conductor = frobenius + 1;
  const q = Math.ceil(conductor / m);
  const small = generators.filter((n) => n < conductor).length;
  // Every generator is below c + m, so the others are the generators in [c, c + m).
  const decomposable = m - (generators.length - small);
  return small * (conductor - genus) - q * decomposable + (q * m - conductor);
}

export function symmetryOf(node: Pick<Info, 'symmetric' | 'pseudoSymmetric'>): string {
  if (node.symmetric) return 'symmetric';
  return node.pseudoSymmetric ? 'pseudo-symmetric' : 'neither symmetric nor pseudo-symmetric';
}

export function info(generators: Generators, w: Apery = apery(generators)): Info {
  const semigroup = measure(generators, w);
  const elements = Array.from(w);
  const pseudo = pseudoFrobenius(generators, w);
  return {
    ...semigroup,
    apery: elements,
    kunz: elements.slice(1).map((x) => Math.floor(x / w.length)),
    pseudoFrobenius: pseudo,
    type: pseudo.length,
    wilfNumber: wilfNumber(semigroup),
    eliahouNumber: eliahouNumber(semigroup),
    symmetric: 2 * semigroup.genus === semigroup.frobenius + 1,
    pseudoSymmetric: 2 * semigroup.genus === semigroup.frobenius + 2,
    packedRoot: packedRoot(generators),
    children: children(generators, w),
    infiniteSubtree: hasInfiniteSubtree(generators),
  };
}
