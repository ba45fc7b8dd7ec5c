import type { Task } from '../math/task.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import { buildScene, type SceneCache } from '../scene/build-scene.ts';
import { type Picture, paint } from '../scene/paint.ts';
import type { Scene, Skeleton } from '../scene/scene.ts';

const cache: SceneCache = {};

export function scene(spec: TreeSpec): Task<Scene> {
  return buildScene(spec, 'full', cache);
}

let skeleton: Skeleton | undefined;

/** Sent once for each scene, so that a picture needs only a camera. */
export function setSkeleton(next: Skeleton): void {
  skeleton = next;
}

export function picture(request: Picture): ImageBitmap {
  const { size, pixelRatio } = request;
  const canvas = new OffscreenCanvas(Math.ceil(size.width * pixelRatio), Math.ceil(size.height * pixelRatio));
  const context = canvas.getContext('2d');
  if (!context || !skeleton) throw new Error('The worker that paints large trees has nothing to paint on.');
  paint(context, skeleton, request);
  return canvas.transferToImageBitmap();
}
