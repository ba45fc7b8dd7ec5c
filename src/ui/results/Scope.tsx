import type { ReactNode } from 'react';
import { withMinus } from '../../math/notation.ts';
import { describeBounds, isExact, isFixed, type Query } from '../../query/query.ts';
import { readNatural } from '../../query/read-number.ts';
import { describeSpan } from '../../query/span.ts';
import { setOptions, showForest } from '../../state/actions.ts';
import { useView } from '../../state/explorer.ts';
import { Field } from '../common/Field.tsx';
import { SemigroupName } from '../common/SemigroupName.tsx';
import { useDraft } from '../common/useDraft.ts';
import './results.css';

export function ScopeTitle({ query }: { query: Query }): ReactNode {
  const spans = isFixed(query) ? [] : [describeSpan('m', query.m), describeSpan('e', query.e)];
  return (
    <h2>
      {query.root ? (
        <>
          The tree of <SemigroupName generators={query.root} />
        </>
      ) : isFixed(query) ? (
        <>
          All of <i>L</i>({query.m},{query.e})
        </>
      ) : (
        `All numerical semigroups${spans.some(Boolean) || isExact(query) ? '' : ' but ℕ'}`
      )}
      {[...spans, withMinus(describeBounds(query))].map((term) => term && `, ${term}`).join('')}
    </h2>
  );
}

/** Says which semigroups a table or a survey covers, and changes it. */
export function Scope({ query }: { query: Query }): ReactNode {
  const { maxDepth } = useView();
  const { bind } = useDraft({ depth: String(maxDepth ?? '') }, ({ depth }, entry) => {
    setOptions({ maxDepth: depth.trim() === '' ? undefined : readNatural(depth, 'The depth') }, entry);
  });
  return (
    <div className="scope">
      <ScopeTitle query={query} />
      <Field label="Depth bound" className="number" placeholder={String(query.depth ?? 'any')} {...bind('depth')}>
        <span className="muted">Depth ≤</span>
      </Field>
      {query.root && (
        <button type="button" onClick={() => showForest(query.depth)}>
          Widen to every tree
        </button>
      )}
    </div>
  );
}
