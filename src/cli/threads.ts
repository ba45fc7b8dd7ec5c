// A survey on several threads, the main one among them.
import { Worker } from 'node:worker_threads';
import { formatCount } from '../math/notation.ts';
import { Refusal } from '../math/refusal.ts';
import type { Task } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import type { Split } from '../search/split.ts';
import { mergeSummaries, type Summary } from '../search/summary.ts';
import { survey } from '../search/survey.ts';
import { runWithBreaks, showProgress } from './terminal.ts';

export interface Tick {
  readonly share: number;
  readonly count: number;
}

export type ThreadMessage = { readonly tick: Tick } | { readonly summary: Summary } | { readonly refusal: string };

export interface ThreadInput {
  readonly query: Query;
  readonly split: Split;
  /** The number of the next free lot, in memory that all the threads share. */
  readonly nextLot: BigInt64Array;
  readonly watched: boolean;
}

export function surveyHere(
  { query, split, nextLot, watched }: ThreadInput,
  onTick: (tick: Tick) => void,
): Promise<Summary> {
  let soFar: (() => Summary | undefined) | undefined;
  const offer = (offered: typeof soFar): void => {
    soFar = offered;
  };
  function* claim(share: number): Task<number> {
    yield share;
    return Number(Atomics.add(nextLot, 0, 1n));
  }
  return runWithBreaks(
    survey(query, split, offer, claim),
    (share) => watched && onTick({ share, count: soFar?.()?.count ?? 0 }),
  );
}

/** By default each thread reserves so much address space for code that it cannot start under `ulimit -v`. */
const resourceLimits = { codeRangeSizeMb: 32 };

function surveyInThread(input: ThreadInput, onTick: (tick: Tick) => void): Promise<Summary> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('./thread-entry.js', import.meta.url), { workerData: input, resourceLimits })
      .on('error', reject)
      .on('message', (message: ThreadMessage) => {
        if ('tick' in message) onTick(message.tick);
        else if ('summary' in message) resolve(message.summary);
        else reject(new Refusal(message.refusal));
      });
  });
}

export async function surveyOnThreads(query: Query, split: Split): Promise<Summary> {
  const input = { query, split, nextLot: new BigInt64Array(new SharedArrayBuffer(8)), watched: process.stderr.isTTY };
  const ticks = Array.from({ length: split.jobs }, (): Tick => ({ share: 0, count: 0 }));
  const summaries = ticks.map(async (_, i) => {
    const onTick = (tick: Tick): void => {
      ticks[i] = tick;
      const sum = (key: keyof Tick): number => ticks.reduce((total, each) => total + each[key], 0);
      showProgress(sum('share') / split.jobs, `, ${formatCount(sum('count'))} so far`);
    };
    // This thread sets to work last, when it has started the others.
    return (i < split.jobs - 1 ? surveyInThread : surveyHere)(input, onTick);
  });
  return (await Promise.all(summaries)).reduce(mergeSummaries);
}
