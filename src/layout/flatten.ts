// Each pass over the nodes is a small function with no closure in it, which the engine compiles once and keeps.
import { isExact, matches } from '../query/query.ts';
import type { Colouring, Labels, TreeSpec } from '../query/tree-spec.ts';
import type { Growth } from './grow.ts';
import { labelHeight, labelWidth } from './label.ts';
import type { NodeTable } from './node-table.ts';
import { layout } from './place.ts';
import { shadeOf } from './ramp.ts';
import { DIMMED, INFINITE, type Legend, MATCH, OPEN, type Scene } from './scene.ts';

const COLOUR_VALUES: Readonly<Record<Colouring, (table: NodeTable) => Float64Array | Uint32Array>> = {
  F: ({ frobenius }) => frobenius,
  g: ({ genus }) => genus,
  wilf: ({ frobenius, genus }) => frobenius.map((value, i) => (value + 1) / genus[i]),
  type: ({ types }) => types,
};

function colourNodes(table: NodeTable, colour: Colouring): { shades: Uint8Array; legend: Legend } {
  const values = COLOUR_VALUES[colour](table);
  const shades = new Uint8Array(table.count);
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < shades.length; i++) {
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
  }
  for (let i = 0; i < shades.length; i++) shades[i] = shadeOf(values[i], min, max);
  return { shades, legend: { colour, min, max } };
}

function measureLabels(table: NodeTable, labels: Labels, colour: Colouring | undefined): Uint16Array {
  const widths = table.widths.subarray(0, table.count);
  for (let i = widths.indexOf(0); i >= 0; i = widths.indexOf(0, i + 1)) {
    const node = {
      generators: table.generatorsAt(i),
      frobenius: table.frobenius[i],
      genus: table.genus[i],
      type: table.types[i],
    };
    widths[i] = labelWidth(node, labels, colour);
  }
  return widths.slice();
}

function flagsOf({ count, infinite, firstChildren }: NodeTable): Uint8Array {
  const flags = new Uint8Array(count);
  for (let i = 0; i < count; i++) flags[i] = infinite[i] * INFINITE + (firstChildren[i] < 0 ? 0 : OPEN);
  return flags;
}

/** Gives how many match. */
function flagMatches(table: NodeTable, spec: TreeSpec, flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) {
    flags[i] |= matches(table.invariantsAt(i), spec) ? MATCH : DIMMED;
    if (flags[i] & MATCH) count++;
  }
  return count;
}

function childrenCutOf({ count, children, childrenWithin }: NodeTable): Uint16Array {
  const cut = new Uint16Array(count);
  for (let i = 0; i < count; i++) cut[i] = children[i] - childrenWithin[i];
  return cut;
}

function depthsOf(levelStarts: Int32Array, count: number): Int32Array {
  const depths = new Int32Array(count);
  for (let level = 1; level < levelStarts.length; level++)
    depths.fill(level - 1, levelStarts[level - 1], levelStarts[level]);
  return depths;
}

/** Lays the grown nodes out and packs them into a scene, which shares no memory with them. */
export function flatten(growth: Growth, spec: TreeSpec, labels: Labels): Scene {
  const { table, stop } = growth;
  const { count } = table;
  const shape = {
    levelStarts: new Int32Array(growth.levelStarts),
    parents: table.parents.slice(0, count),
    firstChildren: table.firstChildren.slice(0, count),
    childrenWithin: table.childrenWithin.slice(0, count),
  };
  const widths = measureLabels(table, labels, spec.colour);
  const direction = spec.direction ?? 'down';
  const flags = flagsOf(table);
  return {
    spec,
    labels,
    count,
    stop,
    direction,
    widths,
    flags,
    matchCount: isExact(spec) ? flagMatches(table, spec, flags) : 0,
    generators: table.generators.slice(0, count * spec.e),
    frobenius: table.frobenius.slice(0, count),
    genus: table.genus.slice(0, count),
    types: table.types.slice(0, spec.colour === 'type' ? count : 0),
    depths: depthsOf(shape.levelStarts, count),
    childrenCut: childrenCutOf(table),
    ...shape,
    ...layout(shape, { widths, height: labelHeight(labels), direction }),
    ...(spec.colour && count > 0 ? colourNodes(table, spec.colour) : {}),
  };
}
