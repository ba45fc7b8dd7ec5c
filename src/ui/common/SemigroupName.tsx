import type { ReactNode } from 'react';
import { abbreviate, formatSemigroup } from '../../math/notation.ts';
import type { Generators } from '../../math/semigroup.ts';

/** ⟨5, 6, 8⟩. A long one is shortened in the middle, and whole on hover. */
export function SemigroupName({ generators, room }: { generators: Generators; room?: number }): ReactNode {
  const short = abbreviate(generators, room);
  return (
    <span className="math" title={short.includes('…') ? formatSemigroup(generators) : undefined}>
      {short}
    </span>
  );
}
