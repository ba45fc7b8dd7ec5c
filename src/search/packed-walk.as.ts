// The tuned walk of one subtree, in AssemblyScript. walk.ts is the plain definition that tests hold it to, and
// docs/mathematics.md has the facts it rests on.
//
// An Apéry set is a row of 16-bit lanes, written twice over so that a rotation is an unaligned load. Sums saturate,
// and only values up to `cap` need be exact: a larger one puts the node out of bounds.
//
// A frame holds a node's live generators and, for each, the Apéry set of the generators before it. A child starts
// from one of those, and builds its own on the way to its whole set.

/** Hands over a result whose Wilf ratio is not strictly between the two being watched. */
declare function report(frobenius: i32, genus: i32, apery: usize): void;

// A frame: the Apéry set of its frozen generators, the next child, the levels left, the live generators, the sets.
const BASE: usize = 0;
const NEXT: usize = 4;
const DEPTH: usize = 8;
const LIVE: usize = 16;
// A live generator is one word: its value, its residue from bit 16, and whether it is known to give no more results.
const SPENT: u32 = 1 << 31;

let m: u32 = 0;
let lap: usize = 0;
let setSize: usize = 0;
let setsAt: usize = 0;
let frameSize: usize = 0;
let frames: usize = 0;
let frame: usize = 0;
let lastLanes: usize = 0;
let cap: u32 = 0;
let maxGenus: u32 = 0;
/** −1 for any. */
let wantedFrobenius: i32 = -1;
let wantedGenus: i32 = -1;
let lowConductor: u32 = 1;
let lowGenus: u32 = 0;
let highConductor: u32 = 0;
let highGenus: u32 = 1;
/** The second generator of the semigroup with the high ratio. One that ties with a larger second generator loses. */
let highSecond: u32 = 0;

export let generators: usize = 0;
export let byFrobenius: usize = 0;
export let byGenus: usize = 0;
/** When `rowSize` is not 0, results are not counted but written here: F, g, the generators, then the Apéry set. */
export let rows: usize = 0;
export let rowSize: usize = 0;
export let rowCount: u32 = 0;
/** The residues of the generators, in the order that they had in the last row. */
let order: usize = 0;
let dimension: u32 = 0;

export function prepare(multiplicity: u32, e: u32, genusCeiling: u32, frobenius: i32, genus: i32): void {
  m = multiplicity;
  dimension = e;
  maxGenus = genusCeiling;
  wantedFrobenius = frobenius;
  wantedGenus = genus;
  lap = (2 * m + 15) & ~15;
  setSize = 2 * lap;
  setsAt = (LIVE + 4 * e + 15) & ~15;
  frameSize = setsAt + (e + 1) * setSize;
  generators = heap.alloc(4 * e);
  byFrobenius = heap.alloc(8 << 16);
  byGenus = heap.alloc(8 << 16);
  order = heap.alloc(2 * e);
  lastLanes = heap.alloc(16);
  frames = heap.alloc((e + 1) * frameSize);
  for (let i: usize = 0; i < 16; i++) store<u8>(lastLanes + i, lap - 16 + i < 2 * m ? 0xff : 0);
}

export function writeRows(most: u32): void {
  rowSize = 4 + 2 * dimension + lap;
  rows = heap.alloc(most * rowSize);
}

export function watch(lowC: u32, lowG: u32, highC: u32, highG: u32, second: u32): void {
  highSecond = second;
  lowConductor = lowC;
  lowGenus = lowG;
  highConductor = highC;
  highGenus = highG;
}

function wrapped(offset: usize, period: usize): usize {
  return min<usize>(offset, offset - period);
}

