// A survey on every core: one part to a worker.
import type { Query } from '../math/query.ts';
import { partsOf } from '../math/survey/parts.ts';
import { mergeSummaries, type Summary } from '../math/survey/summary.ts';
import type { Control } from './connection.ts';
import { runInBackground } from './pool.ts';

const MOST_WORKERS = 64;
const REPORT_MS = 300;

export async function runSurvey(query: Query, { signal, onProgress }: Control<Summary>): Promise<Summary> {
  const parts = partsOf(Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS));
  const shares = parts.map(() => 0);
  const found: Summary[] = [];
  const stop = new AbortController();
  signal?.addEventListener('abort', () => stop.abort());
  let reported = 0;
  const note = (i: number, share: number, soFar: Summary | undefined): void => {
    shares[i] = share;
    if (soFar) found[i] = soFar;
    if (!soFar || performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    onProgress?.(shares.reduce((a, b) => a + b) / parts.length, found.reduce(mergeSummaries));
  };
  try {
    await Promise.all(
      parts.map(async (part, i) => {
        const control: Control<Summary> = { signal: stop.signal, onProgress: (share, soFar) => note(i, share, soFar) };
        found[i] = await runInBackground('survey', { query, part }, control);
        shares[i] = 1;
      }),
    );
    return found.reduce(mergeSummaries);
  } finally {
    // If one part failed, the others are of no use.
    stop.abort();
  }
}
