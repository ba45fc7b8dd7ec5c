import { boundsOf, ceilings, isBounded, within } from '../math/query.ts';
import { Refusal } from '../math/refusal.ts';
import { countRoots } from '../math/root-rank.ts';
import { roots } from '../math/roots.ts';
import { level } from '../math/semigroup.ts';
import { type Task, take } from '../math/task.ts';
import type { Labels, TreeSpec } from '../query/tree-spec.ts';
import { flatten } from './flatten.ts';
import { describeNodeLimit, grow, nodeLimit } from './grow.ts';
import type { Scene } from './scene.ts';
import { type TreeNode, treeNode, typeOf } from './tree-node.ts';

/** The tops of the last drawing, and through them every node it computed. */
export interface SceneCache {
  key?: string;
  tops?: readonly TreeNode[];
}

/** With no depth given: all of a bounded tree if it is this small, or else as many whole levels as stay readable. */
const WHOLE_TREE_NODES = 60;
const FEW_LEVELS = 4;
const FEW_NODES = 24;

function* findTops(spec: TreeSpec): Task<TreeNode[]> {
  if (spec.root) return [treeNode(spec.root)];
  const limit = nodeLimit(spec.e);
  const tooMany = new Refusal(
    `The roots of L(${spec.m},${spec.e}) alone pass ${describeNodeLimit(spec.e)}. ` +
      'Tighten a bound to draw them; Table and Survey have no such limit.',
  );
  if (spec.forest && !isBounded(spec) && countRoots(spec.m, spec.e) > limit) throw tooMany;
  const found = yield* take(roots(spec), spec.forest ? limit + 1 : 1);
  if (found.length > limit) throw tooMany;
  const tops: TreeNode[] = [];
  for (const root of found) {
    tops.push(treeNode(root.generators));
    yield 0;
  }
  return tops;
}

function* chooseDepth(tops: readonly TreeNode[], spec: TreeSpec): Task<number> {
  const plain = { ...spec, open: [], closed: [] };
  if (isBounded(spec)) {
    const whole = yield* grow(tops, plain, Infinity, WHOLE_TREE_NODES);
    if (!whole.stop) return Math.max(FEW_LEVELS, whole.levelStarts.length - 2);
  }
  const few = yield* grow(tops, plain, FEW_LEVELS, FEW_NODES);
  return few.stop ? few.levelStarts.length - 2 : FEW_LEVELS;
}

export function* buildScene(asked: TreeSpec, labels: Labels = 'full', cache: SceneCache = {}): Task<Scene> {
  const key = JSON.stringify(asked.root ?? [asked.m, asked.e, asked.forest, boundsOf(asked)]);
  const found = cache.key === key && cache.tops ? cache.tops : yield* findTops(asked);
  Object.assign(cache, { key, tops: found });

  const ceiling = ceilings(asked);
  const tops = found.filter((top) => within(top, ceiling));
  const depth = asked.depth ?? (yield* chooseDepth(tops, asked));
  const growth = yield* grow(tops, asked, depth, nodeLimit(asked.e));
  if (asked.colour === 'type') {
    for (const node of growth.nodes) {
      if (node.type > 0) continue;
      typeOf(node);
      yield 0;
    }
  }

  const root = asked.forest ? undefined : found[0]?.generators;
  const height = Math.max(0, growth.levelStarts.length - 2);
  const lastLevel = height + (root ? level(root) : 0);
  const spec: TreeSpec = {
    ...asked,
    root,
    depth: growth.stop || depth === Infinity ? Math.min(depth, height) : depth,
    open: growth.stop ? asked.open.filter((node) => level(node) < lastLevel) : asked.open,
  };
  return flatten(growth, found.length > 0 ? spec : asked, labels);
}
