import { bakedAt, lookIn } from './bake.js';
import { Camera } from './camera.js';
import { element } from './dom.js';
import { latticeOf } from './lattice.js';
import { Raster } from './raster.js';
import { drawScene } from './scene.js';
import { usualState } from './states.js';
import { Wave } from './wave.js';

const ICON_SIDE = 76;
// The coarsest grid that keeps every texel, and so the fewest skins to decode.
const ICON_GRID = 2;

/** Draws the list's small pictures one after another, and only those in sight. */
export class Icons {
  #bake;
  #blocks = new Map();
  #waiting = new Set();
  #busy = false;
  #observer;
  #raster = new Raster(ICON_SIDE);

  constructor(bake, list) {
    this.#bake = bake;
    this.#observer = new IntersectionObserver(entries => this.#seen(entries), { root: list, rootMargin: '100px' });
  }

  watch(row, block) {
    this.#blocks.set(row, block);
    this.#observer.observe(row);
  }

  async #seen(entries) {
    for (const { target, isIntersecting } of entries) {
      this.#waiting[isIntersecting ? 'add' : 'delete'](target);
    }
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    for (const row of this.#waiting) {
      this.#observer.unobserve(row);
      // A damaged skin costs its icon here, and is reported when the block is chosen.
      await this.#draw(row).catch(() => undefined);
      this.#waiting.delete(row);
      await new Promise(resolve => setTimeout(resolve));
    }
    this.#busy = false;
  }

  async #draw(row) {
    const bake = this.#bake;
    const baked = bakedAt(this.#blocks.get(row), ICON_GRID);
    const lattice = latticeOf(bake, baked, lookIn(bake, baked, usualState(baked.states).variants[0]));
    const heads = await bake.headsOf(lattice);
    const camera = new Camera(45, 30);
    drawScene(this.#raster, camera, { geometry: bake.geometry, heads, wave: new Wave(lattice, camera.sight, 0, 'pop') }, 0);
    const canvas = element('canvas', { width: ICON_SIDE, height: ICON_SIDE });
    canvas.getContext('2d').putImageData(this.#raster.image, 0, 0);
    row.querySelector('.icon').replaceChildren(canvas);
  }
}
