import type { Direction } from '../query/tree-spec.ts';
import { type Shape, tidy } from './tidy.ts';
import { tidyLarge } from './tidy-large.ts';

/** Positions of centres: `across` a level for each node, `along` the tree for each level. */
export interface Layout {
  readonly across: Float64Array;
  readonly along: Float64Array;
}

export interface Sizes {
  readonly widths: Uint16Array;
  readonly height: number;
  readonly direction: Direction;
}

const SIBLING_GAP = 16;
const COUSIN_GAP = 26;

/** Past this, d3 takes more than a frame; and its hierarchy() is quadratic on a chain. */
const LARGE = 2000;

export function layout(shape: Shape, { widths, height, direction }: Sizes): Layout {
  const down = direction === 'down';
  const gap = down ? 24 + height / 2 : 44 + height;
  const { levelStarts, parents } = shape;
  const along = new Float64Array(levelStarts.length - 1);
  for (let level = 0, edge = 0; level < along.length; level++) {
    const thickness = down
      ? height
      : widths.subarray(levelStarts[level], levelStarts[level + 1]).reduce((a, b) => Math.max(a, b));
    along[level] = edge + thickness / 2;
    edge += thickness + gap;
  }
  const separation = (a: number, b: number): number =>
    (down ? (widths[a] + widths[b]) / 2 : height) + (parents[a] === parents[b] ? SIBLING_GAP : COUSIN_GAP);
  return { across: (parents.length > LARGE ? tidyLarge : tidy)(shape, separation), along };
}
