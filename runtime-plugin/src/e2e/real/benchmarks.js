// `--benchmark`: what the plugin costs a real server. These measure, and pass whatever the figures are.
import assert from "node:assert/strict";
import { ticks } from "../bots/wait.js";
import { DEBRIS, mineAtSpeed } from "./scenarios/debris.js";

export const BENCHMARK_FLAGS = [
  "-XX:+UnlockDiagnosticVMOptions",
  "-XX:+DebugNonSafepoints",
  "-XX:FlightRecorderOptions=stackdepth=256",
];

const MINERS = 20;
const PICKAXE = "wooden_pickaxe[unbreakable={}]";
const WARM_UP_TICKS = 1200;
/** The JVM fully optimises a method after 5,000 calls, and these miners start 800 digs a minute. */
const SETTLING_TICKS = 8 * WARM_UP_TICKS;
const MEASURED_TICKS = 1200;
const VIEWERS = 10;
const WARM_UP_BLASTS = 15;
const MEASURED_BLASTS = 15;
/** Destroys about 500 blocks of the heap. */
const POWER = 6;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(3)} ms`;

async function joinInTurn(plot, places) {
  const players = [];
  for (const { cell, ...options } of places) {
    const player = await plot.join({ pack: true, ...options });
    await plot.teleport(player, cell);
    players.push(player);
  }
  return players;
}

/** Notes Tessera's share of the samples, divided by `count`, and the methods that hold most of it. */
function noteOwn(plot, { own, periodMs }, count, unit) {
  const samples = sum(Object.values(own));
  plot.note(`Tessera's own: ${ms((samples * periodMs) / count)} ${unit} (${samples} samples, ${ms(periodMs)} apart)`);
  const hottest = Object.entries(own).sort(([, a], [, b]) => b - a);
  for (const [method, hits] of hottest.slice(0, 12)) {
    plot.note(`  ${Math.round((100 * hits) / samples)}% ${method}`);
  }
}

/** Each miner holds the button on two stones in turn, one above the other, which the probe puts back. */
const miners = (name, { config, off = false, pack = true, warmUp = WARM_UP_TICKS } = {}) => ({
  name: `${MINERS} miners: ${name}`,
  config,
  alone: true,
  async run(plot) {
    const cellOf = (i) => plot.cell((i % 7) * 2 - 6, 0, Math.floor(i / 7) * 5 - 7);
    const places = Array.from({ length: MINERS }, (_, i) => ({ cell: cellOf(i), off, pack, tool: PICKAXE }));
    const players = await joinInTurn(plot, places);
    const putBack = ({ cell }) => ticks(10).then(() => plot.fill(cell, cell, "stone").catch(() => {}));
    plot.server.probe.on("break", putBack);
    for (const [i, player] of players.entries()) {
      const stones = [1, 2].map((up) => cellOf(i).offset(0, up, 2));
      await plot.fill(...stones, "stone");
      let next = 0;
      const turn = () => player.bot.lookAt(stones[next].offset(0.5, 0.6, 0), true);
      player.bot.on("physicsTick", () => {
        if (player.sees(stones[next]) === "air" && player.sees(stones[1 - next]) === "stone") {
          next = 1 - next;
          turn();
        }
      });
      await turn();
      await player.ticks(2);
      player.mouse.press();
    }
    const forget = () => {
      for (const { screen } of players) {
        screen.displays.length = 0;
      }
    };
    const mineFor = async (count) => {
      for (let tick = 0; tick < count; tick += 100) {
        await ticks(100);
        await plot.ask("sweep", { at: plot.centre });
      }
    };
    for (let tick = 0; tick < warmUp; tick += WARM_UP_TICKS) {
      await mineFor(WARM_UP_TICKS);
      forget();
    }
    const before = plot.reports("break").length;
    await plot.ask("startMeter");
    await mineFor(MEASURED_TICKS);
    const measured = await plot.ask("stopMeter");
    plot.server.probe.off("break", putBack);
    const breaks = plot.reports("break").length - before;
    const pieces = sum(players.map(({ screen }) => screen.pieces().length));
    const count = measured.ticks.length;
    plot.note(`${breaks} breaks and ${pieces} pieces in ${count} ticks`);
    plot.note(`tick thread: ${ms(sum(measured.ticks.map(({ cpuMs }) => cpuMs)) / count)} of CPU a tick`);
    plot.note(`the game's break: ${ms((measured.samples.breaks * measured.samples.periodMs) / count)} a tick`);
    noteOwn(plot, measured.samples, count, "a tick");
    // A stone takes 23 ticks, and the pause and the turn 6 more.
    assert.ok(
      breaks > (MINERS * count) / 31 && (off ? pieces === 0 : pieces > breaks * 50),
      "the miners did as they should",
    );
  },
});

const explosion = (explosions) => ({
  name: `explosion with ${VIEWERS} viewers: ${explosions ? "debris" : "effect off"}`,
  config: { animation: { ...DEBRIS.animation, explosions } },
  alone: true,
  async run(plot) {
    const places = Array.from({ length: VIEWERS }, (_, i) => ({ cell: plot.cell(i - 5, 0, -14) }));
    const players = await joinInTurn(plot, places);
    for (const player of players) {
      await plot.gameMode(player, "creative");
    }
    const blast = async () => {
      await plot.fill(plot.cell(-7, -1, -7), plot.cell(7, -1, 7), "bedrock");
      await plot.fill(plot.cell(-4, 0, -4), plot.cell(4, 6, 4), "dirt");
      await plot.place(plot.cell(0, 3, 0), "air");
      await plot.ask("sweep", { at: plot.centre });
      await ticks(5);
      await plot.ask("explode", { at: plot.cell(0.5, 3.5, 0.5), power: POWER });
      await ticks(45);
    };
    for (let i = 0; i < WARM_UP_BLASTS; i++) {
      await blast();
    }
    players[0].screen.displays.length = 0;
    await plot.ask("startMeter");
    for (let i = 0; i < MEASURED_BLASTS; i++) {
      await blast();
    }
    const measured = await plot.ask("stopMeter");
    const blocks = median(plot.reports("explosion").map(({ cells }) => cells.length));
    const pieces = Math.round(players[0].screen.pieces().length / MEASURED_BLASTS);
    const after = (offset) =>
      median(measured.ticks.flatMap(({ explosion }, i) => (explosion ? [measured.ticks[i + offset].cpuMs] : [])));
    plot.note(`${blocks} blocks, and ${pieces} pieces for a viewer`);
    plot.note(`CPU of its tick and the next four, as medians: ${[0, 1, 2, 3, 4].map(after).map(ms).join(", ")}`);
    noteOwn(plot, measured.samples, MEASURED_BLASTS, "an explosion, over all its ticks");
  },
});

export const benchmarks = [
  miners("packet"),
  miners("heads", { pack: false }),
  miners("effect off", { off: true }),
  miners("bukkit", { config: { transport: "bukkit" } }),
  explosion(true),
  explosion(false),
  {
    name: "Efficiency V with Haste II for a minute",
    config: DEBRIS,
    alone: true,
    run: (plot) => mineAtSpeed(plot, 60),
  },
  miners("packet, settled", { warmUp: SETTLING_TICKS }),
];
