import { Refusal } from '../math/refusal.ts';
import type { Scene } from '../scene/scene.ts';
import { figureOf } from './figure.ts';
import { svg } from './svg.ts';

export const FIGURE_FORMATS = ['svg'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

/** A scene as the text of a file, piece by piece. `link` reopens it. */
export function render(scene: Scene, _format: FigureFormat, link: string): Iterable<string> {
  if (scene.count === 0) throw new Refusal('No semigroup lies within the bounds, so there is nothing to draw.');
  return svg(figureOf(scene), link);
}
