import type { Direction } from '../query/tree-spec.ts';
import type { Rect } from './scene.ts';
import { type Shape, tidy } from './tidy.ts';
import { tidyLarge } from './tidy-large.ts';

/** Positions of centres: `across` a level for each node, `along` the tree for each level. */
export interface Layout {
  readonly across: Float64Array;
  readonly along: Float64Array;
  readonly extent: Rect;
}

export interface Sizes {
  readonly widths: Uint16Array;
  readonly height: number;
  readonly direction: Direction;
}

/** Past this, d3 takes more than a frame; and its hierarchy() is quadratic on a chain. */
const LARGE = 2000;

export function layout(shape: Shape, { widths, height, direction }: Sizes): Layout {
  const down = direction === 'down';
  const gap = down ? 24 + height / 2 : 44 + height;
  const { levelStarts, parents } = shape;
  const breadths = down ? widths : new Uint16Array(widths.length).fill(height);
  const across = (parents.length > LARGE ? tidyLarge : tidy)(shape, breadths);
  const along = new Float64Array(levelStarts.length - 1);
  let [low, high, length] = parents.length > 0 ? [Infinity, -Infinity, -gap] : [0, 0, 0];
  for (let level = 0; level < along.length; level++) {
    const first = levelStarts[level];
    const last = levelStarts[level + 1] - 1;
    const thickness = down ? height : widths.subarray(first, last + 1).reduce((a, b) => Math.max(a, b));
    along[level] = length + gap + thickness / 2;
    length += gap + thickness;
    low = Math.min(low, across[first] - breadths[first] / 2);
    high = Math.max(high, across[last] + breadths[last] / 2);
  }
  const extent = down
    ? { left: low, top: 0, right: high, bottom: length }
    : { left: 0, top: low, right: length, bottom: high };
  return { across, along, extent };
}
