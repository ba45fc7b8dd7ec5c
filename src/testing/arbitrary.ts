import fc from 'fast-check';
import { gcd, plainChildren, sieve } from './sieve.ts';

export function dimensions(mostM = 9) {
  return fc
    .integer({ min: 2, max: mostM })
    .chain((m) => fc.record({ m: fc.constant(m), e: fc.integer({ min: 2, max: m }) }));
}

export function packed(mostM = 12) {
  return fc
    .integer({ min: 2, max: mostM })
    .chain((m) =>
      fc
        .subarray(
          Array.from({ length: m - 1 }, (_, i) => m + 1 + i),
          { minLength: 1 },
        )
        .map((rest) => [m, ...rest]),
    )
    .filter((generators) => generators.reduce(gcd) === 1);
}

/** The way from a root down to some node. */
export function path(mostM = 12) {
  return fc.tuple(packed(mostM), fc.array(fc.nat(), { maxLength: 14 })).map(([root, turns]) => {
    const nodes = [root];
    for (const turn of turns) {
      const next = plainChildren(nodes.at(-1));
      if (next.length > 0) nodes.push(next[turn % next.length]);
    }
    return nodes;
  });
}

export function semigroup(mostM = 12) {
  return path(mostM).map((nodes) => nodes.at(-1));
}

/** A small finite query, with any mixture of bounds, over one tree or all. */
export function query(mostM = 8) {
  const slack = (max) => fc.option(fc.integer({ min: -1, max }), { nil: undefined, freq: 2 });
  const shape = {
    top: semigroup(mostM),
    oneTree: fc.boolean(),
    exact: fc.nat(5),
    F: slack(14),
    g: slack(7),
    depth: slack(5),
  };
  return fc.record(shape).map(({ top, oneTree, exact, F, g, depth }) => {
    const start = oneTree ? sieve(top) : { frobenius: 2 * top[0], genus: top[0] + 1 };
    return {
      m: top[0],
      e: top.length,
      root: oneTree ? top : undefined,
      [exact === 0 ? 'frobenius' : 'maxFrobenius']: F === undefined ? F : start.frobenius + F,
      [exact === 1 ? 'genus' : 'maxGenus']: g === undefined ? g : start.genus + g,
      depth: depth === undefined && (F ?? g) !== undefined ? undefined : Math.abs(depth ?? 3),
    };
  });
}
