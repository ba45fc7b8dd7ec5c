// The commands that put one question to the engine and print what it says.
import type { DataFormat } from '../export/formats.ts';
import { ROW_FORMATS, writeRows } from '../export/rows.ts';
import { info as infoOf } from '../math/invariants.ts';
import { checkDimensions } from '../math/limits.ts';
import type { Query } from '../query/query.ts';
import { extremes as searchExtremes } from '../search/extremes.ts';
import { generatorsOf, queryFrom } from './options.ts';
import { readableExtremes, readableInfo, readableRows } from './readable.ts';
import { print, run, write } from './terminal.ts';

export function info(words: readonly string[], { json }: { json?: boolean }): Promise<void> {
  const found = infoOf(generatorsOf(words.join(' ')));
  return write(json ? `${JSON.stringify(found)}\n` : readableInfo(found));
}

export function list(
  flags: Partial<Query> & { format?: DataFormat; column?: string[]; limit?: number },
): Promise<void> {
  const format = flags.format ? ROW_FORMATS[flags.format] : readableRows;
  return print(writeRows(queryFrom(flags), format, { columns: flags.column, limit: flags.limit }));
}

export function extremes({ m, e, json }: { m: number; e: number; json?: boolean }): Promise<void> {
  checkDimensions(m, e);
  const found = run(searchExtremes(m, e));
  // JSON numbers may have any number of digits, but JSON.stringify will not write a bigint.
  const { packed, ...rest } = found;
  return write(json ? `{"packed":${packed},${JSON.stringify(rest).slice(1)}\n` : readableExtremes(found, m, e));
}
