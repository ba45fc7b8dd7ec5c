import type { ReactNode } from 'react';
import { checkDimensions } from '../../math/limits.ts';
import { readNatural } from '../../query/read-number.ts';
import { setDimensions } from '../../state/actions.ts';
import { useView } from '../../state/explorer.ts';
import { Field } from '../common/Field.tsx';
import { useDraft } from '../common/useDraft.ts';

/** m and e are checked as a pair, so that they can be changed in either order. */
export function DimensionFields(): ReactNode {
  const view = useView();
  const { bind } = useDraft({ m: String(view.m), e: String(view.e) }, (texts, entry) => {
    const m = readNatural(texts.m, 'The multiplicity m');
    const e = readNatural(texts.e, 'The embedding dimension e');
    checkDimensions(m, e);
    setDimensions(m, e, entry);
  });
  return (
    <>
      <Field label="Multiplicity m" className="number" {...bind('m')}>
        <var>m</var>
      </Field>
      <Field label="Embedding dimension e" className="number" {...bind('e')}>
        <var>e</var>
      </Field>
    </>
  );
}
