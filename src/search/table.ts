// The first results of a query as flat arrays, with every order they can be shown in.
import { measure } from '../math/apery.ts';
import { compareFractions } from '../math/arithmetic.ts';
import { compareGenerators, type Semigroup } from '../math/semigroup.ts';
import { finish, type Offer, type Task } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import { walk } from './walk.ts';

const ORDERS = {
  generators: (a, b) => compareGenerators(a.generators, b.generators),
  frobenius: (a, b) => a.frobenius - b.frobenius,
  genus: (a, b) => a.genus - b.genus,
  level: (a, b) => a.level - b.level,
  ratio: (a, b) => compareFractions(a.frobenius + 1, a.genus, b.frobenius + 1, b.genus),
} satisfies Record<string, (a: Semigroup, b: Semigroup) => number>;

export type SortKey = keyof typeof ORDERS;

export interface Table {
  readonly e: number;
  readonly length: number;
  /** Whether there are results after these. */
  readonly more: boolean;
  /** For each row, its generators and then its F, g and level. */
  readonly cells: Float64Array;
  readonly orders: Readonly<Record<SortKey, Uint32Array>>;
}

const MOST_ROWS = 100_000;
const MOST_CELLS = 2_000_000;
/** Up to this many rows, a table that is still being found is shown as it grows. */
const MOST_EARLY_ROWS = 5000;

function pack(rows: readonly Semigroup[], e: number, more: boolean): Omit<Table, 'orders'> {
  const cells = new Float64Array(rows.length * (e + 3));
  for (const [i, row] of rows.entries())
    cells.set([...row.generators, row.frobenius, row.genus, row.level], i * (e + 3));
  return { e, length: rows.length, more, cells };
}

function* ordersOf(rows: readonly Semigroup[]): Task<Table['orders']> {
  const orders: Partial<Record<SortKey, Uint32Array>> = {};
  for (const [key, compare] of Object.entries(ORDERS)) {
    orders[key as SortKey] = Uint32Array.from(rows.map((_, i) => i).sort((a, b) => compare(rows[a], rows[b])));
    yield 1;
  }
  return orders as Table['orders'];
}

export function* table(query: Query, offer: Offer<Table>): Task<Table> {
  const most = Math.min(MOST_ROWS, Math.floor(MOST_CELLS / query.e));
  const rows: Semigroup[] = [];
  offer(() => {
    const early = rows.slice(0, MOST_EARLY_ROWS);
    return { ...pack(early, query.e, true), orders: finish(ordersOf(early)) };
  });
  let more = false;
  let progress = 0;
  for (const found of walk(query)) {
    if (typeof found === 'number') progress = found;
    else if (rows.length < most) rows.push(measure(found.generators, found.apery));
    else more = true;
    if (more) break;
    yield Math.max(progress, rows.length / most);
  }
  return { ...pack(rows, query.e, more), orders: yield* ordersOf(rows) };
}

export function rowAt({ cells, e }: Table, index: number): Semigroup {
  const row = Array.from(cells.subarray(index * (e + 3), (index + 1) * (e + 3)));
  return { generators: row.slice(0, e), frobenius: row[e], genus: row[e + 1], level: row[e + 2] };
}
