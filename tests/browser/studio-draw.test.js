// Drawing in the studio, and keeping what was drawn.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import {
  built,
  button,
  clickOn,
  drag,
  drystone,
  HUT,
  levelsOf,
  readState,
  notice,
  onScreen,
  restart,
  savedPack,
  startFrom,
  studioTest,
  typeToml,
  until,
  visit,
  WITH_HUT,
} from "./studio.js";

const test = studioTest(WITH_HUT);
const { args } = WITH_HUT;

/** The area of the shape on the canvas, by the shoelace formula. */
async function area(page) {
  await built(page);
  const enclosed = (ring) =>
    Math.abs(
      ring.reduce((sum, [x, y], n) => sum + x * ring.at(n - 1)[1] - y * ring.at(n - 1)[0], 0),
    ) / 2;
  const parts = await readState(page, ({ design }) => design.parts);
  const signed = parts.flatMap((part) => part.map((ring, n) => (n ? -1 : 1) * enclosed(ring)));
  return Math.round(100 * signed.reduce((a, b) => a + b)) / 100;
}

const text = (page) => page.getByLabel("TOML").inputValue();

/** A PNG of a black house on white, 2 wide for 3 high, sent to the page in an event. */
function sendPicture(page, kind) {
  return page.evaluate(async (kind) => {
    const canvas = new OffscreenCanvas(300, 400);
    const pen = canvas.getContext("2d");
    pen.fillStyle = "white";
    pen.fillRect(0, 0, 300, 400);
    pen.fillStyle = "black";
    pen.fill(new Path2D("M50 350V150L150 50L250 150V350z"));
    const data = new DataTransfer();
    data.items.add(new File([await canvas.convertToBlob()], "house.png", { type: "image/png" }));
    const options = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
    document.body.dispatchEvent(new (kind === "drop" ? DragEvent : ClipboardEvent)(kind, options));
  }, kind);
}

const withNoFile = studioTest({});

withNoFile(
  "it opens with a preset built: the levels of `drystone build`, grouped by style",
  async (page, server) => {
    const levels = await levelsOf(page);
    drystone(server, "new", "keep");
    assert.equal(drystone(server, "build", "keep.toml").status, 0);
    assert.equal(levels.length, 20);
    for (const { name, xml } of levels) {
      assert.equal(xml, server.read(`out/keep/section-0.15/levels/${name}.xml`));
    }
    const groups = await page
      .locator("#built ul")
      .evaluateAll((lists) =>
        lists.map((list) => [...list.querySelectorAll(".name")].map((name) => name.textContent)),
      );
    const styles = [...new Set(levels.map(({ style }) => style.number))];
    const named = (number) =>
      levels.filter(({ style }) => style.number === number).map(({ name }) => name);
    assert.ok(styles.length > 1);
    assert.deepEqual(groups, styles.map(named));
    assert.equal(await page.locator("#suggestion use").count(), levels[0].pieces.length);
  },
);

test("each tool changes the shape, and undo and redo walk through the changes", async (page) => {
  const areas = [await area(page)];
  assert.deepEqual(areas, [7.5]);
  const use = async (tool, act, expected, tolerance = 0) => {
    await button(page, tool).click();
    await act();
    areas.push(await area(page));
    const gain = areas.at(-1) - areas.at(-2);
    assert.ok(Math.abs(gain - expected) <= tolerance + 0.011, `${tool} added ${gain}`);
  };
  await use(
    "Box",
    () =>
      drag(page, [
        [3, 0],
        [5, 1],
      ]),
    2,
  );
  await use(
    "Polygon",
    () =>
      clickOn(page, [
        [0, 0],
        [-2, 0],
        [0, 2],
        [0, 0],
      ]),
    2,
  );
  await use(
    "Hole",
    () =>
      clickOn(page, [
        [1, 1],
        [2, 1],
        [2, 2],
        [1, 2],
        [1, 1],
      ]),
    -1,
  );
  await use(
    "Corners",
    () =>
      drag(page, [
        [5, 1],
        [5, 2],
      ]),
    1,
  );
  await use(
    "Corners",
    async () => page.mouse.dblclick(...(await onScreen(page, [[1.5, 3]]))[0]),
    -1.5,
  );
  const post = 0.9 * 2 + (Math.PI * 0.45 ** 2) / 2;
  await use(
    "Brush",
    () =>
      drag(page, [
        [6.5, 0],
        [6.5, 2],
      ]),
    post,
    0.1,
  );
  await use(
    "Eraser",
    () =>
      drag(page, [
        [6.5, 3],
        [6.5, 1],
      ]),
    -(0.9 + Math.PI * 0.45 ** 2),
    0.1,
  );
  for (const earlier of areas.toReversed().slice(1)) {
    await page.keyboard.press("Control+z");
    assert.equal(await area(page), earlier);
  }
  assert.equal(await text(page), HUT);
  await button(page, "Redo").click();
  assert.equal(await area(page), areas[1]);
});