/** Adds a generator. A pass adds 1, 2 and 3 times a step, and the next one takes steps four times as long. */
function add(source: usize, target: usize, generator: u32): void {
  const period: usize = 2 * m;
  const end = lap;
  let from = source;
  let step = generator & 0xffff;
  let back1: usize = period - 2 * ((generator >> 16) & 0x7fff);
  do {
    const back2 = wrapped(2 * back1, period);
    const back3 = wrapped(back2 + back1, period);
    const once = i16x8.splat(step as i16);
    const twice = i16x8.add_sat_u(once, once);
    const thrice = i16x8.add_sat_u(twice, once);
    let i: usize = 0;
    do {
      const at = from + i;
      const near = i16x8.min_u(v128.load(at), i16x8.add_sat_u(v128.load(at + back1), once));
      const far = i16x8.min_u(
        i16x8.add_sat_u(v128.load(at + back2), twice),
        i16x8.add_sat_u(v128.load(at + back3), thrice),
      );
      const least = i16x8.min_u(near, far);
      v128.store(target + i, least);
      v128.store(target + i + period, least);
      i += 16;
    } while (i < end);
    from = target;
    back1 = wrapped(2 * back2, period);
    step *= 4;
    // A step that is not an Apéry element is part of none.
  } while (step <= cap && step <= load<u16>(target + period - back1));
}

/** Whether a non-zero Apéry element is at most `most`. Taking 1 from each lane turns the zero into the largest. */
function hasElementUpTo(apery: usize, most: u32): bool {
  let least = i16x8.splat(-1);
  for (let i: usize = 0; i < lap; i += 16) least = i16x8.min_u(least, i16x8.sub(v128.load(apery + i), i16x8.splat(1)));
  return v128.any_true(i16x8.lt_u(least, i16x8.splat(most as i16)));
}

/** Each generator is the Apéry element of its residue. Neighbours have them in much the same order. */
function writeRow(apery: usize, frobenius: u32, genus: u32): void {
  const row = rows + rowSize * rowCount++;
  store<u16>(row, frobenius);
  store<u16>(row, genus, 2);
  store<u16>(row, m, 4);
  for (let k: usize = 2; k < 2 * dimension; k += 2) {
    const residue = load<u16>(order + k);
    const generator = load<u16>(apery + 2 * residue);
    let place = k;
    for (; load<u16>(row + place, 2) > generator; place -= 2) {
      store<u16>(row + place, load<u16>(row + place, 2), 4);
      store<u16>(order + place, load<u16>(order + place - 2));
    }
    store<u16>(row + place, generator, 4);
    store<u16>(order + place, residue);
  }
  for (let i: usize = 0; i < lap; i += 16) v128.store(row + 2 * dimension + i, v128.load(apery + i), 4);
}

/** Counts the semigroup with this Apéry set if it is a result. Gives its genus, or 0 if it is out of bounds. */
function visit(apery: usize): u32 {
  const last = lap - 16;
  let most = v128.and(v128.load(apery + last), v128.load(lastLanes));
  let sums = i32x4.extadd_pairwise_i16x8_u(most);
  for (let i: usize = 0; i < last; i += 16) {
    const lanes = v128.load(apery + i);
    most = i16x8.max_u(most, lanes);
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(lanes));
  }
  most = i16x8.max_u(most, i32x4.shuffle(most, most, 2, 3, 0, 1));
  most = i16x8.max_u(most, i32x4.shuffle(most, most, 1, 0, 3, 2));
  const top: u32 = max<u32>(i16x8.extract_lane_u(most, 0), i16x8.extract_lane_u(most, 1));
  if (top > cap) return 0;
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  const sum: u32 = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  const genus = (sum - (m * (m - 1)) / 2) / m;
  if (genus > maxGenus) return 0;

  const frobenius = top - m;
  if (wantedFrobenius >= 0 && frobenius !== (wantedFrobenius as u32)) return genus;
  if (wantedGenus >= 0 && genus !== (wantedGenus as u32)) return genus;
  if (rowSize > 0) {
    writeRow(apery, frobenius, genus);
    return genus;
  }
  store<f64>(byFrobenius + 8 * frobenius, load<f64>(byFrobenius + 8 * frobenius) + 1);
  store<f64>(byGenus + 8 * genus, load<f64>(byGenus + 8 * genus) + 1);
  const conductor = frobenius + 1;
  const high = highConductor * genus;
  const telling = conductor * highGenus === high ? hasElementUpTo(apery, highSecond) : conductor * highGenus > high;
  if (telling || conductor * lowGenus <= lowConductor * genus) report(frobenius, genus, apery);
  return genus;
}

