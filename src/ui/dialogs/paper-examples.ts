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

/** Every figure, example and table row of the paper, under headings. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'Roots and trees': [
    { title: 'C(6,3), the nine packed semigroups', link: '#m=6&e=3&trees=all&depth=0&direction=right' },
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
    { title: 'L(6,3) with g = 16', link: '#m=6&e=3&trees=all&g=16&depth=all&direction=right' },
    { title: 'Three levels below ⟨6, 7, 8⟩, by g', link: '#root=6,7,8&depth=3&closed=6,13,14&colour=g' },
    { title: 'Two levels below ⟨6, 8, 9⟩, by g', link: '#root=6,8,9&depth=2&closed=6,9,14&colour=g' },
  ],
  'Wilf’s conjecture': [
    {
      title: 'Two levels below ⟨110, 216, 217, 218, 219⟩',
      link: '#root=110,216,217,218,219&depth=2&colour=wilf&direction=right',
    },
    wilfRow('97,111,142,159,171', 15),
    wilfRow('110,216,217,218,219', 10),
    wilfRow('115,151,172,189,201', 15),
    wilfRow('111,115,122,171,181,200,201', 15),
    wilfRow('117,125,142,173,191,203,213', 15),
  ],
  'The closing questions': [{ title: 'Least and greatest values in L(7,4)', link: '#m=7&e=4&view=extremes' }],
};
