// Playwright cannot drive a stock Firefox, so this one test uses Puppeteer, over WebDriver BiDi.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './explorer.ts';

const executablePath = process.env.FIREFOX_PATH;

test('the main job in Firefox', async ({ url }) => {
  test.skip(!executablePath, 'FIREFOX_PATH is not set.');
  const downloads = test.info().outputPath('downloads');
  mkdirSync(downloads, { recursive: true });
  const { launch } = await import('puppeteer-core');
  const extraPrefsFirefox = {
    'browser.download.dir': downloads,
    'browser.download.folderList': 2,
    'ui.prefersReducedMotion': 1,
  };
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    const page = await browser.newPage();
    const reads = (selector, text) =>
      expect.poll(() => page.evaluate((css) => document.querySelector(css)?.textContent, selector)).toBe(text);
    const go = (hash) => page.evaluate((to) => location.assign(to), hash);
    await page.goto(url);
    await reads('[role=status]', '9 nodes');
    await page.click('[aria-label^="⟨5, 16, 18⟩"]');
    await reads('[role=status]', '11 nodes');
    await page.evaluate(() => history.back());
    await reads('[role=status]', '9 nodes');
    await page.type('[aria-label="Frobenius number bound"]', '25\n');
    await reads('[role=status]', '5 nodes');

    await go('#m=14&e=4&trees=all&maxG=70&view=survey');
    await reads('.headline', '8,792 semigroups');
    await go('#root=11,12,14,17,19&depth=35');
    await page.waitForSelector('[data-painted="10853"]');
    await go('#root=5,6,8&depth=7');
    await reads('[role=status]', '19 nodes');
    await page.click('.split button');
    await expect.poll(() => readdirSync(downloads)).toEqual(['tree-5-6-8.svg']);
    await expect.poll(() => readFileSync(`${downloads}/tree-5-6-8.svg`, 'utf8').match(/>⟨/g)?.length).toBe(19);
  } finally {
    await browser.close();
  }
});
