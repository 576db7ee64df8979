import assert from "node:assert/strict";
import { Vec3 } from "../bots/libraries.js";
import { until } from "../bots/wait.js";
import { Player } from "./client/player.js";
import { GROUND } from "./folder.js";
import { startProxy } from "./proxy.js";

const PLOTS_IN_A_ROW = 4;
/** Clear of the spawn, where joining players would pick up a plot's drops. */
const FIRST_ROW = 2;
const SETTLE_MS = 20_000;

/** A scenario that cannot run here, and why. */
export class Skip extends Error {}

/** One chunk of the world, in which one scenario sets its scene. */
export class Plot {
  players = [];
  notes = [];
  #firstReport;
  #newName;

  constructor(rig, server, index, newName) {
    this.rig = rig;
    this.bake = rig.bake;
    this.server = server;
    this.#newName = newName;
    this.#firstReport = server.probe.reports.length;
    const [column, row] = [index % PLOTS_IN_A_ROW, FIRST_ROW + Math.floor(index / PLOTS_IN_A_ROW)];
    this.centre = new Vec3(column * 16 + 8, GROUND, row * 16 + 8);
  }

  ask(op, details) {
    return this.server.probe.ask(op, details);
  }

  /** A line for the report, such as a measured figure. */
  note(text) {
    this.notes.push(text);
  }

  needs(...blocks) {
    const missing = blocks.filter((block) => !this.bake.has(block));
    if (missing.length > 0) {
      throw new Skip(`the bake has no ${missing.join(" or ")}; see --assets`);
    }
  }

  /** The cell that is this far from the plot's centre, which is the air on the ground. */
  cell(east, up, south) {
    return this.centre.offset(east, up, south);
  }

  async clear() {
    await Promise.all([
      this.fill(this.cell(-8, -16, -8), this.cell(7, -1, 7), "stone"),
      this.fill(this.cell(-8, 0, -8), this.cell(7, 15, 7), "air"),
      this.ask("sweep", { at: this.centre }),
    ]);
  }

  fill(at, to, state) {
    return this.ask("fill", { at, to, state });
  }

  /** Sets a block, and waits until the plot's players see it. */
  async place(cell, state) {
    await this.fill(cell, cell, state);
    const name = state.replace(/\[.*/, "");
    await Promise.all(this.players.map((player) => player.until(`sees ${name}`, () => player.sees(cell) === name)));
  }

  /** The name of the block that the server has in a cell. */
  async block(cell) {
    return (await this.ask("block", { at: cell })).replace(/^minecraft:|\[.*/g, "");
  }

  /**
   * Brings in a new player, who stands `east` of the centre. Their `cell` is two blocks to the south at eye height.
   * With `off` they have toggled the effect off, and `ping` puts them behind a proxy.
   */
  async join({ name = this.#newName(), east = 0, pack, off, ping, tool, beforeJoin, ...enchantment } = {}) {
    await beforeJoin?.(name);
    const proxy = ping === undefined ? undefined : await startProxy(this.server.port, ping);
    const player = new Player(name, proxy?.port ?? this.server.port, this.rig.botVersion, pack);
    this.players.push(player);
    player.proxy = proxy;
    player.cell = this.cell(east, 1, 2);
    await player.until("has joined", () => player.tick > 0, 120_000);
    await this.teleport(player, this.cell(east, 0, 0));
    if (pack && !beforeJoin) {
      await player.until("has loaded the pack", () => player.packs.loaded.length > 0);
    }
    if (off) {
      await this.command(player, "/tessera toggle off", /\boff\b/i);
    }
    if (tool) {
      await this.equip(player, tool, enchantment);
    }
    return player;
  }

  async teleport(player, cell, world = 0) {
    const at = cell.offset(0.5, 0, 0.5);
    await this.ask("teleport", { player: player.name, at, world });
    const { bot } = player;
    await player.until("stands there", () => bot.entity.position.distanceTo(at) < 0.6 && bot.entity.onGround);
    await player.ticks(2);
  }

  async equip(player, tool, { efficiency = 0, haste = 0 } = {}) {
    this.server.tell(`minecraft:clear ${player.name}`);
    this.server.tell(`minecraft:give ${player.name} ${tool}`);
    await player.until(`holds ${tool}`, () => player.bot.heldItem?.name === tool.replace(/\[.*/, ""));
    if (efficiency > 0) {
      // The form of the component changed in 1.21.5, and the command that enchants did not.
      this.server.tell(`minecraft:enchant ${player.name} efficiency ${efficiency}`);
      await player.until("holds an enchanted tool", () => player.bot.heldItem.components.length > 0);
    }
    if (haste > 0) {
      this.server.tell(`minecraft:effect give ${player.name} haste infinite ${haste - 1} true`);
      await player.until("has haste", () => Object.keys(player.bot.entity.effects).length > 0);
    }
    Object.assign(player.mouse, { efficiency, haste });
  }

  async gameMode(player, mode) {
    this.server.tell(`minecraft:gamemode ${mode} ${player.name}`);
    await player.until(`is in ${mode} mode`, () => player.bot.game.gameMode === mode);
  }

  /** Has a player type a command, and returns the lines that came in answer. */
  async command(player, line, answer) {
    const from = player.chat.length;
    player.bot.chat(line);
    const said = () => player.chat.slice(from).filter((text) => !/joined the game|left the game/.test(text));
    await player.until(`is told ${answer}`, () => said().some((text) => answer.test(text)));
    return said().join("\n");
  }

  /** What the server has reported of one kind, in this plot, for a player or for all. */
  reports(event, player) {
    return this.server.probe.reports
      .slice(this.#firstReport)
      .filter((report) => report.event === event && this.#holds(report.cell))
      .filter((report) => !player || report.player === player.name);
  }

  #holds({ x, z }) {
    return x >> 4 === this.centre.x >> 4 && z >> 4 === this.centre.z >> 4;
  }

  /** Asserts that nothing of the effect is left, on any screen or on the server, and that all see the true blocks. */
  async settle() {
    for (const player of this.players.filter(({ gone }) => !gone)) {
      player.mouse.release();
      player.mouse.menuOpen = false;
      const cells = () => [...player.world.histories.values()].map(({ cell }) => cell).filter((c) => this.#holds(c));
      const inSight = () => (player.bot.game.dimension === "overworld" ? cells().filter((c) => player.sees(c)) : []);
      await player.until("has no display left", () => player.screen.live.size === 0, SETTLE_MS);
      const sameAsServer = async (cell) => (await this.block(cell)) === player.sees(cell);
      const allTrue = async () => (await Promise.all(inSight().map(sameAsServer))).every(Boolean);
      await player.until("sees the true blocks", async () => !player.world.predicting && allTrue(), SETTLE_MS);
      assert.deepEqual(player.screen.faults, []);
    }
    const left = () => this.ask("displays", { at: this.centre });
    await until("the server has no display left", async () => (await left()) === 0, SETTLE_MS);
  }

  leave() {
    for (const player of this.players) {
      player.quit();
    }
  }
}
