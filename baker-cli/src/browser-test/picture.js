import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { settled } from './browser.js';

/** The game's shading of an entity's faces. */
export const SHADES = { up: 1, down: 0.4, north: 0.7395, south: 0.7395, west: 0.497, east: 0.497 };

/** What the 3D view shows once it is at rest. */
export async function picture(page) {
  await settled(page);
  return pictureNow(page);
}

export async function pictureNow(page) {
  const address = await page.evaluate(() => document.getElementById('view').toDataURL());
  return new Picture(Buffer.from(address.split(',')[1], 'base64'));
}

export function assertColour(actual, texel, shade, what) {
  const expected = texel.map(channel => channel * shade);
  assert.ok(expected.every((channel, i) => Math.abs(channel - actual[i]) <= 2), `${what}: ${actual}, not ${expected}`);
}

export class Picture {
  constructor(png) {
    ({ width: this.width, height: this.height, data: this.data } = PNG.sync.read(png));
  }

  /** RGBA at a share of the width and the height. */
  at(x, y) {
    const start = 4 * (Math.floor(y * this.height) * this.width + Math.floor(x * this.width));
    return [...this.data.subarray(start, start + 4)];
  }

  /** The share of the picture that is drawn on. */
  coverage() {
    let drawn = 0;
    for (let alpha = 3; alpha < this.data.length; alpha += 4) {
      drawn += this.data[alpha] > 0;
    }
    return drawn / (this.width * this.height);
  }

  equals(other) {
    return this.data.equals(other.data);
  }

  /** The colour at the middle of texel (u, v), when a face is seen head on and is all that the picture shows. */
  texel(u, v) {
    this.span ??= Math.sqrt(this.coverage());
    return this.at(0.5 + (this.span * (u - 7.5)) / 16, 0.5 + (this.span * (v - 7.5)) / 16);
  }
}
