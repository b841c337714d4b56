// Editing a level by hand. Places are worked out from the pieces' sizes and the resting gap of 0.015.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  block,
  button,
  drag,
  drystone,
  levelFile,
  levelsOf,
  onScreen,
  pig,
  savedPack,
  studioTest,
  WITH_HUT,
} from "./studio.js";

/** Two posts, 0.85 high, under a plank. */
const GATE = levelFile(
  block("RectSmall", 2, -3.06, 90),
  block("RectSmall", 3.6, -3.06, 90),
  block("RectBig", 2.8, -2.51),
  pig(2.8),
);
const SOLUTION = '{"shots": [{"angle": 14, "power": 1, "tap": null}]}';

const withGate = studioTest({
  args: ["mine"],
  files: { "mine/gate.xml": GATE, "mine/gate.solution.json": SOLUTION },
});

const stage = "workbench";
const verdict = (page, text) => page.locator("#stability").getByText(text).waitFor();

async function clickAt(page, point) {
  await page.mouse.click(...(await onScreen(page, [point], stage))[0]);
}

/** The file's pieces, once the edit is in it. */
async function pieces(page, server) {
  await savedPack(page);
  const found = server
    .read("mine/gate.xml")
    .matchAll(/<(\w+) type="(\w*)" material="(\w*)" x="(.*?)" y="(.*?)" rotation="(.*?)"/g);
  return [...found].map(([, tag, type, material, ...pose]) => [
    type || tag,
    material,
    ...pose.map(Number),
  ]);
}

withGate(
  "what would fall is marked, an edit drops the solution, and undo brings both back",
  async (page, server) => {
    await verdict(page, "It stands");
    await clickAt(page, [3.6, -3]);
    await button(page, "Delete").click();
    await verdict(page, "would fall");
    const plank = await page.locator("#items use").nth(1).boundingBox();
    const marks = await Promise.all(
      (await page.locator(".falling").all()).map((it) => it.boundingBox()),
    );
    assert.ok(marks.some(({ x, y }) => Math.hypot(x - plank.x, y - plank.y) < 4));
    assert.equal((await pieces(page, server)).length, 3);
    assert.equal(drystone(server, "check", "mine").status, 1);
    const file = join(server.folder, "mine/gate.solution.json");
    // The background may have found other shots for the edited level.
    assert.ok(
      !existsSync(file) || JSON.parse(server.read("mine/gate.solution.json")).shots[0].angle !== 14,
    );

    await page.keyboard.press("Control+z");
    await verdict(page, "It stands");
    await savedPack(page);
    assert.equal(server.read("mine/gate.xml"), GATE);
    assert.ok(existsSync(file));
  },
);

withGate("new pieces come to rest one gap above what is under them", async (page, server) => {
  await verdict(page, "It stands");
  await button(page, "Stone").click();
  for (const [name, point] of [
    ["Brick", [2.8, -1]],
    ["TNT", [2.8, -2.1]],
    ["Medium pig", [5, -2]],
  ]) {
    await button(page, name).click();
    await clickAt(page, point);
  }
  await button(page, "Platform").click();
  await clickAt(page, [0.5, -1]);
  await button(page, "Small pig").click();
  await clickAt(page, [0.5, 0]);
  const [brick, tnt, big, platform, small] = (await pieces(page, server)).slice(4);
  assert.deepEqual(brick, ["RectFat", "stone", 2.8, -2.17, 0]);
  assert.deepEqual(tnt, ["TNT", "", 2.8, -1.61, 0]);
  assert.deepEqual([big[0], big[3]], ["BasicMedium", -3.105]);
  assert.ok(Math.abs(platform[3] + 1) < 0.02);
  assert.ok(Math.abs(small[3] - platform[3] - (0.16 + 0.015 + 0.225)) < 1e-3);
  await verdict(page, "It stands");
  assert.equal(drystone(server, "check", "mine").status, 0);
});

withGate(
  "pieces are moved, turned and repainted, birds are chosen, and all of it undoes",
  async (page, server) => {
    await verdict(page, "It stands");
    const steps = [await pieces(page, server)];
    const done = async () => steps[steps.push(await pieces(page, server)) - 1];
    await drag(
      page,
      [
        [2.8, -3.26],
        [2.81, -2.1],
      ],
      { stage },
    );
    assert.deepEqual((await done())[3], ["BasicSmall", "", 2.8, -2.16, 0]);
    await drag(
      page,
      [
        [1, -1],
        [4.5, -3.4],
      ],
      { stage },
    );
    await button(page, "Ice").click();
    assert.deepEqual(
      (await done()).map(([, material]) => material),
      ["ice", "ice", "ice", ""],
    );
    await page.locator("#workbench").press("Shift+ArrowRight");
    assert.deepEqual(
      (await done()).map(([, , x]) => x),
      [2.5, 4.1, 3.3, 3.3],
    );
    await page.keyboard.press("Escape");
    await clickAt(page, [2.5, -3]);
    await button(page, "Quarter turn").click();
    assert.deepEqual((await done())[0], ["RectSmall", "ice", 2.5, -3.375, 180]);
    await button(page, "Add a yellow bird").click();
    await done();
    await button(page, "Take out bird 1, red").click();
    await savedPack(page);
    assert.deepEqual(server.read("mine/gate.xml").match(/(?<=")Bird\w+/g), [
      "BirdRed",
      "BirdYellow",
    ]);

    for (const earlier of steps.toReversed()) {
      await page.keyboard.press("Control+z");
      assert.deepEqual(await pieces(page, server), earlier);
    }
    assert.equal(server.read("mine/gate.xml"), GATE);
  },
);

withGate("the keyboard alone selects, copies and adds", async (page, server) => {
  await verdict(page, "It stands");
  for (const key of ["3", "]", "]", "]", "d"]) await page.keyboard.press(key);
  assert.deepEqual((await pieces(page, server))[4], ["RectBig", "wood", 2.8, -2.275, 0]);
  await button(page, "Square").press("Enter");
  for (const key of ["ArrowUp", " "]) await page.keyboard.press(key);
  assert.deepEqual((await pieces(page, server))[5], ["SquareSmall", "wood", 2.8, -1.935, 0]);
});

studioTest(WITH_HUT)(
  "an edited structure joins the pack once, and leaves it by undo",
  async (page) => {
    const [level] = await levelsOf(page);
    await button(page, "Edit").click();
    await verdict(page, "It stands");
    for (const _ of [1, 2]) await button(page, "Add a white bird").click();
    const pack = await savedPack(page);
    assert.deepEqual(
      pack.map(({ name }) => name),
      ["hut"],
    );
    const white = '    <Bird type="BirdWhite" />\n';
    assert.equal(pack[0].level.xml, level.xml.replace("  </Birds>", `${white}${white}  </Birds>`));
    for (const _ of [1, 2]) await page.keyboard.press("Control+z");
    assert.deepEqual(await savedPack(page), []);
  },
);
