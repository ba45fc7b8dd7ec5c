import { wilfNumber } from '../math/invariants.ts';
import type { Measured } from '../math/measured.ts';
import { compareGenerators, type Generators } from '../math/semigroup.ts';
import { Cells } from './cells.ts';
import { histogramOf } from './histogram.ts';
import { checkValues, moreExtreme, type Summary, type Witness } from './summary.ts';

function copyOf({ generators, frobenius, genus }: Witness): Witness {
  return { generators: generators.slice(), frobenius, genus };
}

/** A summary in the making. */
export class Tally {
  private readonly byGenus = new Map<number, number>();
  private readonly byFrobenius = new Map<number, number>();
  private readonly counterexamples: Generators[] = [];
  readonly cells?: Cells;
  total = 0;
  private min?: Witness;
  private max?: Witness;

  constructor(by?: readonly string[]) {
    this.cells = by && new Cells(by);
  }

  count(key: 'byGenus' | 'byFrobenius', value: number, times: number): void {
    this[key].set(value, (this[key].get(value) ?? 0) + times);
    if (key === 'byGenus') this.total += times;
    checkValues(this.byGenus.size + this.byFrobenius.size);
  }

  /** Looks at a result's Wilf ratio, without counting it. */
  consider(result: Witness): void {
    if (moreExtreme(1, this.min, result) === result) this.min = copyOf(result);
    if (moreExtreme(-1, this.max, result) === result) this.max = copyOf(result);
    if (wilfNumber(result) < 0) this.counterexamples.push(result.generators.slice());
  }

  add(result: Measured): void {
    this.count('byGenus', result.genus, 1);
    this.count('byFrobenius', result.frobenius, 1);
    this.consider(result);
    this.cells?.add(result, 1);
  }

  /**
   * Two fractions of 16-bit terms, such that a result with a ratio strictly between them need not be considered.
   * Each is rounded inwards, and the lower is never below Wilf's e/(e − 1). Last comes the second
   * generator of the greatest so far, for ties.
   */
  watched(e: number): [number, number, number, number, number] {
    const small = (witness: Witness, round: (n: number) => number): [number, number] => {
      const [conductor, genus] = [witness.frobenius + 1, witness.genus];
      return conductor < 0x10000 ? [conductor, genus] : [round((conductor / genus) * 0x4000), 0x4000];
    };
    if (!this.min || !this.max) return [1, 0, 0, 1, 0];
    const low: [number, number] = wilfNumber(this.min) < 0 ? [e, e - 1] : small(this.min, (n) => Math.floor(n) + 1);
    return [...low, ...small(this.max, (n) => Math.ceil(n) - 1), Math.min(this.max.generators[1], 0xffff)];
  }

  summary(): Summary {
    return {
      count: this.total,
      byGenus: histogramOf(this.byGenus),
      byFrobenius: histogramOf(this.byFrobenius),
      min: this.min,
      max: this.max,
      by: this.cells?.list(),
      counterexamples: this.counterexamples.toSorted(compareGenerators),
    };
  }
}
