import type { ReactNode } from 'react';
import { hasClosed, type Scene } from '../../layout/scene.ts';
import { formatCount } from '../../math/notation.ts';
import { type Generators, level, packedRoot } from '../../math/semigroup.ts';
import { describeBounds, isExact } from '../../query/query.ts';
import { goUp, showTree } from '../../state/actions.ts';
import { SemigroupName } from '../common/SemigroupName.tsx';

const STEPS_UP = 4;

function WayUp({ top }: { top: Generators }): ReactNode {
  const root = packedRoot(top);
  const steps = Math.min(STEPS_UP, level(top));
  return (
    <>
      <p>
        Level {formatCount(level(top))} of the tree of <SemigroupName generators={root} room={24} />
      </p>
      <button type="button" onClick={() => goUp(steps)}>
        Up {steps}
      </button>
      {level(top) > steps && (
        <button type="button" onClick={() => showTree(root)}>
          Go to the root
        </button>
      )}
    </>
  );
}

function Explanation({ scene }: { scene: Scene }): ReactNode {
  const { spec, matchCount } = scene;
  if (!isExact(spec)) {
    return (
      <p>
        Each edge adds <var>m</var> = {spec.m} to one generator, shown in <b>bold</b>. Click a node to open it.
      </p>
    );
  }
  const wanted = describeBounds({ frobenius: spec.frobenius, genus: spec.genus });
  return (
    <p>
      Drawn here with {wanted}: <b>{formatCount(matchCount)}</b>
      {matchCount > 0 && ', highlighted'}.{hasClosed(scene) && ' Expand all to look further down.'}
    </p>
  );
}

export function Caption({ scene }: { scene: Scene }): ReactNode {
  const { root } = scene.spec;
  return (
    <div className="caption">{root && level(root) > 0 ? <WayUp top={root} /> : <Explanation scene={scene} />}</div>
  );
}
