import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { abbreviateRuns, formatCount, formatSemigroup } from '../../math/notation.ts';
import { packedRoot, type Semigroup, same } from '../../math/semigroup.ts';
import { type FixedQuery, isBounded } from '../../query/query.ts';
import { showTree } from '../../state/actions.ts';
import { useExplorer } from '../../state/explorer.ts';
import { closeSheets } from '../../state/panels.ts';
import type { AtLeast } from '../../state/questions.ts';
import { useRootCounts } from '../../state/root-counts.ts';
import { showRows, useRootList } from '../../state/root-list.ts';
import { useRovingRows } from '../common/useRovingRows.ts';

/** Characters that fit across the panel at its narrowest. */
const ROOM = 26;

function formatResults(count: AtLeast | undefined): string {
  return count ? `${formatCount(count.value)}${count.exact ? '' : '+'}` : '…';
}

function describe(root: Semigroup, count: AtLeast | undefined, { where }: FixedQuery): string {
  const which = where === undefined ? 'within the bounds' : 'matching';
  const results = count ? `, ${count.exact ? '' : 'at least '}${count.value} ${which}` : '';
  return `${formatSemigroup(root.generators)}, F ${root.frobenius}, g ${root.genus}${results}`;
}

export function RootRows({ query }: { query: FixedQuery }): ReactNode {
  const { m, e } = query;
  const list = useRootList();
  const top = useExplorer((state) => state.view?.root);
  const current = top && packedRoot(top);
  const bounded = isBounded(query);
  // A long name takes a line to itself, with the figures under it.
  const twoLines = e * (String(2 * m - 1).length + 2) > (bounded ? 12 : 17);
  const height = twoLines ? 46 : 32;
  const { scroller, rows, rowButton, goTo } = useRovingRows(list.length, height);
  const { startIndex = 0, endIndex = 0 } = rows.range ?? {};
  const items = rows.getVirtualItems();
  useEffect(() => showRows(Math.max(0, startIndex - 8), endIndex + 8), [startIndex, endIndex]);
  const scrollTo = useEffectEvent((row: number) => goTo(row, row < startIndex || row > endIndex ? 'center' : 'auto'));
  useEffect(() => {
    if (list.target) scrollTo(list.target.row);
  }, [list.target]);

  const shown = items.flatMap(({ index }) => list.rows.get(index) ?? []);
  const countOf = useRootCounts(query, shown);
  const digits = Math.max(2, ...shown.map((root) => String(root.frobenius).length));
  const countDigits = Math.max(5, ...shown.map((root) => formatResults(countOf(root)).length));
  const columns = { gridTemplateColumns: `minmax(0, 1fr) repeat(2, ${digits}ch)${bounded ? ` ${countDigits}ch` : ''}` };
  return (
    <>
      <div className="root-row root-head" style={columns} aria-hidden="true">
        <span />
        <var>F</var>
        <var>g</var>
        {bounded && <span>{query.where === undefined ? 'found' : 'match'}</span>}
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
              <li key={index} style={{ top: start, height }}>
                <button
                  type="button"
                  className={twoLines ? 'root-row two-lines' : 'root-row'}
                  style={columns}
                  data-sought={list.target?.sought && list.target.row === index}
                  aria-label={root ? describe(root, countOf(root), query) : 'Loading'}
                  aria-current={root && same(root.generators, current)}
                  onClick={choose}
                  {...rowButton(index)}
                >
                  {root && (
                    <>
                      <span className="math" title={formatSemigroup(root.generators)}>
                        {abbreviateRuns(root.generators, ROOM)}
                      </span>{' '}
                      <span>{root.frobenius}</span> <span>{root.genus}</span>
                      {bounded && <b data-none={countOf(root)?.value === 0}> {formatResults(countOf(root))}</b>}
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
