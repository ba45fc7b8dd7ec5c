// Which part of a scene to show.

import { labelHeight } from '../layout/label.ts';
import { positionOf, type Rect, type Scene } from '../layout/scene.ts';
import {
  type Camera,
  centreOf,
  fit,
  LABEL_SCALE,
  panToShow,
  pin,
  type Size,
  scaleOf,
  stageOf,
  stretch,
  viewport,
} from './camera.ts';
import { indicesOf, runsIn } from './visible.ts';

/** A tree up to this size opens with its labels readable, even if it then runs off the screen. */
const SMALL_TREE = 150;
const READING_SCALE = 0.75;
const SQUINTING_SCALE = 0.5;

export function nodeRect(scene: Scene, index: number): Rect {
  const { x, y } = positionOf(scene, index);
  const [dx, dy] = [scene.widths[index] / 2, labelHeight(scene.labels) / 2];
  return { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy };
}

/** Around the children of an open node. */
export function familyRect(scene: Scene, index: number): Rect {
  const first = nodeRect(scene, scene.firstChildren[index]);
  const last = nodeRect(scene, scene.firstChildren[index] + scene.childrenWithin[index] - 1);
  return { left: first.left, top: first.top, right: last.right, bottom: last.bottom };
}

/** The first look at a scene: around the node `centre`, or from the top if that is −1. */
export function startingCamera(scene: Scene, size: Size, centre: number): Camera {
  const fitted = fit(scene.extent, size);
  const stage = stageOf(size);
  if (centre >= 0) {
    const { x, y } = positionOf(scene, centre);
    const { left, top, right, bottom } = scene.extent;
    const [dx, dy] = [Math.max(x - left, right - x), Math.max(y - top, bottom - y)];
    const around = stretch({ left: -dx, right: dx, top: -dy, bottom: dy }, stage, 1);
    const k = Math.max(READING_SCALE, scaleOf(around));
    return pin({ kx: k, ky: k }, { x, y }, centreOf(stage));
  }
  if (scaleOf(fitted) >= SQUINTING_SCALE || scene.count > SMALL_TREE) return fitted;
  const reading = { kx: READING_SCALE, ky: READING_SCALE };
  const top = nodeRect(scene, 0);
  const corner = pin(reading, { x: scene.extent.left, y: scene.extent.top }, { x: stage.left, y: stage.top });
  const centred = pin(reading, centreOf(top), centreOf(stage));
  const sideways = scene.direction === 'right';
  const start = scene.spec.forest ? corner : { ...centred, ...(sideways ? { x: corner.x } : { y: corner.y }) };
  return panToShow(start, size, top);
}

const MOST_LABELS = 400;
/** Half the widest label, and half the height of one with its marks. */
const OVERHANG = { x: 190, y: 52 };

/** The nodes to draw with labels, or nothing when they would be too small or too many. */
export function labelledNodes(scene: Scene, camera: Camera, size: Size): number[] | undefined {
  if (scaleOf(camera) < LABEL_SCALE) return undefined;
  const { left, top, right, bottom } = viewport(camera, size);
  const { x, y } = OVERHANG;
  const indices = indicesOf(runsIn(scene, { left: left - x, top: top - y, right: right + x, bottom: bottom + y }));
  return indices.length > MOST_LABELS ? undefined : indices;
}
