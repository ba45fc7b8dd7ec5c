import type { ReactNode } from 'react';
import { boundsOf, describeBounds, type Query } from '../../query/query.ts';
import { readNatural } from '../../query/read-number.ts';
import { setOptions, showForest } from '../../state/actions.ts';
import { useView } from '../../state/explorer.ts';
import { Field } from '../common/Field.tsx';
import { SemigroupName } from '../common/SemigroupName.tsx';
import { useDraft } from '../common/useDraft.ts';
import './results.css';

/** Says which semigroups a table or a survey covers, and changes it. */
export function Scope({ query }: { query: Query }): ReactNode {
  const { maxDepth } = useView();
  const { bind } = useDraft({ depth: String(maxDepth ?? '') }, ({ depth }, entry) =>
    setOptions({ maxDepth: depth.trim() === '' ? undefined : readNatural(depth, 'The depth') }, entry),
  );
  const bounds = describeBounds({ ...boundsOf(query), depth: query.depth });
  return (
    <div className="scope">
      <h2>
        {query.root ? (
          <>
            The tree of <SemigroupName generators={query.root} />
          </>
        ) : (
          <>
            All of <i>L</i>({query.m},{query.e})
          </>
        )}
        , {bounds}
      </h2>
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
