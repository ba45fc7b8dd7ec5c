// What a node's label says and how much room it takes. Layout has no DOM to measure in, but digits are half an em
// wide in every face we draw with (Computer Modern and Times), so a width follows from counting characters.
import { elide } from '../math/notation.ts';
import type { Generators } from '../math/semigroup.ts';
import type { Invariants } from '../query/query.ts';
import type { Colouring, Labels } from '../query/tree-spec.ts';

export const FONT_SIZE = 17;
export const SMALL_FONT_SIZE = 12;

/** Characters of generators in a label, past which the middle is left out. */
const ROOM = 40;
const PADDING = 20;
/** The separator and name around each figure on the second line, in digits' widths. */
const CAPTION_WORDS = { full: 7.5, type: 5, wilf: 7 };
const SMALL_DIGIT = 0.64 * SMALL_FONT_SIZE;

export interface Labelled extends Invariants {
  readonly generators: Generators;
  readonly type: number;
}

function digits(n: number): number {
  let count = 1;
  for (let power = 10; power <= n; power *= 10) count++;
  return count;
}

export function labelWords(generators: Generators): string[] {
  return elide(generators, ROOM);
}

/** The value a node is coloured by, where the label does not show it already. */
export function colourCaption(node: Labelled, colour: Colouring | undefined): string | undefined {
  if (colour === 'type') return `type ${node.type}`;
  return colour === 'wilf' ? `≈ ${((node.frobenius + 1) / node.genus).toFixed(3)}` : undefined;
}

function generatorsWidth(generators: Generators): number {
  let count = generators.length;
  let characters = 0;
  for (const n of generators) characters += digits(n);
  if (characters + 2 * (count - 1) > ROOM) {
    const words = labelWords(generators);
    count = words.length;
    characters = words.join('').length + 1.5;
  }
  const bold = 0.08 * digits(generators[generators.length - 1]);
  return FONT_SIZE * (0.5 * characters + 0.53 * (count - 1) + 0.8 + bold);
}

export function labelWidth(node: Labelled, labels: Labels, colour: Colouring | undefined): number {
  if (labels === 'dots') return 8;
  if (labels === 'F' || labels === 'g') {
    return Math.ceil(0.5 * FONT_SIZE * digits(labels === 'F' ? node.frobenius : node.genus)) + PADDING;
  }
  let caption = 0;
  if (labels === 'full') {
    caption = digits(node.frobenius) + digits(node.genus) + CAPTION_WORDS.full;
    if (colour === 'type') caption += CAPTION_WORDS.type + digits(node.type);
    if (colour === 'wilf') caption += CAPTION_WORDS.wilf;
  }
  return Math.ceil(Math.max(generatorsWidth(node.generators) + PADDING, caption * SMALL_DIGIT + PADDING / 2));
}

export function labelHeight(labels: Labels): number {
  if (labels === 'dots') return 8;
  return labels === 'full' ? 44 : 26;
}
