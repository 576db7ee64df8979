// The counterpart of dev.tessera.wave.Wave. The browser tests hold the two equal.
import { dot } from './vector.js';

/** The order in which a lattice vanishes along a line of sight, as progress runs from 0 to 1. */
export class Wave {
  #starts;
  #ends;
  #drift;

  constructor(lattice, sight, waveWindow, style) {
    this.lattice = lattice;
    const depths = lattice.chunks.map(chunk => dot(chunk.cell, sight));
    const nearest = Math.min(...depths);
    const farthest = Math.max(...depths);
    const firstEnd = style === 'pop' ? waveWindow / 2 : waveWindow;
    const ends = depths.map(depth => {
      const toGo = farthest > nearest ? (farthest - depth) / (farthest - nearest) : 0;
      return 1 - toGo * (1 - firstEnd);
    });
    // Floats, as in the plugin, so that a chunk pops at the very same progress.
    this.#ends = Float32Array.from(ends);
    this.#starts = Float32Array.from(ends, end => (style === 'pop' ? end : Math.max(0, end - waveWindow)));
    const longest = Math.max(...sight.map(Math.abs));
    const toFarFace = style === 'recede' && longest > 0 ? 0.5 / lattice.grid / longest : 0;
    this.#drift = sight.map(component => component * toFarFace);
  }

  /** A chunk's size, from 1 (whole) to 0 (gone). */
  size(chunk, progress) {
    const start = this.#starts[chunk];
    const end = this.#ends[chunk];
    if (progress > 0 && progress >= end) {
      return 0;
    }
    return progress <= start ? 1 : (end - progress) / (end - start);
  }

  /** The transformation of a chunk's item display at that size. */
  pose(chunk, size) {
    const { grid, chunks } = this.lattice;
    const { cell, rotation } = chunks[chunk];
    const edge = size / grid;
    const along = axis => (cell[axis] + 0.5) / grid - 0.5 + (1 - size) * this.#drift[axis] + (edge / 2) * rotation.up[axis];
    return { translation: [along(0), along(1), along(2)], scale: 2 * edge, rotation };
  }
}
