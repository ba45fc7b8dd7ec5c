import { LIMITS } from '../math/limits.ts';
import { writeSpan } from './span.ts';
import type { View } from './view.ts';

export const LINK_VERSION = 1;

/** Leaves nothing at which a mail program would end the link, and no "--", which ends a comment in XML. */
function escaped(expression: string): string {
  return encodeURIComponent(expression.replace(/\s/g, ' '))
    .replace(/[!()*]|(?<=-)-/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%(2C|2F|3D)/g, decodeURIComponent);
}

function encode(view: View): string {
  const pairs = {
    v: LINK_VERSION,
    m: writeSpan(view.m),
    e: writeSpan(view.e),
    root: view.root?.join(),
    trees: view.forest ? 'all' : undefined,
    maxF: view.maxFrobenius,
    maxG: view.maxGenus,
    F: view.frobenius,
    g: view.genus,
    where: view.where && escaped(view.where),
    by: view.by?.map(escaped).join('&by=') || undefined,
    depth: view.depth === Infinity ? 'all' : view.depth,
    node: view.node?.join(),
    view: view.tab === 'tree' ? undefined : view.tab,
    first: view.first ? 'yes' : undefined,
    maxDepth: view.maxDepth,
    columns: view.columns?.map(escaped).join(';') || undefined,
    colour: view.colour,
    labels: view.labels,
    direction: view.direction,
    closed: view.closed.join(';') || undefined,
    open: view.open.join(';') || undefined,
  };
  const given = Object.entries(pairs).filter(([, value]) => value !== undefined);
  // A link that starts with v and lacks the closing "end" is known to be cut off.
  return `#${given.map((pair) => pair.join('=')).join('&')}&end`;
}

/** Whether a link has room for every node that was opened or closed one by one. */
export function fitsLink(view: View): boolean {
  return encode(view).length <= LIMITS.text;
}

/** The URL hash for a view. Past the limit on links it leaves out the nodes opened or closed last. */
export function writeLink(view: View): string {
  const most = (list: View['open']): View['open'] => list.slice(0, Math.floor(list.length * 0.9));
  let kept = view;
  while (!fitsLink(kept)) kept = { ...kept, open: most(kept.open), closed: most(kept.closed) };
  return encode(kept);
}
