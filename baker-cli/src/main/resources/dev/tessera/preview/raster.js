import { FOCAL_LENGTH } from './camera.js';
import { HEAD_WIDTH } from './skin.js';
import { dot } from './vector.js';

const FACE_TEXELS = 8;
// In pixels. Faces overlap by this much, so that rounding leaves no crack between neighbours.
const SEAM = 1e-6;

/** A square picture with a depth buffer. Drawing in software looks the same everywhere and needs no GPU. */
export class Raster {
  #nearness;
  #pixels;

  constructor(side) {
    this.side = side;
    this.image = new ImageData(side, side);
    this.#pixels = new Int32Array(this.image.data.buffer);
    this.#nearness = new Float32Array(side * side);
  }

  clear() {
    this.#pixels.fill(0);
    this.#nearness.fill(0);
  }

  /** Draws one face of a head with this centre and edge, if it faces the eye. Vectors are as the camera sees them. */
  face(centre, edge, { normal, u, v, region, shade }, head) {
    const plane = dot(centre, normal) + edge / 2;
    if (plane > -1e-9) {
      return;
    }
    const side = this.side;
    const focal = FOCAL_LENGTH * side;
    const middle = (side - 1) / 2;
    // Over a plane, w = 1/depth and the texel coordinates times w, s and t, are linear in the pixel's x and y.
    const wx = normal[0] / plane / focal, wy = normal[1] / plane / focal, w0 = normal[2] / plane;
    const density = FACE_TEXELS / edge;
    const sw = FACE_TEXELS / 2 - dot(centre, u) * density, tw = FACE_TEXELS / 2 - dot(centre, v) * density;
    const sx = (u[0] * density) / focal + sw * wx, sy = (u[1] * density) / focal + sw * wy, s0 = u[2] * density + sw * w0;
    const tx = (v[0] * density) / focal + tw * wx, ty = (v[1] * density) / focal + tw * wy, t0 = v[2] * density + tw * w0;

    let top = Infinity, bottom = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const a = corner & 1 ? edge / 2 : -edge / 2, b = corner & 2 ? edge / 2 : -edge / 2;
      const depth = centre[2] + (normal[2] * edge) / 2 + a * u[2] + b * v[2];
      const y = middle + (focal * (centre[1] + (normal[1] * edge) / 2 + a * u[1] + b * v[1])) / depth;
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }

    const pixels = this.#pixels, nearness = this.#nearness;
    const ex = FACE_TEXELS * wx - sx, fx = FACE_TEXELS * wx - tx;
    for (let y = Math.max(0, Math.ceil(top - SEAM)); y <= bottom + SEAM && y < side; y++) {
      const w = w0 + wy * (y - middle) - wx * middle;
      const s = s0 + sy * (y - middle) - sx * middle;
      const t = t0 + ty * (y - middle) - tx * middle;
      const e = FACE_TEXELS * w - s, f = FACE_TEXELS * w - t;
      const first = Math.ceil(Math.max(0, onset(sx, s), onset(tx, t), onset(ex, e), onset(fx, f)) - SEAM);
      const last = Math.floor(Math.min(side - 1, -onset(-sx, s), -onset(-tx, t), -onset(-ex, e), -onset(-fx, f)) + SEAM);
      for (let x = first | 0, end = last | 0, at = y * side + x; x <= end; x++, at++) {
        const near = w + wx * x;
        if (near > nearness[at]) {
          nearness[at] = near;
          const depth = 1 / near;
          const column = Math.min(FACE_TEXELS - 1, ((s + sx * x) * depth) | 0);
          const row = Math.min(FACE_TEXELS - 1, ((t + tx * x) * depth) | 0);
          pixels[at] = shaded(head[region + row * HEAD_WIDTH + column], shade);
        }
      }
    }
  }
}

/** The x from which slope·x + offset is not negative, kept within reach of an integer. */
function onset(slope, offset) {
  return slope > 1e-12 ? Math.min(1e6, -offset / slope) : -1e6;
}

/** A texel times shade/256, opaque as the game draws a head. */
function shaded(texel, shade) {
  return 0xff000000 | ((Math.imul(texel & 0xff00ff, shade) >>> 8) & 0xff00ff) | ((Math.imul(texel & 0xff00, shade) >>> 8) & 0xff00);
}
