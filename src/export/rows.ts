import { formatList } from '../math/notation.ts';
import { level, type Semigroup } from '../math/semigroup.ts';
import type { Stream } from '../math/task.ts';
import { costOfColumns, type Entry, readColumn } from '../query/columns.ts';
import type { Query } from '../query/query.ts';
import { listResults } from '../search/results.ts';
import { csvEntry, csvHeading, gapEntry, gapHead, gapString } from './entries.ts';
import type { DataFormat } from './formats.ts';

export interface RowWriter {
  readonly head: string;
  /** `entries` has one for each extra column. */
  readonly row: (semigroup: Semigroup, entries: readonly Entry[]) => string;
  readonly foot?: string;
}

export type RowFormat = (query: Query, columns: readonly string[]) => RowWriter;

const KEYS = ['generators', 'frobenius', 'genus', 'level'];

/** The extra columns as the fields of a record, which holds each key once. */
function fields(
  columns: readonly string[],
  start: (key: string) => string,
  write: (entry: Entry) => string,
): (entries: readonly Entry[]) => string {
  const starts = columns.map((key, i) => (KEYS.includes(key) || columns.indexOf(key) < i ? '' : start(key)));
  return (entries) => entries.reduce((text: string, entry, i) => text + (starts[i] && starts[i] + write(entry)), '');
}

export const ROW_FORMATS: Readonly<Record<DataFormat, RowFormat>> = {
  csv: (_, columns) => ({
    head: `${[...KEYS, ...columns.map(csvHeading)].join()}\n`,
    row: ({ generators, frobenius, genus, level }, entries) =>
      `"${formatList(generators)}",${frobenius},${genus},${level}${entries.map((entry) => `,${csvEntry(entry)}`).join('')}\n`,
  }),
  jsonl(_, columns) {
    const more = fields(columns, (key) => `,${JSON.stringify(key)}:`, JSON.stringify);
    return {
      head: '',
      row: ({ generators, frobenius, genus, level }, entries) =>
        `{"generators":[${generators}],"frobenius":${frobenius},"genus":${genus},"level":${level}${more(entries)}}\n`,
    };
  },
  gap(query, columns) {
    const more = fields(columns, (key) => `, ${/^[a-z]+$/i.test(key) ? key : `(${gapString(key)})`} := `, gapEntry);
    return {
      head: `${gapHead(query)}semigroups := [\n`,
      row: ({ generators, frobenius, genus, level }, entries) =>
        `  rec(generators := ${formatList(generators)}, frobenius := ${frobenius}, genus := ${genus}, level := ${level}${more(entries)}),\n`,
      foot: '];\n',
    };
  },
};

export interface Listing {
  /** Expressions, or names of lists, to write after the usual four. */
  readonly columns?: readonly string[];
  /** The most rows. */
  readonly limit?: number;
}

/** Every result of a query as the text of a file, piece by piece. */
export function* writeRows(
  query: Query,
  format: RowFormat,
  { columns = [], limit = Infinity }: Listing = {},
): Stream<string> {
  const extra = columns.map(readColumn);
  const {
    head,
    row,
    foot = '',
  } = format(
    query,
    extra.map(({ text }) => text),
  );
  yield head;
  let left = limit;
  for (const result of left > 0 ? listResults(query, costOfColumns(extra)) : []) {
    if (typeof result === 'number') {
      yield result;
      continue;
    }
    const { generators, frobenius, genus } = result;
    yield row(
      { generators, frobenius, genus, level: level(generators) },
      extra.map(({ of }) => of(result)),
    );
    if (--left === 0) break;
  }
  yield foot;
}
