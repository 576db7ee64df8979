// Other plugins beside ours. All but Paper's own Anti-Xray are stand-ins, from the plugins folder.
import assert from "node:assert/strict";
import { routeOf } from "../client/screen.js";
import { Skip } from "../plot.js";
import { WITHHELD } from "./protocols.js";
import { aim, assertVanilla, assertWhole, facing, mine, startCrumbling, untilBroken } from "./steps.js";

/** From Minecraft 1.21.6 the server itself writes with void promises. */
const LAST_PROTOCOL_WITH_PROMISES = 770;

/** A player to whom another plugin offers a pack, `delay` ticks after they join. */
const joinWithOffer = (plot, offer) =>
  plot.join({
    pack: true,
    tool: "wooden_axe",
    beforeJoin: (player) => plot.ask("offerAtJoin", { player, delay: 0, replace: false, ...offer }),
  });

const has = (player, url) => player.packs.loaded.some((offer) => offer.url === url);
const settled = (player, url) => player.packs.offers.some((offer) => offer.url === url && offer.result !== "accepted");

async function assertDrawnByPack(plot, player) {
  await player.until("has our pack", () => has(player, plot.rig.web.ours));
  await aim(plot, player, "oak_log");
  await mine(plot, player);
  assert.deepEqual([...new Set(player.screen.pieces().map(routeOf))], ["pack"]);
}

export const neighbours = [
  {
    name: "a player whom another plugin kicks as they join gets the pack the next time",
    async run(plot) {
      if (plot.server.folia) {
        throw new Skip("Folia itself crashes when a player is kicked during the join event");
      }
      const name = "Unwelcome";
      const kicked = plot.join({ name, beforeJoin: (player) => plot.ask("kickAtJoin", { player }) });
      await assert.rejects(kicked, /was (kicked|disconnected)|EPIPE|ECONNRESET/);
      plot.players.pop();
      await assertDrawnByPack(plot, await plot.join({ name, pack: true, tool: "wooden_axe" }));
    },
  },
  {
    name: "the barrier comes back after Anti-Xray has sent the real block",
    server: WITHHELD,
    timed: true,
    async run(plot) {
      const [miner, other] = await Promise.all([facing(plot, "stone"), plot.join({ east: 1, off: true })]);
      await aim(plot, other, "stone");
      await startCrumbling(miner);
      for (let hit = 0; hit < 4; hit++) {
        other.mouse.press();
        await other.ticks(7);
        other.mouse.release();
        await other.ticks(7);
      }
      await untilBroken(plot, miner);
      const steps = miner.world.history(miner.cell).slice(1);
      const shown = steps.flatMap(({ name, tick }, i) => (name === "stone" ? [steps[i + 1].tick - tick] : []));
      plot.note(`the stone showed for ${shown.join(", ")} ticks`);
      assert.ok(shown.length > 0, "Anti-Xray sent the stone");
      assert.ok(Math.max(...shown) <= 3, "the stone is soon hidden again");
    },
  },
  {
    name: "an old PacketEvents encoder can listen to our writes",
    async run(plot) {
      if (plot.rig.distribution.protocol > LAST_PROTOCOL_WITH_PROMISES) {
        throw new Skip("that encoder fails on this version without us");
      }
      const player = await plot.join({ tool: "wooden_axe" });
      await plot.ask("listenToWrites", { player: player.name });
      await aim(plot, player, "oak_log");
      await mine(plot, player);
      assert.equal(player.screen.pieces().length, 56);
    },
  },
  {
    name: "with Oraxen a note block is neither hidden nor broken for the miner",
    async run(plot) {
      plot.needs("note_block");
      const player = await facing(plot, "note_block");
      await mine(plot, player);
      await player.ticks(10);
      assertVanilla(player);
      assert.equal(player.mouse.finishes.length, 1);
    },
  },
  {
    name: "a block that WorldGuard protects does not crumble",
    async run(plot) {
      const player = await facing(plot, "oak_log", { tool: "wooden_axe" });
      await plot.place(player.cell.offset(0, 1, 0), "red_wool");
      player.mouse.press();
      await player.until("is refused", () => plot.reports("refusal", player).length > 0);
      await assertWhole(plot, player, "oak_log");
      assertVanilla(player);
    },
  },
  {
    name: "a block breaks the vanilla way where WorldGuard's flag is denied",
    async run(plot) {
      const player = await facing(plot, "oak_log", { tool: "wooden_axe" });
      await plot.place(player.cell.offset(0, 1, 0), "blue_wool");
      await mine(plot, player);
      assertVanilla(player);
    },
  },
  {
    name: "our pack loads when another plugin's download fails",
    run: async (plot) => assertDrawnByPack(plot, await joinWithOffer(plot, plot.rig.web.missing)),
  },
  {
    name: "our pack comes back after another plugin's offer replaces it",
    async run(plot) {
      const { other } = plot.rig.web;
      const player = await joinWithOffer(plot, { ...other, replace: true, delay: 140 });
      await player.until("has the other pack", () => has(player, other.url));
      await assertDrawnByPack(plot, player);
      assert.ok(has(player, other.url), "the other pack stays");
    },
  },
  {
    name: "another plugin's pack loads when our download fails",
    config: (web) => ({ resourcePack: { url: web.missing.url } }),
    warns: /resource pack|download/i,
    async run(plot) {
      const { other, missing } = plot.rig.web;
      const player = await joinWithOffer(plot, other);
      await player.until("has tried both", () => settled(player, other.url) && settled(player, missing.url));
      assert.ok(has(player, other.url), "the other pack is loaded");
    },
  },
];
