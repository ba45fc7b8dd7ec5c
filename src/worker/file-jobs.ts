import type { FigureFormat } from '../export/formats.ts';
import { render } from '../export/render.ts';
import type { Task } from '../math/task.ts';
import type { Labels, TreeSpec } from '../query/tree-spec.ts';
import { buildScene } from '../scene/build-scene.ts';

const PART_LENGTH = 1 << 20;

/** Gathers text into a file. Finished parts are blobs, which the browser may keep on disk. */
function* collect(pieces: Iterable<string | number>, type: string): Task<Blob> {
  const parts: Blob[] = [];
  let text = '';
  let share = 0;
  for (const piece of pieces) {
    if (typeof piece === 'number') share = piece;
    else text += piece;
    if (text.length > PART_LENGTH) {
      parts.push(new Blob([text]));
      text = '';
    }
    yield share;
  }
  return new Blob([...parts, text], { type });
}

export interface FigureRequest {
  readonly spec: TreeSpec;
  readonly labels: Labels;
  readonly format: FigureFormat;
  readonly link: string;
}

export function* figure({ spec, labels, format, link }: FigureRequest): Task<Blob> {
  const scene = yield* buildScene(spec, labels);
  return yield* collect(render(scene, format, link).text, format === 'svg' ? 'image/svg+xml' : 'text/plain');
}