test("the mirror repeats a stroke and a dragged corner", async (page) => {
  await button(page, "Mirror").click();
  await button(page, "Box").click();
  await drag(page, [
    [3, 0],
    [4, 1],
  ]);
  assert.equal(await area(page), 9.5);
  await button(page, "Corners").click();
  await drag(page, [
    [4, 0],
    [5, 0],
  ]);
  assert.equal(await area(page), 10.5);
  assert.match(await text(page), /\[-2, 0\]/);
});

test("a formula is built as it is typed, and a mistake gets the command line's message on its line", async (page, server) => {
  await typeToml(page, 'axis = 2\nleft = [\n  { x = "y/2", to = 4 },\n]\n');
  assert.equal(await area(page), 8);
  const wrong = 'axis = 2\nleft = [\n  { x = "sqr(y)", to = 4 },\n]\n';
  await typeToml(page, wrong);
  assert.match(await page.locator(".line.wrong").textContent(), /sqr\(y\)/);
  await button(page, "Save").click();
  await button(page, "Saved").waitFor();
  const message = await page.locator("#remarks .fault").textContent();
  assert.equal(drystone(server, "build", "hut.toml").stderr, `error: ${message}\n`);
});

test("what cannot be built is marked on the drawing, with its reason", async (page) => {
  await page.getByLabel("Ledges").uncheck();
  await button(page, "Box").click();
  await drag(page, [
    [5, 4],
    [7, 5],
  ]);
  await built(page);
  const mark = await page.locator("#canvas .flaw").boundingBox();
  const [[x, y]] = await onScreen(page, [[6, 4.5]]);
  assert.ok(Math.hypot(mark.x + mark.width / 2 - x, mark.y + mark.height / 2 - y) < 3);
  assert.match(await page.locator("#callout").textContent(), /^Floats/);
  await button(page, "Turn ledges on").click();
  await built(page);
  assert.equal(await page.locator("#canvas .flaw").count(), 0);
});

test("a shape in mid-air stays on the canvas, and can be lowered", async (page) => {
  await startFrom(page, "Blank");
  await button(page, "Box").click();
  await drag(page, [
    [4, 3],
    [6, 5],
  ]);
  await button(page, "Lower it to the ground").click();
  assert.equal(await area(page), 4);
  await page.getByLabel("Height").fill("3");
  await page.keyboard.press("Enter");
  assert.equal(await area(page), 9);
});

test("it starts from a word, and says what is wrong with one", async (page, server) => {
  await button(page, "New").click();
  await page.getByLabel("A word").fill("塔");
  await page.keyboard.press("Enter");
  const message = await page.locator("#start-fault:not([hidden])").textContent();
  assert.equal(drystone(server, "build", "--text", "塔").stderr, `error: ${message}\n`);
  await page.getByLabel("A word").fill("HI");
  await page.keyboard.press("Enter");
  await built(page);
  assert.equal(await readState(page, ({ design }) => design.parts.length), 2);
  assert.equal(await page.locator("#name").inputValue(), "HI");
  assert.equal(await page.getByLabel("Density", { exact: true }).inputValue(), "1");
  await startFrom(page, "Blank");
  assert.equal(await page.getByLabel("Density", { exact: true }).inputValue(), "0.4");
});

