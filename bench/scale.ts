// The largest trees, and the size of what must load before the first one.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { clickToPicture, type Session, selectDeepest, selectedPoint, shown, TREE, withBrowser } from './browser.ts';
import { median, ms, printTable, repeated, times } from './measure.ts';
import type { Programs } from './programs.ts';

/** The peak resident size of the renderer, which holds the page and all its workers. Only Linux tells it. */
async function peakMemory({ browser }: Session): Promise<string> {
  if (process.platform !== 'linux') return 'not measured';
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
  return `${Math.round((Math.max(...peaks) * 1024) / 1e6)} MB`;
}

interface Cost {
  readonly picture: number;
  readonly click?: number;
  readonly memory: string;
}

async function chain(session: Session): Promise<Cost> {
  const count = 250_000;
  const page = await session.open(`#root=2,3&maxF=${2 * count - 1}`);
  await shown(page, 5);
  await page.waitForTimeout(1500);
  const took = page.evaluate(async (n) => {
    const clicked = await probe.click();
    return (await probe.drawn(() => probe.shows(n))) - clicked;
  }, count);
  await page.getByRole('button', { name: 'Expand all' }).click();
  return { picture: await took, memory: await peakMemory(session) };
}

async function wide(session: Session): Promise<Cost> {
  const page = await session.open(`${TREE}&depth=82`);
  const picture = await shown(page, 247_394);
  await selectDeepest(page, 82);
  await page.keyboard.press('1');
  const clicks = await repeated(7, async () => clickToPicture(page, await selectedPoint(page)));
  return { picture, click: median(clicks), memory: await peakMemory(session) };
}

/** Medians of three, taking turns. */
async function rowsFor(name: string, work: typeof wide, checkouts: readonly string[]): Promise<string[][]> {
  const costs = checkouts.map((): Cost[] => []);
  for (let run = 0; run < 3 * checkouts.length; run++) {
    costs[run % checkouts.length].push(await withBrowser(work, checkouts[run % checkouts.length]));
  }
  const row = (title: string, key: 'picture' | 'click'): string[] => {
    const [now, old] = costs.map((runs) => median(runs.map((run) => run[key] ?? 0)));
    return [`${name}: ${title}`, ms(now), ...(old ? [ms(old), times(old / now)] : ['', ''])];
  };
  return [
    row('to the picture', 'picture'),
    ...(costs[0][0].click ? [row('a click', 'click')] : []),
    [`${name}: peak memory`, costs[0][0].memory, costs[1]?.[0].memory ?? '', ''],
  ];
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

export async function scale({ release }: Programs): Promise<void> {
  const checkouts = release ? ['.', release] : ['.'];
  printTable(
    'The largest trees',
    ['', 'Measured', 'Release 1.0', 'Ratio'],
    [...(await rowsFor('Chain of 250,000', chain, checkouts)), ...(await rowsFor('Tree of 247,394', wide, checkouts))],
  );
  console.log(`\nJavaScript before the first tree: ${Math.round((await firstScripts()) / 1000)} kB gzipped`);
}
