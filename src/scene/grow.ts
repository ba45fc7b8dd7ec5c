// Finds the nodes that a spec shows, level by level.
import { LIMITS } from '../math/limits.ts';
import { formatCount } from '../math/notation.ts';
import { ceilings, isBounded, within } from '../math/query.ts';
import { type Generators, inSubtree, largest } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import { computeChildren, type TreeNode } from './tree-node.ts';

/** Nodes in level order, so the children of a node are side by side. */
export interface Growth {
  readonly nodes: readonly TreeNode[];
  readonly parents: readonly number[];
  /** Where each level starts, and then where the last one ends. */
  readonly levelStarts: readonly number[];
  /** The limit that kept the next level closed. */
  readonly stop?: string;
}

export function nodeLimit(e: number): number {
  return Math.min(LIMITS.openNodes, Math.floor(LIMITS.openGenerators / e));
}

export function describeNodeLimit(e: number): string {
  const limit = `the limit of ${formatCount(nodeLimit(e))} open nodes`;
  return nodeLimit(e) < LIMITS.openNodes ? `${limit} for e = ${e}` : limit;
}

export function* grow(tops: readonly TreeNode[], spec: TreeSpec, depth: number, limit: number): Task<Growth> {
  const ceiling = ceilings(spec);
  const ceilingKey = `${ceiling.frobenius} ${ceiling.genus}`;
  const bounded = isBounded(spec);
  const inBounds = (node: TreeNode): boolean => within(node, ceiling);
  const closed = new Set(spec.closed.map(String));
  const closedTops = new Set(spec.closed.map(largest));
  const isClosed = (node: Generators): boolean => closedTops.has(largest(node)) && closed.has(String(node));

  const nodes = [...tops];
  const parents = tops.map(() => -1);
  const levelStarts = [0];
  /** The members of spec.open that lie below a node; each is handed down one path only. */
  const leadsTo = new Map<number, readonly Generators[]>();
  const handDown = (targets: readonly Generators[] | undefined, index: number): void => {
    const below = targets?.filter((target) => inSubtree(target, nodes[index].generators));
    if (below?.length) leadsTo.set(index, below);
  };
  if (spec.open.length > 0) for (let i = 0; i < tops.length; i++) handDown(spec.open, i);

  let stop: string | undefined;
  for (let start = 0, level = 0; start < nodes.length; level++) {
    const end = nodes.length;
    for (let i = start; i < end; i++) {
      const node = nodes[i];
      const targets = leadsTo.get(i);
      const opens = !stop && (level < depth || targets !== undefined) && !isClosed(node.generators);
      const uncounted = node.countedFor !== ceilingKey;
      let all = node.children;
      if (!all && node.childCount > 0 && (opens || (bounded && uncounted))) all = yield* computeChildren(node);
      if (uncounted) node.childrenWithin = all ? all.filter(inBounds).length : node.childCount;
      node.countedFor = ceilingKey;
      node.children = opens ? all : undefined;
      for (const child of node.children ?? []) {
        if (!inBounds(child)) continue;
        if (largest(child.generators) > LIMITS.generator)
          stop = `the limit of ${formatCount(LIMITS.generator)} on a generator`;
        parents.push(i);
        handDown(targets, nodes.push(child) - 1);
      }
      if (opens && nodes.length > Math.max(limit, end)) stop = describeNodeLimit(spec.e);
      if (i % 1024 === 0) yield 0;
    }
    if (stop) nodes.length = parents.length = end;
    levelStarts.push(end);
    start = end;
  }
  return { nodes, parents, levelStarts, stop };
}
