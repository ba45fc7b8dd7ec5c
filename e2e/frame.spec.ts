import { expect, test } from './explorer.ts';

const FOREST = '#m=7&e=4&trees=all&maxG=14&depth=all';

test('the inspector is there only with something to show, or when asked for', async ({ app, page }) => {
  await page.addInitScript(() =>
    new MutationObserver(() => {
      window.sawInspector ||= document.querySelector('aside') !== null;
    }).observe(document, { childList: true, subtree: true }),
  );
  await app.open(FOREST, 87);
  expect(await page.evaluate(() => window.sawInspector)).toBe(false);
  const toggle = app.button('Inspector');
  await expect(toggle).toHaveAttribute('aria-expanded', 'false');
  await toggle.click();
  await expect(app.inspector).toContainText('Select a node');
  await toggle.click();
  await expect(app.inspector).toHaveCount(0);

  await app.node('7,8,9,10').click();
  await expect(app.inspector).toContainText('⟨7, 8, 9, 10⟩');
  await page.keyboard.press('Escape');
  await expect(app.inspector).toHaveCount(0);
});
