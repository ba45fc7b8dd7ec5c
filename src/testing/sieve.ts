// The definitions, done the slow way. Tests take expected values from here, so it imports nothing from the engine.

export function gcd(a, b) {
  return b === 0 ? a : gcd(b, a % b);
}

/** member[x] for 0 ≤ x ≤ limit. */
function members(generators, limit) {
  const member = new Uint8Array(limit + 1);
  member[0] = 1;
  for (let x = 1; x <= limit; x++) member[x] = generators.some((n) => n <= x && member[x - n]) ? 1 : 0;
  return member;
}

export function sieve(generators) {
  const m = Math.min(...generators);
  const limit = (m + 1) * Math.max(...generators);
  const member = members(generators, limit);
  const gaps = [];
  const apery = [];
  for (let x = 0; x <= limit; x++) {
    if (member[x]) apery[x % m] ??= x;
    else gaps.push(x);
  }
  return { generators, gaps, apery, frobenius: gaps.at(-1), genus: gaps.length, has: (x) => x > limit || !!member[x] };
}

export function isMinimal(generators) {
  return generators.every((n, k) => !members(generators.toSpliced(k, 1), n)[n]);
}

export function plainChildren(generators) {
  const m = generators[0];
  return generators
    .map((n, k) => [...generators.toSpliced(k, 1), n + m])
    .filter((child, k) => k > 0 && child.at(-1) > generators.at(-1) && isMinimal(child));
}

export function plainRoots(m, e, prefix = [m]) {
  if (prefix.length === e) return prefix.reduce(gcd) === 1 ? [prefix] : [];
  const roots = [];
  for (let n = prefix.at(-1) + 1; n < 2 * m; n++) roots.push(...plainRoots(m, e, [...prefix, n]));
  return roots;
}

/** Every result of a query, in preorder. */
export function plainWalk(query) {
  const { maxFrobenius = Infinity, maxGenus = Infinity, frobenius: F, genus: g, depth = Infinity } = query;
  const found = [];
  const visit = (generators, below) => {
    const { frobenius, genus } = sieve(generators);
    if (frobenius > Math.min(maxFrobenius, F ?? Infinity) || genus > Math.min(maxGenus, g ?? Infinity)) return;
    if ((F ?? frobenius) === frobenius && (g ?? genus) === genus) found.push({ generators, frobenius, genus });
    if (below < depth) for (const child of plainChildren(generators)) visit(child, below + 1);
  };
  for (const top of query.root ? [query.root] : plainRoots(query.m, query.e)) visit(top, 0);
  return found;
}

export function lexicographic(a, b) {
  return a.map((n, k) => n - b[k]).find(Boolean) ?? 0;
}

export function plainSurvey(rows) {
  const histogram = (key) => {
    const counts = {};
    for (const row of rows) counts[row[key]] = (counts[row[key]] ?? 0) + 1;
    return counts;
  };
  const extreme = (sign) => {
    const cross = (a, b) => BigInt(a.frobenius + 1) * BigInt(b.genus);
    const order = (a, b) => sign * Number(cross(a, b) - cross(b, a)) || lexicographic(a.generators, b.generators);
    const [best] = rows.toSorted(order);
    if (!best) return null;
    const d = gcd(best.frobenius + 1, best.genus);
    return { ratio: `${(best.frobenius + 1) / d}/${best.genus / d}`.replace(/\/1$/, ''), generators: best.generators };
  };
  return {
    count: rows.length,
    byGenus: histogram('genus'),
    byFrobenius: histogram('frobenius'),
    wilf: { min: extreme(1), max: extreme(-1), counterexamples: [] },
  };
}
