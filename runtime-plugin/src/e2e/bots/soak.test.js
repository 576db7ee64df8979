import assert from "node:assert/strict";
import { test } from "node:test";
import { Miner } from "./miner.js";
import { HOSTED_BLOCK, Server } from "./server.js";
import { ticks } from "./wait.js";

const BOTS = 50;
const DURATION_MS = 60_000;
const ABORT_EVERY = 4;

/** Digs until the deadline, giving up some digs at points that vary from bot to bot. */
async function work(miner, index, deadline, tally) {
  await ticks(index % 25);
  for (let dig = index; performance.now() < deadline; dig++) {
    if (miner.sees() === "air") {
      await miner.place(HOSTED_BLOCK);
    }
    const letGoAt = dig % ABORT_EVERY === 0 ? performance.now() + ((dig * 37) % 900) : Infinity;
    await miner.mine(() => performance.now() >= letGoAt);
    tally[miner.sees() === "air" ? "finished" : "aborted"]++;
  }
}

test(`${BOTS} bots dig for a minute and leave no entity and no barrier`, async (t) => {
  const server = new Server("26.1");
  const miners = [];
  t.after(() => {
    for (const miner of miners) {
      miner.quit();
    }
    server.stop();
  });
  await server.start();
  for (let i = 0; i < BOTS; i++) {
    miners.push(new Miner(server, `Miner${i}`));
    await miners[i].join({ acceptsPack: i % 2 === 0 });
  }

  const deadline = performance.now() + DURATION_MS;
  const tally = { finished: 0, aborted: 0 };
  let peak = 0;
  async function sample() {
    while (performance.now() < deadline) {
      peak = Math.max(peak, (await server.report()).animations);
      await ticks(5);
    }
  }
  await Promise.all([sample(), ...miners.map((miner, i) => work(miner, i, deadline, tally))]);
  await Promise.all(miners.map((miner) => miner.clean()));

  const { players, animations, entities, breaks, bytes, packets } = await server.report();
  const total = (what) => miners.reduce((sum, { view }) => sum + view.totals[what], 0);
  t.diagnostic(`${breaks} blocks broken, ${tally.aborted} digs aborted, at most ${peak} animations at once`);
  t.diagnostic(`${total("displays")} displays and ${total("barriers")} barriers seen by the bots`);
  t.diagnostic(`${packets} packets of ${(bytes / 1e6).toFixed(1)} MB sent`);
  assert.deepEqual({ players, animations, entities }, { players: BOTS, animations: 0, entities: 0 });
  assert.equal(breaks, tally.finished, "each finished dig broke one block");
  assert.ok(peak >= BOTS / 2 && total("barriers") >= breaks && breaks >= 10 * BOTS, "the digs were animated");
});
