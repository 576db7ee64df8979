import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { baked } from "./rig.js";

// A lattice is spawned very slightly small, so that it hides inside the real block.
const TOLERANCE = 0.002;

const layouts = readFileSync(baked("layout.jsonl"), "utf8").trim().split("\n").map(JSON.parse);

const near = (actual, expected) => actual.every((value, i) => Math.abs(value - expected[i]) <= TOLERANCE);

function shows({ translation = [0, 0, 0], scale = [1, 1, 1], rotation = [0, 0, 0, 1], item }, chunk, itemOf) {
  return (
    near(translation, chunk.translation) &&
    near(scale, chunk.scale) &&
    near(rotation, chunk.leftRotation) &&
    isDeepStrictEqual(item, itemOf(chunk.texture))
  );
}

/** Asserts that these poses and items are, chunk for chunk, one of the pictures that `tessera layout` gives a block. */
export function assertLattice(displays, block, itemOf) {
  assert.equal(displays.length, 56);
  const matches = ({ chunks }) => chunks.every((chunk) => displays.some((display) => shows(display, chunk, itemOf)));
  assert.ok(
    layouts.some((layout) => layout.block === block && matches(layout)),
    `the displays are no layout of ${block}; the first is ${JSON.stringify(displays[0])}`,
  );
}
