import type { Placed } from '../layout/scene.ts';
import { Refusal } from '../math/refusal.ts';
import { dot } from './dot.ts';
import { sizeOf } from './figure.ts';
import type { FigureFormat } from './formats.ts';
import { svg, withRoomForAnyFace } from './svg.ts';
import { tikz, tikzSnippet } from './tikz.ts';
import { type Measures, pngScale, sizeWarning } from './too-large.ts';
import { figureOf } from './tree-figure.ts';

export interface Rendering {
  /** The file, piece by piece. For a PNG it is the SVG to rasterise, at `scale`. */
  readonly text: Iterable<string>;
  readonly measures: Measures;
  readonly scale?: number;
  readonly warning?: string;
}

/** `link` is the address that reopens the scene. A `snippet` is TikZ with nothing around the picture. */
export function render(scene: Placed, format: FigureFormat, link: string, snippet = false): Rendering {
  const figure = format === 'svg' || format === 'png' ? withRoomForAnyFace(figureOf(scene)) : figureOf(scene);
  const measures = { ...sizeOf(figure), count: scene.count };
  const warning = sizeWarning(measures, format);
  const scale = pngScale(measures);
  if (format === 'png' && scale === undefined) throw new Refusal(warning);
  const write = format === 'tikz' ? (snippet ? tikzSnippet : tikz) : svg;
  const text = format === 'dot' ? dot(scene, link) : write(figure, link);
  return { text, measures, scale, warning };
}
