import { elide } from '../math/notation.ts';
import { describeQuery, type Query } from '../math/query.ts';
import { isRefusal, Refusal } from '../math/refusal.ts';
import { mergeSummaries, type Summary } from '../math/survey/summary.ts';
import { readShard, type Shard } from './shard.ts';

export interface ShardFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

type Named = Shard & { readonly name: string };

function read({ name, bytes }: ShardFile): Named {
  try {
    return { ...readShard(bytes), name };
  } catch (error) {
    throw isRefusal(error) ? new Refusal(`${name}: ${error.message}`) : error;
  }
}

function checkAlike(first: Named, next: Named): void {
  const describe = ({ name, shard, query }: Named): string =>
    `${name} is shard ${shard.index}/${shard.count} of ${describeQuery(query)}`;
  if (JSON.stringify(first.query) !== JSON.stringify(next.query) || first.shard.count !== next.shard.count) {
    throw new Refusal(`These are of different surveys: ${describe(first)}, but ${describe(next)}.`);
  }
  if (first.split !== next.split) {
    throw new Refusal(`${first.name} and ${next.name} come from releases that split a survey differently.`);
  }
}

/** The survey that the files are all the shards of. They are read one at a time. */
export function mergeShards(files: Iterable<ShardFile>): { query: Query; summary: Summary } {
  const names = new Map<number, string>();
  let merged: Named | undefined;
  for (const file of files) {
    const next = read(file);
    const { index, count } = next.shard;
    if (merged) checkAlike(merged, next);
    if (names.has(index))
      throw new Refusal(`Shard ${index}/${count} is repeated: ${names.get(index)} and ${next.name}.`);
    names.set(index, next.name);
    merged = merged ? { ...merged, summary: mergeSummaries(merged.summary, next.summary) } : next;
  }
  if (!merged) throw new Refusal('There are no shard files to merge.');
  const { count } = merged.shard;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !names.has(index));
  if (missing.length === 1) throw new Refusal(`Shard ${missing[0]}/${count} is missing.`);
  if (missing.length > 1) throw new Refusal(`Shards ${elide(missing, 200).join(', ')} of ${count} are missing.`);
  return merged;
}
