import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { addressOf, launch, settled } from './browser.js';
import { WORK } from './paths.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/**
 * Opens a bake's page from disk. The test fails if the page makes a request, logs an error or opens a dialog.
 *
 * @param options those of a browser context, the `block` to show, a `script` to run first, and whether the page `starts`
 */
export async function open(test, folder, { block, script, starts = true, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, colorScheme: 'dark', offline: true, ...options });
  const page = await context.newPage();
  const file = join(folder, 'preview.html');
  const faults = [];
  page.setDefaultTimeout(20_000);
  page.on('request', request => request.url().startsWith(addressOf(file)) || faults.push(`request for ${request.url()}`));
  page.on('console', message => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  page.on('pageerror', error => faults.push(error.stack));
  page.on('dialog', dialog => faults.push(`dialog ${dialog.message()}`) && dialog.dismiss());
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  if (script) {
    await page.addInitScript(script);
  }
  await page.goto(addressOf(file, block));
  assert.deepEqual(faults, []);
  if (starts) {
    await settled(page);
  }
  return page;
}

export function screenshot(page, name) {
  return page.screenshot({ path: join(WORK, `${name}.png`), fullPage: true });
}

export function progressPasses(page, share) {
  return page.waitForFunction(least => document.getElementById('progress').valueAsNumber >= least, share);
}
