import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import which from 'which';

/** The shell comes first, as it opens a page in a fraction of the time. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * The browser for tests and benchmarks: CHROMIUM_PATH, then PATH, then Playwright's cache.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist.`);
  const onPath = NAMES.map((name) => which.sync(name, { nothrow: true }));
  return [setting, ...onPath, chromium.executablePath()].find((path) => path && existsSync(path)) ?? undefined;
}

/**
 * The other browsers that the main job is run in: the programs that each needs, under their Debian packages' names.
 * @returns {Record<'Firefox' | 'WebKit', Record<string, string | null>>}
 */
export function findOtherBrowsers() {
  const find = (/** @type {string} */ name) => which.sync(name, { nothrow: true });
  return {
    Firefox: { 'firefox-esr': process.env.FIREFOX_PATH || find('firefox-esr') },
    WebKit: { 'webkit2gtk-driver': find('WebKitWebDriver'), xvfb: find('Xvfb') },
  };
}

/** @param {Record<string, string | null>} programs */
export function missingPackages(programs) {
  return Object.keys(programs).filter((name) => !programs[name]);
}

/** @returns {import('@playwright/test').LaunchOptions} */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  };
}
