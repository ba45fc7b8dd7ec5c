export interface Example {
  readonly title: string;
  readonly link: string;
}

function wilfRow(root: string, depth: number): Example {
  return {
    title: `⟨${root.replaceAll(',', ', ')}⟩ to depth ${depth}`,
    link: `#root=${root}&depth=1&view=survey&maxDepth=${depth}`,
  };
}

/** Those of docs/recipes.md. */
export const RECIPES: readonly Example[] = [
  { title: 'How many have each genus, up to 30', link: '#m=any&e=any&maxG=30&by=g&view=survey' },
  { title: 'How many have F = 30, or F = 33', link: '#m=any&e=any&where=F=30%20or%20F=33&by=F&view=survey' },
  { title: 'The first negative Eliahou number', link: '#m=any&e=any&where=eliahouNumber%3C0&first=yes' },
  {
    title: 'Almost symmetric with F = 12, by type',
    link: '#m=any&e=any&F=12&where=almostSymmetric&by=type&view=survey',
  },
  {
    title: 'Complete intersections with F = 57',
    link: '#m=any&e=any&F=57&where=completeIntersection&by=free&by=telescopic&view=survey',
  },
  { title: 'Irreducible with F = 31 and m = 11', link: '#m=11&e=any&F=31&where=irreducible&view=table' },
  {
    title: 'Nearly Gorenstein of genus 22',
    link: '#m=any&e=any&g=22&where=nearlyGorenstein&by=almostSymmetric&view=survey',
  },
];

/** Every figure, example and table row of the paper, under headings. */
export const FROM_THE_PAPER: Readonly<Record<string, readonly Example[]>> = {
  'Roots and trees': [
    { title: 'C(6,3), the nine packed semigroups', link: '#m=6&e=3&trees=all&depth=0' },
    { title: 'From ⟨5, 13, 21⟩ up to its root', link: '#root=5,6,8&depth=0&node=5,13,21' },
    { title: 'Seven levels below ⟨5, 6, 8⟩', link: '#root=5,6,8&depth=7' },
    { title: 'The tree of ⟨5, 6, 8⟩ with F ≤ 25', link: '#root=5,6,8&maxF=25&depth=all' },
    { title: 'The tree of ⟨5, 6, 8⟩ with g ≤ 15', link: '#root=5,6,8&maxG=15&depth=all' },
    { title: 'The sets M(i), evaluated at ⟨5, 13, 21⟩', link: '#root=5,6,8&node=5,13,21&view=vectors' },
  ],
  'A fixed Frobenius number or genus': [
    { title: 'L(6,3) with F = 23', link: '#m=6&e=3&trees=all&F=23&depth=all' },
    { title: 'Two levels below ⟨6, 7, 8⟩, by F', link: '#root=6,7,8&depth=2&colour=F' },
    { title: 'One level below ⟨6, 8, 9⟩, by F', link: '#root=6,8,9&depth=1&colour=F' },
    { title: 'L(6,3) with g = 16', link: '#m=6&e=3&trees=all&g=16&depth=all' },
    { title: 'Three levels below ⟨6, 7, 8⟩, by g', link: '#root=6,7,8&depth=3&closed=6,13,14&colour=g' },
    { title: 'Two levels below ⟨6, 8, 9⟩, by g', link: '#root=6,8,9&depth=2&closed=6,9,14&colour=g' },
  ],
  'Wilf’s conjecture': [
    {
      title: 'Two levels below ⟨110, 216, 217, 218, 219⟩',
      link: '#root=110,216,217,218,219&depth=2&colour=wilf',
    },
    wilfRow('97,111,142,159,171', 15),
    wilfRow('110,216,217,218,219', 10),
    wilfRow('115,151,172,189,201', 15),
    wilfRow('111,115,122,171,181,200,201', 15),
    wilfRow('117,125,142,173,191,203,213', 15),
  ],
  'The closing questions': [{ title: 'Least and greatest values in L(7,4)', link: '#m=7&e=4&view=extremes' }],
};
