// Going to a semigroup that may be in any tree.
import { abbreviate } from '../math/notation.ts';
import { ceilings } from '../math/query.ts';
import type { Generators } from '../math/semigroup.ts';
import { type View, withRevealed } from '../query/view.ts';
import { runInBackground } from '../worker/pool.ts';
import { currentView, navigate } from './explorer.ts';
import { say } from './messages.ts';
import { useRootList } from './root-list.ts';

/** A forest with more roots than this is left for the node's own tree. */
const MOST_ROOTS = 2000;

function reveal(view: View, node: Generators): void {
  navigate({ ...withRevealed(view, node), tab: undefined }, { kind: 'centre', node });
}

/** For a node known to be within the bounds. */
export function jumpTo(node: Generators): void {
  const view = currentView();
  const { total = Infinity } = useRootList.getState();
  reveal({ ...view, forest: view.forest && total <= MOST_ROOTS }, node);
}

let finding: AbortController | undefined;

/** Rejects with a refusal if the text is no semigroup. A bound that would hide it is lifted. */
export async function find(text: string): Promise<void> {
  finding?.abort();
  finding = new AbortController();
  const { generators, frobenius, genus, note } = await runInBackground('find', text, { signal: finding.signal });
  const view = currentView();
  const ceiling = ceilings(view);
  const lifted = {
    ...(frobenius > ceiling.frobenius && { F: { frobenius: undefined, maxFrobenius: undefined } }),
    ...(genus > ceiling.genus && { g: { genus: undefined, maxGenus: undefined } }),
  };
  reveal({ ...view, ...lifted.F, ...lifted.g, forest: undefined }, generators);
  if (note) say({ kind: 'note', text: note });
  const names = Object.keys(lifted).join(' and ');
  if (names) say({ kind: 'note', text: `Lifted the bound on ${names}, which would hide ${abbreviate(generators)}.` });
}
