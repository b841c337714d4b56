// The studio's whole loop: draw, steer, play and take away, by mouse, finger and keyboard.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  built,
  button,
  DRYSTONE,
  drag,
  drystone,
  filesIn,
  levelsOf,
  readState,
  onScreen,
  phase,
  pull,
  shelf,
  shoot,
  startFrom,
  studioTest,
  typeToml,
  winnable,
  WITH_HUT,
} from "./studio.js";

const test = studioTest(WITH_HUT);

const places = (pieces) => pieces.map(({ x, y, rotation }) => `${x} ${y} ${rotation}`);

/** The row that is chosen, with all the rows under it, as the server describes them. */
async function chosenChain(page, server, id) {
  const spec = await readState(page, ({ build }) => build.spec);
  const laid = (await page.locator("#portrait").getAttribute("aria-activedescendant")).slice(4);
  const { rows } = await server.ask("layer", { spec, row: laid });
  const chain = (id) =>
    rows.filter((row) => row.id === id).flatMap((row) => [row, ...chain(row.parent)]);
  return places(chain(id ?? laid).flatMap(({ pieces }) => pieces));
}

async function assertAllRestOn(page, kept) {
  const levels = await levelsOf(page);
  assert.ok(kept.length > 0 && new Set(levels.map(({ id }) => id)).size > 1);
  for (const { name, pieces } of levels) {
    const missing = kept.filter((place) => !places(pieces).includes(place));
    assert.deepEqual(missing, [], name);
  }
}

/** Runs in the page: stops the picture while a tap is due, so that a slow machine cannot miss it. */
function holdFlightForTap() {
  const request = requestAnimationFrame;
  const isDue = () => document.querySelector('#field[data-phase="tappable"]');
  const hold = (paint) => request((time) => (isDue() ? hold(paint) : paint(time)));
  window.requestAnimationFrame = hold;
}

/** Names the files that differ, but for solutions. A difference of two pictures is unreadable. */
function assertSameFiles(a, b) {
  const differing = Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
  assert.ok(Object.keys(a).length > 0);
  assert.deepEqual(
    differing.filter((name) => !name.endsWith(".solution.json")),
    [],
  );
}

/** Runs the command that the page shows, in a shell, beside a copy of the saved silhouette. */
async function runShownCommand(page, server, file) {
  const elsewhere = join(server.folder, "elsewhere");
  mkdirSync(elsewhere);
  server.write(`elsewhere/${file}`, server.read(file));
  const env = { ...process.env, PATH: `${dirname(DRYSTONE)}:${process.env.PATH}` };
  const command = await page.locator("#command").textContent();
  execFileSync("sh", ["-c", command], { cwd: elsewhere, env, stdio: "pipe" });
  return elsewhere;
}

async function writeFolder(page) {
  await button(page, "Export").click();
  await button(page, "Write the folder").click();
  assert.match(await page.locator("#export-result:not([hidden])").textContent(), /^Wrote/);
}

test("draw, pin a row, win by the sling, save, and get the same levels from the command", async (page, server) => {
  await startFrom(page, "Blank");
  await drag(page, [
    [4.5, 0],
    [4.5, 2.5],
    [5.5, 3.3],
    [6.5, 2.5],
    [6.5, 0],
  ]);
  await built(page);
  assert.equal(await page.locator("#built .card").count(), 20);

  await button(page, "Steer").click();
  await page.getByRole("option", { name: "Row 2", exact: true }).click();
  await page.locator(".cluster .laid").waitFor();
  const kept = await chosenChain(page, server);
  await button(page, "Pin and regrow above").click();
  await assertAllRestOn(page, kept);
  assert.equal(await page.getByRole("option", { name: /pinned/ }).count(), 2);

  const { level, shots } = await winnable(server, await levelsOf(page));
  await button(page, level.name).click();
  await button(page, "Play").click();
  await shoot(page, server, level, shots);
  await page.getByText(/^You won/).waitFor();
  await button(page, "Star it").click();

  await writeFolder(page);
  const written = filesIn(join(server.folder, "out/drawing/section-0.15"));
  for (const { name, xml } of await levelsOf(page))
    assert.equal(written[`levels/${name}.xml`], xml);
  const solution = `levels/${level.name}.solution.json`;
  assert.deepEqual(JSON.parse(written[solution]).shots, shots);

  const again = filesIn(
    join(await runShownCommand(page, server, "drawing.toml"), "out/drawing/section-0.15"),
  );
  assertSameFiles(again, written);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  const unzipped = join(server.folder, "unzipped");
  execFileSync("unzip", ["-q", await download.path(), "-d", unzipped]);
  const { "pack.json": _, ...files } = filesIn(unzipped);
  assert.deepEqual(files, {
    "level-04.xml": level.xml,
    "level-04.solution.json": written[solution],
  });
});

