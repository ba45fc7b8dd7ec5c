// Finds the nodes that a spec shows, level by level.
import { LIMITS } from '../math/limits.ts';
import { formatCount } from '../math/notation.ts';
import { ceilings, isBounded, within } from '../math/query.ts';
import { type Generators, inSubtree, largest } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';
import type { TreeSpec } from '../query/tree-spec.ts';
import { childOf, type TreeNode } from './tree-node.ts';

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

const GENERATOR_LIMIT = `the limit of ${formatCount(LIMITS.generator)} on a generator`;
/** Steps of the round robin between two pauses. */
const WORK_BETWEEN_PAUSES = 50_000;

export function* grow(tops: readonly TreeNode[], spec: TreeSpec, depth: number, limit: number): Task<Growth> {
  const ceiling = ceilings(spec);
  const ceilingKey = `${ceiling.frobenius} ${ceiling.genus}`;
  const bounded = isBounded(spec);
  const closed = new Set(spec.closed.map(String));
  const closedTops = new Set(spec.closed.map(largest));
  const isClosed = (node: Generators): boolean =>
    closed.size > 0 && closedTops.has(largest(node)) && closed.has(String(node));

  const nodes = [...tops];
  const parents = tops.map(() => -1);
  const levelStarts = [0];
  /** The members of spec.open that lie below a node; each is handed down one path only. */
  const leadsTo = new Map<number, readonly Generators[]>();
  const handDown = (targets: readonly Generators[], index: number): void => {
    const below = targets.filter((target) => inSubtree(target, nodes[index].generators));
    if (below.length > 0) leadsTo.set(index, below);
  };
  if (spec.open.length > 0) for (let i = 0; i < tops.length; i++) handDown(spec.open, i);

  let stop: string | undefined;
  const show = (children: readonly TreeNode[], parent: number, targets: readonly Generators[] | undefined): void => {
    for (let j = 0; j < children.length; j++) {
      if (largest(children[j].generators) > LIMITS.generator) stop = GENERATOR_LIMIT;
      parents.push(parent);
      nodes.push(children[j]);
      if (targets) handDown(targets, nodes.length - 1);
    }
  };

  const found: TreeNode[] = [];
  for (let start = 0, level = 0, work = 0; start < nodes.length; level++) {
    const end = nodes.length;
    for (let i = start; i < end; i++) {
      const node = nodes[i];
      const targets = leadsTo.get(i);
      const opens = !stop && (level < depth || targets !== undefined) && !isClosed(node.generators);
      const counted = node.countedFor === ceilingKey;
      if (counted ? opens && !node.children && node.childrenWithin > 0 : opens || bounded) {
        // Under other ceilings, the children that were open keep all that was computed below them.
        let count = 0;
        for (const k of node.raisable) {
          const raised = node.generators[k] + spec.m;
          const child = node.children?.find(({ generators }) => largest(generators) === raised) ?? childOf(node, k);
          if (within(child, ceiling)) found[count++] = child;
          work += spec.m * spec.e;
          if (work < WORK_BETWEEN_PAUSES) continue;
          work = 0;
          yield 0;
        }
        node.childrenWithin = count;
        node.children = count > 0 ? found.slice(0, count) : undefined;
      } else if (!counted) node.childrenWithin = node.raisable.length;
      node.countedFor = ceilingKey;
      if (!opens) node.children = undefined;
      else if (node.children) show(node.children, i, targets);
      if (opens && nodes.length > Math.max(limit, end)) stop = describeNodeLimit(spec.e);
      if (i % 4096 === 0) yield 0;
    }
    if (stop) nodes.length = parents.length = end;
    levelStarts.push(end);
    start = end;
  }
  return { nodes, parents, levelStarts, stop };
}
