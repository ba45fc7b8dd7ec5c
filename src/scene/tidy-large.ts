// The same positions as tidy.ts, for trees on which d3's two objects a node cost more than all else in a click.
// It is Buchheim, Jünger and Leipert's linear-time method on typed arrays. Going through a level order backwards
// meets every node after its descendants, so there is no recursion and no stack.
import type { Separation, Shape } from './tidy.ts';

const BYTES_A_NODE = 3 * 8 + 3 * 4;
/** Kept between layouts: the collector is slow to notice dead arrays, and they would pile up click by click. */
let workspace = new ArrayBuffer(0);

export function tidyLarge(
  { parents, firstChildren, childrenWithin, levelStarts }: Shape,
  separation: Separation,
): Float64Array {
  const count = parents.length;
  if (workspace.byteLength < BYTES_A_NODE * count) workspace = new ArrayBuffer(Math.ceil(1.1 * BYTES_A_NODE * count));
  const reals = (k: number): Float64Array => new Float64Array(workspace, 8 * k * count, count).fill(0);
  const indices = (k: number): Int32Array => new Int32Array(workspace, (24 + 4 * k) * count, count);
  /** A node's position among its siblings, and what is added to that of each node below it. */
  const place = new Float64Array(count);
  const offset = reals(0);
  /** Moves that are owed to the siblings between two subtrees that were pushed apart. */
  const shift = reals(1);
  const change = reals(2);
  /** The next node down the left and the right outline: a child, or from a leaf a thread into a deeper neighbour. */
  const left = indices(0);
  const right = indices(1);
  /** For a node on a right outline, the sibling whose subtree it was last seen in. */
  const owner = indices(2);
  for (let i = 0; i < count; i++) {
    left[i] = firstChildren[i];
    right[i] = left[i] < 0 ? -1 : left[i] + childrenWithin[i] - 1;
    owner[i] = i;
  }

  /** Pushes the subtree of v clear of those of its elder siblings. Gives the sibling that now reaches deepest. */
  function apportion(v: number, first: number, deepest: number): number {
    // Four outlines: the outer and inner ones of the elder subtrees, and the inner and outer ones of v's.
    let outerElder = first;
    let innerElder = v - 1;
    let inner = v;
    let outer = v;
    let outerElderSum = offset[first];
    let innerElderSum = offset[v - 1];
    let innerSum = offset[v];
    let outerSum = offset[v];
    for (;;) {
      innerElder = right[innerElder];
      inner = left[inner];
      if (innerElder < 0 || inner < 0) break;
      outerElder = left[outerElder];
      outer = right[outer];
      owner[outer] = v;
      const overlap = place[innerElder] + innerElderSum + separation(innerElder, inner) - place[inner] - innerSum;
      if (overlap > 0) {
        const blocker = parents[owner[innerElder]] === parents[v] ? owner[innerElder] : deepest;
        change[blocker] += overlap / (v - blocker);
        change[v] -= overlap / (v - blocker);
        shift[v] += overlap;
        place[v] += overlap;
        offset[v] += overlap;
        innerSum += overlap;
        outerSum += overlap;
      }
      outerElderSum += offset[outerElder];
      innerElderSum += offset[innerElder];
      innerSum += offset[inner];
      outerSum += offset[outer];
    }
    if (innerElder >= 0) {
      left[outer] = right[outer] = innerElder;
      offset[outer] += innerElderSum - outerSum;
    }
    if (inner < 0) return deepest;
    left[outerElder] = right[outerElder] = inner;
    offset[outerElder] += innerSum - outerElderSum;
    return v;
  }

  /** Sets siblings side by side, each having been centred over its own children, and gives their middle. */
  function arrange(first: number, last: number): number {
    for (let v = first + 1, deepest = first; v <= last; v++) {
      const centred = place[v];
      place[v] = place[v - 1] + separation(v - 1, v);
      if (firstChildren[v] >= 0) offset[v] = place[v] - centred;
      deepest = apportion(v, first, deepest);
    }
    for (let v = last, owed = 0, step = 0; v >= first; v--) {
      place[v] += owed;
      offset[v] += owed;
      step += change[v];
      owed += shift[v] + step;
    }
    return (place[first] + place[last]) / 2;
  }

  for (let i = count - 1; i >= 0; i--) if (firstChildren[i] >= 0) place[i] = arrange(left[i], right[i]);
  const middle = arrange(0, levelStarts[1] - 1);
  for (let i = 0; i < count; i++) {
    const above = parents[i] < 0 ? -middle : offset[parents[i]];
    place[i] += above;
    offset[i] += above;
  }
  return place;
}
