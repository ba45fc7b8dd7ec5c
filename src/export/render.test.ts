import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { finish } from '../math/task.ts';
import { buildScene } from '../scene/build-scene.ts';
import { FIGURE_1_EDGES } from '../testing/paper.ts';
import { withLink } from './png.ts';
import { render } from './render.ts';

const scene = (root, depth) => finish(buildScene({ m: root[0], e: root.length, root, depth, open: [], closed: [] }));
const figure = scene([5, 6, 8], 7);
const text = (format, link = 'https://example.org/#m=5&e=3') => [...render(figure, format, link).text].join('');

test('DOT has the edges of the paper’s first figure', () => {
  const dot = text('dot');
  const names = new Map(
    [...dot.matchAll(/(n\d+) \[label=<⟨(.*?)⟩/g)].map(([, id, name]) => [id, name.replaceAll(' ', '')]),
  );
  const edges = [...dot.matchAll(/(n\d+) -> (n\d+)/g)].map(([, from, to]) => `${names.get(from)} ${names.get(to)}`);
  expect(edges.sort()).toEqual(FIGURE_1_EDGES);
});

test('TikZ has its 19 labels and 18 edges, in ASCII', () => {
  const tikz = text('tikz');
  expect([tikz.match(/\\langle/g).length, tikz.match(/\\draw\[edge\]/g).length]).toEqual([19, 18]);
  expect(tikz).toMatch(/^[ -~\n]*$/);
});

test.each(['svg', 'tikz', 'dot'])('%s carries its link, and no link can break out of it', (format) => {
  expect(text(format)).toContain('https://example.org/#m=5&e=3');
  const hostile = text(format, 'x]]><script>\n\\input{y}^^M');
  expect(hostile).toContain('x]]%3E%3Cscript%3E%0A%5Cinput%7By%7D%5E%5EM');
  expect(hostile.split('\n')).toHaveLength(text(format).split('\n').length);
});

test('a PNG gets a well-formed comment after its header', () => {
  const png = Buffer.from(withLink(new Uint8Array(40).fill(7), 'abc'));
  expect(png.readUInt32BE(33)).toBe(11);
  expect(png.toString('latin1', 37, 52)).toBe('tEXtComment\0abc');
  expect(png.readUInt32BE(52)).toBe(crc32('tEXtComment\0abc'));
  expect([...png.subarray(56)]).toEqual(new Array(7).fill(7));
});

test('a figure too large for TeX or a PNG says so', () => {
  expect(['png', 'tikz'].map((format) => render(figure, format, '').warning)).toEqual([undefined, undefined]);
  expect(render(scene([2, 3], 400), 'tikz', '').warning).toMatch(/too large for TeX/);
  expect(render(scene([2, 3], 400), 'png', '').warning).toMatch(/too large for a sharp PNG/);
  expect(() => render(scene([2, 3], 4000), 'png', '')).toThrow(/too large for a PNG/);
});
