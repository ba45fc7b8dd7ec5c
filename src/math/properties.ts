// The one table of properties. A new invariant is one function, one entry here and one test.
import { eliahouNumber, pseudoFrobenius, wilfNumber } from './invariants.ts';
import { type Measured, remembered } from './measured.ts';
import { hasInfiniteSubtree, level } from './semigroup.ts';

/** What a property has to look at, from the cheapest to the dearest. */
export const COSTS = {
  /** m, e, F and g. */
  counts: 0,
  /** Those, and how many generators are below the conductor. */
  leftGenerators: 1,
  generators: 2,
  apery: 3,
  /** Factorisations. Only these can pass a limit, or take long. */
  presentation: 4,
} as const;

interface Entry<Kind extends string, Value> {
  /** As JSON, links and conditions spell it. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** As a sentence or a heading spells it. */
  readonly title: string;
  readonly symbol?: string;
  /** One line. */
  readonly definition: string;
  readonly kind: Kind;
  readonly cost: number;
  readonly of: (semigroup: Measured) => Value;
}

export type Property = Entry<'number', number> | Entry<'class', boolean> | Entry<'list', readonly unknown[]>;

const pseudoFrobeniusOf = remembered(({ generators, apery }) => pseudoFrobenius(generators, apery));

export const PROPERTIES: readonly Property[] = [
  {
    name: 'm',
    aliases: ['multiplicity'],
    title: 'Multiplicity',
    symbol: 'm',
    definition: 'The least generator.',
    kind: 'number',
    cost: COSTS.counts,
    of: ({ generators }) => generators[0],
  },
  {
    name: 'e',
    aliases: ['embeddingDimension'],
    title: 'Embedding dimension',
    symbol: 'e',
    definition: 'The number of minimal generators.',
    kind: 'number',
    cost: COSTS.counts,
    of: ({ generators }) => generators.length,
  },
  {
    name: 'frobenius',
    aliases: ['F', 'frobeniusNumber'],
    title: 'Frobenius number',
    symbol: 'F',
    definition: 'The largest gap.',
    kind: 'number',
    cost: COSTS.counts,
    of: ({ frobenius }) => frobenius,
  },
  {
    name: 'conductor',
    aliases: ['c'],
    title: 'Conductor',
    symbol: 'c',
    definition: 'F + 1.',
    kind: 'number',
    cost: COSTS.counts,
    of: ({ frobenius }) => frobenius + 1,
  },
  {
    name: 'genus',
    aliases: ['g'],
    title: 'Genus',
    symbol: 'g',
    definition: 'The number of gaps.',
    kind: 'number',
    cost: COSTS.counts,
    of: ({ genus }) => genus,
  },
  {
    name: 'type',
    aliases: ['t'],
    title: 'Type',
    symbol: 't',
    definition: 'The number of pseudo-Frobenius numbers.',
    kind: 'number',
    cost: COSTS.apery,
    of: (semigroup) => pseudoFrobeniusOf(semigroup).length,
  },
  {
    name: 'level',
    title: 'Level',
    definition: 'The distance from the packed root.',
    kind: 'number',
    cost: COSTS.generators,
    of: ({ generators }) => level(generators),
  },
  {
    name: 'wilfNumber',
    title: 'Wilf number',
    definition: 'e(c − g) − c, which Wilf conjectured is never negative.',
    kind: 'number',
    cost: COSTS.counts,
    of: wilfNumber,
  },
  {
    name: 'eliahouNumber',
    title: 'Eliahou number',
    definition: 'A lower bound on the Wilf number.',
    kind: 'number',
    cost: COSTS.leftGenerators,
    of: eliahouNumber,
  },
  {
    name: 'symmetric',
    title: 'Symmetric',
    definition: '2g = F + 1.',
    kind: 'class',
    cost: COSTS.counts,
    of: ({ frobenius, genus }) => 2 * genus === frobenius + 1,
  },
  {
    name: 'pseudoSymmetric',
    title: 'Pseudo-symmetric',
    definition: '2g = F + 2.',
    kind: 'class',
    cost: COSTS.counts,
    of: ({ frobenius, genus }) => 2 * genus === frobenius + 2,
  },
  {
    name: 'infiniteSubtree',
    title: 'Infinite subtree',
    definition: 'It has infinitely many descendants.',
    kind: 'class',
    cost: COSTS.generators,
    of: ({ generators }) => hasInfiniteSubtree(generators),
  },
  {
    name: 'pseudoFrobenius',
    title: 'Pseudo-Frobenius numbers',
    definition: 'The gaps that every generator carries into S.',
    kind: 'list',
    cost: COSTS.apery,
    of: pseudoFrobeniusOf,
  },
];

function plain(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

const BY_NAME = new Map(
  PROPERTIES.flatMap((property) => {
    const { name, aliases = [], kind } = property;
    const names = [name, ...aliases];
    return [...names, ...(kind === 'class' ? names.map((each) => `is${each}`) : [])].map(
      (each) => [plain(each), property] as const,
    );
  }),
);

/** Letter case and underscores do not matter, and a class may be named as GAP does: IsArf. */
export function propertyNamed(name: string): Property | undefined {
  return BY_NAME.get(plain(name));
}
