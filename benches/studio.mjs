// The studio's waits after a stroke and after an edit by hand, and what 500 quick edits leave behind.
// Usage, on Linux, after `npm ci` in tests/browser:
//   DRYSTONE=$PWD/target/release/drystone CHROMIUM=$(which chromium) node benches/studio.mjs [PART...]
// The parts are strokes, verdicts and burst. The first runs on earlier releases too.

import { readFileSync } from "node:fs";
import {
  built,
  button,
  drag,
  launchBrowser,
  levelsOf,
  Server,
  typeToml,
  visit,
} from "../tests/browser/studio.js";

/** @typedef {import("playwright-core").Page} Page */

const STROKES = 31;
/** Milliseconds after a build by which the page has begun to rate its structures. */
const RATING_UNDER_WAY = 600;
const EDITS = { warming: 200, counted: 500, between: 100 };

/** @type {Record<string, (page: Page, server: Server) => Promise<void>>} */
const PARTS = { strokes: timeAllStrokes, verdicts: timeEdits, burst: editQuickly };

for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const [server, browser] = [await Server.start(), await launchBrowser()];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await visit(page, server);
    await allShown(page);
    await PARTS[part](page, server);
  } finally {
    await browser.close();
    await server.remove();
  }
}

/** @param {Page} page */
function allShown(page) {
  return page.locator('#built[aria-busy="false"] .card').first().waitFor();
}

/** @param {Page} page */
async function timeAllStrokes(page) {
  await timeStrokes(page, "after the last build has ended", 0, true);
  await timeStrokes(page, "straight after the last one's first structure", STROKES, false);
}

/**
 * Paints a turret on the keep, or erases it. No two are alike, so no build can be reused.
 * @param {Page} page
 * @param {number} n
 */
async function stroke(page, n) {
  await page.keyboard.press(n % 2 ? "e" : "b");
  const [x, lift] = [2.8 + 0.1 * Math.sin(n), 0.15 * Math.cos(1.7 * n)];
  const path =
    n % 2
      ? [
          [2, 7],
          [3.6, 7 + lift],
        ]
      : [
          [x, 6],
          [x, 6.8 + lift],
        ];
  await drag(page, path, { steps: 2 });
}

/**
 * @param {Page} page
 * @param {string} title
 * @param {number} from
 * @param {boolean} waits
 */
async function timeStrokes(page, title, from, waits) {
  /** @type {number[]} */
  const times = [];
  let [ratings, duringRating] = [0, 0];
  page.on("request", (request) => request.url().endsWith("/rate") && ratings++);
  page.on("response", (response) => response.url().endsWith("/rate") && ratings > 0 && ratings--);
  for (let n = from; n < from + STROKES; n++) {
    if (waits) await allShown(page).then(() => page.waitForTimeout(RATING_UNDER_WAY));
    const timer = await page.evaluateHandle(startTimer);
    duringRating += Number(ratings > 0);
    await stroke(page, n);
    times.push(await timer.evaluate(({ time }) => time));
  }
  report(
    `stroke to first structure, ${title} (${duringRating} of ${STROKES} during a rating)`,
    times,
  );
}

/**
 * @param {string} title
 * @param {number[]} times
 */
function report(title, times) {
  times.sort((a, b) => a - b);
  const [median, worst] = [times[times.length >> 1], times[times.length - 1]].map(Math.round);
  console.log(`${title}: median ${median} ms, worst ${worst} ms`);
}

/**
 * Deletes each of the lowest blocks of a large level in turn, and puts it back.
 * @param {Page} page
 */
