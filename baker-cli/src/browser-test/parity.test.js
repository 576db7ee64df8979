// Runs the page's own modules on the data in a real page, against what the Java code gives.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bakedAt, readBake } from '../main/resources/dev/tessera/preview/bake.js';
import { latticeOf, withInterior } from '../main/resources/dev/tessera/preview/lattice.js';
import { Wave } from '../main/resources/dev/tessera/preview/wave.js';
import { ROOT, SAMPLE, run, tessera } from './paths.js';

const html = readFileSync(join(SAMPLE, 'preview.html'), 'utf8');
const textOf = id => html.match(new RegExp(`id="${id}"[^>]*>([^<]*)`))[1];
const bake = readBake(textOf);
const manifest = join(SAMPLE, 'heads.json');

const jsonLines = text => text.trim().split('\n').map(line => JSON.parse(line));
const find = (id, grid) => bakedAt(bake.blocks.find(block => block.id === id), grid);

function assertClose(actual, expected, what) {
  if (actual.length !== expected.length || !actual.every((value, i) => Math.abs(value - expected[i]) < 1e-6)) {
    assert.fail(`${what}: the page has ${actual}, Java ${expected}`);
  }
}

/** Where a quaternion takes east, up and south. */
function axesOf([x, y, z, w]) {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)],
  ].flat();
}

test('a whole block has the skins and transforms that `tessera layout` prints', async () => {
  const hashes = textOf('skin-data').split('\n').map(png => createHash('sha256').update(png, 'base64').digest('hex').replace(/^0+/, ''));
  const lines = jsonLines(await tessera('layout', manifest, '--grid', '4'));
  assert.equal(new Set(lines.map(line => line.block)).size, bake.blocks.length);
  for (const { block, state, variant, tint, chunks } of lines) {
    const baked = find(block, 4);
    const looks = baked.states.find(({ key }) => key === state).variants[variant];
    const lattice = latticeOf(bake, baked, looks.find(look => (look.tint ?? null) === tint));
    const wave = new Wave(lattice, [0, 0, 1], 0.25, 'shrink');
    assert.deepEqual(lattice.chunks.map(chunk => hashes[chunk.skin]), chunks.map(chunk => chunk.texture));
    chunks.forEach((chunk, i) => {
      const { translation, scale, rotation: { east, up, south } } = wave.pose(i, 1);
      assertClose(
        [...translation, scale, scale, scale, ...east, ...up, ...south, 0, 0, 0, 1],
        [...chunk.translation, ...chunk.scale, ...axesOf(chunk.leftRotation), ...chunk.rightRotation],
        `${block}[${state}] chunk ${i}`,
      );
    });
  }
});

test('every chunk moves as the plugin plans it, in every style, window and direction', async () => {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const jar = join(ROOT, 'baker-cli/target/tessera-baker.jar');
  const samples = jsonLines(await run(java, '-cp', jar, join(import.meta.dirname, 'WaveSamples.java'), manifest));
  assert.ok(new Set(samples.map(({ grid, style, interior }) => `${grid} ${style} ${interior}`)).size >= 25);
  for (const { poses, ...sample } of samples) {
    const baked = find(sample.block, sample.grid);
    const shell = latticeOf(bake, baked, sample);
    const lattice = sample.interior ? withInterior(shell, sample.sight) : shell;
    const wave = new Wave(lattice, sample.sight, sample.window, sample.style);
    const what = JSON.stringify(sample);
    assert.equal(lattice.chunks.length, poses.length, what);
    poses.forEach((expected, i) => {
      const { translation, scale, rotation } = wave.pose(i, wave.size(i, sample.progress));
      const skin = baked.skins.indexOf(lattice.chunks[i].skin);
      assertClose([...translation, scale, bake.geometry.rotations.indexOf(rotation), skin], expected, what);
    });
  }
});
