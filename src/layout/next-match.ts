import { preorderRanks } from './preorder.ts';
import { MATCH, type Scene } from './scene.ts';

/** The match after a node in reading order, or before it, going round at the ends. From −1, the first or the last. */
export function stepToMatch(scene: Scene, from: number, step: 1 | -1): number {
  const { count, flags } = scene;
  const ranks = preorderRanks(scene);
  const start = from >= 0 ? ranks[from] : step > 0 ? -1 : count;
  let [found, nearest] = [-1, count];
  for (let i = 0; i < count; i++) {
    const distance = (step * (ranks[i] - start) - 1 + count) % count;
    if (flags[i] & MATCH && distance < nearest) [found, nearest] = [i, distance];
  }
  return found;
}
