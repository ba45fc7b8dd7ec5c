import { interpolateViridis } from 'd3-scale-chromatic';
import { readColouring } from '../query/colouring.ts';
import type { Legend } from './scene.ts';

const STEPS = 24;

/** Viridis reads in order without colour vision. Its ends are trimmed, as they vanish on dark and on white. */
export const RAMP: readonly string[] = Array.from({ length: STEPS }, (_, i) =>
  interpolateViridis(0.15 + (0.8 * i) / (STEPS - 1)),
);

export function shadeOf(value: number, min: number, max: number): number {
  return max > min ? Math.round(((value - min) / (max - min)) * (STEPS - 1)) : 0;
}

export interface Key {
  readonly title: string;
  /** Whether the colours between the two ends are in use. For a class they are not. */
  readonly ramped: boolean;
  readonly ends: readonly { readonly text: string; readonly colour: string }[];
}

export function keyOf({ colour, min, max }: Legend): Key {
  const { title, kind, format } = readColouring(colour);
  const ends = [
    { text: format(min), colour: RAMP[0] },
    { text: format(max), colour: RAMP[STEPS - 1] },
  ];
  return { title, ramped: kind === 'number', ends };
}
