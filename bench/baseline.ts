// The paper's walk, written plainly but not badly: a round-robin Apéry set from scratch, in an Int32Array, for each
// child test and each node. It tallies all that a survey does, and shares no code with the engine.

export interface Workload {
  readonly m: number;
  readonly e: number;
  readonly maxFrobenius?: number;
  readonly maxGenus?: number;
}

interface Best {
  conductor: number;
  genus: number;
  generators: number[];
}

export interface Totals {
  count: number;
  readonly byGenus: number[];
  readonly byFrobenius: number[];
  readonly min: Best;
  readonly max: Best;
  readonly counterexamples: number[][];
}

const NONE = 0x3fffffff;

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function roundRobin(w: Int32Array, generators: readonly number[], skipped: number): void {
  const m = w.length;
  w.fill(NONE);
  w[0] = 0;
  for (let k = 1; k < generators.length; k++) {
    if (k === skipped) continue;
    const n = generators[k];
    const step = n % m;
    const cycles = gcd(m, step);
    for (let cycle = 0; cycle < cycles; cycle++) {
      let i = cycle;
      for (let j = cycle + cycles; cycle > 0 && j < m; j += cycles) if (w[j] < w[i]) i = j;
      let value = w[i];
      for (let left = value < NONE ? m / cycles - 1 : 0; left > 0; left--) {
        i = i + step < m ? i + step : i + step - m;
        value = Math.min(value + n, w[i]);
        w[i] = value;
      }
    }
  }
}

function improve(best: Best, sign: number, conductor: number, genus: number, generators: number[]): void {
  let order = sign * (conductor * best.genus - best.conductor * genus);
  for (let k = 0; order === 0 && k < generators.length; k++) order = generators[k] - best.generators[k];
  if (order < 0) Object.assign(best, { conductor, genus, generators });
}

export function baseline({ m, e, maxFrobenius = Infinity, maxGenus = Infinity }: Workload): Totals {
  const w = new Int32Array(m);
  const length = Math.min(maxFrobenius, 2 * maxGenus) + 1;
  const totals: Totals = {
    count: 0,
    byGenus: new Array(length).fill(0),
    byFrobenius: new Array(length).fill(0),
    min: { conductor: 3, genus: 1, generators: [] },
    max: { conductor: 0, genus: 1, generators: [] },
    counterexamples: [],
  };

  function visit(generators: number[]): void {
    roundRobin(w, generators, 0);
    let top = 0;
    let sum = 0;
    for (let i = 1; i < m; i++) {
      top = Math.max(top, w[i]);
      sum += w[i] - i;
    }
    const frobenius = top - m;
    const genus = sum / m;
    if (frobenius > maxFrobenius || genus > maxGenus) return;
    totals.count++;
    totals.byGenus[genus]++;
    totals.byFrobenius[frobenius]++;
    improve(totals.min, 1, frobenius + 1, genus, generators);
    improve(totals.max, -1, frobenius + 1, genus, generators);
    if ((e - 1) * (frobenius + 1) < e * genus) totals.counterexamples.push(generators);
    for (let k = 1; k < e; k++) {
      const raised = generators[k] + m;
      if (raised < generators[e - 1]) continue;
      roundRobin(w, generators, k);
      if (w[raised % m] <= raised) continue;
      const child = generators.slice();
      for (let j = k + 1; j < e; j++) child[j - 1] = child[j];
      child[e - 1] = raised;
      visit(child);
    }
  }

  function choose(prefix: number[], divisor: number): void {
    if (prefix.length === e && divisor === 1) visit(prefix);
    if (prefix.length === e) return;
    for (let n = prefix[prefix.length - 1] + 1; n <= 2 * m - e + prefix.length; n++)
      choose([...prefix, n], gcd(divisor, n));
  }
  choose([m], m);
  return totals;
}
