import { Refusal } from '../math/refusal.ts';
import type { Scene } from '../scene/scene.ts';
import { dot } from './dot.ts';
import { figureOf, sizeOf } from './figure.ts';
import type { FigureFormat } from './formats.ts';
import { svg } from './svg.ts';
import { tikz } from './tikz.ts';
import { type Measures, pngScale, sizeWarning } from './too-large.ts';

export interface Rendering {
  /** The file, piece by piece. For a PNG it is the SVG to rasterise, at `scale`. */
  readonly text: Iterable<string>;
  readonly measures: Measures;
  readonly scale?: number;
  readonly warning?: string;
}

/** `link` is the address that reopens the scene. */
export function render(scene: Scene, format: FigureFormat, link: string): Rendering {
  if (scene.stop) throw new Refusal(`This figure would pass ${scene.stop}.`);
  if (scene.count === 0) throw new Refusal('No semigroup lies within the bounds, so there is nothing to draw.');
  const figure = figureOf(scene);
  const measures = { ...sizeOf(figure), count: scene.count };
  const warning = sizeWarning(measures, format);
  const scale = pngScale(measures);
  if (format === 'png' && scale === undefined) throw new Refusal(warning);
  const text = format === 'dot' ? dot(scene, link) : (format === 'tikz' ? tikz : svg)(figure, link);
  return { text, measures, scale, warning };
}
