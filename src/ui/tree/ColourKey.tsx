import type { ReactNode } from 'react';
import { COLOURING_NAMES } from '../../query/tree-spec.ts';
import { formatLegendValue, RAMP } from '../../scene/ramp.ts';
import type { Legend } from '../../scene/scene.ts';

export function ColourKey({ colour, min, max }: Legend): ReactNode {
  return (
    <figure className="colour-key card">
      <figcaption>{COLOURING_NAMES[colour]}</figcaption>
      {formatLegendValue(min, colour)} <span style={{ background: `linear-gradient(to right, ${RAMP})` }} />{' '}
      {formatLegendValue(max, colour)}
    </figure>
  );
}
