import type { ReactNode } from 'react';
import { labelHeight } from '../../layout/label.ts';
import { preorderRanks } from '../../layout/preorder.ts';
import { generatorsAt, type Point, positionOf, type Scene } from '../../layout/scene.ts';
import type { Stage } from '../../state/stage.ts';
import { type Camera, type Size, scaleOf, toScreen, viewport } from '../../viewport/camera.ts';
import { indicesOf, runsIn } from '../../viewport/visible.ts';
import { TreeItem } from './TreeItem.tsx';

interface Props {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly size: Size;
  readonly glide: Stage['glide'];
  /** Absent when the tree is too far out for labels. */
  readonly inView: readonly number[] | undefined;
  readonly active: number;
  readonly selected: number;
  readonly loading: number;
}

/** Positions are kept near an origin that follows the camera in strides, as CSS loses precision past a million. */
const STRIDE = 8192;
const FAR_LABEL_SCALE = 0.85;

export function Nodes({ scene, camera, size, glide, inView, active, selected, loading }: Props): ReactNode {
  const k = inView ? scaleOf(camera) : FAR_LABEL_SCALE;
  const seen = viewport(camera, size);
  const origin = inView
    ? { x: STRIDE * Math.round(seen.left / STRIDE), y: STRIDE * Math.round(seen.top / STRIDE) }
    : positionOf(scene, active);
  const corner = toScreen(camera, origin);
  // Far out, the label of a dot near the side of the screen moves in, so that it is whole.
  const reach = (k * scene.widths[active]) / 2 + 6;
  const onScreen = corner.x >= 0 && corner.x <= size.width;
  const inwards = onScreen ? Math.max(reach, Math.min(size.width - reach, corner.x)) - corner.x : 0;
  const place = (index: number): Point => {
    if (!inView) return { x: inwards / k, y: 0 };
    let { x, y } = positionOf(scene, index);
    const from = glide?.from.get(index);
    if (glide && from) [x, y] = [from.x + (x - from.x) * glide.t, from.y + (y - from.y) * glide.t];
    return { x: (x - origin.x) * (camera.kx / k), y: (y - origin.y) * (camera.ky / k) };
  };

  const half = labelHeight(scene.labels) / 2;
  const edge = (child: number): string => {
    const parent = scene.parents[child];
    const [from, to] = [place(parent), place(child)];
    if (scene.direction === 'down') {
      const [y0, y1] = [from.y + half + 8, to.y - half];
      return `M${from.x} ${y0}C${from.x} ${(y0 + y1) / 2 + 6} ${to.x} ${(y0 + y1) / 2 - 2} ${to.x} ${y1}`;
    }
    const [x0, x1] = [from.x + scene.widths[parent] / 2, to.x - scene.widths[child] / 2];
    return `M${x0} ${from.y}C${(x0 + x1) / 2} ${from.y} ${(x0 + x1) / 2} ${to.y} ${x1} ${to.y}`;
  };

  const rank = (index: number): number => preorderRanks(scene)[index];
  const shown = [...new Set([...(inView ?? []), active])].sort((a, b) => rank(a) - rank(b));
  return (
    <div className="nodes" style={{ transform: `translate(${corner.x}px, ${corner.y}px) scale(${k})` }}>
      {inView && (
        <svg className="edges" aria-hidden="true">
          <path
            d={indicesOf(runsIn(scene, seen, true))
              .map(edge)
              .join('')}
          />
        </svg>
      )}
      {shown.map((index) => (
        <TreeItem
          key={String(generatorsAt(scene, index))}
          scene={scene}
          index={index}
          {...place(index)}
          active={index === active}
          selected={index === selected}
          loading={index === loading}
        />
      ))}
    </div>
  );
}
