// Chooses the labels, the direction and the rows of trees that suit a screen.
import type { Layout } from '../layout/place.ts';
import type { Placed, Scene } from '../layout/scene.ts';
import { place, type Wrapping, wrappingsOf } from '../layout/wrap.ts';
import type { Size } from './camera.ts';
import { filling, LEAST_SCALES } from './zoom.ts';

interface Option extends Wrapping {
  readonly layout: Layout;
  /** Of its labels when all of it is shown, up to their own size. */
  readonly scale: number;
}

/** Figures grow downwards, unless sideways makes the type this much larger. */
const SIDEWAYS_GAIN = 1.3;

function isLegible({ layout, scale }: Option): boolean {
  return scale >= LEAST_SCALES[layout.labels];
}

/** In the fewest rows that do as well as any. */
function wrapped(scene: Scene, layout: Layout, size: Size): Option {
  let best: Option | undefined;
  for (const wrapping of wrappingsOf(scene, layout)) {
    const { kx, ky } = filling(wrapping.extent, layout.direction, size);
    const scale = Math.min(kx, ky, 1);
    if (!best || scale > best.scale) best = { ...wrapping, layout, scale };
  }
  return best as Option;
}

function better(down: Option, right: Option = down): Option {
  return right.scale > SIDEWAYS_GAIN * down.scale || (isLegible(right) && !isLegible(down)) ? right : down;
}

/** With the longest labels that let all of it be read, or failing that the shortest. The scene must have a node. */
export function arrange(scene: Scene, size: Size): Placed & { readonly legible: boolean } {
  const styles = new Set(scene.layouts.map(({ labels }) => labels));
  const options = [...styles].map((labels) => {
    const [down, right] = scene.layouts
      .filter((each) => each.labels === labels)
      .map((each) => wrapped(scene, each, size));
    return better(down, right);
  });
  const chosen = options.find(isLegible) ?? options[options.length - 1];
  return { ...place(scene, chosen.layout, chosen.breaks), legible: isLegible(chosen) };
}
