// What the panels and tabs ask of the workers.
import type { FixedQuery, Query } from '../query/query.ts';
import { firstQueryOf, queryOf, surveyOf, type View } from '../query/view.ts';
import { type Extremes, mergeExtremes } from '../search/extremum.ts';
import { mergeSummaries, type Summary } from '../search/summary.ts';
import type { InputOf, JobName, ResultOf } from '../worker/jobs.ts';
import { type Question, question } from './asking.ts';
import { useExplorer } from './explorer.ts';
import type { Control } from './workers/connection.ts';
import { runOnEveryCore } from './workers/every-core.ts';
import { runInBackground } from './workers/pool.ts';

export type { AtLeast } from '../worker/count-jobs.ts';

function job<Name extends JobName>(name: Name, lasting = false): Question<InputOf<Name>, ResultOf<Name>> {
  return question((input, control) => runInBackground(name, input, control), lasting);
}

export const portrait = job('portrait');
export const relations = job('relations');
export const lengths = job('lengths');
export const subtreeSize = job('countTrees');
export const rootCounts = job('countTrees');
export const floors = job('floors');
export const nearestMatch = job('nearestMatch');
export const minimalVectors = job('minimalVectors');
export const figurePreview = job('figure');

/** Listing a cell changes the query, and Back should not have to count everything again. */
let lastTally: { readonly key: string; readonly summary: Summary } | undefined;

async function surveyOrRecall(query: Query, control: Control<Summary>): Promise<Summary> {
  const key = JSON.stringify(query);
  if (lastTally?.key === key) return lastTally.summary;
  const summary = await runOnEveryCore('survey', { query }, mergeSummaries, control);
  if (query.by) lastTally = { key, summary };
  return summary;
}

// These can take long, so they go on behind another tab until their query changes.
export const table = job('table', true);
export const survey = question(surveyOrRecall, true);
export const first = job('first', true);
export const extremes = question(
  (query: FixedQuery, control: Control<Extremes>) => runOnEveryCore('extremes', query, mergeExtremes, control),
  true,
);

export function dimensionsOf({ m, e }: View): FixedQuery {
  return { m, e };
}

useExplorer.subscribe(({ view }) => {
  if (!view) return;
  table.keepOnly({ query: queryOf(view), columns: view.columns });
  survey.keepOnly(surveyOf(view));
  first.keepOnly(view.first ? firstQueryOf(view) : undefined);
  extremes.keepOnly(dimensionsOf(view));
});
