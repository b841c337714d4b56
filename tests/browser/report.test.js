// report.html in a real browser, checked against the CSV and XML files beside it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const NAME = "<img src=x onerror=alert(1)> & 塔";
const folder = mkdtempSync(join(tmpdir(), "drystone-"));
/** @type {import("playwright-core").Browser} */
let browser;

before(async () => {
  copyFileSync(
    new URL("../../silhouettes/tower.toml", import.meta.url),
    join(folder, `${NAME}.toml`),
  );
  drystone("build", `${NAME}.toml`, "--section-size", "0.45,0.15", "--out", "build");
  drystone(
    "compose",
    "--difficulty",
    "easy",
    "--count",
    "1",
    "--iterations",
    "100",
    "--out",
    "compose",
  );
  drystone("evolve", "free-form", "--count", "1", "--generations", "5", "--out", "evolve");
  drystone("rate", "compose", "evolve", "--plays=4", "--no-worst-shot", "--out=rated");
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

pageTest("a picked row shows the clusters of its CSV file", async (page) => {
  await page.getByLabel("Show").selectOption({ index: 1 });
  const structure = table("section-0.15/structures.csv")[2];
  await page.locator("#structure").selectOption(structure.level);
  const ids = structure.rows.split(" ");
  assert.equal(await page.getByRole("radio").count(), ids.length);

  for (const index of [1, ids.length - 1]) {
    await page.getByRole("radio").nth(index).check();
    const name = ids[index].replace(/^r(\d+)-.*/, "row-$1");
    const rows = table(`section-0.15/rows/${name}.csv`);
    const clusters = new Set(rows.map((row) => row.cluster)).size;
    assert.equal(await page.locator(".cluster").count(), clusters);
    assert.equal(await page.locator("#silhouette-plot .bars").count(), clusters);

    const medoids = rows.filter((row) => row.is_medoid === "true").map((row) => row.id);
    assert.equal(medoids.length, clusters);
    assert.deepEqual((await candidateIds(page, ".medoid")).sort(), medoids.sort());
    assert.deepEqual(await candidateIds(page, ".laid"), [ids[index]]);
    assert.match(
      (await page.locator("#command").textContent()) ?? "",
      new RegExp(`^drystone build --from .*/build/section-0.15 --keep ${ids[index]}$`),
    );
    const blocks = rows.find((row) => row.id === ids[index])?.blocks.split(" ").length;
    assert.equal(await page.locator(".candidate:has(.laid) .pieces use").count(), blocks);

    const tried = table("section-0.15/rows/k-scores.csv").filter(({ row }) => row === name);
    assert.ok(tried.length > 0);
    assert.equal(await page.locator("#score-curve .dot").count(), tried.length);
  }
});

pageTest("the gallery sorts by cover, blocks and height", async (page) => {
  const structures = table("section-0.45/structures.csv");
  for (const measure of ["cover", "blocks", "height"]) {
    await page.getByLabel("Sort by").selectOption(measure);
    const valueOf = new Map(
      structures.map((structure) => [structure.level, Number(structure[measure])]),
    );
    assert.ok(new Set(valueOf.values()).size > 1, `every ${measure} is the same`);
    const shown = (await page.locator("#gallery .name").allTextContents()).map((name) =>
      valueOf.get(name),
    );
    assert.deepEqual(
      shown,
      [...valueOf.values()].sort((a, b) => b - a),
    );
  }
});

pageTest("a card or the explorer's switch picks a size, whose levels come by style", async (page) => {
  await page.locator("#summaries article").nth(1).click();
  assert.equal(await page.locator("#explored").inputValue(), "Section size 0.15");
  const { styles } = JSON.parse(read("section-0.15/summary.json"));
  assert.ok(styles.length > 1);
  const groups = await page.locator("#gallery .style").all();
  const shown = groups.map(async (group) => ({
    description: await group.locator("h3").textContent(),
    levels: await group.locator(".name").allTextContents(),
  }));
  assert.deepEqual(
    await Promise.all(shown),
    styles.map(({ description, levels }) => ({ description, levels })),
  );
  await page.getByRole("link", { name: "Skip to the rows" }).click();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator("#section").inputValue(), "Section size 0.45");
});

pageTest("every measure says what it means", async (page) => {
  assert.equal(await page.locator(".card dt:not([title])").count(), 0);
  const names = new Set(await page.locator(".card dt").allTextContents());
  assert.ok(names.has("cover"));
  assert.equal(await page.locator("#glossary dd").count(), names.size);
});

pageTest("a level downloads as the bytes of its file", async (page) => {
  const link = page.getByRole("link", { name: "level-05.xml" });
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  assert.equal(download.suggestedFilename(), "level-05.xml");
  assert.equal(
    readFileSync(await download.path(), "utf8"),
    read("section-0.45/levels/level-05.xml"),
  );
});

pageTest("the keyboard leads from the gallery to any row", async (page) => {
  await page.getByLabel("Sort by").focus();
  for (const key of ["Tab", "Tab", "Tab", "Enter", "ArrowDown", "Tab"]) {
    await page.keyboard.press(key);
  }
  const rows = await page.getByRole("radio").count();
  const titles = new Set();
  for (let step = 0; step < rows; step++) {
    await page.keyboard.press("ArrowRight");
    titles.add(await page.locator("#row-title").textContent());
  }
  const level = await page.locator("#structure").inputValue();
  assert.ok(rows > 3 && titles.size === rows && titles.has(`Row 3 of ${level}`));
});

pageTest("it opens on the largest clustering, under a tree of the medoids", async (page) => {
  const clusters = table("section-0.45/rows/clusters.csv");
  assert.ok((await page.locator(".cluster").count()) >= 10);
  const nodes = page.locator("#tree .node");
  const ids = await nodes.evaluateAll((all) => all.map((node) => node.dataset.id));
  const { pass } = clusters.find(({ medoid }) => medoid === ids[0]);
  const medoids = clusters.filter((cluster) => cluster.pass === pass).map(({ medoid }) => medoid);
  assert.deepEqual([...ids].sort(), medoids.sort());

  const pruned = page.locator("#tree .node:not(.written)").first();
  const id = await pruned.getAttribute("data-id");
  await pruned.dispatchEvent("click");
  assert.equal(await page.locator("#row-title").textContent(), `${id}, which is in no level`);
});

pageTest(
  "rated levels are plotted by folder, on axes that the reader picks",
  async (page) => {
    assert.equal(await page.locator("#plots figure").count(), 2);
    const labels = () => page.locator("#plots svg").first().textContent();
    assert.doesNotMatch(await labels(), /height/);
    await page.getByLabel("Across").selectOption("height");
    assert.match(await labels(), /height/);
    await page.locator(".level-dot").first().hover();
    assert.ok(await page.locator("#pointed svg").isVisible());
  },
  "rated",
);

pageTest("nothing is wider than a phone", async (page) => {
  await page.setViewportSize({ width: 340, height: 700 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
});

pageTest("a file's name stays text, and the page is small", async (page) => {
  assert.equal(await page.locator("h1").textContent(), NAME);
  assert.equal(await page.locator("#summaries article").count(), 2);
  assert.ok(statSync(join(folder, "build/report.html")).size < 3e6);
});

pageTest(
  "a composed level shows its shots and offers its solution",
  async (page) => {
    assert.ok(await page.locator("#gallery .flight").getAttribute("d"));
    assert.ok(await page.getByRole("link", { name: "level-04.solution.json" }).isVisible());
    const explorer = page.locator("#explorer");
    assert.deepEqual([await explorer.count(), await explorer.isVisible()], [1, false]);
  },
  "compose",
);

pageTest(
  "an evolution shows its fitness plot",
  async (page) => {
    assert.ok(
      await page
        .locator("#figures img")
        .first()
        .evaluate((image) => image.naturalWidth),
    );
  },
  "evolve",
);

/**
 * A test on a fresh page, which also fails on any console error and any request.
 * @param {string} name
 * @param {(page: Page) => Promise<void>} check
 * @param {string} command The one whose report to open.
 */
function pageTest(name, check, command = "build") {
  test(name, async () => {
    const address = pathToFileURL(join(folder, command, "report.html")).href;
    const page = await browser.newPage({ offline: true });
    /** @type {string[]} */
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url() !== address && faults.push(request.url()));
    await page.goto(address);
    assert.deepEqual(faults, []);
    await check(page);
    assert.deepEqual(faults, []);
    await page.close();
  });
}

/**
 * @param {Page} page
 * @param {string} badge
 */
async function candidateIds(page, badge) {
  const captions = await page.locator(`.candidate p:has(${badge})`).allTextContents();
  return captions.map((caption) => caption.split(" ")[0]);
}

/** @param {...string} args */
function drystone(...args) {
  execFileSync(process.env.DRYSTONE ?? "drystone", args, { cwd: folder, stdio: "pipe" });
}

/** @param {string} file */
function read(file) {
  return readFileSync(join(folder, "build", file), "utf8");
}

/** @param {string} file A CSV file with no quote or line break inside a cell. */
function table(file) {
  const cells = (/** @type {string} */ line) =>
    line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replaceAll('"', ""));
  const [header, ...lines] = read(file).trim().split(/\r?\n/).map(cells);
  assert.ok(lines.length > 0, `${file} has no rows`);
  return lines.map((cells) =>
    Object.fromEntries(header.map((name, index) => [name, cells[index]])),
  );
}
