// Why raising each generator gives a child, or does not.
import { type Apery, contains } from './apery.ts';
import { obstruction } from './children.ts';
import { type Generators, largest } from './semigroup.ts';

export interface Verdict {
  readonly generator: number;
  readonly kind: 'child' | 'frozen' | 'generated';
  /** "11 < 13", "16 = 8 + 8", or for a child just the raised generator. */
  readonly reason: string;
}

/** Writes x in the generators, starting with `first`; x − first must be in S. */
function sumFor(x: number, first: number, generators: Generators, w: Apery): string {
  const terms: string[] = [];
  let rest = x;
  for (const n of [first, ...generators]) {
    let times = 0;
    let stride = 1;
    for (; contains(w, rest - (times + stride) * n); stride *= 2) times += stride;
    for (stride /= 2; stride >= 1; stride /= 2) if (contains(w, rest - (times + stride) * n)) times += stride;
    rest -= times * n;
    terms.push(...(times > 2 ? [`${times}·${n}`] : new Array<string>(times).fill(String(n))));
  }
  return terms.join(' + ');
}

/** One for each generator after m. */
export function verdicts(generators: Generators, w: Apery): Verdict[] {
  return generators.slice(1).map((generator, i) => {
    const raised = generator + generators[0];
    if (raised < largest(generators))
      return { generator, kind: 'frozen', reason: `${raised} < ${largest(generators)}` };
    const first = obstruction(generators, w, i + 1);
    return first === undefined
      ? { generator, kind: 'child', reason: String(raised) }
      : { generator, kind: 'generated', reason: `${raised} = ${sumFor(raised, first, generators, w)}` };
  });
}
