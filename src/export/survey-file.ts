import { formatList } from '../math/notation.ts';
import type { Query } from '../query/query.ts';
import type { Histogram } from '../search/histogram.ts';
import { reportOf } from '../search/report.ts';
import { type Summary, type Witness, wilfRatio } from '../search/summary.ts';
import type { DataFormat } from './formats.ts';
import { csvList, gapHead } from './rows.ts';

type Text = Generator<string, void, void>;

function* pairs({ values, counts }: Histogram, write: (value: number, count: number) => string): Text {
  for (let i = 0; i < values.length; i++) yield write(values[i], counts[i]);
}

/** A ratio takes two columns, as a spreadsheet reads 5/3 as a date. */
function* csv(summary: Summary): Text {
  yield 'statistic,value,count,numerator,denominator,generators\n';
  yield `total,,${summary.count},,,\n`;
  yield* pairs(summary.byGenus, (value, count) => `genus,${value},${count},,,\n`);
  yield* pairs(summary.byFrobenius, (value, count) => `frobenius,${value},${count},,,\n`);
  for (const key of ['min', 'max'] as const) {
    const witness = summary[key];
    if (!witness) continue;
    const [numerator, denominator = 1] = wilfRatio(witness).split('/');
    yield `${key}WilfRatio,,,${numerator},${denominator},${csvList(witness.generators)}\n`;
  }
  for (const generators of summary.counterexamples) yield `counterexample,,,,,${csvList(generators)}\n`;
}

function* gap(summary: Summary, query: Query): Text {
  const extreme = (witness: Witness | undefined): string =>
    witness ? `rec(ratio := ${wilfRatio(witness)}, generators := ${formatList(witness.generators)})` : 'fail';
  yield `${gapHead(query)}survey := rec(\n  count := ${summary.count},\n`;
  for (const key of ['byGenus', 'byFrobenius'] as const) {
    yield `  ${key} := [\n`;
    yield* pairs(summary[key], (value, count) => `    [${value}, ${count}],\n`);
    yield '  ],\n';
  }
  yield `  wilf := rec(\n    min := ${extreme(summary.min)},\n    max := ${extreme(summary.max)},\n`;
  yield `    counterexamples := [${summary.counterexamples.map(formatList).join(', ')}]\n  )\n);\n`;
}

export function writeSurvey(summary: Summary, query: Query, format: DataFormat): Iterable<string> {
  return format === 'jsonl' ? [`${JSON.stringify(reportOf(summary))}\n`] : { csv, gap }[format](summary, query);
}
