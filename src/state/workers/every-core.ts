// A survey on every core: one worker to a core, each claiming lots from here until none is left.
import type { Query } from '../../query/query.ts';
import { mergeSummaries, type Summary } from '../../search/summary.ts';
import { type Control, isAbort } from './connection.ts';
import { runInBackground } from './pool.ts';

const MOST_WORKERS = 64;
const REPORT_MS = 300;

/** Some whole lots, and what was found in them. */
interface Settled {
  readonly lots: readonly number[];
  readonly summary: Summary;
}

/** What the last survey had settled when a worker failed. A retry does only the other lots. */
let salvaged: { readonly key: string; readonly parts: readonly Settled[] } | undefined;

export async function runSurvey(query: Query, { signal, onProgress }: Control<Summary>): Promise<Summary> {
  const jobs = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
  const key = JSON.stringify([query, jobs]);
  const earlier = salvaged?.key === key ? salvaged.parts : [];
  salvaged = undefined;
  const done = new Set(earlier.flatMap(({ lots }) => lots));
  const settled = new Map<number, Settled>();
  const shares = new Array<number>(jobs).fill(0);
  const found: Summary[] = [];
  const total = (): Summary => [...found.flat(), ...earlier.map(({ summary }) => summary)].reduce(mergeSummaries);
  const stop = new AbortController();
  signal?.addEventListener('abort', () => stop.abort());
  let [nextLot, reported] = [0, 0];

  async function work(i: number): Promise<void> {
    const lots: number[] = [];
    const control: Control<Summary> = {
      signal: stop.signal,
      onProgress(share, soFar) {
        shares[i] = share;
        if (soFar) found[i] = soFar;
        if (!soFar || performance.now() - reported < REPORT_MS) return;
        reported = performance.now();
        onProgress?.(shares.reduce((a, b) => a + b) / jobs, total());
      },
      onClaim(summary) {
        if (summary) settled.set(i, { lots: [...lots], summary });
        while (done.has(nextLot)) nextLot++;
        lots.push(nextLot);
        return nextLot++;
      },
    };
    found[i] = await runInBackground('survey', { query, jobs }, control);
    settled.set(i, { lots, summary: found[i] });
    shares[i] = 1;
  }

  try {
    await Promise.all(shares.map((_, i) => work(i)));
    return total();
  } catch (error) {
    if (!isAbort(error)) salvaged = { key, parts: [...earlier, ...settled.values()] };
    throw error;
  } finally {
    // If one worker failed, the others are of no use.
    stop.abort();
  }
}
