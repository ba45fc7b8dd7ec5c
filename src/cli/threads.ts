import { Worker } from 'node:worker_threads';
import { formatCount } from '../math/notation.ts';
import type { Query } from '../math/query.ts';
import { Refusal } from '../math/refusal.ts';
import type { Part } from '../math/survey/parts.ts';
import { mergeSummaries, type Summary } from '../math/survey/summary.ts';
import { survey } from '../math/survey/survey.ts';
import { run, showProgress } from './terminal.ts';

export interface Tick {
  readonly share: number;
  readonly count: number;
}

export type ThreadMessage = { readonly tick: Tick } | { readonly summary: Summary } | { readonly refusal: string };

export interface ThreadInput {
  readonly query: Query;
  readonly part: Part;
  readonly watched: boolean;
}

export function surveyHere({ query, part, watched }: ThreadInput, onTick: (tick: Tick) => void): Summary {
  let soFar: (() => Summary | undefined) | undefined;
  const task = survey(query, part, (offered) => {
    soFar = offered;
  });
  return run(task, (share) => watched && onTick({ share, count: soFar?.()?.count ?? 0 }));
}

/** By default each thread reserves so much address space for code that it cannot start under `ulimit -v`. */
const resourceLimits = { codeRangeSizeMb: 32 };

function surveyInThread(input: ThreadInput, onTick: (tick: Tick) => void): Promise<Summary> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('./survey-thread.js', import.meta.url), { workerData: input, resourceLimits })
      .on('error', reject)
      .on('message', (message: ThreadMessage) => {
        if ('tick' in message) onTick(message.tick);
        else if ('summary' in message) resolve(message.summary);
        else reject(new Refusal(message.refusal));
      });
  });
}

/** Surveys the parts side by side. */
export async function surveyParts(query: Query, parts: readonly Part[]): Promise<Summary> {
  const ticks = parts.map((): Tick => ({ share: 0, count: 0 }));
  const summaries = parts.map(async (part, i) => {
    const onTick = (tick: Tick): void => {
      ticks[i] = tick;
      const sum = (key: keyof Tick): number => ticks.reduce((total, each) => total + each[key], 0);
      showProgress(sum('share') / parts.length, `, ${formatCount(sum('count'))} so far`);
    };
    return (parts.length > 1 ? surveyInThread : surveyHere)({ query, part, watched: process.stderr.isTTY }, onTick);
  });
  return (await Promise.all(summaries)).reduce(mergeSummaries);
}
