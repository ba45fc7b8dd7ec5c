// Drives the WebAssembly walk, and says which subtrees it can take.
import { borrowedApery, frobenius } from '../math/apery.ts';
import type { Measured } from '../math/measured.ts';
import { COSTS } from '../math/properties.ts';
import { ascending, frozenCount, type Generators, largest } from '../math/semigroup.ts';
import type { Task } from '../math/task.ts';
import { ceilings, costOf, type Invariants, type Query } from '../query/query.ts';
import base64 from './packed-walk.as.ts?wasm';
import type { Tally } from './tally.ts';

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly generators: WebAssembly.Global;
  readonly byFrobenius: WebAssembly.Global;
  readonly byGenus: WebAssembly.Global;
  readonly rows: WebAssembly.Global;
  readonly rowSize: WebAssembly.Global;
  readonly rowCount: WebAssembly.Global;
  writeRows(most: number): void;
  prepare(m: number, e: number, maxGenus: number, frobenius: number, genus: number): void;
  watch(lowConductor: number, lowGenus: number, highConductor: number, highGenus: number, highSecond: number): void;
  begin(e: number, frozen: number, cap: number, depth: number): void;
  advance(budget: number): number;
}

/** A lane holds 16 bits, and all ones stands for anything larger. */
const LARGEST_LANE = 0xfffe;
/** The frames take 4·m·e² bytes. */
const MOST_FRAME_LANES = 16e6;
const LANES_BETWEEN_PAUSES = 1e6;

let compiled: WebAssembly.Module | undefined;

/** Fails where WebAssembly or its SIMD is missing, or address space is capped. The plain walk then does the work. */
function instantiate(imports: WebAssembly.Imports): Exports | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    return new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
  } catch {
    return undefined;
  }
}

/** No result within `depth` levels of `top` has a larger Apéry element. */
function capOf(top: Generators, depth: number, ceiling: Invariants): number {
  const m = top[0];
  const byBounds = Math.min(ceiling.frobenius, 2 * ceiling.genus - 1) + m;
  if (byBounds <= LARGEST_LANE) return byBounds;
  // The frozen generators lie in every descendant, and no other grows by a larger factor than the first live one.
  const frozen = frozenCount(top);
  const byDepth = Math.ceil(((frobenius(borrowedApery(top)) + m) * (top[frozen] + depth * m)) / top[frozen]);
  return Math.min(byDepth, frobenius(borrowedApery(top.slice(0, frozen))) + m);
}

export interface Output {
  readonly sink: (result: Measured) => void;
  /** Given this, the kernel counts into it and passes nothing to the sink, which is several times as fast. */
  readonly tally?: Tally;
}

export interface Kernel {
  /** Tallies the subtree, or returns false with nothing done if its numbers are too large. */
  walk(top: Generators, depth: number, progress: number): Task<boolean>;
  /** Moves the counts so far into the tally. */
  flush(): void;
}

export function createKernel(query: Query, { sink, tally }: Output): Kernel | undefined {
  const { m, e } = query;
  if (m * e * e > MOST_FRAME_LANES || 2 * m > LARGEST_LANE) return undefined;
  const ceiling = ceilings(query);
  let current: Generators = [];

  // Each generator is the Apéry element of its residue, and the residues are those of the top.
  const report = (frobenius: number, genus: number, at: number): void => {
    const generators = current.map((n, k) => (k === 0 ? m : lanes[at / 2 + (n % m)])).sort(ascending);
    tally?.consider({ generators, frobenius, genus });
    if (tally) wasm?.watch(...tally.watched(e));
  };
  const wasm = instantiate({ kernel: { report } });
  if (!wasm) return undefined;
  const lane = (n: number): number => Math.min(n, LARGEST_LANE + 1);
  wasm.prepare(m, e, lane(ceiling.genus), lane(query.frobenius ?? -1), lane(query.genus ?? -1));
  const lanesBetweenPauses = tally ? LANES_BETWEEN_PAUSES : LANES_BETWEEN_PAUSES / 8;
  const budget = costOf(query) < COSTS.presentation ? Math.ceil(lanesBetweenPauses / (m * e)) : 1;
  if (!tally) wasm.writeRows(budget + 1);
  const { buffer } = wasm.memory;
  const lanes = new Uint16Array(buffer);
  const input = new Uint32Array(buffer, wasm.generators.value, e);
  let largestCap = 0;

  const [firstRow, rowLength] = [wasm.rows.value / 2, wasm.rowSize.value / 2];
  const generators = new Array<number>(e).fill(0);
  const apery = new Float64Array(m);
  const drain = (): void => {
    const end = firstRow + wasm.rowCount.value * rowLength;
    wasm.rowCount.value = 0;
    for (let row = firstRow; row < end; row += rowLength) {
      for (let k = 0; k < e; k++) generators[k] = lanes[row + 2 + k];
      for (let i = 0; i < m; i++) apery[i] = lanes[row + 2 + e + i];
      sink({ generators, apery, frobenius: lanes[row], genus: lanes[row + 1] });
    }
  };

  return {
    *walk(top, depth, progress) {
      const cap = capOf(top, depth, ceiling);
      if (cap > LARGEST_LANE) return false;
      if (largest(top) > cap) return true;
      largestCap = Math.max(largestCap, cap);
      current = top;
      input.set(top);
      wasm.begin(e, frozenCount(top), cap, lane(depth));
      for (let done = false; !done; yield progress) {
        done = wasm.advance(budget) !== 0;
        if (!tally) drain();
      }
      return true;
    },
    flush() {
      for (const key of ['byFrobenius', 'byGenus'] as const) {
        const counts = new Float64Array(buffer, wasm[key].value, largestCap);
        for (let value = 0; value < largestCap; value++) if (counts[value] > 0) tally?.count(key, value, counts[value]);
        counts.fill(0);
      }
    },
  };
}
