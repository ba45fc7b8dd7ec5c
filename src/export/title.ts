import { abbreviate } from '../math/notation.ts';
import { boundsOf, describeBounds } from '../query/query.ts';
import type { TreeSpec } from '../query/tree-spec.ts';

export function titleOf(spec: TreeSpec): string {
  const subject = spec.root ? `The tree of ${abbreviate(spec.root, 80)}` : `The trees of L(${spec.m},${spec.e})`;
  return [subject, describeBounds(boundsOf(spec))].filter(Boolean).join(', ');
}
