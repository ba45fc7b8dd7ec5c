import { isExact, matches } from '../math/query.ts';
import type { Colouring, Labels, TreeSpec } from '../query/tree-spec.ts';
import type { Growth } from './grow.ts';
import { labelHeight, labelWidth } from './label.ts';
import { type Layout, layout, type Sizes } from './layout.ts';
import { shadeOf } from './ramp.ts';
import { DIMMED, INFINITE, type Legend, MATCH, OPEN, type Rect, type Scene } from './scene.ts';
import type { TreeNode } from './tree-node.ts';

const COLOUR_VALUES: Readonly<Record<Colouring, (node: TreeNode) => number>> = {
  F: (node) => node.frobenius,
  g: (node) => node.genus,
  wilf: (node) => (node.frobenius + 1) / node.genus,
  type: (node) => node.type,
};

function colourNodes(nodes: readonly TreeNode[], colour: Colouring): { shades: Uint8Array; legend: Legend } {
  const values = nodes.map(COLOUR_VALUES[colour]);
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  return { shades: new Uint8Array(values.map((value) => shadeOf(value, min, max))), legend: { colour, min, max } };
}

function extentOf({ across, along }: Layout, depths: Int32Array, { widths, height, direction }: Sizes): Rect {
  if (across.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let i = 0; i < across.length; i++) {
    const x = direction === 'down' ? across[i] : along[depths[i]];
    const y = direction === 'down' ? along[depths[i]] : across[i];
    extent.left = Math.min(extent.left, x - widths[i] / 2);
    extent.right = Math.max(extent.right, x + widths[i] / 2);
    extent.top = Math.min(extent.top, y - height / 2);
    extent.bottom = Math.max(extent.bottom, y + height / 2);
  }
  return extent;
}

/** Lays the grown nodes out and packs them into a scene. */
export function flatten(growth: Growth, spec: TreeSpec, labels: Labels): Scene {
  const { nodes, parents, levelStarts } = growth;
  const count = nodes.length;
  const columns = {
    parents: new Int32Array(parents),
    levelStarts: new Int32Array(levelStarts),
    generators: new Uint32Array(count * spec.e),
    frobenius: new Float64Array(count),
    genus: new Float64Array(count),
    types: new Uint32Array(spec.colour === 'type' ? count : 0),
    depths: new Int32Array(count),
    firstChildren: new Int32Array(count).fill(-1),
    childrenWithin: new Uint16Array(count),
    childrenCut: new Uint16Array(count),
    widths: new Uint16Array(count),
    flags: new Uint8Array(count),
  };
  const exact = isExact(spec);
  let matchCount = 0;
  nodes.forEach((node, i) => {
    for (let k = 0; k < spec.e; k++) columns.generators[i * spec.e + k] = node.generators[k];
    columns.frobenius[i] = node.frobenius;
    columns.genus[i] = node.genus;
    if (spec.colour === 'type') columns.types[i] = node.type;
    columns.childrenWithin[i] = node.childrenWithin;
    columns.childrenCut[i] = node.raisable.length - node.childrenWithin;
    columns.widths[i] = labelWidth(node, labels, spec.colour);
    if (node.infinite) columns.flags[i] |= INFINITE;
    if (exact) columns.flags[i] |= matches(node, spec) ? MATCH : DIMMED;
    if (columns.flags[i] & MATCH) matchCount++;
    const parent = parents[i];
    if (parent < 0) return;
    columns.depths[i] = columns.depths[parent] + 1;
    columns.flags[parent] |= OPEN;
    if (columns.firstChildren[parent] < 0) columns.firstChildren[parent] = i;
  });

  const sizes = { widths: columns.widths, height: labelHeight(labels), direction: spec.direction ?? 'down' };
  const positions = layout(columns, sizes);
  return {
    spec,
    labels,
    count,
    matchCount,
    stop: growth.stop,
    direction: sizes.direction,
    extent: extentOf(positions, columns.depths, sizes),
    ...columns,
    ...positions,
    ...(spec.colour && count > 0 ? colourNodes(nodes, spec.colour) : {}),
  };
}
