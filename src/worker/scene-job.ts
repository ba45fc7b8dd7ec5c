import type { Task } from '../math/task.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import { buildScene, type SceneCache } from '../scene/build-scene.ts';
import type { Scene } from '../scene/scene.ts';

const cache: SceneCache = {};

export function scene(spec: TreeSpec): Task<Scene> {
  return buildScene(spec, 'full', cache);
}
