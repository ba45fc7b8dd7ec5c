import { buildScene, type SceneCache } from '../layout/build-scene.ts';
import type { Style } from '../layout/positions.ts';
import type { Scene } from '../layout/scene.ts';
import type { Task } from '../math/task.ts';
import type { TreeSpec } from '../query/tree-spec.ts';

const cache: SceneCache = {};

export function scene({ spec, kept }: { spec: TreeSpec; kept?: Style }): Task<Scene> {
  return buildScene(spec, cache, kept);
}
