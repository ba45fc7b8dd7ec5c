import { type Picture, paint } from '../scene/paint.ts';
import type { Skeleton } from '../scene/scene.ts';

let skeleton: Skeleton | undefined;

/** A skeleton is sent once for each scene, so that later pictures need only a camera. */
export function paintPicture(request: Picture, next?: Skeleton): ImageBitmap {
  skeleton = next ?? skeleton;
  const { size, pixelRatio } = request;
  const canvas = new OffscreenCanvas(Math.ceil(size.width * pixelRatio), Math.ceil(size.height * pixelRatio));
  const context = canvas.getContext('2d');
  if (!context || !skeleton) throw new Error('The worker that paints large trees has nothing to paint on.');
  paint(context, skeleton, request);
  return canvas.transferToImageBitmap();
}
