// Packs: their folder, their order, opening other people's, and getting them into the game.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  block,
  built,
  button,
  drystone,
  filesIn,
  GAME,
  HUT,
  levelFile,
  levelsOf,
  readState,
  notice,
  phase,
  pig,
  restart,
  savedPack,
  shelf,
  studioTest,
  until,
  visit,
  WITH_HUT,
} from "./studio.js";

const test = studioTest(WITH_HUT);

const names = (page) => savedPack(page).then((pack) => pack.map(({ name }) => name));
const listed = (server, folder = "pack") => JSON.parse(server.read(`${folder}/pack.json`)).levels;
const levelsIn = (folder) =>
  Object.entries(filesIn(folder))
    .filter(([name]) => name.endsWith(".xml"))
    .sort()
    .map(([, xml]) => xml);

async function star(page, ...levels) {
  for (const { name } of levels) await button(page, `Star ${name}`).click();
}

test("a level that is taken out comes back by undo, with its place, name and file", async (page, server) => {
  const [a, b, c] = await levelsOf(page);
  await star(page, a, b, c);
  await shelf(page, "pack");
  await page.getByLabel("Name of level 2").fill("<b>Mine</b> & 塔");
  await page.keyboard.press("Enter");
  await savedPack(page);
  const before = listed(server);

  await shelf(page, "built");
  await star(page, b);
  assert.deepEqual(await names(page), ["hut", "hut 3"]);
  assert.ok(!existsSync(join(server.folder, "pack", before[1].file)));
  assert.equal(server.read(`pack/.earlier/${b.id}/${before[1].file}`), b.xml);
  await visit(page, server);
  await page.keyboard.press("Control+z");
  assert.deepEqual(await names(page), ["hut", "<b>Mine</b> & 塔", "hut 3"]);
  assert.deepEqual(listed(server), before);
  assert.equal(server.read(`pack/${before[1].file}`), b.xml);
});

