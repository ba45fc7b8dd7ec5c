import { sizeOf } from '../export/figure.ts';
import {
  DATA_FORMATS,
  type DataFormat,
  FIGURE_FORMATS,
  type FigureFormat,
  SURVEY_FORMATS,
  type SurveyFormat,
} from '../export/formats.ts';
import { heatMap } from '../export/heat-map.ts';
import { countsOf } from '../export/plot.ts';
import { type Rendering, render } from '../export/render.ts';
import { type Listing, ROW_FORMATS, writeRows } from '../export/rows.ts';
import { writeSurvey } from '../export/survey-file.ts';
import { svg, withRoomForAnyFace } from '../export/svg.ts';
import { tikz } from '../export/tikz.ts';
import { pngScale } from '../export/too-large.ts';
import { placeFigure } from '../export/tree-figure.ts';
import { Refusal } from '../math/refusal.ts';
import type { Task } from '../math/task.ts';
import type { Query } from '../query/query.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import type { Cell } from '../search/cells.ts';
import type { Summary } from '../search/summary.ts';
import type { Size } from '../viewport/camera.ts';

const PART_LENGTH = 1 << 20;

/** Gathers text into a file. Finished parts are blobs, which the browser may keep on disk. */
function* collect(pieces: Iterable<string | number>, type: string): Task<Blob> {
  const parts: Blob[] = [];
  let text = '';
  let share = 0;
  for (const piece of pieces) {
    if (typeof piece === 'number') share = piece;
    else text += piece;
    if (text.length > PART_LENGTH) {
      parts.push(new Blob([text]));
      text = '';
    }
    yield share;
  }
  return new Blob([...parts, text], { type });
}

export interface FigureRequest {
  readonly spec: TreeSpec;
  /** Of the screen, which decides what the spec leaves open. */
  readonly size?: Size;
  readonly format: FigureFormat;
  readonly link: string;
}

export interface FigureFile extends Omit<Rendering, 'text'> {
  readonly file: Blob;
  /** Comes with a preview of TikZ, since Safari allows a copy only at the moment of the click. */
  readonly snippet?: string;
}

interface PreviewRequest extends FigureRequest {
  /** Makes the file an SVG whatever the format, and an empty one if it has more nodes than this. */
  readonly previewNodes?: number;
}

export function* figure({ spec, size, format, link, previewNodes }: PreviewRequest): Task<FigureFile> {
  const scene = yield* placeFigure(spec, size);
  const { text, ...rest } = render(scene, format, link);
  if (previewNodes === undefined) {
    return { ...rest, file: yield* collect(text, FIGURE_FORMATS[format === 'png' ? 'svg' : format].type) };
  }
  if (scene.count > previewNodes) return { ...rest, file: new Blob() };
  const snippet = format === 'tikz' ? [...render(scene, format, link, true).text].join('') : undefined;
  return { ...rest, snippet, file: yield* collect(render(scene, 'svg', link).text, FIGURE_FORMATS.svg.type) };
}

interface MapRequest extends Pick<FigureRequest, 'format' | 'link'> {
  readonly cells: readonly Cell[];
}

const MAP_WIDTH = 960;
const MAP_MARGIN = 8;

/** The counts by m and e, as a heat map. */
export function* mapFigure({ cells, format, link }: MapRequest): Task<FigureFile> {
  if (cells.length === 0) throw new Refusal('No semigroup matches, so there is nothing to draw.');
  const plot = heatMap(countsOf(['m', 'e'], cells), MAP_WIDTH, { width: 44, height: 30 });
  const extent = { ...plot.extent, left: -MAP_MARGIN, right: plot.extent.right + MAP_MARGIN };
  const drawn = format === 'tikz' ? plot : withRoomForAnyFace({ ...plot, extent });
  const measures = { ...sizeOf(drawn), count: cells.length };
  const [write, { type }] = format === 'tikz' ? [tikz, FIGURE_FORMATS.tikz] : [svg, FIGURE_FORMATS.svg];
  return { measures, scale: pngScale(measures), file: yield* collect(write(drawn, link), type) };
}

interface DataRequest {
  readonly query: Query;
  readonly format: DataFormat;
}

export function rowsFile({ query, format, columns }: DataRequest & Listing): Task<Blob> {
  return collect(writeRows(query, ROW_FORMATS[format], { columns }), DATA_FORMATS[format].type);
}

interface SurveyRequest {
  readonly summary: Summary;
  readonly query: Query;
  readonly format: SurveyFormat;
}

export function surveyFile({ summary, query, format }: SurveyRequest): Task<Blob> {
  return collect(writeSurvey(summary, query, format), SURVEY_FORMATS[format].type);
}
