import type { ReactNode } from 'react';
import { abbreviate, formatCount } from '../../math/notation.ts';
import {
  ceilings,
  describeBounds,
  describeQuery,
  type FixedQuery,
  isExact,
  isFixed,
  type Query,
  within,
} from '../../query/query.ts';
import { endsOf } from '../../query/span.ts';
import { setBounds, showFirstTree } from '../../state/actions.ts';
import { floors, nearestMatch } from '../../state/questions.ts';
import { SemigroupLink } from '../common/SemigroupLink.tsx';

const BOUNDS = [
  { key: 'frobenius', maxKey: 'maxFrobenius', symbol: 'F' },
  { key: 'genus', maxKey: 'maxGenus', symbol: 'g' },
] as const;

/** The heading above spells a range out. */
function familyOf({ m, e, root }: Query): string {
  return isFixed({ m, e }) ? describeQuery({ m, e, root }) : 'these L(m,e)';
}

function Remedy({ run, children }: { run: () => void; children: ReactNode }): ReactNode {
  return (
    <button type="button" onClick={run}>
      {children}
    </button>
  );
}

function Relax({ query }: { query: Query }): ReactNode {
  const relax = (): void =>
    setBounds({
      frobenius: undefined,
      genus: undefined,
      maxFrobenius: query.frobenius ?? query.maxFrobenius,
      maxGenus: query.genus ?? query.maxGenus,
    });
  return <Remedy run={relax}>Use ≤ in place of =</Remedy>;
}

/** A range has no one least F or g to search for, but its least m gives a floor, as 1, …, m − 1 are gaps. */
function ByRange({ query }: { query: Query }): ReactNode {
  const m = Math.max(endsOf(query.m).min, endsOf(query.e).min);
  const given = ceilings({ ...query, where: undefined });
  const tooLow = Math.min(given.frobenius, given.genus) < m - 1;
  const lift = (): void =>
    setBounds({ frobenius: undefined, genus: undefined, maxFrobenius: undefined, maxGenus: undefined });
  if (!tooLow && query.where !== undefined) return null;
  return (
    <>
      {tooLow && (
        <p className="muted">
          With m at least {m}, both F and g are at least {m - 1}.
        </p>
      )}
      {!tooLow && isExact(query) && <Relax query={query} />}
      <Remedy run={lift}>Remove the bounds</Remedy>
    </>
  );
}

/** What the bounds on F and g have to do with it. */
function ByBounds({ query }: { query: FixedQuery }): ReactNode {
  const { m, e, root } = query;
  const { value: least } = floors.useAnswer({ m, e, root });
  if (!least) return null;
  const { top } = least;
  const [ceiling, given] = [ceilings(query), ceilings({ ...query, where: undefined })];
  const tooLow = BOUNDS.filter(({ key }) => given[key] < least[key].value);
  const topIsOut = top !== undefined && !within(top, ceiling) && ceiling.genus > 0;
  const plain = tooLow.length === 0 && !topIsOut && query.where === undefined;
  // Each bound may be met alone, and yet not both at once.
  const together = plain && !isExact(query);
  return (
    <>
      {topIsOut && root && (
        <p className="muted">
          {abbreviate(root)} has F = {top.frobenius} and g = {top.genus}, and neither falls on the way down.
        </p>
      )}
      {(together ? BOUNDS.filter(({ key }) => given[key] < Infinity) : tooLow).map(({ key, maxKey, symbol }) => {
        const { value, exact } = least[key];
        const needed = top?.[key] ?? value;
        return (
          <p key={key} className="muted">
            The least {symbol} in L({m},{e}) is {exact ? value : `at least ${value}`}.{' '}
            {exact && !together && (
              <button type="button" className="link" onClick={() => setBounds({ [key]: undefined, [maxKey]: needed })}>
                Allow {symbol} ≤ {needed}
              </button>
            )}
          </p>
        );
      })}
      {plain && isExact(query) && <Relax query={query} />}
      {top && !within(top, given) && tooLow.length === 0 && (
        <Remedy run={showFirstTree}>Show the first tree within the bounds</Remedy>
      )}
    </>
  );
}

/** Where the condition is met, if a brief search of all of L(m,e) can tell. */
function ByCondition({ query: { m, e, where } }: { query: Query }): ReactNode {
  const { value: found } = nearestMatch.useAnswer({ m, e, where });
  const family = familyOf({ m, e });
  return (
    <>
      {found && (
        <p className="muted">
          {'noneUpTo' in found ? (
            `Nothing in ${family} meets the condition up to genus ${formatCount(found.noneUpTo)}.`
          ) : found.genus === null ? (
            `Nothing in ${family} meets the condition, whatever the bounds.`
          ) : (
            <>
              In {family} the condition is first met at genus {formatCount(found.genus)}, by{' '}
              <SemigroupLink generators={found.examples[0]} />.
            </>
          )}
        </p>
      )}
      <Remedy run={() => setBounds({ where: undefined })}>Remove the condition</Remedy>
    </>
  );
}

/** Says that a query has no result, why, and what would give one. */
export default function WhyEmpty({ query }: { query: Query }): ReactNode {
  const { where } = query;
  const bounds = describeBounds({ ...query, where: undefined });
  const claims = [bounds && `has ${bounds}`, where && 'meets the condition'].filter(Boolean);
  return (
    <div className="empty">
      <p>
        No semigroup in {familyOf(query)} {claims.join(' and ')}.
      </p>
      {isFixed(query) ? <ByBounds query={query} /> : <ByRange query={query} />}
      {where !== undefined && <ByCondition query={query} />}
    </div>
  );
}
