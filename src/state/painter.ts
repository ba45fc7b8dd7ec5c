// Far-out pictures are painted in the tree's worker. Between pictures the page only slides the last one about.
import type { Picture } from '../scene/paint.ts';
import type { Scene } from '../scene/scene.ts';
import { paintInForeground } from '../worker/pool.ts';
import { report } from './messages.ts';

export interface PaintRequest {
  readonly scene: Scene;
  readonly picture: Picture;
  /** Must copy the image at once, as its memory serves for the next. */
  readonly show: (image: ImageData) => void;
}

/** Only the newest request for each canvas is worth painting. */
const wanted = new Map<object, PaintRequest>();
let busy: Promise<void> | undefined;
let spare: ArrayBuffer | undefined;

async function work(): Promise<void> {
  for (const [canvas, request] of wanted) {
    wanted.delete(canvas);
    try {
      const painting = paintInForeground(request.scene, request.picture, spare);
      spare = undefined;
      const { buffer, width, height } = await painting;
      request.show(new ImageData(new Uint8ClampedArray(buffer, 0, 4 * width * height), width, height));
      spare = buffer;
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
