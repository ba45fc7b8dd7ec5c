// What the panels and tabs ask of the workers.
import type { Query } from '../query/query.ts';
import { queryOf, type View } from '../query/view.ts';
import type { InputOf, JobName, ResultOf } from '../worker/jobs.ts';
import { type Question, question } from './asking.ts';
import { useExplorer } from './explorer.ts';
import { runSurvey } from './workers/every-core.ts';
import { runInBackground } from './workers/pool.ts';

export type { AtLeast } from '../worker/count-jobs.ts';

function job<Name extends JobName>(name: Name, lasting = false): Question<InputOf<Name>, ResultOf<Name>> {
  return question((input, control) => runInBackground(name, input, control), lasting);
}

export const portrait = job('portrait');
export const subtreeSize = job('countTrees');
export const rootCounts = job('countTrees');
export const floors = job('floors');
export const minimalVectors = job('minimalVectors');
export const figurePreview = job('figure');

// These three can take long, so they go on behind another tab until their query changes.
export const table = job('table', true);
export const survey = question(runSurvey, true);
export const extremes = job('extremes', true);

export function dimensionsOf({ m, e }: View): Query {
  return { m, e };
}

useExplorer.subscribe(({ view }) => {
  if (!view) return;
  table.keepOnly(queryOf(view));
  survey.keepOnly(queryOf(view));
  extremes.keepOnly(dimensionsOf(view));
});
