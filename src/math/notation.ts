/** Numbers, fractions or a formula for a person to read, with −. What a program reads keeps the hyphen. */
export function withMinus(value: unknown): string {
  return String(value).replace(/-(?!>)/g, '−');
}

/** 103315 as "103,315", whatever the locale. */
export function formatCount(n: number | bigint): string {
  return withMinus(n).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(n: number | bigint, one: string, many = `${one}s`): string {
  return `${formatCount(n)} ${Number(n) === 1 ? one : many}`;
}

export function formatSemigroup(generators: readonly number[]): string {
  return `⟨${generators.join(', ')}⟩`;
}

/** A factorisation, as one would write it: "5 + 5 + 3·8". */
export function formatSum(times: readonly number[], generators: readonly number[]): string {
  const terms = generators.flatMap((n, k) => (times[k] > 2 ? `${times[k]}·${n}` : new Array(times[k]).fill(n)));
  return terms.join(' + ') || '0';
}

/** The items as text, with "…" for as much of the middle as it takes to fit `room` characters. */
export function elide(items: readonly (number | string)[], room: number): string[] {
  const words = items.map(String);
  if (words.length <= 3 || words.join(', ').length <= room) return words;
  let head = 1;
  let tail = 1;
  let used = words[0].length + words[words.length - 1].length + ', …, '.length;
  for (;;) {
    const fromHead = head <= tail;
    used += words[fromHead ? head : words.length - 1 - tail].length + 2;
    if (used > room) return [...words.slice(0, head), '…', ...words.slice(-tail)];
    if (fromHead) head++;
    else tail++;
  }
}

export function abbreviate(generators: readonly number[], room = 40): string {
  return `⟨${elide(generators, room).join(', ')}⟩`;
}

/** Increasing integers, with each run of three or more as its two ends. */
export function inRuns(numbers: readonly number[], dash: string): (number | string)[] {
  const words: (number | string)[] = [];
  for (let first = 0, last = 0; first < numbers.length; first = ++last) {
    while (numbers[last + 1] === numbers[last] + 1) last++;
    words.push(...(last - first > 1 ? [numbers[first] + dash + numbers[last]] : numbers.slice(first, last + 1)));
  }
  return words;
}

/** Shortens first by writing runs as ranges, ⟨61–90, 93⟩, which keeps the roots in a list apart. */
export function abbreviateRuns(generators: readonly number[], room: number): string {
  if (generators.join(', ').length <= room) return formatSemigroup(generators);
  return `⟨${elide(inRuns(generators, '–'), room).join(', ')}⟩`;
}

/** A user's own text inside a message: short, and on one line. */
export function quote(text: string): string {
  const line = text.replace(/[\p{C}\s]+/gu, ' ');
  return `“${line.length > 30 ? `${line.slice(0, 29)}…` : line}”`;
}
