// Everything a worker can be asked to do. Each job is a task, so it can be paused, watched and dropped.
import { readGenerators } from '../query/read-generators.ts';
import { readLink } from '../query/read-link.ts';
import { figure } from './file-jobs.ts';
import { instant } from './job.ts';
import { rootPage, rootSummary, rootsWithin } from './root-jobs.ts';
import { picture, scene, setSkeleton } from './scene-jobs.ts';

export const jobs = {
  readLink,
  readGenerators: instant(readGenerators),
  scene,
  setSkeleton: instant(setSkeleton),
  picture: instant(picture),
  rootSummary: instant(rootSummary),
  rootPage,
  rootsWithin,
  figure,
};

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type ResultOf<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Generator<number, infer Result> ? Result : never;
