import type { Band } from '../layout/axis.ts';
import { narrowed } from '../query/cell-condition.ts';
import { queryOf } from '../query/view.ts';
import { currentView, navigate } from './explorer.ts';
import { report } from './messages.ts';

/** Goes to the table of the semigroups in one cell of the tally. */
export function listCell(bands: readonly Band[]): void {
  const view = currentView();
  try {
    const where = narrowed(view.where, view.by ?? [], bands);
    // A cell such as g = 9 is a bound, which would lift the depth that an unbounded survey stopped at.
    navigate({ ...view, where, maxDepth: queryOf(view).depth, tab: 'table' }, { kind: 'stay' });
  } catch (error) {
    report(error, () => listCell(bands));
  }
}
