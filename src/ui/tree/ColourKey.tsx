import type { ReactNode } from 'react';
import { formatLegendValue, RAMP } from '../../layout/ramp.ts';
import type { Legend } from '../../layout/scene.ts';
import { COLOURING_NAMES } from '../../query/tree-spec.ts';

export function ColourKey({ colour, min, max }: Legend): ReactNode {
  return (
    <figure className="colour-key card">
      <figcaption>{COLOURING_NAMES[colour]}</figcaption>
      {formatLegendValue(min, colour)} <span style={{ background: `linear-gradient(to right, ${RAMP})` }} />{' '}
      {formatLegendValue(max, colour)}
    </figure>
  );
}