test("a blank canvas shows nothing of the last shape, even after a mistake", async (page) => {
  const isShown = () =>
    Promise.all(
      ["#built .card", "#suggestion use"].map(async (it) => (await page.locator(it).count()) > 0),
    );
  await built(page);
  assert.deepEqual(await isShown(), [true, true]);
  await typeToml(page, "outline = [");
  await page.locator(".line.wrong").waitFor();
  await startFrom(page, "Blank");
  assert.deepEqual(await isShown(), [false, false]);
});

for (const kind of ["drop", "paste"]) {
  test(`a picture comes in by ${kind}`, async (page) => {
    await built(page);
    await sendPicture(page, kind);
    // 9 high and 6 wide, less the corners beside the roof.
    assert.ok(Math.abs((await area(page)) - 45) < 1);
    assert.equal(await page.locator("#name").inputValue(), "house");
    assert.equal(await page.locator("#built .card").count(), 20);
  });
}

test("a broken file gets the command line's message, and the drawing stays", async (page, server) => {
  server.write("torn.png", "no picture");
  await page.locator("#upload").setInputFiles(`${server.folder}/torn.png`);
  const { text: message, isBad } = await notice(page, "torn.png");
  assert.ok(isBad);
  assert.equal(drystone(server, "build", "torn.png").stderr, `error: ${message}\n`);
  assert.equal(await text(page), HUT);
});

const pagoda = readFileSync(new URL("../../silhouettes/pagoda.toml", import.meta.url), "utf8");
const fromWindows = Buffer.from(`\ufeff# Café\n${pagoda}`.replaceAll("\n", "\r\n"), "utf16le");

const withWindowsFile = studioTest({
  args: ["pagoda.toml"],
  files: { "pagoda.toml": fromWindows },
});

