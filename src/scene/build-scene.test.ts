import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../math/task.ts';
import { query } from '../testing/arbitrary.ts';
import { sorted } from '../testing/paper.ts';
import { plainChildren, plainWalk } from '../testing/sieve.ts';
import { buildScene } from './build-scene.ts';
import { nodeRect } from './framing.ts';
import { nodeAt } from './scene.ts';
import { indicesOf, runsIn } from './visible.ts';

const specOf = (asked) => ({ ...asked, forest: !asked.root, depth: asked.depth ?? Infinity, open: [], closed: [] });
const nodesOf = (scene) => Array.from({ length: scene.count }, (_, i) => nodeAt(scene, i));

test('a scene shows the results, and knows how many children each has, whatever was drawn before', () => {
  const cache = {};
  fc.assert(
    fc.property(query(7), (asked) => {
      finish(buildScene({ ...specOf(asked), maxGenus: 12, depth: 2 }, 'full', cache));
      const nodes = nodesOf(finish(buildScene(specOf(asked), 'full', cache)));
      const results = nodes.filter(({ dimmed }) => !dimmed).map(({ generators }) => generators);
      expect(sorted(results)).toEqual(sorted(plainWalk(asked).map(({ generators }) => generators)));
      for (const node of nodes)
        expect(node.childrenWithin + node.childrenCut).toBe(plainChildren(node.generators).length);
    }),
  );
});

test('labels never overlap, and a viewport finds exactly the nodes in it', () => {
  fc.assert(
    fc.property(query(7), fc.constantFrom('down', 'right'), (asked, direction) => {
      const scene = finish(buildScene({ ...specOf(asked), direction }));
      const nodes = nodesOf(scene);
      const boxes = nodes.map(({ index }) => nodeRect(scene, index));
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.some((a) => boxes.some((b) => meet(a, b)))).toBe(false);
      const inside = nodes.filter(({ x, y }) => x >= -100 && x <= 300 && y >= 50 && y <= 250).map(({ index }) => index);
      expect(indicesOf(runsIn(scene, { left: -100, right: 300, top: 50, bottom: 250 }))).toEqual(inside);
    }),
  );
});

test('a chain opens to exactly 250,000 nodes, and stops there by name', () => {
  const chain = (depth) => finish(buildScene(specOf({ m: 2, e: 2, root: [2, 3], depth })));
  const outcome = ({ count, stop }) => [count, stop];
  expect(outcome(chain(249_999))).toEqual([250_000, undefined]);
  expect(outcome(chain(250_000))).toEqual([250_000, 'the limit of 250,000 open nodes']);
});
