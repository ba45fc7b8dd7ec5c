import type { ReactNode } from 'react';
import { abbreviate } from '../../math/notation.ts';
import { ceilings, describeBounds, describeQuery, isExact, type Query, within } from '../../query/query.ts';
import { setBounds, showFirstTree } from '../../state/actions.ts';
import { floors } from '../../state/questions.ts';

const BOUNDS = [
  { key: 'frobenius', maxKey: 'maxFrobenius', symbol: 'F' },
  { key: 'genus', maxKey: 'maxGenus', symbol: 'g' },
] as const;

/** Says that a query has no result, why, and what would give one. */
export default function WhyEmpty({ query }: { query: Query }): ReactNode {
  const { m, e, root } = query;
  const { value } = floors.useAnswer({ m, e, root });
  const ceiling = ceilings(query);
  const top = value?.top && !within(value.top, ceiling) ? value.top : undefined;
  const tooLow = BOUNDS.filter(({ key }) => value && ceiling[key] < value[key].value);
  const missed = value && !top && tooLow.length === 0 && isExact(query);
  const told = tooLow.length > 0 ? tooLow : BOUNDS.filter(({ key }) => !top && !missed && ceiling[key] < Infinity);
  const relaxed = {
    frobenius: undefined,
    genus: undefined,
    maxFrobenius: query.frobenius ?? query.maxFrobenius,
    maxGenus: query.genus ?? query.maxGenus,
  };
  return (
    <div className="empty">
      <p>
        No semigroup in {describeQuery({ m, e, root })} has {describeBounds(query)}.
      </p>
      {top && root && (
        <p className="muted">
          {abbreviate(root)} has F = {top.frobenius} and g = {top.genus}, and neither falls on the way down.
        </p>
      )}
      {value &&
        told.map(({ key, maxKey, symbol }) => (
          <p key={key} className="muted">
            The least {symbol} in L({m},{e}) is {value[key].exact ? '' : 'at least '}
            {value[key].value}.{' '}
            {value[key].exact && tooLow.length > 0 && (
              <button
                type="button"
                className="link"
                onClick={() => setBounds({ [key]: undefined, [maxKey]: top?.[key] ?? value[key].value })}
              >
                Allow {symbol} ≤ {top?.[key] ?? value[key].value}
              </button>
            )}
          </p>
        ))}
      {missed && (
        <button type="button" onClick={() => setBounds(relaxed)}>
          Use ≤ in place of =
        </button>
      )}
      {top && tooLow.length === 0 && (
        <button type="button" onClick={showFirstTree}>
          Show the first tree within the bounds
        </button>
      )}
    </div>
  );
}
