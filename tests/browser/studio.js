// Runs the studio for the tests and the benchmark: a server in a folder of its own, and its page.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium, firefox } from "playwright-core";

export const DRYSTONE = process.env.DRYSTONE ?? "drystone";

export function launchBrowser(name = "chromium") {
  // This channel drives an ordinary Firefox, over WebDriver BiDi. Playwright releases later than
  // the pinned one send commands that Firefox ESR 153 lacks.
  if (name === "firefox")
    return firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX });
  return chromium.launch({ executablePath: process.env.CHROMIUM });
}

export class Server {
  /** `files` are put in the folder first. Given a `folder`, it starts there again. */
  static async start({ args = [], files = {}, port = 0, folder } = {}) {
    const server = new Server();
    server.folder = folder ?? mkdtempSync(join(tmpdir(), "drystone-"));
    for (const [name, contents] of Object.entries(files)) server.write(name, contents);
    server.process = spawn(DRYSTONE, ["studio", ...args, "--port", `${port}`, "--no-open"], {
      cwd: server.folder,
      stdio: ["ignore", "pipe", "ignore"],
    });
    for await (const line of createInterface(server.process.stdout)) {
      server.address = line;
      return server;
    }
    throw new Error("the studio printed no address");
  }

  read(name, encoding = "utf8") {
    return readFileSync(join(this.folder, name), encoding);
  }

  write(name, contents) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), contents);
  }

  async ask(call, request = {}) {
    const body = JSON.stringify(request);
    const response = await fetch(`${this.address}api/${call}`, { method: "POST", body });
    return (await response.json()).answer;
  }

  async stop() {
    if (this.process.kill()) await once(this.process, "exit");
  }

  async remove() {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }
}

/** Waits until the structures on the page are all those of the design as it is now. */
export async function built(page) {
  await page.evaluate(async () => {
    const { inTurn } = await import("./drawing.js");
    const { isSame, specOf, state } = await import("./store.js");
    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
    await inTurn(() => {});
    while (!(state.build.ending && isSame(state.build.spec, specOf()))) await pause();
  });
}

/** Where points of the drawing lie on the screen. */
export function onScreen(page, points, stage = "canvas") {
  return page.locator(`#${stage}`).evaluate(
    (svg, points) =>
      points.map(([x, y]) => {
        const place = new DOMPoint(x, -y).matrixTransform(svg.getScreenCTM());
        return [place.x, place.y];
      }),
    points,
  );
}

/** Drags the mouse through points, in game units. */
export async function drag(page, points, { stage, steps = 4, lifts = true } = {}) {
  const [first, ...rest] = await onScreen(page, points, stage);
  await page.mouse.move(...first);
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...point, { steps });
  if (lifts) await page.mouse.up();
}

/** Clicks on points, in game units. */
export async function clickOn(page, points) {
  for (const point of await onScreen(page, points)) await page.mouse.click(...point);
}

/** A button by its whole name. */
export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

/** The one browser that is open, and its name. */
let open;

async function browserCalled(name) {
  if (open?.name !== name) {
    await open?.browser.close();
    open = { name, browser: await launchBrowser(name) };
  }
  return open.browser;
}

/** Opens the studio in a tab, and waits for its scripts, which its load event does not. */
export async function visit(page, server) {
  await page.goto(server.address);
  await page.evaluate(() => import("./main.js").then(() => {}));
  await page.evaluate(recordNotices);
  return page;
}

/** Runs in the page. A notice goes after a few seconds, so a test on a slow machine could miss it. */
function recordNotices() {
  const area = document.getElementById("notice");
  window.notices = [];
  const record = () => {
    const shown = area.firstElementChild;
    if (shown?.checkVisibility())
      window.notices.push({ text: shown.textContent, isBad: shown.matches(".bad") });
  };
  new MutationObserver(record).observe(area, { childList: true });
}

/** Waits for a notice that holds some words, and returns it. Each notice is found only once. */
export async function notice(page, words) {
  return page.evaluate(async (words) => {
    const place = () => window.notices.findIndex(({ text }) => text.includes(words));
    while (place() < 0) await new Promise((resolve) => setTimeout(resolve, 20));
    return window.notices.splice(place(), 1)[0];
  }, words);
}

/** Starts the studio again on its folder and port. The page is away, or its requests would fail. */
export async function restart(page, server, options) {
  await page.goto("about:blank");
  await server.stop();
  const { port } = new URL(server.address);
  Object.assign(server, await Server.start({ ...options, folder: server.folder, port }));
  await visit(page, server);
}

let closesAtEnd = false;

/**
 * Returns a `test` whose body gets the page, on a server of its own that starts with `options`.
 * It also fails on any console error, and on any request to another address.
 */
export function studioTest({ context: device, browser = "chromium", ...options }) {
  if (!closesAtEnd) after(() => open?.browser.close());
  closesAtEnd = true;
  return (name, check) =>
    test(name, { timeout: 900_000 }, async (t) => {
      const viewport = { width: 1280, height: 720 };
      const context = await (await browserCalled(browser)).newContext({ viewport, ...device });
      t.after(() => context.close());
      const server = await Server.start(options);
      t.after(() => server.remove());
      context.setDefaultTimeout(180_000);
      const faults = [];
      const own = new URL(server.address).origin;
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on(
        "request",
        (sent) => new URL(sent.url()).origin !== own && faults.push(sent.url()),
      );
      await check(await visit(await context.newPage(), server), server);
      assert.deepEqual(faults, []);
    });
}

