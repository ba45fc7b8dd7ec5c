// Draws a far-out scene as dots and lines. What falls on the same pixel is drawn once.

import { RAMP } from '../layout/ramp.ts';
import { DIMMED, MATCH, type Skeleton } from '../layout/scene.ts';
import { type Camera, type Size, viewport } from './camera.ts';
import { blankRaster, type Colour, colourOf, disc, line, type Raster, transposed } from './raster.ts';
import { type Run, runsIn } from './visible.ts';

/** As #rrggbb. */
export interface Palette {
  readonly edge: string;
  readonly dot: string;
  readonly match: string;
}

export interface Picture {
  readonly camera: Camera;
  readonly size: Size;
  readonly pixelRatio: number;
  readonly palette: Palette;
}

/** RGBA, row by row, from the start of the buffer. */
export interface Pixels extends Size {
  readonly buffer: ArrayBuffer;
}

const SHADES = RAMP.map(colourOf);

/** A level that is less than a pixel past the last one drawn adds nothing. */
function thinned(runs: readonly Run[], along: Float64Array, scale: number): Run[] {
  let last = -Infinity;
  return runs.filter(({ level }) => {
    if ((along[level] - last) * scale < 1) return false;
    last = along[level];
    return true;
  });
}

// In these two, the camera's x runs across the levels and its y along the tree, whichever way that grows.

function paintEdges(raster: Raster, scene: Skeleton, { level, from, to }: Run, camera: Camera, ratio: number): void {
  const { along, across, parents } = scene;
  const y = camera.y + camera.ky * along[level];
  const parentY = Math.min(y - 1, camera.y + camera.ky * along[level - 1]);
  for (let i = from, lastX = -Infinity, lastParentX = -Infinity; i < to; i++) {
    const x = camera.x + camera.kx * across[i];
    const parentX = camera.x + camera.kx * across[parents[i]];
    if (x - lastX < 1.5 && parentX - lastParentX < 1.5) continue;
    line(raster, ratio * parentX, ratio * parentY, ratio * x, ratio * y);
    lastX = x;
    lastParentX = parentX;
  }
}

/** The colour of a node's dot, or nothing to leave it out. */
type Ink = (index: number) => Colour | undefined;

function paintDots(
  raster: Raster,
  { along, across }: Skeleton,
  { level, from, to }: Run,
  camera: Camera,
  ratio: number,
  radius: number,
  ink: Ink,
): void {
  const y = camera.y + camera.ky * along[level];
  for (let i = from, lastX = -Infinity; i < to; i++) {
    const x = camera.x + camera.kx * across[i];
    const colour = x - lastX < 1 ? undefined : ink(i);
    if (!colour) continue;
    lastX = x;
    disc(raster, ratio * x, ratio * y, ratio * radius, colour);
  }
}

/** Paints on `spare` if that is large enough. */
export function paint(scene: Skeleton, { camera, size, pixelRatio, palette }: Picture, spare?: ArrayBuffer): Pixels {
  const [width, height] = [size.width, size.height].map((side) => Math.ceil(side * pixelRatio));
  const buffer = spare && spare.byteLength >= 4 * width * height ? spare : new ArrayBuffer(4 * width * height);
  const [edge, dot, match] = [palette.edge, palette.dot, palette.match].map(colourOf);
  const blank = blankRaster(buffer, width, height, edge);
  const down = scene.direction === 'down';
  const raster = down ? blank : transposed(blank);
  const turned = down ? camera : { x: camera.y, y: camera.x, kx: camera.ky, ky: camera.kx };
  const rect = viewport(camera, size, 8);
  for (const run of thinned(runsIn(scene, rect, true), scene.along, turned.ky)) {
    paintEdges(raster, scene, run, turned, pixelRatio);
  }

  const { flags, shades } = scene;
  const radius = Math.max(1.05, Math.min(4, 40 * turned.kx, 25 * turned.ky));
  const runs = runsIn(scene, rect);
  const others: Ink = (i) =>
    flags[i] & MATCH ? undefined : flags[i] & DIMMED ? edge : shades ? SHADES[shades[i]] : dot;
  for (const run of thinned(runs, scene.along, turned.ky))
    paintDots(raster, scene, run, turned, pixelRatio, radius, others);
  // Matches go on top, larger, and no level of them is skipped.
  const matches: Ink = (i) => (flags[i] & MATCH ? (shades ? SHADES[shades[i]] : match) : undefined);
  for (const run of runs) paintDots(raster, scene, run, turned, pixelRatio, radius + 1.5, matches);
  return { buffer, width, height };
}
