import { decodeHead } from './skin.js';

/**
 * What the baker put into the page.
 *
 * @param textOf gives the text of a data element by its id
 */
export function readBake(textOf) {
  const catalog = JSON.parse(textOf('catalog-data'));
  const { hosted, timeLeft } = JSON.parse(textOf('hosting-data'));
  const shapes = textOf('shape-data').split('\n');
  const skins = textOf('skin-data').split('\n');
  const heads = new Map();
  return {
    ...catalog,
    textures: new Map(catalog.textures.map(texture => [texture.id, texture.png])),
    timeLeft,
    skinCount: hosted.length,
    hostedCount: hosted.replaceAll('0', '').length,

    /** Whether all, some or none of a block's skins are hosted, and the same in words. */
    hostingOf(baked) {
      const total = baked.skins.length;
      const count = baked.skins.filter(skin => hosted[skin] === '1').length;
      if (count === total) {
        return { share: 'all', text: 'Hosted' };
      }
      return count ? { share: 'some', text: `${count} of ${total} hosted` } : { share: 'none', text: 'Not hosted' };
    },

    /** The chunks of a look before it is turned. ShapeLines.java describes the text. */
    shapeOf(baked, look) {
      const [own, words] = shapes[baked.shapes[look.shape]].split(' ');
      const cells = own.startsWith('=') ? shapes[own.slice(1)] : own;
      return words.match(/[a-x]\d+/g).map((word, index) => ({
        cell: [0, 1, 2].map(axis => parseInt(cells[3 * index + axis], 16)),
        skin: baked.skins[word.slice(1)],
        rotation: catalog.geometry.rotations[word.charCodeAt(0) - 'a'.charCodeAt(0)],
      }));
    },

    /** The pixels of the skins that a lattice wears, by skin number. */
    async headsOf(lattice) {
      const missing = [...new Set(lattice.chunks.map(chunk => chunk.skin))].filter(skin => !heads.has(skin));
      await Promise.all(missing.map(async skin => heads.set(skin, await decodeHead(skins[skin]))));
      return heads;
    },
  };
}

/** A block at the wanted grid size, or else at the nearest one that it has. */
export function bakedAt(block, grid) {
  const distance = baked => Math.abs(Math.log2(baked.grid / grid));
  return block.bakes.reduce((best, baked) => (distance(baked) < distance(best) ? baked : best));
}

/** A variant's look in the wanted tint, or else as on the plains. */
export function lookIn(bake, baked, variant, tint) {
  const plains = bake.biomes.find(biome => biome.id === 'minecraft:plains')?.[baked.tintSource];
  return variant.find(look => look.tint === tint) ?? variant.find(look => look.tint === plains) ?? variant[0];
}