/** What a function returns for the page's state. */
export function readState(page, read) {
  return page.evaluate(`import("./store.js").then(({ state }) => (${read})(state))`);
}

/** Waits until a function of the page's state holds. */
export function until(page, holds) {
  return page.evaluate(`import("./store.js").then(async ({ state }) => {
    while (!(${holds})(state)) await new Promise((resolve) => setTimeout(resolve, 20));
  })`);
}

/** The pack, once every change to it is on disk. */
export async function savedPack(page) {
  const isSaved = await page.evaluate(async () => {
    await (await import("./drawing.js")).inTurn(() => {});
    return (await import("./pack.js")).saved();
  });
  assert.ok(isSaved);
  return readState(page, ({ pack }) => pack);
}

/** The structures of the finished build. There must be some, each with pieces. */
export async function levelsOf(page) {
  await built(page);
  const levels = await readState(page, ({ build }) => build.levels);
  assert.ok(levels.length > 0 && levels.every(({ pieces }) => pieces.length > 0));
  return levels;
}

export const phase = (page, name) => page.locator(`#field[data-phase="${name}"]`).waitFor();
export const shelf = (page, name) => page.locator(`#shelves [value=${name}]`).click();

export async function startFrom(page, name) {
  await button(page, "New").click();
  await button(page, name).click();
  await page.locator("#start").waitFor({ state: "hidden" });
}

export async function typeToml(page, text) {
  if (await page.getByLabel("TOML").isHidden()) await button(page, "Text").click();
  await page.getByLabel("TOML").fill(text);
}

/** Shoots by the mouse, at full power. */
export async function shoot(page, server, level, shots) {
  const { rest } = await server.ask("field", level);
  for (const { angle } of shots) {
    await phase(page, "aiming");
    const [from, to] = await onScreen(page, pull(rest, angle), "field");
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...pixelInLine(from, to), { steps: 4 });
    assert.equal(await page.locator("#aim").textContent(), `${angle.toFixed(1)}° · power 100%`);
    await page.mouse.up();
  }
}

/** The pixel a little past `to` that is most nearly in line. Firefox's mouse knows only whole ones. */
function pixelInLine([x, y], [toX, toY]) {
  const columns = Array.from({ length: 40 }, (_, n) => Math.floor(toX) - n);
  const exact = columns.map((column) => [column, y + ((column - x) * (toY - y)) / (toX - x)]);
  const miss = ([, row]) => Math.abs(row - Math.round(row));
  return exact.sort((a, b) => miss(a) - miss(b))[0].map(Math.round);
}

/** A level, and angles that win it at full power without a tap: for each bird, the deadliest. */
export async function winnable(server, levels, most = 2) {
  for (const level of levels) {
    const { pigs, birds } = await server.ask("field", level);
    const shots = [];
    while (shots.length < Math.min(birds.length, most)) {
      let best = { kills: -1 };
      for (let angle = 10; angle <= 40; angle += 2) {
        const shot = { angle, power: 1, tap: null };
        const turn = await server.ask("shoot", { xml: level.xml, shots: [...shots, shot] });
        if (turn.solution) return { level, shots: turn.solution.shots };
        const kills = turn.frames
          .flatMap(({ gone }) => gone)
          .filter((id) => pigs.includes(id)).length;
        if (kills > best.kills) best = { kills, shot };
      }
      shots.push(best.shot);
    }
  }
  assert.fail(`no level can be won with ${most} birds`);
}

/** From the bird's resting place, far enough back for full power. */
export function pull(rest, angle) {
  const turn = (angle * Math.PI) / 180;
  return [rest, [rest[0] - 1.8 * Math.cos(turn), rest[1] - 1.8 * Math.sin(turn)]];
}

/** Every file under a folder, by its path from there. There must be some. */
export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  assert.ok(paths.length > 0, `${folder} is empty`);
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, "latin1")]),
  );
}

/** Runs the command line in the server's folder. */
export function drystone(server, ...args) {
  return spawnSync(DRYSTONE, args, { cwd: server.folder, encoding: "utf8" });
}

/** Small, so that it builds and falls quickly. */
export const HUT = "outline = [[0, 0], [3, 0], [3, 2], [1.5, 3], [0, 2]]\n";
export const WITH_HUT = { args: ["hut.toml"], files: { "hut.toml": HUT } };

/** A level file of these elements, in the loose form in which other tools write them. */
export function levelFile(...pieces) {
  return `<?xml version="1.0" encoding="utf-16"?>
<Level width="2">
<Camera x="0" y="2" minWidth="20" maxWidth="30">
<Birds>
<Bird type="BirdRed"/>
<Bird type="BirdRed"/>
</Birds>
<Slingshot x="-8" y="-2.5">
<GameObjects>
${pieces.join("\n")}
</GameObjects>
</Level>
`;
}

export const pig = (x) => `<Pig type="BasicSmall" material="" x="${x}" y="-3.26" rotation="0" />`;
export const block = (type, x, y, rotation = 0) =>
  `<Block type="${type}" material="wood" x="${x}" y="${y}" rotation="${rotation}" />`;

/** The least that `export` takes for a game, and where it puts the levels. */
export const GAME = {
  files: { "game/StreamingAssets/Levels/notes.txt": "" },
  levels: "game/StreamingAssets/Levels",
};
