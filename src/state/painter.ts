// Far-out pictures are painted in the tree's worker. Between pictures the page only slides the last one about.
import type { Picture } from '../scene/paint.ts';
import type { Scene } from '../scene/scene.ts';
import { paintInForeground } from '../worker/pool.ts';
import { report } from './messages.ts';

export interface PaintRequest {
  readonly scene: Scene;
  readonly picture: Picture;
  readonly show: (bitmap: ImageBitmap) => void;
}

/** Only the newest request for each canvas is worth painting. */
const wanted = new Map<object, PaintRequest>();
let busy: Promise<void> | undefined;

async function work(): Promise<void> {
  for (const [canvas, request] of wanted) {
    wanted.delete(canvas);
    try {
      const bitmap = await paintInForeground(request.scene, request.picture);
      request.show(bitmap);
      bitmap.close();
    } catch (error) {
      report(error, () => requestPicture(canvas, request));
    }
  }
  busy = undefined;
}

/** Settles when no picture is being painted. */
export function picturesDone(): Promise<void> {
  return busy ?? Promise.resolve();
}

export function requestPicture(canvas: object, request: PaintRequest): void {
  wanted.set(canvas, request);
  busy ??= work();
}
