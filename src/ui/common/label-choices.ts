import type { Labels } from '../../query/tree-spec.ts';

export const LABEL_CHOICES: readonly (readonly [Labels | undefined, string])[] = [
  [undefined, 'Auto labels'],
  ['full', 'Generators, F and g'],
  ['generators', 'Generators'],
  ['short', 'New generator'],
  ['F', 'F only'],
  ['g', 'g only'],
  ['dots', 'Dots'],
];
