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

/** A level that is less than a pixel past the last one drawn adds nothing. */
function thinned(runs: readonly Run[], along: Float64Array, scale: number): Run[] {
  let last = -Infinity;
  return runs.filter(({ level }) => {
    if ((along[level] - last) * scale < 1) return false;
    last = along[level];
    return true;
  });
}

export function paint(context: OffscreenCanvasRenderingContext2D, scene: Skeleton, picture: Picture): void {
  const { camera, size, pixelRatio, palette } = picture;
  const { along, across, parents, flags, shades } = scene;
  // From here on x runs across the levels and y along the tree, whichever way it grows.
  const down = scene.direction === 'down';
  const [x0, kx, y0, ky] = down
    ? [camera.x, camera.kx, camera.y, camera.ky]
    : [camera.y, camera.ky, camera.x, camera.kx];
  if (down) context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  else context.setTransform(0, pixelRatio, pixelRatio, 0, 0, 0);
  const rect = viewport(camera, size, 8);

  context.strokeStyle = palette.edge;
  context.lineWidth = 1 / pixelRatio;
  for (const { level, from, to } of thinned(runsIn(scene, rect, true), along, ky)) {
    const y = y0 + ky * along[level];
    const parentY = Math.min(y - 1, y0 + ky * along[level - 1]);
    let [lastX, lastParentX] = [-Infinity, -Infinity];
    context.beginPath();
    for (let i = from; i < to; i++) {
      const x = x0 + kx * across[i];
      const parentX = x0 + kx * across[parents[i]];
      if (x - lastX < 1.5 && parentX - lastParentX < 1.5) continue;
      context.moveTo(parentX, parentY);
      context.lineTo(x, y);
      lastX = x;
      lastParentX = parentX;
    }
    context.stroke();
  }

  const radius = Math.max(0.9, Math.min(4, 40 * kx, 25 * ky));
  let lastColour = '';
  const dot = (x: number, y: number, r: number, colour: string): void => {
    if (colour !== lastColour) context.fillStyle = lastColour = colour;
    if (r < 1.5) {
      context.fillRect(x - r, y - r, 2 * r, 2 * r);
      return;
    }
    context.beginPath();
    context.arc(x, y, r, 0, 2 * Math.PI);
    context.fill();
  };
  const runs = runsIn(scene, rect);
  // Matches go on top, larger, and no level of them is skipped.
  for (const matching of [false, true]) {
    for (const { level, from, to } of matching ? runs : thinned(runs, along, ky)) {
      let lastX = -Infinity;
      for (let i = from; i < to; i++) {
        const x = x0 + kx * across[i];
        if (((flags[i] & MATCH) !== 0) !== matching || x - lastX < 1) continue;
        const plain = flags[i] & DIMMED ? palette.edge : palette.dot;
        const colour = shades ? RAMP[shades[i]] : plain;
        dot(x, y0 + ky * along[level], matching ? radius + 1.5 : radius, matching && !shades ? palette.match : colour);
        lastX = x;
      }
    }
  }
}
