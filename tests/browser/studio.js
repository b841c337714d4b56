// Runs the studio for the tests and the benchmark: a server in a folder of its own, and its page.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

export const DRYSTONE = process.env.DRYSTONE ?? "drystone";

export function launchBrowser() {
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
    const { isSame, recipeOf, state } = await import("./store.js");
    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
    await inTurn(() => {});
    while (!(state.build.ending && isSame(state.build.recipe, recipeOf()))) await pause();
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

let browser;

/**
 * Returns a `test` whose body gets the page, on a server of its own that starts with `options`.
 * It also fails on any console error, and on any request to another address.
 */
export function studioTest({ context: device, ...options }) {
  if (!browser) {
    browser = launchBrowser();
    after(async () => (await browser).close());
  }
  return (name, check) =>
    test(name, { timeout: 600_000 }, async (t) => {
      const server = await Server.start(options);
      const viewport = { width: 1280, height: 720 };
      const context = await (await browser).newContext({ viewport, ...device });
      t.after(() => context.close().finally(() => server.remove()));
      context.setDefaultTimeout(180_000);
      const faults = [];
      const own = new URL(server.address).origin;
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(error.error().stack));
      context.on(
        "request",
        (sent) => new URL(sent.url()).origin !== own && faults.push(sent.url()),
      );
      const page = await context.newPage();
      await page.goto(server.address);
      // The page's scripts wait for the server's first answer, which its load event does not.
      await page.evaluate(() => import("./main.js").then(() => {}));
      await check(page, server);
      assert.deepEqual(faults, []);
    });
}

/** What a function makes of the page's state. */
export function look(page, read) {
  return page.evaluate(`import("./store.js").then(({ state }) => (${read})(state))`);
}

/** Runs the command line in the server's folder. */
export function drystone(server, ...args) {
  return spawnSync(DRYSTONE, args, { cwd: server.folder, encoding: "utf8" });
}

/** Small, so that it builds and falls quickly. */
export const HUT = "outline = [[0, 0], [3, 0], [3, 2], [1.5, 3], [0, 2]]\n";
export const WITH_HUT = { args: ["hut.toml"], files: { "hut.toml": HUT } };
