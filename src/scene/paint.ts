// Draws a far-out scene as dots and lines. What falls on the same pixel is drawn once.
import { type Camera, type Size, viewport } from './camera.ts';
import { RAMP } from './ramp.ts';
import { DIMMED, MATCH, type Skeleton } from './scene.ts';
import { type Run, runsIn } from './visible.ts';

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

type Context = OffscreenCanvasRenderingContext2D;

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

function paintEdges(
  context: Context,
  { along, across, parents }: Skeleton,
  { level, from, to }: Run,
  camera: Camera,
): void {
  const y = camera.y + camera.ky * along[level];
  const parentY = Math.min(y - 1, camera.y + camera.ky * along[level - 1]);
  context.beginPath();
  for (let i = from, lastX = -Infinity, lastParentX = -Infinity; i < to; i++) {
    const x = camera.x + camera.kx * across[i];
    const parentX = camera.x + camera.kx * across[parents[i]];
    if (x - lastX < 1.5 && parentX - lastParentX < 1.5) continue;
    context.moveTo(parentX, parentY);
    context.lineTo(x, y);
    lastX = x;
    lastParentX = parentX;
  }
  context.stroke();
}

/** The matches of a run, which are larger, or else all its other nodes. */
function paintDots(
  context: Context,
  scene: Skeleton,
  { level, from, to }: Run,
  camera: Camera,
  palette: Palette,
  match: number,
): void {
  const { along, across, flags, shades } = scene;
  const radius = Math.max(0.9, Math.min(4, 40 * camera.kx, 25 * camera.ky)) + (match ? 1.5 : 0);
  const y = camera.y + camera.ky * along[level];
  const plain = match ? palette.match : palette.dot;
  for (let i = from, lastX = -Infinity, lastColour = ''; i < to; i++) {
    if ((flags[i] & MATCH) !== match) continue;
    const x = camera.x + camera.kx * across[i];
    if (x - lastX < 1) continue;
    lastX = x;
    const colour = shades ? RAMP[shades[i]] : flags[i] & DIMMED ? palette.edge : plain;
    if (colour !== lastColour) context.fillStyle = lastColour = colour;
    if (radius < 1.5) context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    else {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

export function paint(context: Context, scene: Skeleton, { camera, size, pixelRatio, palette }: Picture): void {
  const down = scene.direction === 'down';
  const turned = down ? camera : { x: camera.y, y: camera.x, kx: camera.ky, ky: camera.kx };
  if (down) context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  else context.setTransform(0, pixelRatio, pixelRatio, 0, 0, 0);
  context.strokeStyle = palette.edge;
  context.lineWidth = 1 / pixelRatio;

  const rect = viewport(camera, size, 8);
  const runs = runsIn(scene, rect);
  for (const run of thinned(runsIn(scene, rect, true), scene.along, turned.ky)) paintEdges(context, scene, run, turned);
  for (const run of thinned(runs, scene.along, turned.ky)) paintDots(context, scene, run, turned, palette, 0);
  // Matches go on top, and no level of them is skipped.
  for (const run of runs) paintDots(context, scene, run, turned, palette, MATCH);
}
