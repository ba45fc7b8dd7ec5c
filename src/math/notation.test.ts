import { expect, test } from 'vitest';
import { formatCount, withMinus } from './notation.ts';

test('a real minus', () => {
  const given = [-1, -(10n ** 20n), '-16/9', '-1, -2', 'g - F < 0 -> leaf', 7];
  expect(given.map(withMinus)).toEqual(['−1', '−100000000000000000000', '−16/9', '−1, −2', 'g − F < 0 -> leaf', '7']);
  expect([-123, -1234, -123456].map(formatCount)).toEqual(['−123', '−1,234', '−123,456']);
});
