// The worker's side. A busy worker hears no message, so it never stays busy: the page asks for work in short
// slices, and cancels a job by not asking again.
import { expose, transfer } from 'comlink';
import type { Task } from '../math/task.ts';
import { findJob, type JobName } from './jobs.ts';
import { paintPicture } from './pictures.ts';

const SLICE_MS = 20;

export type Step = { done: true; value: unknown } | { done: false; share: number; watched?: boolean; soFar?: unknown };

let running: { task: Task<unknown>; soFar?: () => unknown } | undefined;

function transferables(value: unknown): Transferable[] {
  const fields = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return fields.flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : []));
}

function advance(watching: boolean): Step {
  if (!running) return { done: false, share: 0 };
  const deadline = performance.now() + SLICE_MS;
  for (let pauses = 0, stride = 1, last = deadline - SLICE_MS; ; ) {
    const step = running.task.next();
    if (step.done) {
      running = undefined;
      return transfer({ done: true, value: step.value }, transferables(step.value));
    }
    // Some tasks pause at every node, and reading the clock costs more than a small node does.
    if (++pauses < stride) continue;
    const now = performance.now();
    if (now >= deadline)
      return { done: false, share: step.value, ...(watching && { watched: true, soFar: running.soFar?.() }) };
    [pauses, stride, last] = [0, now - last < 0.1 ? Math.min(2 * stride, 16) : 1, now];
  }
}

async function start(name: JobName, input: unknown): Promise<Step> {
  const job = await findJob(name);
  const started: NonNullable<typeof running> = {
    task: job(input, (soFar) => {
      started.soFar = soFar;
    }),
  };
  running = started;
  return advance(false);
}

/** Pictures come between the slices of a job, and leave it running. */
function picture(...request: Parameters<typeof paintPicture>): ImageBitmap {
  const bitmap = paintPicture(...request);
  return transfer(bitmap, [bitmap]);
}

const api = { start, advance, picture };
export type WorkerApi = typeof api;
// The later jobs import this bundle, and a browser may then run it a second time.
if (!('exposed' in self)) expose(api);
Object.assign(self, { exposed: true });
