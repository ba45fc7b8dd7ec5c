// Far-out pictures are painted in a worker of their own. Between pictures the page only slides the last one about.
import type { Picture } from '../scene/paint.ts';
import { type Scene, skeletonOf } from '../scene/scene.ts';
import { Connection } from '../worker/connection.ts';
import { report } from './messages.ts';

export interface PaintRequest {
  readonly scene: Scene;
  readonly picture: Picture;
  readonly show: (bitmap: ImageBitmap) => void;
}

const connection = new Connection();
/** Only the newest request for each canvas is worth painting. */
const wanted = new Map<object, PaintRequest>();
let sent: WeakRef<Scene> | undefined;
let busy = false;

async function work(): Promise<void> {
  if (busy) return;
  busy = true;
  for (const [canvas, request] of wanted) {
    wanted.delete(canvas);
    try {
      if (sent?.deref() !== request.scene) await connection.run('setSkeleton', skeletonOf(request.scene));
      sent = new WeakRef(request.scene);
      const bitmap = await connection.run('picture', request.picture);
      request.show(bitmap);
      bitmap.close();
    } catch (error) {
      sent = undefined;
      report(error, () => requestPicture(canvas, request));
    }
  }
  busy = false;
}

export function requestPicture(canvas: object, request: PaintRequest): void {
  wanted.set(canvas, request);
  void work();
}
