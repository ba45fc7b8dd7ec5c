// Everything a worker can be asked to do. Each job is a task, so it can be paused, watched and dropped.
import { readPlainLink } from '../query/read-plain-link.ts';
import type { Job } from './instant.ts';
import type { laterJobs } from './later-jobs.ts';
import { scene } from './scene-job.ts';

/** What the first tree needs. The code for the rest is fetched when one of them is asked for. */
const firstJobs = { readPlainLink, scene };

type Jobs = typeof firstJobs & typeof laterJobs;
export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type ResultOf<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Generator<number, infer Result> ? Result : never;

export async function findJob(name: JobName): Promise<Job<unknown, unknown>> {
  const jobs: Partial<Jobs> = name in firstJobs ? firstJobs : (await import('./later-jobs.ts')).laterJobs;
  return jobs[name] as Job<unknown, unknown>;
}
