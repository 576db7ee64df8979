import { HEAD_WIDTH } from './skin.js';
import { dot, turned } from './vector.js';

/** Draws a wave at some progress, each head where its item display's transformation puts it. */
export function drawScene(raster, camera, { geometry, wave, heads }, progress) {
  const { grid, chunks } = wave.lattice;
  // A border of empty cells spares the look-up of neighbours its bounds checks.
  const strides = [(grid + 2) ** 2, grid + 2, 1];
  const slotOf = chunk => dot(chunk.cell, strides) + strides[0] + strides[1] + 1;
  const whole = new Uint8Array((grid + 2) ** 3);
  const sizes = chunks.map((chunk, index) => wave.size(index, progress));
  chunks.forEach((chunk, index) => (whole[slotOf(chunk)] = sizes[index] === 1));
  const faces = new Map(geometry.rotations.map(rotation => [rotation, facesSeen(geometry, rotation, camera, strides)]));

  raster.clear();
  chunks.forEach((chunk, index) => {
    if (sizes[index] > 0) {
      const { translation: [x, y, z], scale, rotation } = wave.pose(index, sizes[index]);
      // A head has edge 0.5 and hangs below its origin.
      const drop = scale / 4;
      const centre = camera.point([x - drop * rotation.up[0], y - drop * rotation.up[1], z - drop * rotation.up[2]]);
      const slot = slotOf(chunk);
      for (const face of faces.get(rotation)) {
        if (!whole[slot] || !whole[slot + face.neighbour]) {
          raster.face(centre, scale / 2, face, heads.get(chunk.skin));
        }
      }
    }
  });
}

function facesSeen(geometry, rotation, camera, strides) {
  return geometry.headFaces.map(face => {
    const normal = turned(rotation, face.normal);
    return {
      normal: camera.direction(normal),
      u: camera.direction(turned(rotation, face.u)),
      v: camera.direction(turned(rotation, face.v)),
      region: face.skinY * HEAD_WIDTH + face.skinX,
      shade: entityShade(normal),
      neighbour: dot(normal, strides),
    };
  });
}

/** How the game's two fixed lights fall on an entity in the Overworld, in 256ths. */
function entityShade(normal) {
  const lit = light => Math.max(0, dot(normal, light)) / Math.sqrt(dot(light, light));
  return Math.round(256 * Math.min(1, 0.4 + 0.6 * (lit([0.2, 1, -0.7]) + lit([-0.2, 1, 0.7]))));
}
