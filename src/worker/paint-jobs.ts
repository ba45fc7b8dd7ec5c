import { type Picture, paint } from '../scene/paint.ts';
import type { Skeleton } from '../scene/scene.ts';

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
