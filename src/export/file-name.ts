import { elide } from '../math/notation.ts';
import type { Query } from '../query/query.ts';
import type { Format } from './formats.ts';

/** "tree-5-6-8-maxF25.svg", in characters that LaTeX and every file system take. */
export function fileName(what: string, query: Query, format: Format): string {
  const subject = query.root
    ? elide(query.root, 50).map((word) => word.replace('…', 'to'))
    : [`m${query.m}`, `e${query.e}`];
  const bounds = {
    maxF: query.maxFrobenius,
    F: query.frobenius,
    maxG: query.maxGenus,
    g: query.genus,
    depth: query.depth,
  };
  const given = Object.entries(bounds).flatMap(([key, value]) => (value === undefined ? [] : key + value));
  return `${[what, ...subject, ...given].join('-')}.${format.extension}`;
}
