import type { ReactNode } from 'react';
import { abbreviate, formatSemigroup } from '../../math/notation.ts';
import { wilfRatio } from '../../search/summary.ts';
import { rowAt, type SortKey, type Table } from '../../search/table.ts';
import { jumpTo } from '../../state/find.ts';
import { sortBy, useSort } from '../../state/table-sort.ts';
import { SemigroupName } from '../common/SemigroupName.tsx';
import { useRovingRows } from '../common/useRovingRows.ts';

const ROW_HEIGHT = 32;
const ROOM = 56;
const COLUMNS: Readonly<Record<SortKey, string>> = {
  generators: 'Semigroup',
  frobenius: 'F',
  genus: 'g',
  level: 'Level',
  ratio: '(F+1)/g',
};

export function TableRows({ table }: { table: Table }): ReactNode {
  const sort = useSort();
  const { scroller, rows, rowButton } = useRovingRows(table.length, ROW_HEIGHT, ROW_HEIGHT);
  const order = table.orders[sort.key];
  const items = rows.getVirtualItems().map(({ index }) => ({
    index,
    row: rowAt(table, order[sort.falling ? table.length - 1 - index : index]),
  }));
  const digits = Math.max(4, ...items.map(({ row }) => String(row.frobenius).length));
  const longest = Math.max(...items.map(({ row }) => abbreviate(row.generators, ROOM).length), 0);
  const columns = {
    gridTemplateColumns: `minmax(${Math.max(8, 0.52 * longest)}em, 1fr) repeat(3, ${digits + 3}ch) ${2 * digits + 3}ch`,
  };
  return (
    <div className="scroller" ref={scroller}>
      <table className="results" aria-rowcount={table.length + 1}>
        <thead>
          <tr style={columns} aria-rowindex={1}>
            {Object.entries(COLUMNS).map(([key, title]) => (
              <th
                key={key}
                scope="col"
                aria-sort={key === sort.key ? (sort.falling ? 'descending' : 'ascending') : undefined}
              >
                <button type="button" className="quiet" onClick={() => sortBy(key as SortKey)}>
                  {title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody style={{ height: table.length * ROW_HEIGHT }}>
          {items.map(({ index, row }) => (
            <tr key={index} style={{ ...columns, top: index * ROW_HEIGHT }} aria-rowindex={index + 2}>
              <td>
                <button
                  type="button"
                  className="link"
                  aria-label={formatSemigroup(row.generators)}
                  onClick={() => jumpTo(row.generators)}
                  {...rowButton(index)}
                >
                  <SemigroupName generators={row.generators} room={ROOM} />
                </button>
              </td>
              <td>{row.frobenius}</td>
              <td>{row.genus}</td>
              <td>{row.level}</td>
              <td>{wilfRatio(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
