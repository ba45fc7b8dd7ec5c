// Any text as LaTeX that prints it.
import { plainText, type Run } from './text.ts';

/** What a character is in a formula, where it cannot be typed as itself. None needs a package. */
const SYMBOLS: Readonly<Record<string, string>> = {
  '⟨': '\\langle ',
  '⟩': '\\rangle ',
  '…': '\\dots ',
  '≈': '\\approx ',
  '≤': '\\leq ',
  '≥': '\\geq ',
  '·': '\\cdot ',
  '≠': '\\neq ',
  '−': '-',
  '×': '\\times ',
  '→': '\\to ',
  '∞': '\\infty ',
  '∈': '\\in ',
  '∉': '\\notin ',
  '∪': '\\cup ',
  '∖': '\\setminus ',
  '⊂': '\\subset ',
  '⊆': '\\subseteq ',
  ℕ: '\\mathbf{N}',
  ℤ: '\\mathbf{Z}',
  '<': '<',
  '>': '>',
  '|': '|',
  '\\': '\\backslash ',
  '{': '\\{',
  '}': '\\}',
  '^': '\\hat{\\ }',
  '~': '\\sim ',
};

export function escapeTex(run: Run): string {
  const escaped = [...plainText([run])].map((character) => {
    if ('#$%&_'.includes(character)) return `\\${character}`;
    const symbol = SYMBOLS[character];
    if (symbol === undefined) return character;
    return run.math ? symbol : `$${symbol.trimEnd()}$`;
  });
  // TeX's own spaces round a relation would make a label wider than its room.
  return run.math ? escaped.join('').replaceAll(' = ', '{=}') : escaped.join('');
}
