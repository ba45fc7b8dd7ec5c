// A survey on every core: one worker to a core, each claiming lots from here until none is left.
import type { Query } from '../math/query.ts';
import { mergeSummaries, type Summary } from '../math/survey/summary.ts';
import type { Control } from './connection.ts';
import { runInBackground } from './pool.ts';

const MOST_WORKERS = 64;
const REPORT_MS = 300;

export async function runSurvey(query: Query, { signal, onProgress }: Control<Summary>): Promise<Summary> {
  const jobs = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
  const shares = new Array<number>(jobs).fill(0);
  let nextLot = 0;
  const found: Summary[] = [];
  const stop = new AbortController();
  signal?.addEventListener('abort', () => stop.abort());
  let reported = 0;
  const note = (i: number, share: number, soFar: Summary | undefined): void => {
    shares[i] = share;
    if (soFar) found[i] = soFar;
    if (!soFar || performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    onProgress?.(shares.reduce((a, b) => a + b) / jobs, found.reduce(mergeSummaries));
  };
  try {
    await Promise.all(
      shares.map(async (_, i) => {
        const control: Control<Summary> = {
          signal: stop.signal,
          onProgress: (share, soFar) => note(i, share, soFar),
          onClaim: () => nextLot++,
        };
        found[i] = await runInBackground('survey', { query, jobs }, control);
        shares[i] = 1;
      }),
    );
    return found.reduce(mergeSummaries);
  } finally {
    // If one worker failed, the others are of no use.
    stop.abort();
  }
}
