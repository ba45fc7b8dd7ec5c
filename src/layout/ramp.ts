import { interpolateViridis } from 'd3-scale-chromatic';
import type { Colouring } from '../query/tree-spec.ts';

const STEPS = 24;

/** Viridis reads in order without colour vision. Its ends are trimmed, as they vanish on dark and on white. */
export const RAMP: readonly string[] = Array.from({ length: STEPS }, (_, i) =>
  interpolateViridis(0.15 + (0.8 * i) / (STEPS - 1)),
);

export function shadeOf(value: number, min: number, max: number): number {
  return max > min ? Math.round(((value - min) / (max - min)) * (STEPS - 1)) : 0;
}

export function formatLegendValue(value: number, colour: Colouring): string {
  return colour === 'wilf' ? value.toFixed(3) : String(value);
}