async function timeEdits(page) {
  await typeToml(page, "outline = [[0, 0], [8, 0], [8, 9], [0, 9]]");
  /** @type {{name: string, blocks: number}[]} */
  const levels = (await levelsOf(page)).filter(({ blocks }) => blocks >= 150);
  const [{ name, blocks }] = levels.sort((a, b) => a.blocks - b.blocks);
  await button(page, name).click();
  await button(page, "Edit").click();
  /** @type {number[]} */
  const times = [];
  let collapses = 0;
  for (let n = 1; n <= STROKES; n++) {
    await page.getByText("It stands").waitFor();
    for (let step = 0; step < n; step++) await page.keyboard.press("]");
    const timer = await page.evaluateHandle(startVerdictTimer);
    await page.keyboard.press("Delete");
    times.push(await timer.evaluate(({ time }) => time));
    collapses += await page.locator("#stability.falls").count();
    await page.keyboard.press("Control+z");
    await page.locator("#pack.empty").waitFor({ state: "attached" });
  }
  report(`edit to verdict, on ${blocks} blocks (${collapses} of ${STROKES} fell)`, times);
}

/** Runs in the page: from a key to the painting of the verdict. */
function startVerdictTimer() {
  /** @type {Promise<number>} */
  const time = new Promise((resolve) => {
    const pressed = (/** @type {Event} */ { timeStamp }) => {
      const look = () => {
        if (document.querySelector("#stability.pending")) requestAnimationFrame(look);
        else setTimeout(() => resolve(performance.now() - timeStamp));
      };
      requestAnimationFrame(look);
    };
    addEventListener("keydown", pressed, { once: true, capture: true });
  });
  return { time };
}

/** Runs in the page: from the lifting of the pen to the painting of a card of the new build. */
function startTimer() {
  const first = () => document.querySelector("#built:not(.stale) .card");
  /** @type {Promise<number>} */
  const time = new Promise((resolve) => {
    const lifted = (/** @type {Event} */ { timeStamp }) => {
      const old = document.querySelector("#built .card");
      const look = () => {
        // A task that is queued in an animation frame runs after that frame is painted.
        if (first() && first() !== old) setTimeout(() => resolve(performance.now() - timeStamp));
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    };
    addEventListener("pointerup", lifted, { once: true });
  });
  return { time };
}

/**
 * @param {Page} page
 * @param {Server} server
 */
async function editQuickly(page, server) {
  console.log("edits  edits/s  last build ms  jobs  threads  server MB  page heap MB  page nodes");
  for (let done = 0; done < EDITS.warming + EDITS.counted; done += EDITS.between) {
    const start = performance.now();
    await page.evaluate(burst, { from: done, count: EDITS.between });
    const end = performance.now();
    await built(page);
    const [rate, rest] = [(1000 * EDITS.between) / (end - start), performance.now() - end];
    const cells = [
      done + EDITS.between - EDITS.warming,
      rate,
      rest,
      ...(await footprint(page, server)),
    ];
    console.log(cells.map((cell) => `${Math.round(10 * cell) / 10}`.padStart(8)).join("  "));
  }
}

/**
 * Runs in the page: strokes as the tools hand them over, faster than a driven mouse can make them.
 * They come 10 to 90 ms apart, so that builds are cancelled at every stage.
 * @param {{from: number, count: number}} strokes
 */
async function burst({ from, count }) {
  const { draw } = await import("./drawing.js");
  for (let n = from; n < from + count; n++) {
    const [erases, x] = [n % 2 === 1, 2.8 + 0.1 * Math.sin(n)];
    const points = erases
      ? [
          [2, 7],
          [3.6, 7 + 0.15 * Math.cos(n)],
        ]
      : [
          [x, 6],
          [x, 6.8],
        ];
    draw({ stroke: { points, width: 0.9, fills: false, erases } });
    await new Promise((resolve) => setTimeout(resolve, 10 + 20 * (n % 5)));
  }
}

/**
 * @param {Page} page
 * @param {Server} server
 */
async function footprint(page, server) {
  const { jobs } = await server.ask("status");
  const status = readFileSync(`/proc/${server.process.pid}/status`, "utf8");
  const field = (/** @type {string} */ name) => Number(status.match(`${name}:\\s*(\\d+)`)?.[1]);
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await tools.send("Runtime.getHeapUsage");
  const { nodes } = await tools.send("Memory.getDOMCounters");
  await tools.detach();
  return [jobs, field("Threads"), field("VmRSS") / 1024, usedSize / 2 ** 20, nodes];
}
