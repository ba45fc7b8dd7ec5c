// What a frame costs on 103,315 nodes and on about 100, from the whole tree down to full-size labels.
import { nodeCount, type Session, shown, TREE, withBrowser } from './browser.ts';
import { ms, printTable, times } from './measure.ts';

const FRAMES = 80;
/** Steps of Zoom out from full size, each by 1.6; or the whole tree. */
const ZOOMS = { 'Full labels': 0, 'Short labels': 4, 'Large dots': 6, 'Small dots': 10, Fit: undefined };

interface Cost {
  readonly name: string;
  readonly interval: number;
  readonly busy: number;
  readonly elements: number;
}

async function costs({ open }: Session, depth: number, count: number): Promise<Cost[]> {
  const page = await open(`${TREE}&depth=${depth}`);
  await shown(page, count);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const busy = async (): Promise<number> =>
    1000 *
    ((await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0);
  // A node in the thick of the tree: near the bottom, in the middle.
  const box = await page.getByRole('tree').boundingBox();
  await page.getByRole('treeitem').first().focus();
  for (let level = 0; level < 0.9 * depth; level++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('PageDown');

  const found: Cost[] = [];
  for (const [zoom, steps] of Object.entries(ZOOMS)) {
    for (const kind of ['pan', 'zoom'] as const) {
      await page.keyboard.press(steps === undefined ? '0' : '1');
      await page.mouse.move((box?.x ?? 0) + 450, 480);
      if (steps) await page.mouse.wheel(0, (steps * Math.log2(1.6)) / 0.003);
      await page.waitForTimeout(600);
      const before = await busy();
      const interval = await page.evaluate(([what, n]) => probe.gesture(what, '.drawing', n), [kind, FRAMES] as const);
      const elements = await page.getByRole('treeitem').count();
      found.push({ name: `${zoom}, ${kind}`, interval, busy: ((await busy()) - before) / FRAMES, elements });
    }
  }
  if ((await nodeCount(page)) !== count) throw new Error('The tree changed while it was measured.');
  await page.close();
  return found;
}

export async function frames(): Promise<void> {
  const [small, large] = await withBrowser(async (session) => [
    await costs(session, 8, 102),
    await costs(session, 65, 103_315),
  ]);
  printTable(
    'A frame on 103,315 nodes',
    ['Gesture', 'Frame', '÷ small tree', 'Main thread', '÷ small tree', 'Node elements'],
    large.map(({ name, interval, busy, elements }, i) => [
      name,
      ms(interval),
      times(interval / small[i].interval),
      ms(busy),
      times(busy / small[i].busy),
      elements,
    ]),
  );
}