test("every setting, a swapped row and a second pin reach the command", async (page, server) => {
  const set = async (label, value) => {
    await page.getByLabel(label, { exact: true }).fill(value);
    await page.getByLabel(label, { exact: true }).blur();
  };
  await typeToml(page, "outline = [[0, 0], [4, 0], [4, 5], [0, 5]]");
  await set("Name of the silhouette", "-it's $mine");
  await set("Section size", "0.2");
  await set("Density", "0.7");
  await set("Count", "6");
  await set("Seed", "11");
  await page.getByLabel("Symmetric").check();
  await page.getByLabel("Ledges").uncheck();
  await page.getByLabel("Materials").selectOption("load");
  await page.getByLabel("Game").selectOption("phy-q");
  await built(page);

  await button(page, "Steer").click();
  const other = page.locator(".candidate:not(:has(.laid))").first();
  const swapped = await chosenChain(page, server, await other.locator(".name").textContent());
  await other.click();
  await assertAllRestOn(page, swapped);
  await button(page, "Next seed").click();
  await built(page);
  const kept = await chosenChain(page, server);
  await button(page, "Pin and regrow above").click();
  await assertAllRestOn(page, [...swapped, ...kept]);

  await writeFolder(page);
  const folder = "out/-it's $mine/section-0.2";
  const written = filesIn(join(server.folder, folder));
  assertSameFiles(
    filesIn(join(await runShownCommand(page, server, "-it's $mine.toml"), folder)),
    written,
  );
  const { options } = JSON.parse(written["summary.json"]);
  assert.deepEqual(
    [
      options.density,
      options.count,
      options.seed,
      options.symmetric,
      options.materials,
      options.game,
    ],
    [0.7, 6, 12, true, "load", "phy-q"],
  );
});

test("a star outlasts its drawing, and leads back to it", async (page) => {
  const [, level] = await levelsOf(page);
  await button(page, `Star ${level.name}`).click();
  await drag(page, [
    [1.5, 2],
    [1.5, 4],
  ]);
  assert.ok((await levelsOf(page)).every(({ id }) => id !== level.id));
  await shelf(page, "pack");
  await button(page, "hut").click();
  await button(page, "Its drawing").click();
  await page.locator("#canvas").waitFor();
  assert.equal((await levelsOf(page))[1].xml, level.xml);
  assert.equal(await page.locator("#suggestion use").count(), level.pieces.length);
});

test("the solver's solution is shown, and is not taken for the player's", async (page, server) => {
  const { level } = await winnable(server, await levelsOf(page));
  await button(page, level.name).click();
  await button(page, "Play").click();
  await button(page, "Watch the solver").click();
  await page.getByText(/^Cleared/).waitFor();
  assert.match(await page.locator("#left").textContent(), /^0 pigs/);
  assert.deepEqual(await readState(page, ({ wins }) => wins), {});
  await button(page, "Retry").click();
  await phase(page, "aiming");
  assert.doesNotMatch(await page.locator("#left").textContent(), /^0 pigs/);
});

const onTablet = studioTest({
  ...WITH_HUT,
  context: { viewport: { width: 768, height: 1024 }, hasTouch: true },
});

