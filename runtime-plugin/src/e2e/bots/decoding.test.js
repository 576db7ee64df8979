// Independent decoders read what Samples.java wrote in each protocol.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { describe, displayFields, head, model } from "./describe.js";
import { minecraftData, minecraftProtocol } from "./libraries.js";
import { java, javaArguments } from "./rig.js";

const { netty, samples } = JSON.parse(execFileSync(java, javaArguments("samples", "samples.Samples")));

function expected({ delay, duration, translation, scale, rotation, brightness, item }) {
  const largest = 2 ** 31 - 1;
  const spawn = (id) => ({
    spawn: id,
    uuid: `7e55e7a0-0000-8000-8000-${id.toString(16).padStart(12, "0")}`,
    type: "item_display",
    position: [-29999983.5, -63.5, 12.5],
    angles: [0, 0, 0],
    velocity: [0, 0, 0],
    data: 0,
  });
  const litHead = { [brightness]: (15 << 20) | (3 << 4), [item]: head("fedcba9876543210".repeat(4)) };
  // Rotation 9 is Rx(-90°) after Ry(90°).
  const turned = { [translation]: [0.375, -0.25, 0.125], [scale]: [0.5, 0.5, 0.5], [rotation]: [-0.5, 0.5, -0.5, 0.5] };
  const moved = { [delay]: 200, [duration]: 8, [translation]: [0.375, -0.375, 0.25], [scale]: [0, 0, 0] };
  const bundle = (...packets) => ["delimiter", ...packets, "delimiter"];
  return [
    ...bundle(spawn(largest), { metadata: largest, fields: { ...turned, ...litHead } }, spawn(7), {
      metadata: 7,
      fields: litHead,
    }),
    ...bundle({ metadata: largest, fields: moved }),
    { remove: [largest, 7] },
    ...bundle(spawn(300), { metadata: 300, fields: { [brightness]: 0, [item]: model("0123456789abcdef".repeat(4)) } }),
    { remove: [300] },
  ];
}

function decode(packets, registry, version) {
  const options = { state: "play", version };
  const reader = minecraftProtocol.createDeserializer({ ...options, isServer: false });
  const writer = minecraftProtocol.createSerializer({ ...options, isServer: true });
  return packets.map((hex) => {
    const { data } = reader.parsePacketBuffer(Buffer.from(hex, "hex"));
    assert.equal(writer.createPacketBuffer(data).toString("hex"), hex, "encoding it again gives the same bytes");
    return describe(data.name, data.params, registry);
  });
}

test("the channel writer runs on Netty 4.2", () => {
  assert.match(netty.join(), /^4\.2\.\d+\.Final$/);
  assert.ok(samples.length >= 8 && samples.every((sample) => sample.packets.length > 0));
});

for (const { protocol, minecraft, packets, minestom } of samples) {
  if (minestom) {
    test(`Minestom decodes protocol ${protocol} (${minecraft})`, () => {
      assert.deepEqual(minestom, expected(displayFields(minecraftData("26.1"))));
    });
  } else {
    test(`minecraft-protocol decodes protocol ${protocol} (${minecraft})`, () => {
      // Asked for a version that it lacks, minecraft-data may answer with another.
      const registry = minecraftData(minecraft);
      assert.equal(registry?.version.version, protocol, "no decoder knows this protocol");
      assert.deepEqual(decode(packets, registry, minecraft), expected(displayFields(registry)));
    });
  }
}