/** Whether the generators behind `apery` give this one plus m. Larger generators cannot help, so this is the test. */
function obstructed(apery: usize, generator: u32): bool {
  return (load<u16>(apery + 2 * ((generator >> 16) & 0x7fff)) as u32) <= (generator & 0xffff) + m;
}

/**
 * Builds in `node` the semigroup with the frozen set `frozen`, the generators from `first` up to `end`, and `raised`.
 * False if it is out of bounds.
 */
function build(node: usize, frozen: usize, first: usize, end: usize, raised: u32, depth: u32): bool {
  const sets = node + setsAt;
  let set = frozen;
  let live: usize = 0;
  for (let at = first; at <= end; at += 4) {
    const generator = at < end ? load<u32>(at) : raised;
    // A generator that no descendant can raise is as good as frozen, and is then added once for all of them.
    if ((generator & SPENT) !== 0 || (generator & 0xffff) + m > cap || obstructed(frozen, generator)) {
      add(set, sets, generator);
      set = sets;
    } else store<u32>(node + 4 * live++, generator, LIVE);
  }
  store<usize>(node, set, BASE);
  for (let j: usize = 0; j < live; j++) {
    const next = sets + (j + 1) * setSize;
    add(set, next, load<u32>(node + 4 * j, LIVE));
    set = next;
  }
  const genus = visit(set);
  store<u32>(node, live * 0x10001 * u32(depth > 0 && genus < maxGenus), NEXT);
  store<u32>(node, depth, DEPTH);
  return genus > 0;
}

/** Starts on the semigroup written at `generators`, all at most `most`, of which the first `frozen` never change. */
export function begin(e: u32, frozen: u32, most: u32, depth: u32): void {
  cap = most;
  const set = frames + setsAt;
  for (let i: usize = 0; i < setSize; i += 16) v128.store(set + i, i16x8.splat(-1));
  for (let i: usize = 0; i < setSize; i += 2 * m) store<u16>(set + i, 0);
  for (let k: u32 = 1; k < e; k++) {
    const n = load<u32>(generators + 4 * k);
    store<u32>(generators + 4 * k, n | ((n % m) << 16));
    store<u16>(order + 2 * k, n % m);
    if (k < frozen) add(set, set, load<u32>(generators + 4 * k));
  }
  const last = generators + 4 * (e - 1);
  frame = build(frames, set, generators + 4 * frozen, last, load<u32>(last), depth) ? frames : 0;
}

/** Tries at most `budget` children. True when the subtree is done. */
export function advance(budget: u32): bool {
  let node = frame;
  for (let left = budget; left > 0 && node >= frames; left--) {
    // NEXT counts down in its low half, and keeps the number of live generators in its high half.
    const next = load<u32>(node, NEXT);
    if ((next & 0xffff) === 0) {
      node = node > frames ? node - frameSize : 0;
      continue;
    }
    store<u32>(node, next - 1, NEXT);
    const j: usize = (next & 0xffff) - 1;
    const at = node + LIVE + 4 * j;
    const generator = load<u32>(at);
    const before = j > 0 ? node + setsAt + j * setSize : load<usize>(node, BASE);
    if (obstructed(before, generator)) continue;
    // The first child comes last and takes over the frame. Any other has fewer live generators, so e frames do.
    const child = j > 0 ? node + frameSize : node;
    const end = node + LIVE + 4 * (next >> 16);
    if (build(child, before, at + 4, end, generator + m, load<u32>(node, DEPTH) - 1)) {
      if (load<u32>(child, NEXT) !== 0) node = child;
    } else if (j > 0) store<u32>(at, generator | SPENT);
    else store<u32>(node, 0, NEXT);
  }
  frame = node;
  return node < frames;
}
