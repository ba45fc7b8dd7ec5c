// The page's side of one worker. A comlink call to a dead worker never settles, so every call is watched from here.
import { type Remote, wrap } from 'comlink';
import { isRefusal } from '../math/refusal.ts';
import type { InputOf, JobName, ResultOf } from './jobs.ts';
import type { Step, WorkerApi } from './worker.ts';

export interface Control<Result> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number, soFar: Result | undefined) => void;
  /** Awaited before each slice of work. */
  readonly turn?: () => Promise<unknown> | undefined;
}

const REPORT_MS = 150;
/** No slice takes anything like this long, so a worker that is silent for it has gone without a word. */
const SILENCE_MS = 60_000;

/** Runs one job at a time; a new one displaces the last. The worker starts on demand, and again after a failure. */
export class Connection {
  private link?: { worker: Worker; api: Remote<WorkerApi> };
  private readonly waiting = new Set<(error: Error) => void>();
  private latest = 0;

  /** Ends the worker, which frees all it holds. */
  close(reason: Error = new DOMException('The worker was closed.', 'AbortError')): void {
    this.link?.worker.terminate();
    this.link = undefined;
    for (const reject of this.waiting) reject(reason);
  }

  private connect(): Remote<WorkerApi> {
    if (!this.link) {
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      const fail = (event: Event): void => {
        event.preventDefault();
        const what = event instanceof ErrorEvent ? 'crashed' : 'could not be loaded';
        this.close(new Error(`The worker that does the mathematics ${what}.`));
      };
      worker.onerror = fail;
      worker.onmessageerror = fail;
      this.link = { worker, api: wrap<WorkerApi>(worker) };
    }
    return this.link.api;
  }

  private call(send: (api: Remote<WorkerApi>) => Promise<Step>): Promise<Step> {
    const silence = setTimeout(() => this.close(new Error('The worker stopped answering.')), SILENCE_MS);
    let abandon: (error: Error) => void;
    return new Promise<Step>((resolve, reject) => {
      abandon = reject;
      this.waiting.add(reject);
      // After a fault the worker is not trusted again: a retry gets a new one.
      send(this.connect()).then(resolve, (error) => (isRefusal(error) ? reject(error) : this.close(error)));
    }).finally(() => {
      clearTimeout(silence);
      this.waiting.delete(abandon);
    });
  }

  /** Rejects, and reports nothing more, from the moment the signal aborts or another job starts. */
  async run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    { signal, onProgress, turn }: Control<ResultOf<Name>> = {},
  ): Promise<ResultOf<Name>> {
    const id = ++this.latest;
    const checkWanted = (): void => {
      signal?.throwIfAborted();
      if (id !== this.latest) throw new DOMException('Another job took its place.', 'AbortError');
    };
    await turn?.();
    checkWanted();
    let step = await this.call((api) => api.start(name, input)).finally(checkWanted);
    for (let reported = performance.now(); !step.done; ) {
      await turn?.();
      checkWanted();
      const watching = onProgress !== undefined && performance.now() - reported > REPORT_MS;
      step = await this.call((api) => api.advance(watching)).finally(checkWanted);
      if (!watching || step.done) continue;
      onProgress(step.share, step.soFar as ResultOf<Name> | undefined);
      reported = performance.now();
    }
    return step.value as ResultOf<Name>;
  }
}

export function isAbort(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}
