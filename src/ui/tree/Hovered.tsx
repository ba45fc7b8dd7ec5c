import type { ReactNode } from 'react';
import type { SceneNode } from '../../layout/scene.ts';
import { type Camera, type Size, toScreen } from '../../viewport/camera.ts';
import { SemigroupName } from '../common/SemigroupName.tsx';

export function Hovered({ node, camera, size }: { node: SceneNode; camera: Camera; size: Size }): ReactNode {
  const { x, y } = toScreen(camera, node);
  return (
    <div className="hovered" style={{ left: x, top: y }} data-flip={x > size.width / 2} aria-hidden="true">
      <div className="card">
        <SemigroupName generators={node.generators} room={200} />
        <span className="figures">
          F {node.frobenius} · g {node.genus} · depth {node.depth}
        </span>
      </div>
    </div>
  );
}