onTablet(
  "on a tablet, a finger draws, pulls the sling and taps in flight",
  async (page, server) => {
    const screen = await page.context().newCDPSession(page);
    const swipe = async (points, stage) => {
      const [first, ...rest] = (await onScreen(page, points, stage)).map(([x, y]) => [{ x, y }]);
      const touch = (type, touchPoints) =>
        screen.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", first);
      for (const point of rest) await touch("touchMove", point);
      await touch("touchEnd", []);
    };
    await built(page);
    await swipe([
      [1.5, 2],
      [1.5, 3],
      [1.5, 4],
    ]);
    const birdsOf = ({ xml }) => xml.match(/(?<=<Bird type=")\w+/g);
    const firstWithPower = (level) => birdsOf(level).findIndex((bird) => bird !== "BirdRed");
    const [level] = (await levelsOf(page))
      .filter((it) => firstWithPower(it) >= 0)
      .sort((a, b) => firstWithPower(a) - firstWithPower(b));
    assert.ok(Number(await page.getByLabel("Height").inputValue()) > 4);

    const { rest } = await server.ask("field", level);
    await button(page, level.name).tap();
    await button(page, "Play").tap();
    await page.evaluate(holdFlightForTap);
    for (let bird = 0; bird <= firstWithPower(level); bird++) {
      await phase(page, "aiming");
      await swipe(pull(rest, bird < firstWithPower(level) ? 150 : 60), "field");
    }
    await phase(page, "tappable");
    const [request] = await Promise.all([
      page.waitForRequest(/shoot$/),
      page.touchscreen.tap(400, 300),
    ]);
    const { shots } = request.postDataJSON();
    assert.ok(shots.at(-1).tap > 0);
    const untapped = shots.map((shot) => ({ ...shot, tap: null }));
    const { frames } = (await (await request.response()).json()).answer;
    assert.notDeepEqual(
      frames,
      (await server.ask("shoot", { xml: level.xml, shots: untapped })).frames,
    );
  },
);

onTablet("two fingers zoom the canvas, and draw nothing", async (page) => {
  await built(page);
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...xs) => {
    const touchPoints = xs.map((x, id) => ({ x, y: 400, id }));
    return screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
  const unit = () =>
    onScreen(page, [
      [0, 0],
      [1, 0],
    ]).then(([a, b]) => b[0] - a[0]);
  const before = await unit();
  await touch("touchStart", 330);
  await touch("touchStart", 330, 430);
  await touch("touchMove", 280, 480);
  await touch("touchEnd");
  await built(page);
  assert.ok(Math.abs((await unit()) / before - 2) < 0.05);
  assert.equal(await readState(page, ({ past }) => past.length), 0);
});

test("the keyboard alone draws, stars, pins, shoots and writes", async (page, server) => {
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const tabTo = async (id) => {
    for (let n = 0; n < 200 && (await page.evaluate(() => document.activeElement.id)) !== id; n++) {
      await press("Tab");
    }
    await press("Enter");
  };
  const corners = () =>
    built(page).then(() => readState(page, ({ design }) => design.parts.flat(2).map(String)));
  await built(page);
  // The pen starts on the ground at x = 2.
  await press("1 p Space Shift+ArrowRight Shift+ArrowRight Space Shift+ArrowUp Space Enter");
  assert.ok((await corners()).includes("4,1"));
  await press("c Space ArrowUp ArrowUp Space");
  assert.ok((await corners()).includes("4,1.2"));
  await press("Delete");
  assert.ok(!(await corners()).includes("4,1.2"));

  await page.locator('#built .pick[tabindex="0"]').focus();
  await press("ArrowRight j s");
  const starred = await readState(page, ({ pack, chosen }) => [
    pack.map(({ source }) => source.structure),
    chosen,
  ]);
  const third = await page.locator("#built .name").nth(2).textContent();
  assert.deepEqual(starred, [[third], third]);
  await press("2 ArrowUp");
  const kept = await chosenChain(page, server);
  await press("Enter");
  await assertAllRestOn(page, kept);

  await press("4");
  await phase(page, "aiming");
  const [request] = await Promise.all([
    page.waitForRequest(/shoot$/),
    press("ArrowUp Shift+ArrowRight Space"),
  ]);
  assert.deepEqual(request.postDataJSON().shots, [{ angle: 30.5, power: 0.95, tap: null }]);

  await tabTo("export");
  await page.locator("#exporting[open]").waitFor();
  await tabTo("write");
  await page.getByText(/^Wrote/).waitFor();
  assert.equal(drystone(server, "check", "out/hut/section-0.15/levels").status, 0);
});

test("no control is cut off or covered, at a laptop's size or a tablet's", async (page) => {
  await built(page);
  await page.locator("#built .star").first().click();
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    for (const mode of ["Draw", "Steer", "Edit", "Play"]) {
      await button(page, mode).click();
      if (mode === "Edit") await shelf(page, "pack");
      const outOfReach = await page.evaluate(() => {
        const controls = [...document.querySelectorAll("button, input, select")];
        const isReached = (control) => {
          const { left, top, right, bottom } = control.getBoundingClientRect();
          const isInside = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
          return (
            isInside &&
            control.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2))
          );
        };
        const fixed = controls.filter(
          (control) => control.checkVisibility() && !control.closest(".scroll"),
        );
        if (fixed.length === 0) return ["no control is visible"];
        return fixed.filter((control) => !isReached(control)).map((control) => control.outerHTML);
      });
      assert.deepEqual(outOfReach, [], `${mode} at ${width}`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    }
  }
});

