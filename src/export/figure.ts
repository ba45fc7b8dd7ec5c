// A picture as plain shapes, so that each format is written once.
import type { Point, Rect } from '../layout/scene.ts';
import type { Text } from './text.ts';

export const INKS = { text: '#1c1e24', muted: '#5f6470', line: '#8a8f9a', accent: '#2447b8', wash: '#e4ebfd' } as const;

export type Shape =
  | { readonly kind: 'edge' | 'cut'; readonly from: Point; readonly to: Point; readonly strong?: boolean }
  | { readonly kind: 'dot'; readonly at: Point; readonly radius: number; readonly colour: string }
  | {
      readonly kind: 'box';
      readonly rect: Rect;
      readonly fill: string;
      readonly stroke?: string;
      readonly square?: boolean;
    }
  /** `at` is the middle of the baseline. */
  | { readonly kind: 'text'; readonly at: Point; readonly size: number; readonly colour: string; readonly text: Text };

export interface Figure {
  readonly title: string;
  readonly extent: Rect;
  readonly shapes: () => Generator<Shape, void, void>;
}

export function round(n: number): number {
  return Math.round(n * 10) / 10;
}

export function sizeOf({ extent }: Figure): { width: number; height: number } {
  return { width: Math.ceil(extent.right - extent.left), height: Math.ceil(extent.bottom - extent.top) };
}
