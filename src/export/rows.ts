import { formatList } from '../math/notation.ts';
import type { Generators, Semigroup } from '../math/semigroup.ts';
import type { Stream } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import { walk } from '../search/walk.ts';
import type { DataFormat } from './formats.ts';

export interface RowFormat {
  readonly head: (query: Query) => string;
  readonly row: (semigroup: Semigroup) => string;
  readonly foot?: string;
}

/** The brackets keep a spreadsheet from reading 5, 6, 8 as a date or a number. */
export function csvList(generators: Generators): string {
  return `"${formatList(generators)}"`;
}

export function gapHead(query: Query): string {
  return `# Semigroup Explorer: ${JSON.stringify(query)}\n`;
}

export const ROW_FORMATS: Readonly<Record<DataFormat, RowFormat>> = {
  csv: {
    head: () => 'generators,frobenius,genus,level\n',
    row: ({ generators, frobenius, genus, level }) => `${csvList(generators)},${frobenius},${genus},${level}\n`,
  },
  jsonl: {
    head: () => '',
    row: ({ generators, frobenius, genus, level }) => `${JSON.stringify({ generators, frobenius, genus, level })}\n`,
  },
  gap: {
    head: (query) => `${gapHead(query)}semigroups := [\n`,
    row: ({ generators, frobenius, genus, level }) =>
      `  rec(generators := ${formatList(generators)}, frobenius := ${frobenius}, genus := ${genus}, level := ${level}),\n`,
    foot: '];\n',
  },
};

/** Every result of a query as the text of a file, piece by piece. */
export function* writeRows(query: Query, format: RowFormat): Stream<string> {
  yield format.head(query);
  for (const result of walk(query)) yield typeof result === 'number' ? result : format.row(result);
  yield format.foot ?? '';
}
