// Values printed in the paper (García-García, Marín-Aragón, Moreno-Frías, Rosales and Vigneron-Tenorio).
const list = (text) => text.split(' ').map((word) => word.split(',').map(Number));

/** Its first figure: each node with its children, left to right. */
export const FIGURE_1 = {
  '5,6,8': ['5,8,11', '5,6,13'],
  '5,8,11': ['5,11,13'],
  '5,11,13': ['5,13,16', '5,11,18'],
  '5,13,16': ['5,16,18', '5,13,21'],
  '5,11,18': ['5,11,23'],
  '5,16,18': ['5,18,21', '5,16,23'],
  '5,11,23': ['5,11,28'],
  '5,18,21': ['5,21,23', '5,18,26'],
  '5,16,23': ['5,16,28'],
  '5,21,23': ['5,23,26', '5,21,28'],
  '5,18,26': ['5,18,31'],
  '5,16,28': ['5,16,33'],
};
export const FIGURE_1_EDGES = Object.entries(FIGURE_1)
  .flatMap(([parent, children]) => children.map((child) => `${parent} ${child}`))
  .sort();

export const C_6_3 = list('6,7,8 6,7,9 6,7,10 6,7,11 6,8,9 6,8,11 6,9,10 6,9,11 6,10,11').map((generators, i) => ({
  generators,
  frobenius: [17, 17, 15, 16, 19, 21, 23, 25, 25][i],
  genus: [9, 9, 9, 10, 10, 11, 12, 13, 13][i],
}));

/** In the tree of ⟨5,6,8⟩: F ≤ 25, and equally g ≤ 15. */
export const THE_FIVE = list('5,6,8 5,8,11 5,6,13 5,11,13 5,11,18');
export const FROBENIUS_23 = list('6,7,15 6,7,22 6,7,29 6,8,13 6,9,10');
export const GENUS_16 = list('6,8,21 6,9,14 6,10,17 6,11,15');

/** The counts include the root, which the paper's leave out. */
export const WILF_TABLE = [
  ['97,111,142,159,171', 15, 3695, '1496/981', '2705/1357'],
  ['110,216,217,218,219', 10, 426, '2055/1081', '2'],
  ['110,216,217,218,219', 15, 1493, '251/133', '2'],
  ['115,151,172,189,201', 15, 2657, '1937/1224', '670/339'],
  ['111,115,122,171,181,200,201', 15, 35736, '1488/1027', '2012/1041'],
  ['117,125,142,173,191,203,213', 15, 28689, '382/261', '899/458'],
].map(([root, depth, count, min, max]) => ({ root: list(root)[0], depth, count, min, max }));

export const sorted = (semigroups) => semigroups.map(String).sort();
