// A pack whose every pixel is known, and whose every name tries to be markup.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';

export const SIDES = ['down', 'up', 'north', 'south', 'west', 'east'];
export const HOSTILE_NAME = '<img src=x onerror=alert(1)>{{script}}';
export const HOSTILE_TEXT = '</script><!--<script>alert(2)</script><b id="injected">&amp; {{data}} $& é';
export const HOSTILE_STATE = '</script><i>';
export const RED = [220, 20, 20];
export const BLUE = [20, 20, 220];

/** A colour that no other texel of the block `probe:chart` has. */
export function chartTexel(side, u, v) {
  return [15 + 16 * u, 15 + 16 * v, 40 + 40 * SIDES.indexOf(side)];
}

export function writeProbePack(folder) {
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), Buffer.isBuffer(content) ? content : JSON.stringify(content));
  };
  const texture = (name, colourAt) => {
    const png = new PNG({ width: 16, height: 16 });
    for (let i = 0; i < 256; i++) {
      png.data.set([...colourAt(i % 16, i >> 4), 255], 4 * i);
    }
    write(`assets/probe/textures/block/${name}.png`, PNG.sync.write(png));
  };
  const model = (name, textureOf, height = 16) => {
    write(`assets/probe/models/block/${name}.json`, {
      textures: Object.fromEntries(SIDES.map(side => [side, `probe:block/${textureOf(side)}`])),
      elements: [{ from: [0, 0, 0], to: [16, height, 16], faces: Object.fromEntries(SIDES.map(side => [side, { texture: `#${side}` }])) }],
    });
    return { model: `probe:block/${name}` };
  };
  const block = (name, variants) => write(`assets/probe/blockstates/${name}.json`, { variants });

  write('pack.mcmeta', { pack: { pack_format: 46, description: HOSTILE_TEXT } });
  SIDES.forEach(side => texture(side, (u, v) => chartTexel(side, u, v)));
  texture('red', () => RED);
  texture('blue', () => BLUE);
  const red = model('red', () => 'red');
  const blue = model('blue', () => 'blue');
  const slab = model('slab', () => 'red', 8);
  block('chart', { '': model('chart', side => side) });
  block('dice', { '': [red, blue] });
  block('lamp', { 'lit=false': red, 'lit=true': blue });
  block('odd', { 'kind=whole': red, 'kind=half': slab });
  block('rude', { [`kind=${HOSTILE_STATE}`]: blue });
  block('slab', { '': slab });
  block('torn', { '': model('torn', () => 'absent') });
}
