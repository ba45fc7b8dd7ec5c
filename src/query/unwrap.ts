// Takes off what surrounds a list of generators: GAP's prompt and calls, LaTeX, a name, brackets, a subscript.
import { quote } from '../math/notation.ts';
import { Refusal } from '../math/refusal.ts';
import { narrow } from './read-number.ts';

export interface Unwrapped {
  readonly list: string;
  /** The c of ⟨…⟩_c, which adds every integer from c on. */
  readonly subscript?: string;
}

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\\\r?\n(?=\d)/g, ''], // GAP breaks a long number with a backslash,
  [/\n> /g, '\n'], // and prompts for the rest of a statement with "> ".
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])/g, ''],
  [/\\[,;:! ]|\\q?quad(?![a-zA-Z])|~/g, ' '],
  [/\\langle(?![a-zA-Z])|[\u27e8\u2329\u3008‹]/g, '<'],
  [/\\rangle(?![a-zA-Z])|[\u27e9\u232a\u3009›]/g, '>'],
  [/\\[lc]?dots[bc]?(?![a-zA-Z])|[…⋯]/g, '...'],
  [/\\([{}])/g, '$1'],
  [/[₀-₉]+/g, '_{$&}'],
  [/−|(?<!\d)–/g, '-'], // A dash between numbers is a run, as the root list writes one.
  [/、/g, ','],
];

const PAIRS = [
  ['$', '$'],
  ['\\(', '\\)'],
  ['\\[', '\\]'],
  ['<', '>'],
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['"', '"'],
  ['`', '`'],
];

const NAME = /^[\\\p{L}][\p{L}\p{N}\\_^{}'′]{0,40} ?:?=/u;
const CALL = /^NumericalSemigroup(?:ByGenerators|ByMinimalGenerators)? ?\( ?(?:"(?:minimal)?generators" ?,)?(.*)\)$/;
const SUBSCRIPT = /(?<=>) ?_ ?(?:\{ ?(\d+) ?\}|(\d+))$/;
const MOST_LAYERS = 12;

function peel(text: string): string {
  const bare = text.replace(/^gap>/, '').replace(/(?:;;?|(?<!\.)\.|(?<=[>)\]}$]),)$/, '');
  if (bare !== text) return bare;
  if (NAME.test(text)) return text.replace(NAME, '');
  if (CALL.test(text)) return text.replace(CALL, '$1');
  const pair = PAIRS.find(([open, close]) => text.length > 1 && text.startsWith(open) && text.endsWith(close));
  return pair ? text.slice(pair[0].length, -pair[1].length) : text;
}

export function unwrap(input: string): Unwrapped {
  let list = REWRITES.reduce((text, [pattern, by]) => text.replace(pattern, by), narrow(input))
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    // A tab or a line break never sits inside a number, as a space may.
    .replace(/\s+/g, (gap, at: number, text: string) =>
      /[\t\n\r]/.test(gap) && /^\d\d$/.test(text.charAt(at - 1) + text.charAt(at + gap.length)) ? ', ' : ' ',
    )
    .trim();
  let subscript: string | undefined;
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    const found = subscript === undefined ? SUBSCRIPT.exec(list) : null;
    if (found) subscript = found[1] ?? found[2];
    list = peel(found ? list.slice(0, found.index) : list).trim();
  }
  const call = /^([A-Za-z]\w*) ?\(/.exec(list);
  if (call && !call[1].endsWith('NumericalSemigroup')) {
    throw new Refusal(`${quote(call[1])} does not give a semigroup by its generators.`);
  }
  if (/[<>()[\]{}]/.test(list)) throw new Refusal('The brackets do not match, or there is text outside them.');
  return { list, subscript };
}
