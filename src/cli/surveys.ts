import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { DataFormat } from '../export/formats.ts';
import { writeSurvey } from '../export/survey-file.ts';
import { LIMITS, pastLimit } from '../math/limits.ts';
import type { Query } from '../math/query.ts';
import { Refusal } from '../math/refusal.ts';
import { type ShardNumber, WHOLE } from '../math/survey/parts.ts';
import type { Summary } from '../math/survey/summary.ts';
import { mergeShards, type ShardFile } from '../query/merge.ts';
import { writeShard } from '../query/shard.ts';
import { queryFrom } from './options.ts';
import { readableSurvey } from './readable.ts';
import { print, warn } from './terminal.ts';
import { surveyOnThreads } from './threads.ts';

interface Output {
  readonly json?: boolean;
  readonly format?: DataFormat;
}

function textOf(
  summary: Summary,
  query: Query,
  { json, format = json ? 'jsonl' : undefined }: Output,
): Iterable<string> {
  return format ? writeSurvey(summary, query, format) : [readableSurvey(summary, query)];
}

async function deliver(text: Iterable<string>, summary: Summary): Promise<void> {
  await print(text);
  if (summary.counterexamples.length > 0) warn('A COUNTEREXAMPLE TO WILF’S CONJECTURE WAS FOUND. It is in the output.');
}

export async function survey(flags: Partial<Query> & Output & { jobs?: number; shard?: ShardNumber }): Promise<void> {
  const query = queryFrom(flags);
  const { shard, jobs = Math.min(availableParallelism(), LIMITS.jobs) } = flags;
  if (jobs < 1) throw new Refusal('--jobs must be at least 1.');
  if (jobs > LIMITS.jobs) throw pastLimit('--jobs', LIMITS.jobs);
  const summary = await surveyOnThreads(query, { shard: shard ?? WHOLE.shard, jobs });
  await deliver(shard ? [writeShard(query, shard, summary)] : textOf(summary, query, flags), summary);
}

function* readFiles(names: readonly string[]): Generator<ShardFile, void, void> {
  for (const name of names) {
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(name);
    } catch (error) {
      const { code = 'unknown error' } = error as NodeJS.ErrnoException;
      const causes: Record<string, string> = { ENOENT: 'There is no such file.', EISDIR: 'It is a folder.' };
      throw new Refusal(`${name}: ${causes[code] ?? `It cannot be read (${code}).`}`);
    }
    yield { name, bytes };
  }
}

export async function merge(names: readonly string[], flags: Output): Promise<void> {
  const { query, summary } = mergeShards(readFiles(names));
  await deliver(textOf(summary, query, flags), summary);
}
