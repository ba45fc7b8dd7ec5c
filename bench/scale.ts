// The largest trees, and the size of what must load before the first one.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formatCount } from '../src/math/notation.ts';
import { clickToPicture, type Session, selectDeepest, selectedPoint, shown, TREE, withBrowser } from './browser.ts';
import { ms, printTable } from './measure.ts';

/** The peak resident size of the renderer, which holds the page and all its workers. Only Linux tells it. */
async function peakMemory({ browser }: Session): Promise<string> {
  if (process.platform !== 'linux') return 'not measured';
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
  return `${Math.round((Math.max(...peaks) * 1024) / 1e6)} MB`;
}

function chain(count: number): Promise<string[]> {
  return withBrowser(async (session) => {
    const page = await session.open(`#root=2,3&maxF=${2 * count - 1}`);
    await shown(page, 5);
    await page.waitForTimeout(1500);
    const took = page.evaluate(async (n) => {
      const clicked = await probe.click();
      return (await probe.drawn(() => probe.shows(n))) - clicked;
    }, count);
    await page.getByRole('button', { name: 'Expand all' }).click();
    const time = await took;
    return [
      `Chain of ${formatCount(count)}`,
      ms(time),
      `${((1000 * time) / count).toFixed(1)} µs`,
      await peakMemory(session),
    ];
  });
}

function wide(depth: number, count: number): Promise<string[]> {
  return withBrowser(async (session) => {
    const page = await session.open(`${TREE}&depth=${depth}`);
    const time = await shown(page, count);
    await selectDeepest(page, depth);
    await page.keyboard.press('1');
    for (let click = 0; click < 6; click++) await clickToPicture(page, await selectedPoint(page));
    return [
      `Tree of ${formatCount(count)}, then six clicks`,
      ms(time),
      `${((1000 * time) / count).toFixed(1)} µs`,
      await peakMemory(session),
    ];
  });
}

function firstScripts(): Promise<number> {
  return withBrowser(async ({ open }) => {
    const scripts = new Set<string>();
    let drawn = false;
    // Each script waits while the page is asked whether its tree is there yet.
    const page = await open('#', (fresh) =>
      fresh.context().route('**/*.js', async (route) => {
        drawn ||= (await fresh.getByRole('treeitem').count()) > 0;
        if (!drawn) scripts.add(new URL(route.request().url()).pathname);
        await route.continue();
      }),
    );
    await shown(page, 9);
    await page.waitForTimeout(1500);
    return [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length, 0);
  });
}

export async function scale(): Promise<void> {
  const rows = [await chain(50_000), await chain(100_000), await chain(250_000), await wide(82, 247_394)];
  printTable('The largest trees', ['', 'To the picture', 'A node', 'Peak memory'], rows);
  console.log(`\nJavaScript before the first tree: ${Math.round((await firstScripts()) / 1000)} kB gzipped`);
}