withWindowsFile("opening and saving leaves a file's bytes as they were", async (page, server) => {
  await built(page);
  await drag(page, [
    [3, 1],
    [3, 5],
    [6, 5],
  ]);
  await button(page, "Save").waitFor();
  await page.keyboard.press("Control+z");
  await button(page, "Saved").click();
  await notice(page, "Saved pagoda.toml");
  assert.deepEqual(server.read("pagoda.toml", null), fromWindows);
  assert.match(await text(page), /^# Café\n/);
});

test("a reload, a crashed tab and a restarted server lose no drawing", async (page, server) => {
  await drag(page, [
    [1.5, 2],
    [1.5, 4],
  ]);
  await page.getByLabel("Seed", { exact: true }).fill("5");
  await page.keyboard.press("Enter");
  await built(page);
  await page.locator("#built .star").first().click();
  const work = (page) =>
    built(page).then(() =>
      readState(page, ({ design, pack, build }) => [
        design,
        pack.map(({ level }) => level.id),
        build.levels.map(({ id }) => id),
      ]),
    );
  const before = await work(page);
  assert.notEqual(before[0].toml, HUT);
  assert.deepEqual([before[1].length, before[2].length], [1, 20]);
  await savedPack(page);
  await visit(page, server);
  assert.deepEqual(await work(page), before);

  const crashed = new Promise((resolve) => page.once("crash", resolve));
  (await page.context().newCDPSession(page)).send("Page.crash").catch(() => {});
  await crashed;
  const second = await page.context().newPage();
  await visit(second, server);
  assert.deepEqual(await work(second), before);

  await restart(second, server, { args });
  assert.deepEqual(await work(second), before);
  await button(second, "Undo").click();
  await built(second);
  assert.equal(await text(second), HUT);
});

test("a file that changed on disk wins over the draft, which undo brings back", async (page, server) => {
  await drag(page, [
    [1.5, 2],
    [1.5, 4],
  ]);
  await built(page);
  const drawn = await text(page);
  const files = { "hut.toml": `# Edited\n${HUT}` };
  await restart(page, server, { args, files });
  await built(page);
  assert.equal(await text(page), files["hut.toml"]);
  await button(page, "Undo").click();
  await built(page);
  assert.equal(await text(page), drawn);
});

test("a restarted studio saves over its own last save, unless that was edited", async (page, server) => {
  const saveRevision = async (heading, outcome) => {
    await built(page);
    await typeToml(page, `${heading}\n${HUT}`);
    await page.keyboard.press("Control+s");
    await notice(page, outcome);
    return server.read("shed.toml").split("\n")[0];
  };
  await page.locator("#name").fill("shed");
  assert.equal(await saveRevision("# One", "Saved shed.toml"), "# One");
  await restart(page, server, { args });
  assert.equal(await saveRevision("# Two", "Saved shed.toml"), "# Two");
  await restart(page, server, { args, files: { "shed.toml": "# By hand" } });
  assert.equal(await saveRevision("# Three", "was edited"), "# By hand");
});

test("quick edits leave one build, of the last of them", async (page, server) => {
  await built(page);
  await button(page, "Box").click();
  for (let n = 1; n <= 20; n++)
    await drag(
      page,
      [
        [1, 0],
        [2, 3 + n / 10],
      ],
      { steps: 1 },
    );
  await built(page);
  assert.equal(await page.getByLabel("Height").inputValue(), "5");
  assert.equal(await page.locator("#built .card").count(), 20);
  assert.deepEqual(await server.ask("status"), { jobs: 0 });
});

const post = (page, x, top) =>
  drag(page, [
    [x, 0],
    [x, top],
  ]);

test("two new drawings get two files, and two output folders", async (page, server) => {
  const texts = [];
  for (const top of [2, 3]) {
    await startFrom(page, "Blank");
    await post(page, 5, top);
    await built(page);
    texts.push(await text(page));
    await button(page, "Export").click();
    await button(page, "Write the folder").click();
    await page.locator("#export-result.done:not([hidden])").waitFor();
    await page.keyboard.press("Escape");
  }
  assert.deepEqual([server.read("drawing.toml"), server.read("drawing-2.toml")], texts);
  assert.deepEqual(readdirSync(`${server.folder}/out`).sort(), ["drawing", "drawing-2"]);

  await page.locator("#name").fill("drawing");
  await page.keyboard.press("Control+s");
  await notice(page, "drawing.toml: the file already exists");
  assert.equal(server.read("drawing.toml"), texts[0]);
});

test("a drawing from a tab that was closed outlasts whatever the older tab does", async (page, server) => {
  await built(page);
  const newer = await visit(await page.context().newPage(), server);
  await post(newer, 1.5, 5);
  await built(newer);
  const drawn = await text(newer);
  await newer.close();

  await button(page, "Box").click();
  const third = await visit(await page.context().newPage(), server);
  assert.equal(await text(third), drawn);
  await third.close();

  await drag(page, [
    [3, 0],
    [5, 1],
  ]);
  assert.equal(await area(page), 9.5);
  await button(page, "New").click();
  await page.locator("#recent .pick").last().click();
  await built(page);
  assert.equal(await text(page), drawn);
});

test("a part is selected, moved, scaled and removed", async (page) => {
  await typeToml(
    page,
    "[[part]]\noutline = [[0, 0], [2, 0], [2, 2], [0, 2]]\n[[part]]\noutline = [[3, 0], [4, 0], [4, 1], [3, 1]]\n",
  );
  assert.equal(await area(page), 5);
  const box = () =>
    readState(page, ({ design }) =>
      [0, 1].map((axis) => Math.max(...design.parts.flat(2).map((at) => at[axis]))),
    );
  await button(page, "Select").click();
  await clickOn(page, [[3.5, 0.5]]);
  // Through the other part and out again, which must take none of it along.
  await drag(page, [
    [3.5, 0.5],
    [1, 0.5],
  ]);
  assert.equal(await area(page), 4);
  await drag(page, [
    [1, 0.5],
    [4.5, 0.5],
  ]);
  assert.deepEqual([await area(page), await box()], [5, [5, 2]]);
  await drag(page, [
    [5, 1],
    [6, 3],
  ]);
  assert.deepEqual([await area(page), await box()], [10, [6, 3]]);
  await page.keyboard.press("Delete");
  assert.equal(await area(page), 4);

  await drag(page, [
    [-0.5, 2.5],
    [2.5, 1],
  ]);
  await drag(page, [
    [1, 1.5],
    [1.5, 1.5],
  ]);
  assert.deepEqual([await area(page), await box()], [4, [2.5, 2]]);
  assert.equal(await readState(page, ({ design }) => design.parts.length), 1);
});

for (const [wide, high] of [
  [24, 6],
  [240, 60],
]) {
  test(`a shape ${wide} wide offers a button that fits it`, async (page) => {
    await typeToml(page, `outline = [[0, 0], [${wide}, 0], [${wide}, ${high}], [0, ${high}]]`);
    await button(page, "Fit it to the playable area").click();
    assert.equal(await area(page), 12 * 3);
    assert.equal(await button(page, "Fit it to the playable area").count(), 0);
  });
}

test("the keys work on a Russian layout", async (page) => {
  const keyboard = await page.context().newCDPSession(page);
  const press = (key, code, modifiers = 0) =>
    keyboard.send("Input.dispatchKeyEvent", { type: "keyDown", key, code, modifiers });
  await post(page, 1.5, 5);
  assert.ok((await area(page)) > 8);
  await press("у", "KeyE");
  assert.equal(await readState(page, ({ tool }) => tool), "eraser");
  await press("я", "KeyZ", 2);
  assert.equal(await area(page), 7.5);
  // A layout of Latin letters goes by the letter, wherever it lies.
  await press("b", "KeyN");
  assert.equal(await readState(page, ({ tool }) => tool), "brush");
});

const withTouch = studioTest({ ...WITH_HUT, context: { hasTouch: true } });

for (const lands of ["before", "during"]) {
  withTouch(`a palm that lands ${lands} a pen's stroke does not disturb it`, async (page) => {
    await built(page);
    const screen = await page.context().newCDPSession(page);
    const [foot, middle, top, ...palm] = await onScreen(page, [
      [5, 0],
      [5, 1],
      [5, 2],
      [-2, 5],
      [-2, 7],
    ]);
    const pen = (type, [x, y]) =>
      screen.send("Input.dispatchMouseEvent", {
        type,
        x,
        y,
        button: "left",
        buttons: Number(type !== "mouseReleased"),
        pointerType: "pen",
      });
    const touch = (type, ...points) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y]) => ({ x, y })),
      });
    if (lands === "before") await touch("touchStart", palm[0]);
    await pen("mousePressed", foot);
    await pen("mouseMoved", middle);
    if (lands === "during") await touch("touchStart", palm[0]);
    await touch("touchMove", palm[1]);
    await touch(lands === "before" ? "touchEnd" : "touchCancel");
    await pen("mouseMoved", top);
    await pen("mouseReleased", top);
    assert.ok(Math.abs((await area(page)) - 7.5 - 0.9 * 2 - (Math.PI * 0.45 ** 2) / 2) < 0.1);
    assert.equal(await readState(page, ({ past }) => past.length), 1);
  });
}

