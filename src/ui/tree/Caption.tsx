import type { ReactNode } from 'react';
import type { Scene } from '../../scene/scene.ts';

export function Caption({ scene }: { scene: Scene }): ReactNode {
  return (
    <div className="caption">
      <p>
        Each edge adds <var>m</var> = {scene.spec.m} to one generator, shown in <b>bold</b>. Click a node to open it.
      </p>
    </div>
  );
}
