import { fileName } from '../export/file-name.ts';
import {
  DATA_FORMATS,
  type DataFormat,
  FIGURE_FORMATS,
  type FigureFormat,
  SURVEY_FORMATS,
  type SurveyFormat,
} from '../export/formats.ts';
import { withLink } from '../export/png.ts';
import { indexOf } from '../layout/scene.ts';
import { checkFinite } from '../query/check-query.ts';
import { isFixed, type Query } from '../query/query.ts';
import { type Direction, type Labels, subtreeSpec } from '../query/tree-spec.ts';
import { mapOf, type TreeView, type View } from '../query/view.ts';
import type { Summary } from '../search/summary.ts';
import type { FigureFile, FigureRequest } from '../worker/file-jobs.ts';
import { addressOf, copyText } from './address.ts';
import { safeScale } from './canvas-limit.ts';
import { currentView, useExplorer } from './explorer.ts';
import { report, say, useMessages } from './messages.ts';
import { surveyOrRecall } from './questions.ts';
import { useStage } from './stage.ts';
import type { Control } from './workers/connection.ts';
import { runInBackground } from './workers/pool.ts';

export interface FigureOptions {
  readonly format: FigureFormat;
  readonly whole?: boolean;
  readonly labels?: Labels;
  readonly direction?: Direction;
}

type Making = Pick<Control<unknown>, 'signal' | 'onProgress'>;

async function download(name: string, make: (control: Making) => Promise<Blob>): Promise<void> {
  if (name in useMessages.getState().downloads) return;
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const onProgress = (share: number): void =>
    useMessages.setState(({ downloads }) => ({ downloads: { ...downloads, [name]: { share, cancel } } }));
  try {
    const href = URL.createObjectURL(await make({ signal: controller.signal, onProgress }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    report(error, () => download(name, make));
  } finally {
    useMessages.setState(({ downloads: { [name]: _, ...downloads } }) => ({ downloads }));
  }
}

/** Only the page can decode an SVG; a worker cannot. */
async function rasterise({ file, measures, scale = 1 }: FigureFile, link: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const pngAt = async (k: number): Promise<Blob> => {
    const canvas = new OffscreenCanvas(Math.round(measures.width * k), Math.round(measures.height * k));
    const context = canvas.getContext('2d');
    // A canvas that is too large may ignore all drawing without a word, so one pixel is tried first.
    context?.fillRect(0, 0, 1, 1);
    if (!context?.getImageData(0, 0, 1, 1).data[3]) throw new Error('This browser has no room for the PNG. Use SVG.');
    context.clearRect(0, 0, 1, 1);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await (await canvas.convertToBlob()).arrayBuffer();
    return new Blob([withLink(new Uint8Array(png), link)], { type: FIGURE_FORMATS.png.type });
  };
  return pngAt(scale).catch(async (error) => {
    const smaller = safeScale(measures);
    if (smaller >= scale) throw error;
    const png = await pngAt(smaller);
    const share = Math.floor((100 * smaller) / scale);
    say({
      kind: 'note',
      text: `This browser limits the size of a PNG, so it is ${share}% as wide as usual. SVG has no limit.`,
    });
    return png;
  });
}

/** Whether there is a selection on the screen to take the subtree of. */
export function hasSubtree(view: View): boolean {
  const scene = useExplorer.getState().shot?.scene;
  return scene !== undefined && indexOf(scene, view.node) >= 0;
}

/** The parts of a view that no figure shows, and so that its link leaves out. */
const UNDRAWN = { node: undefined, tab: undefined, by: undefined, first: undefined, columns: undefined };

export function figureRequest(
  view: TreeView,
  { format, whole, labels = view.labels, direction = view.direction }: FigureOptions,
): FigureRequest {
  const part = view.node && !whole && hasSubtree(view) ? subtreeSpec(view, view.node) : view;
  const { scene, size } = useStage.getState();
  // Among short labels, the selection is what the picture is about.
  const node = part === view && (labels ?? scene?.layout.labels) === 'short' ? view.node : undefined;
  const spec: TreeView = { ...part, ...UNDRAWN, node, labels, direction, maxDepth: undefined };
  return { spec, size: size.width > 0 ? size : undefined, format, link: addressOf(spec) };
}

function exportMap(view: View, format: FigureFormat): Promise<void> {
  const query = mapOf(view);
  const link = addressOf({ ...view, ...UNDRAWN });
  return download(fileName('map', query, FIGURE_FORMATS[format]), async (control) => {
    checkFinite(query);
    const { by: cells = [] } = await surveyOrRecall(query, control);
    const made = await runInBackground('mapFigure', { cells, format, link }, control);
    return format === 'png' ? rasterise(made, link) : made.file;
  });
}

export function exportFigure(options: FigureOptions): Promise<void> {
  const view = currentView();
  if (!isFixed(view)) return exportMap(view, options.format);
  const request = figureRequest(view, options);
  const { spec, format, link } = request;
  return download(fileName('tree', { ...spec, depth: undefined }, FIGURE_FORMATS[format]), async (control) => {
    const made = await runInBackground('figure', request, control);
    return format === 'png' ? rasterise(made, link) : made.file;
  });
}

/** Where the browser withholds the clipboard, the snippet comes as a file. */
export async function copySnippet(snippet: string): Promise<void> {
  if (await copyText(snippet)) {
    say({ kind: 'note', text: 'Picture copied. Paste it into a document or frame that loads tikz.' });
    return;
  }
  const name = 'tree-snippet.tex';
  await download(name, async () => new Blob([snippet], { type: FIGURE_FORMATS.tikz.type }));
  say({ kind: 'note', text: `The clipboard is not available, so the picture is saved as ${name}.` });
}

export function exportRows(query: Query, format: DataFormat, columns?: readonly string[]): Promise<void> {
  const name = fileName('semigroups', query, DATA_FORMATS[format]);
  return download(name, (control) => runInBackground('rowsFile', { query, format, columns }, control));
}

export function exportSurvey(summary: Summary, query: Query, format: SurveyFormat): Promise<void> {
  const name = fileName('survey', query, SURVEY_FORMATS[format]);
  return download(name, (control) => runInBackground('surveyFile', { summary, query, format }, control));
}
