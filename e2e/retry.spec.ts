import { expect, test } from './explorer.ts';

test('after a crash, Retry keeps the lots that are done and ends on the exact count', async ({ app, page }) => {
  // The first worker to settle some lots is crashed when it is given its next one.
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
    globalThis.given = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      this.spy ??= ({ data }) => (this.settled ||= data.value?.claim?.settled?.count > 0);
      this.addEventListener('message', this.spy);
      const lot = message.path?.[0] === 'advance' ? message.argumentList[1].value : undefined;
      if (lot !== undefined) given.push(lot);
      if (this.settled && !globalThis.crashed) {
        globalThis.crashed = true;
        this.dispatchEvent(new ErrorEvent('error'));
      } else postMessage.call(this, message, ...rest);
    };
  });
  await app.open('#root=11,12,14,17,19&depth=1&view=survey&maxDepth=400');
  await expect(app.alert).toContainText('crashed');
  await page.evaluate(() => given.splice(0));
  await app.button('Retry').click();
  // As release 1.0 counted it.
  await expect(page.locator('.headline')).toHaveText('117,487,385 semigroups');
  const again = await page.evaluate(() => given);
  expect(again.length).toBeLessThanOrEqual(Math.max(...again));
});