test("the order, changed by dragging and by keys, holds in another browser, the download and `export`", async (page, server) => {
  const [a, b, c, d] = await levelsOf(page);
  await star(page, d, a, c, b);
  await shelf(page, "pack");
  await button(page, "Move hut").dragTo(button(page, "Move hut 3"));
  assert.deepEqual(await names(page), ["hut 2", "hut 3", "hut", "hut 4"]);
  await button(page, "Move hut 4").focus();
  for (const _ of [1, 2]) await page.keyboard.press("ArrowUp");
  const order = ["hut 2", "hut 4", "hut 3", "hut"];
  assert.deepEqual(await names(page), order);

  const other = await visit(await page.context().browser().newPage(), server);
  assert.deepEqual(await names(other).finally(() => other.close()), order);

  await button(page, "Export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  await download.saveAs(join(server.folder, "pack.zip"));
  execFileSync("unzip", ["-q", "pack.zip", "-d", "unzipped"], { cwd: server.folder });
  const expected = [a, b, c, d].map(({ xml }) => xml);
  assert.deepEqual(levelsIn(join(server.folder, "unzipped")), expected);
  assert.deepEqual(
    listed(server, "unzipped").map(({ name }) => name),
    order,
  );
  for (const from of ["pack", "pack.zip"]) {
    server.write(`${from}-game/StreamingAssets/Levels/notes.txt`, "");
    assert.equal(drystone(server, "export", from, "--to", `${from}-game`).status, 0);
    assert.deepEqual(levelsIn(join(server.folder, `${from}-game`)), expected, from);
  }
});

test("two tabs add to one pack, and an undo in one leaves the other's level", async (page, server) => {
  const [a, b] = await levelsOf(page);
  const second = await visit(await page.context().newPage(), server);
  await built(second);
  await star(page, a);
  await savedPack(page);
  await star(second, b);
  const ids = (tab) => savedPack(tab).then((pack) => pack.map(({ level }) => level.id).sort());
  assert.deepEqual(await ids(second), [a.id, b.id].sort());
  assert.deepEqual(await ids(page), [a.id, b.id].sort());
  await button(page, "Undo").click();
  assert.deepEqual(await ids(page), [b.id]);
});

test("a level that was changed elsewhere is not replaced", async (_, server) => {
  const put = async (xml, replaces) => {
    const edit = { put: [{ key: "a", name: "A", xml, replaces }], remove: [], order: [] };
    return server.ask("pack", { edit, known: [] });
  };
  const [first, theirs, mine] = [1, 2, 3].map((x) => levelFile(pig(x)));
  const [{ id }] = (await put(first, null)).entries;
  server.write("pack/level-04.xml", theirs);
  assert.deepEqual(
    (await put(mine, id)).levels.map(({ xml }) => xml),
    [theirs, mine],
  );
});

test("stars and wins that an earlier release kept in the browser move into the pack", async (page, server) => {
  const xml = levelFile(pig(7));
  const { id } = await server.ask("level", { xml });
  const { folder, settings } = await server.ask("start");
  const design = { name: "shed", toml: HUT, parts: [], fault: null, notes: [], settings, pins: [] };
  const stars = [{ level: { id, name: "level-09", xml, pieces: [], ledges: [] }, design }];
  const shots = [{ angle: 20, power: 1, tap: null }];
  const stored = { format: 1, state: { stars, wins: { [id]: { shots } } } };
  // A page of the same origin on which no script of the studio's runs.
  const body = '<link rel="icon" href="icon.svg">';
  await page.route("**/empty", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${server.address}empty`);
  await page.evaluate(
    ([key, value]) => localStorage.setItem(key, value),
    [`stars ${JSON.stringify(folder)}`, JSON.stringify(stored)],
  );
  await visit(page, server);
  assert.deepEqual(await names(page), ["shed"]);
  assert.equal(server.read("pack/level-04.xml"), xml);
  assert.deepEqual(JSON.parse(server.read("pack/level-04.solution.json")).shots, shots);
  assert.equal(listed(server)[0].made_from.spec.toml, HUT);

  await shelf(page, "pack");
  await button(page, "Take shed out").click();
  await savedPack(page);
  await visit(page, server);
  assert.deepEqual(await names(page), []);
});

test("a change that cannot be saved says so, and is saved once it can be", async (page, server) => {
  const [level] = await levelsOf(page);
  server.write("pack/pack.json", '{"another": "program"}');
  await star(page, level);
  assert.match((await notice(page, "The pack is not saved")).text, /not drystone's/);
  assert.deepEqual(readdirSync(join(server.folder, "pack")), ["pack.json"]);
  await shelf(page, "pack");
  const retry = await button(page, "Try again").elementHandle();
  rmSync(join(server.folder, "pack/pack.json"));
  await retry.evaluate((it) => it.click());
  await page.locator("#pack-faults").waitFor({ state: "hidden" });
  assert.equal(server.read("pack/level-04.xml"), level.xml);
});

const SHIELDED = levelFile(block("SquareHole", 4, -3.065), pig(5));
const THEIRS = {
  "theirs/level-10.xml": Buffer.from(`\ufeff${SHIELDED.replaceAll("\n", "\r\n")}`, "utf16le"),
  "theirs/level-9.xml": levelFile(pig(7)),
  "theirs/more/falls.xml": levelFile(block("RectBig", 2, 0), pig(7)),
  "theirs/torn.xml": "<Level><Block",
};
const THEIR_NAMES = ["level-9", "level-10", "more/falls"];

const withFolder = studioTest({
  args: ["theirs", "--to", "game"],
  files: { ...THEIRS, ...GAME.files },
});

withFolder(
  "a folder of anyone's levels opens and is rated, and no file changes",
  async (page, server) => {
    const before = filesIn(server.folder);
    assert.deepEqual(await names(page), THEIR_NAMES);
    assert.match(await page.locator("#pack-faults").textContent(), /torn\.xml/);
    await page.getByText("It stands").waitFor();
    await until(page, ({ pack, ratings }) => pack.every(({ level }) => ratings[level.id]));
    const ratings = await page.locator("#entries .rating").allTextContents();
    assert.deepEqual([ratings[0], ratings[2]], ["Easy1 bird", "Falls"]);
    await savedPack(page);
    assert.deepEqual(filesIn(server.folder), before);
  },
);

withFolder("undoing an edit of somebody's file gives back its very bytes", async (page, server) => {
  await button(page, "level-10").click();
  await page.getByText("It stands").waitFor();
  await button(page, "Add a black bird").click();
  await savedPack(page);
  assert.match(server.read("theirs/level-10.xml"), /BirdBlack/);
  await button(page, "Undo").click();
  await savedPack(page);
  assert.deepEqual(server.read("theirs/level-10.xml", null), THEIRS["theirs/level-10.xml"]);
});

withFolder(
  "a win of the solver's is kept, in the browser and beside the level",
  async (page, server) => {
    await button(page, "Play").click();
    await button(page, "Watch the solver").click();
    await page.getByText(/^Cleared/).waitFor();
    await savedPack(page);
    const { shots } = JSON.parse(server.read("theirs/level-9.solution.json"));
    await restart(page, server, { args: ["theirs"] });
    await button(page, "Play").click();
    await phase(page, "aiming");
    const [request] = await Promise.all([
      page.waitForRequest(/solve$/),
      button(page, "Watch the solver").click(),
    ]);
    assert.deepEqual(request.postDataJSON().known.shots, shots);
    assert.deepEqual((await (await request.response()).json()).answer.solution.shots, shots);
  },
);

withFolder(
  "sending follows the rules of `export`, and says what the game will get wrong",
  async (page, server) => {
    const send = async () => {
      await page.locator("#send-pack").click();
      const result = await page
        .locator("#exporting[open] #export-result:not([hidden])")
        .textContent();
      await page.keyboard.press("Escape");
      return result;
    };
    assert.match(await send(), /^Sent 3 levels.*more\/falls: it falls.*torn: not sent/s);
    server.write("other/StreamingAssets/Levels/notes.txt", "");
    drystone(server, "export", "theirs", "--to", "other");
    const sent = filesIn(join(server.folder, "game"));
    assert.equal(levelsIn(join(server.folder, "game")).length, 3);
    assert.deepEqual(sent, filesIn(join(server.folder, "other")));

    await button(page, "Move level-9").press("ArrowDown");
    assert.match(await send(), /^Sent 0 levels.*3 levels had been sent.*order is not the pack's/s);
    assert.deepEqual(filesIn(join(server.folder, "game")), sent);
  },
);

const besideLevels = studioTest({ files: THEIRS });

/** A ZIP of their levels in another order, under other names. */
async function zipOfTheirs(server) {
  const levels = [levelFile(pig(7)), SHIELDED].map((xml, n) => ({
    key: `${n}`,
    name: "ZA"[n],
    xml,
  }));
  const body = JSON.stringify({ levels });
  const response = await fetch(`${server.address}api/pack.zip`, { method: "POST", body });
  server.write("theirs.zip", Buffer.from(await response.arrayBuffer()));
}

const opened = (page) => readState(page, ({ opened }) => opened.map(({ name }) => name));

besideLevels(
  "a level file or a ZIP opens, and is copied to the pack only when asked",
  async (page, server) => {
    await zipOfTheirs(server);
    const before = filesIn(server.folder);
    for (const [file, expected] of [
      ["theirs/level-10.xml", ["level-10"]],
      ["theirs.zip", ["Z", "A"]],
    ]) {
      await restart(page, server, { args: [file] });
      assert.deepEqual(await opened(page), expected);
      await page.getByText("It stands").waitFor();
    }
    await savedPack(page);
    assert.deepEqual(filesIn(server.folder), before);
    await button(page, "Add all").click();
    assert.deepEqual(await names(page), ["Z", "A"]);
    assert.equal(server.read("pack/level-05.xml"), SHIELDED);

    for (const args of [["theirs/torn.xml"], ["--to", "theirs"]]) {
      const { status, stderr } = drystone(server, "studio", ...args, "--port", "0", "--no-open");
      assert.deepEqual([status, stderr.startsWith("error: theirs")], [2, true], stderr);
    }
  },
);

besideLevels("dropped levels, folders and ZIP files open", async (page, server) => {
  await zipOfTheirs(server);
  const screen = await page.context().newCDPSession(page);
  const drop = async (...names) => {
    const data = {
      items: [],
      files: names.map((it) => join(server.folder, it)),
      dragOperationsMask: 1,
    };
    const before = await page.evaluateHandle(() => document.querySelector("#opened .card"));
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await screen.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
    }
    await before.evaluate(async (old) => {
      while (document.querySelector("#opened .card") === old)
        await new Promise(requestAnimationFrame);
    });
    return opened(page);
  };
  assert.deepEqual(await drop("theirs/level-10.xml", "theirs/level-9.xml"), [
    "level-9",
    "level-10",
  ]);
  assert.deepEqual(await drop("theirs.zip"), ["Z", "A"]);
  assert.deepEqual(
    await drop("theirs"),
    THEIR_NAMES.map((name) => `theirs/${name}`),
  );
  assert.ok((await notice(page, "torn.xml")).isBad);
  assert.ok(!existsSync(join(server.folder, "pack")));
});