test("pasted SVG source becomes the drawing, and other text is not passed over in silence", async (page) => {
  const paste = (text) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  await paste(
    '<?xml version="1.0"?>\n<!-- Mine -->\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path d="M10 35h20L20 5z"/></svg>',
  );
  await until(page, ({ design }) => design.name === "pasted");
  assert.ok(Math.abs((await area(page)) - 27) < 0.5);
  await paste("Dear Sir");
  await notice(page, "That is no picture");
});

test("the arrows step a section size by a hundredth, and any size can be typed", async (page) => {
  const size = () => readState(page, ({ design }) => design.settings.sectionSize);
  await page.getByLabel("Section size").press("ArrowUp");
  assert.equal(await size(), 0.16);
  await page.getByLabel("Section size").fill("0.125");
  await page.keyboard.press("Enter");
  assert.equal(await size(), 0.125);
});

test("every setting explains itself, and the text is folded away", async (page) => {
  const controls = await page.locator("#settings [name]").all();
  assert.equal(controls.length, 8);
  for (const control of controls) {
    await control.hover();
    await page.locator(`#${await control.getAttribute("aria-describedby")}`).waitFor();
  }
  const text = page.getByLabel("TOML");
  assert.deepEqual([await text.count(), await text.isVisible()], [1, false]);
});

test("the page follows the system's dark theme", async (page) => {
  const lightness = () =>
    page.evaluate(() => {
      const { color, backgroundColor } = getComputedStyle(document.documentElement);
      return [color, backgroundColor].map((it) => it.match(/\d+/)[0] > 128);
    });
  assert.deepEqual(await lightness(), [false, true]);
  await page.emulateMedia({ colorScheme: "dark" });
  assert.deepEqual(await lightness(), [true, false]);
});
