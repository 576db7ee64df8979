// Two players stand within sight of each other. One has accepted the resource pack and the other has declined it.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { head, model } from "./describe.js";
import { assertLattice } from "./layout.js";
import { Miner } from "./miner.js";
import { HOSTED_BLOCK, Server } from "./server.js";
import { TICK_MS, until } from "./wait.js";

const UNHOSTED_BLOCK = "minecraft:cobblestone";
const FULL_SKY_LIGHT = 15 << 20;

const spawned = (history) => history.displays.map((display) => display.first);
const blocksOf = (history) => history.steps.filter((step) => !["spawn", "move", "remove"].includes(step));
const withoutRepeats = (steps) => steps.filter((step, i) => step !== steps[i - 1]);

function assertCrumbled(history, cell, block, itemOf) {
  assertLattice(spawned(history), block, itemOf);
  assert.equal(history.steps[0], "spawn", "the lattice is there before the block is hidden");
  assert.deepEqual(withoutRepeats(blocksOf(history)), ["barrier", "air"]);
  for (const { position, first, moves } of history.displays) {
    assert.deepEqual(position, cell.offset(0.5, 0.5, 0.5).toArray());
    assert.equal(first.brightness, FULL_SKY_LIGHT);
    assert.deepEqual(moves.at(-1).scale, [0, 0, 0]);
    assert.ok(moves.every(({ delay, duration }) => delay >= 0 && duration >= 1));
  }
}

for (const version of ["1.21.4", "26.1"]) {
  describe(`Minecraft ${version}`, () => {
    const server = new Server(version);
    const miners = [];
    let decliner;
    let accepter;

    async function join(name, acceptsPack) {
      const miner = new Miner(server, name);
      miners.push(miner);
      await miner.join({ acceptsPack });
      return miner;
    }

    /** Mines a new block, waits until it is cleared up, and returns what each of the two players saw of it. */
    async function watch(miner, block, letGo) {
      if (block) {
        await miner.place(block);
        await until("both see it", () => decliner.sees(miner.cell) === accepter.sees(miner.cell));
      }
      const { breaks } = await server.report();
      const [declined, accepted] = [decliner, accepter].map(({ view }) => view.watch(miner.cell));
      const dig = await miner.mine(letGo);
      await Promise.all([decliner.clean(), accepter.clean()]);
      return { ...dig, declined, accepted, breaks: (await server.report()).breaks - breaks };
    }

    before(async () => {
      await server.start();
      decliner = await join("Decliner", false);
      accepter = await join("Accepter", true);
    });

    after(() => {
      for (const miner of miners) {
        miner.quit();
      }
      server.stop();
    });

    test("aiming at a block warms its skins with displays that cannot be seen", async () => {
      const { bot, view } = decliner;
      const atEyes = view.watch(bot.entity.position.offset(0, bot.entity.eyeHeight, 0));
      await decliner.place(HOSTED_BLOCK);
      await decliner.until("they have come and gone", () => atEyes.steps.includes("remove"));
      const items = new Set(spawned(atEyes).map(({ item }) => item.profile.properties[0].value));
      assert.equal(items.size, atEyes.displays.length, "each skin is sent once");
      assert.ok(spawned(atEyes).every(({ scale }) => scale.every((edge) => edge === 0)));
    });

    test("an aborted dig heals the lattice and brings the block back", async () => {
      const { declined, accepted, breaks } = await watch(decliner, null, () => decliner.sees() === "barrier");
      assertLattice(spawned(declined), HOSTED_BLOCK, head);
      assert.ok(declined.displays.every(({ moves }) => moves.at(-1).scale[0] > 0.49));
      for (const history of [declined, accepted]) {
        assert.deepEqual(withoutRepeats(blocksOf(history)), ["barrier", "stone"]);
        assert.deepEqual(history.steps.slice(-2), ["stone", "remove"]);
      }
      assert.equal(breaks, 0);
    });

    test("digging again crumbles heads for the player who declined, and breaks the block once", async () => {
      const { declined, accepted, breaks, finishedByClient, elapsedMs, vanillaMs } = await watch(decliner);
      assertCrumbled(declined, decliner.cell, HOSTED_BLOCK, head);
      assertCrumbled(accepted, decliner.cell, HOSTED_BLOCK, model);
      assert.deepEqual({ breaks, finishedByClient }, { breaks: 1, finishedByClient: false });
      // The game's first hit lands in the tick of the start.
      assert.ok(elapsedMs >= vanillaMs - TICK_MS, `it broke after ${elapsedMs} ms; vanilla takes ${vanillaMs}`);
    });

    test("the player who accepted gets the pack's item models, even for skins that are not hosted", async () => {
      const { declined, accepted, breaks } = await watch(accepter, UNHOSTED_BLOCK);
      assertCrumbled(accepted, accepter.cell, UNHOSTED_BLOCK, model);
      for (const { item } of spawned(accepted)) {
        assert.ok(accepter.pack.includes(`assets/${item.model.replace(":", "/items/")}.json`), item.model);
      }
      assert.deepEqual(declined.steps, ["air"], "the onlooker who cannot draw it sees a vanilla break");
      assert.equal(breaks, 1);
    });

    test("the player who declined breaks such a block the vanilla way", async () => {
      const { declined, breaks, finishedByClient } = await watch(decliner, UNHOSTED_BLOCK);
      assert.deepEqual(declined.steps, ["air"]);
      assert.deepEqual({ breaks, finishedByClient }, { breaks: 1, finishedByClient: true });
    });

    test("a miner who quits leaves the onlooker no display and no barrier", async () => {
      await accepter.place(HOSTED_BLOCK);
      const seen = decliner.view.watch(accepter.cell);
      const dig = accepter.mine();
      await decliner.until("it sees the barrier", () => decliner.sees(accepter.cell) === "barrier");
      accepter.quit();
      await assert.rejects(dig, /disconnected/);
      await decliner.clean();

      assertLattice(spawned(seen), HOSTED_BLOCK, head);
      assert.equal(decliner.sees(accepter.cell), "stone");
      const { players, animations, entities } = await server.report();
      assert.deepEqual({ players, animations, entities }, { players: 1, animations: 0, entities: 0 });
    });
  });
}
