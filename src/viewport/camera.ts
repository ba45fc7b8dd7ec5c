// Where a scene sits on the screen. Big trees are far wider than deep (or the reverse), so zooming out shrinks an
// axis only until the whole tree fits along it.
import type { Point, Rect } from '../layout/scene.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A point of the scene is drawn at (x + kx·px, y + ky·py). */
export interface Camera extends Point {
  readonly kx: number;
  readonly ky: number;
}

/** Below this scale labels cannot be read, and nodes are dots. */
export const LABEL_SCALE = 0.42;
const MAX_SCALE = 3;
const MAX_FIT_SCALE = 1.15;
const MARGIN = { left: 24, right: 24, top: 52, bottom: 96, narrowBottom: 120 };
/** On a phone the controls take two rows. */
const NARROW = 500;

export function scaleOf(camera: Camera): number {
  return Math.min(camera.kx, camera.ky);
}

export function toScreen(camera: Camera, point: Point): Point {
  return { x: camera.x + camera.kx * point.x, y: camera.y + camera.ky * point.y };
}

export function toScene(camera: Camera, point: Point): Point {
  return { x: (point.x - camera.x) / camera.kx, y: (point.y - camera.y) / camera.ky };
}

/** The part of the scene on a screen of this size, with `slack` pixels all round. */
export function viewport(camera: Camera, size: Size, slack = 0): Rect {
  const from = toScene(camera, { x: -slack, y: -slack });
  const to = toScene(camera, { x: size.width + slack, y: size.height + slack });
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

/** The part of the screen that no control covers. */
export function stageOf(size: Size): Rect {
  return {
    left: MARGIN.left,
    top: MARGIN.top,
    right: Math.max(MARGIN.left + 40, size.width - MARGIN.right),
    bottom: Math.max(MARGIN.top + 40, size.height - (size.width < NARROW ? MARGIN.narrowBottom : MARGIN.bottom)),
  };
}

export function centreOf(rect: Rect): Point {
  return { x: (rect.left + rect.right) / 2, y: (rect.top + rect.bottom) / 2 };
}

/** The camera with these scales that draws `point` at `at`. */
export function pin({ kx, ky }: Pick<Camera, 'kx' | 'ky'>, point: Point, at: Point): Camera {
  return { kx, ky, x: at.x - kx * point.x, y: at.y - ky * point.y };
}

/** Stretches the extent over a rectangle of the screen. */
export function stretch(extent: Rect, onto: Rect, most = MAX_FIT_SCALE): Camera {
  const kx = Math.min(most, (onto.right - onto.left) / (extent.right - extent.left));
  const ky = Math.min(most, (onto.bottom - onto.top) / (extent.bottom - extent.top));
  return pin({ kx, ky }, centreOf(extent), centreOf(onto));
}

/** The scales of the two axes at zoom `k`. While labels show, neither is more than 1.3 times the other. */
export function scalesAt(k: number, extent: Rect, size: Size): Pick<Camera, 'kx' | 'ky'> {
  const fitted = stretch(extent, stageOf(size));
  const least = scaleOf(fitted);
  const zoom = Math.min(MAX_SCALE, Math.max(k, 0.5 * least));
  const shrink = Math.min(1, zoom / least);
  const most = 1.3 * Math.max(zoom, LABEL_SCALE);
  const scale = (fit: number): number => Math.max(zoom, Math.min(fit * shrink, most));
  return { kx: scale(fitted.kx), ky: scale(fitted.ky) };
}

export function fit(extent: Rect, size: Size): Camera {
  const stage = stageOf(size);
  return pin(scalesAt(scaleOf(stretch(extent, stage)), extent, size), centreOf(extent), centreOf(stage));
}

/** The least pan that brings `wanted` onto the stage, or as much of it as leaves `kept` there. */
export function panToShow(camera: Camera, size: Size, wanted: Rect, kept: Rect = wanted): Camera {
  const stage = stageOf(size);
  const nudge = (view: Camera, rect: Rect): Camera => {
    const from = toScreen(view, { x: rect.left, y: rect.top });
    const to = toScreen(view, { x: rect.right, y: rect.bottom });
    const dx = Math.max(0, stage.left - from.x) + Math.min(0, stage.right - to.x);
    const dy = Math.max(0, stage.top - from.y) + Math.min(0, stage.bottom - to.y);
    return { ...view, x: view.x + dx, y: view.y + dy };
  };
  return nudge(nudge(camera, wanted), kept);
}

export function showsAll(camera: Camera, size: Size, extent: Rect): boolean {
  const seen = viewport(camera, size);
  return (
    seen.left <= extent.left && seen.top <= extent.top && seen.right >= extent.right && seen.bottom >= extent.bottom
  );
}
