// Every way out of a dig but the break. The runner then checks that nothing is left and that the true block shows.
import assert from "node:assert/strict";
import { ticks, until } from "../../bots/wait.js";
import { Skip } from "../plot.js";
import { WRONG_ID } from "./protocols.js";
import { aim, assertWhole, facing, mine, onBothTransports, piecesOn, startCrumbling, untilBroken } from "./steps.js";

/** Longer than the rest of a log takes, so that a dig which wrongly went on would have broken it. */
const REST_OF_THE_DIG = 65;

const exit = (name, leave, extra) => ({
  name,
  ...extra,
  async run(plot) {
    const player = await facing(plot, "oak_log");
    await startCrumbling(player);
    await player.ticks(5);
    const left = (await leave(plot, player)) ?? "oak_log";
    await ticks(REST_OF_THE_DIG);
    if (!player.gone) {
      assert.equal(piecesOn(player).length, 0, "the pieces are gone while the button is still down");
    }
    await assertWhole(plot, player, left);
  },
});

/** Takes the player to a platform somewhere else. */
async function travel(plot, player, cell, world) {
  const floor = cell.offset(0, -1, 0);
  await plot.ask("fill", { at: floor, to: floor, state: "bedrock", world });
  await plot.teleport(player, cell, world);
}

const onlooking = { viewers: { radius: 6 } };

export const exits = onBothTransports([
  exit("the miner looks away", (_, player) => player.lookAt(player.cell.offset(0, 9, 0))),
  exit("the miner walks out of reach", async (_, player) => {
    player.bot.setControlState("back", true);
    await player.ticks(22);
    player.bot.setControlState("back", false);
  }),
  exit("the miner goes to a far region", (plot, player) => travel(plot, player, plot.cell(3200, 0, 0), 0)),
  exit("the miner goes to another world", (plot, player) => travel(plot, player, plot.cell(0, 112, 0), 1)),
  exit("the miner dies", async (plot, player) => {
    player.bot.once("death", () => player.mouse.release());
    plot.server.tell(`minecraft:kill ${player.name}`);
    await player.until("has respawned", () => player.bot.entity.position.distanceTo(player.cell) > 4);
  }),
  exit("the miner quits", (_, player) => player.quit()),
  exit("the miner is kicked", async (plot, player) => {
    plot.server.tell(`minecraft:kick ${player.name}`);
    await until("the miner is gone", () => player.gone);
  }),
  {
    name: "the miner is put in adventure mode",
    async run(plot) {
      const player = await facing(plot, "oak_log");
      await startCrumbling(player);
      await plot.gameMode(player, "adventure");
      await player.ticks(REST_OF_THE_DIG);
      await plot.settle();
      assert.equal(await plot.block(player.cell), "oak_log");
    },
  },
  exit("the block is replaced", async (plot, player) => {
    await plot.place(player.cell, "bedrock");
    return "bedrock";
  }),
  exit("the block is removed", async (plot, player) => {
    await plot.place(player.cell, "air");
    return "air";
  }),
  {
    name: "the miner moves on to the next block",
    async run(plot) {
      const player = await facing(plot, "oak_log");
      const first = player.cell;
      await plot.place(first.offset(1, 0, 0), "oak_log");
      await startCrumbling(player);
      await player.ticks(20);
      player.cell = first.offset(1, 0, 0);
      await player.lookAt(player.cell.offset(0.5, 0.5, 0));
      await untilBroken(plot, player);
      await plot.settle();
      assert.deepEqual(player.saw(first), ["oak_log", "barrier", "oak_log"]);
      assert.deepEqual(player.saw(player.cell), ["oak_log", "barrier", "air"]);
    },
  },
  {
    name: "the miner changes tool, which starts the dig again",
    async run(plot) {
      const player = await facing(plot, "oak_log", { tool: "stick" });
      await startCrumbling(player);
      await player.ticks(30);
      player.bot.setQuickBarSlot(1);
      await untilBroken(plot, player);
      const [start, end] = [plot.reports("start", player).at(-1), plot.reports("break", player)[0]];
      assert.equal(plot.reports("start", player).length, 2);
      assert.ok(end.ms - start.ms > 2500, `the second dig took only ${end.ms - start.ms} ms`);
    },
  },
  {
    name: "the miner toggles the effect off, and still gets the block",
    async run(plot) {
      const player = await facing(plot, "oak_log");
      await startCrumbling(player);
      await plot.command(player, "/tessera toggle off", /\boff\b/i);
      await untilBroken(plot, player);
    },
  },
  {
    name: "another player breaks the block first",
    async run(plot) {
      const [slow, quick] = await Promise.all([plot.join(), plot.join({ east: 1, tool: "diamond_axe" })]);
      quick.cell = slow.cell;
      await Promise.all([aim(plot, slow, "oak_log"), aim(plot, quick, "oak_log")]);
      await startCrumbling(slow);
      await mine(plot, quick);
      await slow.ticks(REST_OF_THE_DIG);
      assert.deepEqual(plot.reports("break").length, 1);
      assert.equal(slow.sees(slow.cell), "air");
    },
  },
  {
    name: "an onlooker gets the block back when the miner quits",
    config: onlooking,
    async run(plot) {
      const [miner, onlooker] = await Promise.all([facing(plot, "stone"), plot.join({ east: 2, pack: true })]);
      await startCrumbling(miner);
      await onlooker.until("sees a barrier", () => onlooker.sees(miner.cell) === "barrier");
      assert.equal(piecesOn(onlooker).length, piecesOn(miner).length);
      miner.quit();
      await assertWhole(plot, miner, "stone");
    },
  },
  {
    name: "the server stops in the middle of a dig",
    last: 1,
    async run(plot) {
      const player = await facing(plot, "stone");
      await startCrumbling(player);
      const from = plot.server.log.length;
      await plot.server.stop();
      assert.deepEqual(
        plot.server.log.slice(from).filter((line) => /Exception|Error\b/.test(line)),
        [],
      );
    },
  },
]).concat({
  name: "the plugin is disabled in the middle of a dig",
  server: WRONG_ID,
  warns: /bukkit transport/,
  last: 1,
  async run(plot) {
    if (plot.server.folia) {
      throw new Skip("Folia does not disable a plugin while it runs");
    }
    const player = await facing(plot, "oak_log");
    await startCrumbling(player);
    await plot.ask("disable", { plugin: "Tessera" });
    await untilBroken(plot, player);
    assert.deepEqual(player.saw(player.cell), ["oak_log", "barrier", "oak_log", "air"]);
  },
});
