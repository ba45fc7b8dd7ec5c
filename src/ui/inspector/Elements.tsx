// The natural numbers in m columns. In each column the gaps come first, then the Apéry element, then the rest of S.
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Column, Portrait } from '../../layout/portrait.ts';
import { formatCount } from '../../math/notation.ts';
import { Factorisations } from './Factorisations.tsx';

const WIDTH = 276;
const MOST_CELLS = { columns: 32, rows: 24 };
const PROFILE_HEIGHT = 130;

interface CellsProps {
  readonly node: Portrait;
  readonly rows: number;
  readonly chosen?: number;
  readonly choose: (x: number) => void;
}

function Cells({ node, rows, chosen, choose }: CellsProps): ReactNode {
  const { generators, apery } = node;
  const m = generators[0];
  const width = Math.min(38, WIDTH / m);
  const numbered = width > 6 * String(rows * m - 1).length + 4;
  const height = numbered ? 20 : Math.min(width, 12);
  const gap = numbered ? 2 : 1;
  const kindOf = (x: number): string => {
    if (generators.includes(x)) return 'generator';
    return x < apery[x % m] ? 'gap' : x === apery[x % m] ? 'apery' : 'element';
  };
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -m, ArrowDown: m, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = chosen === undefined ? m : chosen + step;
    if (next >= 0 && next < rows * m) choose(next);
  };
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${rows * height}`}
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: The picture itself is what one chooses from.
      role="listbox"
      tabIndex={0}
      aria-label={`Elements and gaps in ${m} columns`}
      aria-activedescendant={chosen === undefined ? undefined : `element-${chosen}`}
      onKeyDown={move}
    >
      {Array.from({ length: rows * m }, (_, x) => x).map((x) => (
        <g
          key={x}
          id={`element-${x}`}
          role="option"
          aria-selected={x === chosen}
          className={kindOf(x)}
          transform={`translate(${(x % m) * width} ${Math.floor(x / m) * height})`}
          onClick={() => choose(x)}
        >
          <title>{x}</title>
          {kindOf(x) !== 'gap' || !numbered || x === chosen ? (
            <rect x={gap / 2} y={gap / 2} width={width - gap} height={height - gap} rx={2 * gap} />
          ) : null}
          {numbered && (
            <text x={width / 2} y={13.5}>
              {x}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}

function Profile({ node, rows }: { node: Portrait; rows: number }): ReactNode {
  const { generators, columns } = node;
  const m = generators[0];
  const step = WIDTH / columns.length;
  const y = (row: number): number => (row / rows) * PROFILE_HEIGHT;
  const band = Math.max(y(1), 1.5);
  const bars = (from: (column: Column) => number, to: (column: Column) => number): string =>
    columns.map((column, i) => `M${i * step} ${from(column)}h${step}V${to(column)}h${-step}z`).join('');
  return (
    <svg
      viewBox={`-4 -4 ${WIDTH + 8} ${PROFILE_HEIGHT + 8}`}
      role="img"
      aria-label={`Elements and gaps in ${m} columns, in outline`}
    >
      <g className="gap">
        <rect width={WIDTH} height={PROFILE_HEIGHT} />
      </g>
      <path
        className="elements"
        d={bars(
          ({ low }) => y(low),
          () => PROFILE_HEIGHT,
        )}
      />
      <path
        className="edge-band"
        d={bars(
          ({ low }) => y(low),
          ({ high }) => y(high) + band,
        )}
      />
      {generators.map((n) => (
        <circle key={n} cx={(((n % m) + 0.5) / m) * WIDTH} cy={y(Math.floor(n / m)) + band / 2} r={3} />
      ))}
    </svg>
  );
}

export function Elements({ node }: { node: Portrait }): ReactNode {
  const m = node.generators[0];
  const rows = Math.floor(node.frobenius / m) + 2;
  const [chosen, choose] = useState<number>();
  const small = m <= MOST_CELLS.columns && rows <= MOST_CELLS.rows;
  return (
    <>
      <figure className="elements-figure">
        <h3>
          Elements and gaps in {formatCount(m)} columns{!small && `, ${formatCount(rows)} rows`}
        </h3>
        {small ? (
          <Cells node={node} rows={rows} chosen={chosen} choose={choose} />
        ) : (
          <Profile node={node} rows={rows} />
        )}
        <figcaption>
          <span className="generator">generator</span> <span className="apery">Apéry</span>{' '}
          <span className="element">element</span> <span className="gap">gap</span>
        </figcaption>
      </figure>
      {small && (
        <div className="factorisations" aria-live="polite">
          {chosen === undefined ? (
            <p className="muted">Choose an element for its factorisations.</p>
          ) : (
            <Factorisations generators={node.generators} x={chosen} />
          )}
        </div>
      )}
    </>
  );
}
