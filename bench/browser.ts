import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.mjs';
import { startServer } from '../scripts/start-server.mjs';
import { installProbe } from './probe.ts';

export const TREE = '#root=11,12,14,17,19';

export interface Session {
  readonly browser: Browser;
  /** Loads an address, or a hash of our own page, with an empty cache. */
  open(address: string, prepare?: (page: Page) => Promise<unknown>): Promise<Page>;
}

export async function withBrowser<Result>(
  work: (session: Session) => Promise<Result>,
  checkout = '.',
): Promise<Result> {
  const server = await startServer(`${checkout}/dist/node/cli.js`);
  const browser = await chromium.launch(launchOptions());
  const open: Session['open'] = async (address, prepare) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    await page.addInitScript(installProbe);
    await prepare?.(page);
    // A new window keeps both cores busy for a second or so with the browser's own pages.
    await page.waitForTimeout(2000);
    await page.goto(address.startsWith('#') ? server.url + address : address, { waitUntil: 'commit' });
    return page;
  };
  try {
    return await work({ browser, open });
  } finally {
    await browser.close();
    server.stop();
  }
}

/** Milliseconds from the start of loading until this many nodes are on the screen. */
export function shown(page: Page, count: number): Promise<number> {
  return page.evaluate((n) => probe.drawn(() => probe.shows(n)), count);
}

export async function nodeCount(page: Page): Promise<number> {
  return Number((await page.getByRole('status').innerText()).replace(/\D/g, ''));
}

/** Milliseconds from a real click until the page has drawn a different number of nodes. */
export async function clickToPicture(page: Page, at: { x: number; y: number }): Promise<number> {
  const before = await nodeCount(page);
  await page.mouse.move(at.x, at.y);
  const done = page.evaluate(async (old) => {
    const count = (): number => Number(document.querySelector('[role=status]')?.textContent?.replace(/\D/g, ''));
    const clicked = await probe.click();
    return (await probe.drawn(() => count() !== old && probe.shows(count()))) - clicked;
  }, before);
  await page.waitForTimeout(600);
  await page.mouse.click(at.x, at.y);
  return done;
}

/** Selects the root's first-born descendant on the last level, which is closed and has children. */
export async function selectDeepest(page: Page, depth: number): Promise<void> {
  await page.getByRole('treeitem').first().focus();
  for (let level = 0; level < depth; level++) await page.keyboard.press('ArrowRight');
}

/** Where to click the selected node, be it a dot or a label. */
export async function selectedPoint(page: Page): Promise<{ x: number; y: number }> {
  await page.waitForTimeout(500);
  return page.evaluate(() => {
    const far = document.querySelector('[data-far=true] .nodes');
    const { x, y, width, height } = (
      far ?? (document.querySelector('[role=treeitem][aria-selected=true]') as Element)
    ).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}
