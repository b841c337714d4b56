// The whole job, in each browser: from a blank canvas to five levels of rising difficulty in the game.

import assert from "node:assert/strict";
import { join } from "node:path";
import {
  built,
  button,
  drag,
  filesIn,
  GAME,
  readState,
  onScreen,
  savedPack,
  shelf,
  shoot,
  startFrom,
  studioTest,
  until,
  winnable,
} from "./studio.js";

/** Each outline runs from the ground to the ground. They are not drawn in order. */
const DRAWINGS = [
  [
    "Keep",
    "Hard",
    [
      [4, 0],
      [4, 3.5],
      [7, 3.5],
      [7, 0],
    ],
  ],
  [
    "Hut",
    "Easy",
    [
      [4.5, 0],
      [4.5, 1.5],
      [5.5, 2.3],
      [6.5, 1.5],
      [6.5, 0],
    ],
  ],
  [
    "Steps",
    "Medium",
    [
      [4, 0],
      [4, 1.5],
      [5.5, 1.5],
      [5.5, 3],
      [7, 3],
      [7, 0],
    ],
  ],
  [
    "Tent",
    "Easy",
    [
      [4, 0],
      [5.5, 2.5],
      [7, 0],
    ],
  ],
  [
    "Tower",
    "Medium",
    [
      [5, 0],
      [5, 3.5],
      [6.5, 3.5],
      [6.5, 0],
    ],
  ],
];

async function drawLevels(page) {
  for (const [index, [name, difficulty, outline]] of DRAWINGS.entries()) {
    await startFrom(page, "Blank");
    await page.locator("#name").selectText();
    await page.keyboard.type(`${name}\n`);
    await drag(page, outline);
    await built(page);
    await button(page, difficulty).click();
    await page
      .locator("#pack-count")
      .getByText(`${index + 1}`)
      .waitFor();
  }
}

/** Puts a stone block on the ground behind the hut. */
async function adjustHut(page) {
  await button(page, "Hut").click();
  await page.getByText("It stands").waitFor();
  const right = await readState(page, ({ picked }) =>
    Math.max(...picked.level.pieces.map(({ x }) => x)),
  );
  await button(page, "Stone").click();
  await button(page, "Frame").click();
  await page.mouse.click(...(await onScreen(page, [[right + 1.6, -2.5]], "workbench"))[0]);
  const hut = (await savedPack(page)).find(({ name }) => name === "Hut");
  assert.match(
    hut.level.xml,
    /"SquareHole" material="stone" x="[\d.]+" y="-3.065".*\n {2}<\/GameObjects>/,
  );
  await page.getByText("It stands").waitFor();
}

/** Wins the first by hand, and watches the solver win the others. */
async function playThrough(page, server, pack) {
  const { level, shots } = await winnable(server, [pack[0].level], 5);
  await button(page, "Play all").click();
  for (const [index, { name }] of pack.entries()) {
    await page.locator("#level-name").getByText(name).waitFor();
    if (index === 0) await shoot(page, server, level, shots);
    else await button(page, "Watch the solver").click();
    await page.getByText(index === 0 ? /^You won/ : /^Cleared/).waitFor();
    await button(page, index < pack.length - 1 ? "Next level" : "Done").click();
  }
}

for (const browser of ["chromium", "firefox"]) {
  const test = studioTest({ browser, args: ["--to", "game"], files: GAME.files });
  test(`five drawings become five ordered levels in the game, in ${browser}`, async (page, server) => {
    await drawLevels(page);
    await shelf(page, "pack");
    await adjustHut(page);

    await until(page, ({ pack, ratings }) => pack.every(({ level }) => ratings[level.id]));
    await button(page, "Sort from easy to hard").click();
    const pack = await savedPack(page);
    const rates = await readState(page, ({ pack, ratings }) =>
      pack.map(({ level }) => ratings[level.id].winRate),
    );
    assert.deepEqual(
      rates,
      rates.toSorted((a, b) => b - a),
    );
    assert.ok(rates[0] - rates[4] > 0.4, `${rates}`);
    assert.equal(await page.locator("#curve circle").count(), 5);

    await playThrough(page, server, pack);
    await page.locator("#send-pack").click();
    await page.getByText("Sent 5 levels to the game.", { exact: true }).waitFor();
    const sent = pack.map(({ level }, index) => [`level-0${index + 4}.xml`, level.xml]);
    assert.deepEqual(filesIn(join(server.folder, GAME.levels)), {
      ...Object.fromEntries(sent),
      "notes.txt": "",
    });
    const solutions = Object.keys(filesIn(join(server.folder, "pack"))).filter((it) =>
      /^level.*json$/.test(it),
    );
    assert.equal(solutions.length, 5);
  });
}
