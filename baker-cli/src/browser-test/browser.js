import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

export function launch() {
  return chromium.launch({
    executablePath: process.env.TESSERA_CHROMIUM,
    // The page must work without a GPU, and the browser has no business on the network.
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
}

export function addressOf(file, block) {
  return pathToFileURL(file).href + (block ? `#${block}` : '');
}

/** Waits until the block is drawn and nothing moves. */
export async function settled(page) {
  await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await page.waitForFunction(() => document.getElementById('stage').ariaBusy === 'false');
}
