import { PROPERTIES } from '../../math/properties.ts';

export const FUNCTIONS = ['gcd', 'min', 'max', 'floor', 'ceil', 'defined'];

const WORDS = [...FUNCTIONS, 'and', 'or', 'not', 'implies', 'mod', 'in', 'true', 'false'];

/** How many letters must be added, dropped, changed or swapped with the next. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The name that a word in lower case misspells or begins, if any is near. */
export function nearestName(word: string): string | undefined {
  let nearest: string | undefined;
  let least = word.length / 3 + 0.1;
  for (const name of [...PROPERTIES.flatMap(({ name, aliases = [] }) => [name, ...aliases]), ...WORDS]) {
    const lower = name.toLowerCase();
    const far = Math.min(
      distance(word, lower),
      distance(word, `is${lower}`) + 0.05,
      lower.startsWith(word) ? 1.06 : Infinity,
    );
    if (far < least) [nearest, least] = [name, far];
  }
  return nearest;
}
