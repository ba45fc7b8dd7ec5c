import { type Measured, remembered } from './measured.ts';
import { ascending } from './semigroup.ts';

type Counts = Omit<Measured, 'apery'>;

let residues = new Int32Array(0);

/** The residues of the Apéry elements that no generator carries to another. Less m, they are the pseudo-Frobenius numbers. */
export const maximalResidues = remembered(({ generators, apery: w }): readonly number[] => {
  const [m, e] = [w.length, generators.length];
  if (residues.length < e) residues = new Int32Array(e);
  for (let k = 1; k < e; k++) residues[k] = generators[k] % m;
  const found: number[] = [];
  for (let i = 1; i < m; i++) {
    let k = 1;
    for (; k < e; k++) {
      // The sum of two residues, brought below m with no branch to guess wrong.
      const j = i + residues[k] - m;
      if (w[j + ((j >> 31) & m)] === w[i] + generators[k]) break;
    }
    if (k === e) found.push(i);
  }
  return found;
});

export function pseudoFrobenius(semigroup: Measured): number[] {
  const w = semigroup.apery;
  return maximalResidues(semigroup)
    .map((i) => w[i] - w.length)
    .sort(ascending);
}

export function kunz({ apery }: Measured): number[] {
  return Array.from(apery.subarray(1), (x) => Math.floor(x / apery.length));
}

/** The sum of the gaps, less g(g + 1)/2. A bigint if it is past 2⁵³. */
export function weight({ apery: w, frobenius, genus }: Measured): number | bigint {
  const m = w.length;
  // The gaps congruent to i are i, i + m, …, w(i) − m.
  if (frobenius * genus < 2 ** 52) {
    return (w.reduce((sum, x, i) => sum + ((x - i) / m) * (x - m + i), 0) - genus * (genus + 1)) / 2;
  }
  const twice = w.reduce((sum, x, i) => sum + BigInt((x - i) / m) * BigInt(x - m + i), 0n);
  const exact = (twice - BigInt(genus) * BigInt(genus + 1)) / 2n;
  return exact > Number.MAX_SAFE_INTEGER ? exact : Number(exact);
}

/** e(c − g) − c, which Wilf conjectured is never negative. */
export function wilfNumber({ generators, frobenius, genus }: Counts): number {
  const conductor = frobenius + 1;
  return generators.length * (conductor - genus) - conductor;
}

export function eliahouNumber({ generators, frobenius, genus }: Counts): number {
  const m = generators[0];
  const conductor = frobenius + 1;
  const q = Math.ceil(conductor / m);
  let small = 0;
  while (small < generators.length && generators[small] < conductor) small++;
  // Every generator is below c + m, so the others are the generators in [c, c + m).
  const decomposable = m - (generators.length - small);
  return small * (conductor - genus) - q * decomposable + (q * m - conductor);
}
