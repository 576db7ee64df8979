// The counterpart of dev.tessera.lattice.Lattice. The browser tests hold the two equal.
import { dot, turned } from './vector.js';

/** The heads that stand in for one look of a block: for each its cell, its skin's number and its rotation. */
export function latticeOf(bake, baked, look) {
  const { grid } = baked;
  const { rotations } = bake.geometry;
  const chunks = bake.shapeOf(baked, look).map(({ cell, skin, rotation }) => ({
    cell: turned(rotations[look.rotation], centred(cell, grid)).map(offset => (offset + grid - 1) / 2),
    skin,
    rotation: rotations[rotation.followedBy[look.rotation]],
  }));
  return { grid, chunks };
}

/** The lattice followed by chunks in the inner cells of the half nearest to someone looking along `sight`. */
export function withInterior({ grid, chunks }, sight) {
  const numberOf = ([x, y, z]) => (x * grid + y) * grid + z;
  const taken = new Set(chunks.map(chunk => numberOf(chunk.cell)));
  const filled = [...chunks];
  for (let x = 1; x < grid - 1; x++) {
    for (let y = 1; y < grid - 1; y++) {
      for (let z = 1; z < grid - 1; z++) {
        const cell = [x, y, z];
        if (!taken.has(numberOf(cell)) && dot(centred(cell, grid), sight) <= 0) {
          filled.push({ ...chunks[numberOf(cell) % chunks.length], cell });
        }
      }
    }
  }
  return { grid, chunks: filled };
}

/** A cell's offset from the block's centre, in half cells. */
function centred(cell, grid) {
  return cell.map(at => 2 * at + 1 - grid);
}
