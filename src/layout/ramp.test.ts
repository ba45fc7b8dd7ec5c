import { interpolateViridis } from 'd3-scale-chromatic';
import { expect, test } from 'vitest';
import { RAMP } from './ramp.ts';

test('the ramp is viridis from 0.15 to 0.95, in 24 even steps', () => {
  expect(RAMP).toEqual(Array.from({ length: 24 }, (_, i) => interpolateViridis(0.15 + (0.8 * i) / 23)));
});