studioTest({})("steering opens on the build's largest clustering", async (page, server) => {
  await built(page);
  await button(page, "Steer").click();
  await page.locator(".cluster .laid").waitFor();
  drystone(server, "build", "keep");
  const tables = Object.entries(filesIn(join(server.folder, "out/keep/section-0.15/rows")));
  const lengths = tables.flatMap(([name, text]) =>
    /^row-\d+\.csv$/.test(name) ? text.trim().split("\n").length - 1 : [],
  );
  const facts = await page.locator("#row-facts").textContent();
  const [candidates, clusters] = facts.match(/\d+/g).map(Number);
  assert.equal(candidates, Math.max(...lengths));
  assert.ok(clusters > 10, facts);
  assert.equal(await page.locator(".cluster").count(), clusters);
});

test("candidates are drawn in the row's own materials", async (page) => {
  await page.getByLabel("Materials").selectOption("load");
  const [level] = await levelsOf(page);
  await button(page, level.name).click();
  await button(page, "Steer").click();
  await page.getByRole("option", { name: "Row 1", exact: true }).click();
  await page.locator("#clusters:not(.stale)").waitFor();
  const looks = (uses) => uses.map((use) => use.outerHTML);
  const laid = await page.locator(".candidate:has(.laid) use").evaluateAll(looks);
  const whole = await page.locator("#portrait .pieces use").evaluateAll(looks);
  // The lowest row bears the most, so it is not all wood.
  assert.ok(laid.length > 0 && level.xml.includes('"stone"'));
  assert.deepEqual(
    laid.filter((piece) => !whole.includes(piece)),
    [],
  );
  await page.getByText("most typical row, its medoid").waitFor();
});

test("more like this gives new structures that are nearer than the build's others", async (page) => {
  await typeToml(page, "outline = [[0, 0], [4, 0], [4, 5], [0, 5]]");
  const [model, ...others] = await levelsOf(page);
  await button(page, "More like this").click();
  await page.locator("#similar .card").first().waitFor();
  const similar = await readState(page, ({ similar }) => similar.map(({ level }) => level));
  assert.equal(new Set([model, ...similar].map(({ xml }) => xml)).size, 13);
  // Counted from the files, so it owes nothing to the vectors that chose them.
  const kinds = ({ xml }) =>
    [...xml.matchAll(/<Block type="(\w+)".*rotation="(\d+)/g)].map((it) => it[1] + it[2]);
  const share = (level, kind) =>
    kinds(level).filter((it) => it === kind).length / kinds(level).length;
  const distance = (level) =>
    [...new Set([level, model].flatMap(kinds))].reduce(
      (sum, kind) => sum + Math.abs(share(level, kind) - share(model, kind)),
      0,
    );
  const mean = (levels) => levels.reduce((sum, level) => sum + distance(level), 0) / levels.length;
  assert.ok(mean(similar) < 0.8 * mean(others), `${mean(similar)} against ${mean(others)}`);

  await button(page, "hut v2").click();
  await button(page, "Its drawing").click();
  await page.locator("#canvas").waitFor();
  await built(page);
  const shown = await readState(page, ({ build, chosen }) =>
    build.levels.find(({ name }) => name === chosen),
  );
  assert.equal(shown.xml, similar[1].xml);
});

test("in play the camera follows the bird, a score counts, and the generator is out of the way", async (page, server) => {
  const { level, shots } = await winnable(server, await levelsOf(page));
  // A step that an undo would take back.
  await button(page, `Star ${level.name}`).click();
  await button(page, level.name).click();
  await button(page, "Play").click();
  await phase(page, "aiming");
  for (const key of ["n", "s", "Control+z"]) {
    await page.keyboard.press(key);
    await built(page);
    assert.equal(await readState(page, ({ past }) => past.length), 1, key);
  }
  assert.equal(await page.locator("#settings:visible, #shelf:visible").count(), 0);
  const left = () => page.locator("#field").evaluate((svg) => svg.viewBox.baseVal.x);
  const before = await left();
  await shoot(page, server, level, shots);
  await page.getByText(/^You won/).waitFor();
  assert.ok((await left()) > before + 1);
  const pigs = level.xml.match(/<Pig/g).length;
  const score = Number((await page.locator("#verdict .total").textContent()).replace(",", ""));
  assert.ok(score >= 50 * pigs && score % 25 === 0, `${score}`);
});
