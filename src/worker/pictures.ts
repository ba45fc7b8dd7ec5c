import type { Skeleton } from '../layout/scene.ts';
import { type Picture, type Pixels, paint } from '../viewport/paint.ts';

let skeleton: Skeleton | undefined;

/** A skeleton is sent once for each scene, so that later pictures need only a camera. */
export function paintPicture(request: Picture, next?: Skeleton, spare?: ArrayBuffer): Pixels {
  skeleton = next ?? skeleton;
  if (!skeleton) throw new Error('The worker that paints large trees has nothing to paint.');
  return paint(skeleton, request, spare);
}
