/** The head takes the top left 32×16 pixels of a skin. */
export const HEAD_WIDTH = 32;
const HEAD_HEIGHT = 16;
const PNG_ROW_BYTES = 1 + 4 * 64;
const PNG_DATA_START = 41;
const PNG_TRAILER_BYTES = 16;

/**
 * The head's pixels in a skin's canonical PNG (RGBA, no filter, one IDAT), in the byte order of ImageData.
 * A canvas would decode it too, but browsers that resist fingerprinting garble what is read back from one.
 */
export async function decodeHead(base64) {
  const png = Uint8Array.from(atob(base64), char => char.charCodeAt(0));
  const inflater = new DecompressionStream('deflate');
  const compressed = new Response(png.subarray(PNG_DATA_START, -PNG_TRAILER_BYTES)).body;
  const rows = new Uint8Array(await new Response(compressed.pipeThrough(inflater)).arrayBuffer());
  const head = new Uint8Array(4 * HEAD_WIDTH * HEAD_HEIGHT);
  for (let y = 0; y < HEAD_HEIGHT; y++) {
    const start = y * PNG_ROW_BYTES + 1;
    head.set(rows.subarray(start, start + 4 * HEAD_WIDTH), 4 * HEAD_WIDTH * y);
  }
  return new Int32Array(head.buffer);
}
