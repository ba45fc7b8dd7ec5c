import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { formatSemigroup } from '../../math/notation.ts';
import { isBounded, type Query } from '../../math/query.ts';
import { packedRoot, same } from '../../math/semigroup.ts';
import { showTree } from '../../state/actions.ts';
import { useExplorer } from '../../state/explorer.ts';
import { closeSheets } from '../../state/panels.ts';
import { showRows, useRootList } from '../../state/root-list.ts';
import { SemigroupName } from '../common/SemigroupName.tsx';
import { useRovingRows } from '../common/useRovingRows.ts';

const ROW_HEIGHT = 32;

export function RootRows({ query }: { query: Query }): ReactNode {
  const list = useRootList();
  const top = useExplorer((state) => state.view?.root);
  const current = top && packedRoot(top);
  const bounded = isBounded(query);
  const { scroller, rows, rowButton, goTo } = useRovingRows(list.length, ROW_HEIGHT);
  const { startIndex = 0, endIndex = 0 } = rows.range ?? {};
  const items = rows.getVirtualItems();
  useEffect(() => showRows(Math.max(0, startIndex - 8), endIndex + 8), [startIndex, endIndex]);
  const scrollTo = useEffectEvent(goTo);
  useEffect(() => {
    if (list.target) scrollTo(list.target.row);
  }, [list.target]);

  const shown = items.flatMap(({ index }) => list.rows.get(index) ?? []);
  const digits = Math.max(2, ...shown.map((root) => String(root.frobenius).length));
  const columns = { gridTemplateColumns: `minmax(0, 1fr) repeat(2, ${digits}ch)${bounded ? ' 5.5ch' : ''}` };
  const room = 26 - 2 * digits - (bounded ? 6 : 0);
  return (
    <>
      <div className="root-row root-head" style={columns} aria-hidden="true">
        <span />
        <var>F</var>
        <var>g</var>
      </div>
      <div className="scroller" ref={scroller}>
        <ul style={{ height: rows.getTotalSize() }}>
          {items.map(({ index, start }) => {
            const root = list.rows.get(index);
            const choose = (): void => {
              if (root) showTree(root.generators);
              closeSheets();
            };
            return (
              <li key={index} style={{ top: start, height: ROW_HEIGHT }}>
                <button
                  type="button"
                  className="root-row"
                  style={columns}
                  aria-label={
                    root ? `${formatSemigroup(root.generators)}, F ${root.frobenius}, g ${root.genus}` : 'Loading'
                  }
                  aria-current={root && same(root.generators, current)}
                  onClick={choose}
                  {...rowButton(index)}
                >
                  {root && (
                    <>
                      <SemigroupName generators={root.generators} room={room} /> <span>{root.frobenius}</span>{' '}
                      <span>{root.genus}</span>
                    </>
                  )}
                </button>
              </li>
            );
          })}
        </ul>
      </div>
    </>
  );
}
