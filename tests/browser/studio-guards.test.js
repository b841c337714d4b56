// What the studio's server refuses, and that it goes on afterwards.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  built,
  button,
  DRYSTONE,
  drag,
  drystone,
  HUT,
  levelFile,
  levelsOf,
  readState,
  notice,
  pig,
  Server,
  studioTest,
  typeToml,
  visit,
  WITH_HUT,
} from "./studio.js";

const test = studioTest(WITH_HUT);

/** A request to the server's own socket, with a path and headers that a browser would not send. */
async function send(server, path, { headers = {}, body } = {}) {
  const { port } = new URL(server.address);
  const method = body === undefined ? "GET" : "POST";
  const sent = request({ host: "127.0.0.1", port, path, method, headers, agent: false }).end(body);
  const [response] = await once(sent, "response");
  return `${response.statusCode} ${Buffer.concat(await response.toArray())}`;
}

const home = (server) => new URL(server.address).pathname;
const call = (server, name, body) =>
  send(server, `${home(server)}api/${name}`, { body: JSON.stringify(body) });

/** A tab of another browser profile, whose console may show refusals. */
async function inOtherProfile(page, act) {
  const tab = await page.context().browser().newPage();
  await act(tab).finally(() => tab.close());
}

/** Every call that takes a request. */
const CALLS = [
  ..."read word import edit build news layer field shoot solve save places write name".split(" "),
  ..."level contents assemble check rate tune similar pack open pack.zip".split(" "),
];

const XML = levelFile(pig(3));
const sent = (key, other = {}) => ({ key, name: "A", xml: XML, ...other });
const putting = (...put) => ({ known: [], edit: { put, remove: [], order: [] } });

/** Takes one of the server's jobs until the function that it returns is called: an upload that stalls. */
async function holdJob(server) {
  const before = (await server.ask("status")).jobs;
  const { port } = new URL(server.address);
  const path = `${home(server)}api/import`;
  const upload = request({ host: "127.0.0.1", port, path, method: "POST", agent: false });
  upload.write("{");
  while ((await server.ask("status")).jobs === before) await sleep(10);
  return () => once(upload.end(), "response");
}

async function saveAs(page, name) {
  await page.locator("#name").fill(name);
  await page.keyboard.press("Control+s");
}

test("it listens on 127.0.0.1 only", async (_, server) => {
  assert.match(server.address, /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  const port = Number(new URL(server.address).port).toString(16).toUpperCase().padStart(4, "0");
  const tables = ["/proc/net/tcp", "/proc/net/tcp6"].filter(existsSync);
  const sockets = tables.flatMap((table) => readFileSync(table, "utf8").split("\n"));
  const listening = sockets
    .map((line) => line.trim().split(/\s+/))
    .filter((cells) => cells[3] === "0A");
  const own = listening.map((cells) => cells[1]).filter((local) => local.endsWith(`:${port}`));
  assert.deepEqual(own, [`0100007F:${port}`]);
});

test("every request needs the token", async (page, server) => {
  const { origin } = new URL(server.address);
  const token = home(server).slice(1, -1);
  const nearly = token.slice(0, -1) + (token.endsWith("0") ? "1" : "0");
  await inOtherProfile(page, async (tab) => {
    for (const path of ["/", "/main.js", `/${nearly}/`, `/${token.slice(0, 8)}/`, `/${token}0/`]) {
      assert.equal((await tab.goto(origin + path)).status(), 403, path);
      assert.match(await tab.textContent("body"), /token/);
    }
  });
  const body = JSON.stringify({ name: "x", toml: HUT });
  for (const path of ["/api/save", "//api/save", `/${nearly}/api/save`]) {
    assert.match(await send(server, path, { body }), /^403/);
  }
  for (const name of [...CALLS, "start", "given", "send"]) {
    assert.match(await send(server, `/${nearly}/api/${name}`, { body }), /^403/, name);
    const headers = { origin: "http://studio.test" };
    assert.match(await send(server, `${home(server)}api/${name}`, { body, headers }), /^403/, name);
  }
  assert.deepEqual(readdirSync(server.folder), ["hut.toml"]);
});

test("a foreign Host or Origin is refused, even with the token", async (page, server) => {
  const { port } = new URL(server.address);
  const get = (headers) => send(server, home(server), { headers });
  for (const host of [`studio.test:${port}`, `127.0.0.1.studio.test:${port}`, "127.0.0.1"]) {
    assert.match(await get({ host }), /^403 .*Host/);
  }
  for (const origin of ["http://studio.test", "null", `https://127.0.0.1:${port}`]) {
    assert.match(await get({ origin }), /^403 .*Origin/);
  }
  assert.match(
    await get({ host: `localhost:${port}`, origin: `http://localhost:${port}` }),
    /^200/,
  );

  const site = createServer((_, response) => response.end("another site")).listen(0, "127.0.0.1");
  await once(site, "listening");
  await inOtherProfile(page, async (tab) => {
    await tab.goto(`http://127.0.0.1:${site.address().port}/`);
    const body = JSON.stringify({ name: "planted", toml: HUT });
    await tab.setContent(
      `<form method="post" enctype="text/plain" action="${server.address}api/save"></form>`,
    );
    await tab.evaluate(
      (body) =>
        fetch(document.forms[0].action, { method: "POST", mode: "no-cors", body }).catch(() => {}),
      body,
    );
    const [response] = await Promise.all([
      tab.waitForResponse(/save$/),
      tab.evaluate(() => document.forms[0].submit()),
    ]);
    assert.equal(response.status(), 403);
  }).finally(() => site.close());
  assert.deepEqual(readdirSync(server.folder), ["hut.toml"]);
});

test("other programs' cookies on 127.0.0.1 do not shut the page out", async (page, server) => {
  const cookie = (_, n) => ({ name: `c${n}`, value: "x".repeat(4000), url: server.address });
  await page.context().addCookies(Array.from({ length: 40 }, cookie));
  const [request] = await Promise.all([page.waitForRequest(/start$/), visit(page, server)]);
  assert.ok((await request.headerValue("cookie")).length > 160_000);
  assert.equal((await levelsOf(page)).length, 20);
});

const besideSecrets = studioTest({
  ...WITH_HUT,
  files: { "hut.toml": HUT, "notes.txt": "private", "other.toml": `# private\n${HUT}` },
});

besideSecrets("it serves no file of the folder", async (_, server) => {
  for (const path of [
    "hut.toml",
    "notes.txt",
    "../notes.txt",
    "%2e%2e/notes.txt",
    `${server.folder}/notes.txt`,
  ]) {
    assert.match(await send(server, home(server) + path), /^404/);
  }
  const named = `${JSON.stringify({ name: "other.toml", inverts: false })}\n`;
  const answer = await send(server, `${home(server)}api/import`, { body: named });
  assert.ok(answer.startsWith("200") && !answer.includes("private"), answer);
});

const besideTheirs = studioTest({ ...WITH_HUT, files: { "hut.toml": HUT, "theirs.toml": "mine" } });

besideTheirs(
  "saving replaces no file of the user's, and writes nowhere else",
  async (page, server) => {
    await drag(page, [
      [1.5, 2],
      [1.5, 4],
    ]);
    await built(page);
    await saveAs(page, "theirs");
    await notice(page, "theirs.toml: the file already exists");
    for (const name of ["../escaped", `${server.folder}-escaped`, ".hidden"]) {
      await saveAs(page, name);
      await notice(page, `"${name}" is not a file's name`);
    }
    server.write("hut.toml", "# edited meanwhile");
    await saveAs(page, "hut");
    await notice(page, "hut.toml: the file was edited");
    assert.deepEqual(readdirSync(server.folder), ["hut.toml", "theirs.toml"]);
    assert.deepEqual(
      [server.read("hut.toml"), server.read("theirs.toml")],
      ["# edited meanwhile", "mine"],
    );
  },
);

test("a save replaces the file whole, keeps its permissions and clears a killed run's draft", async (_, server) => {
  const file = join(server.folder, "hut.toml");
  chmodSync(file, 0o640);
  linkSync(file, join(server.folder, "old.toml"));
  server.write(".drystone-draft-abc123", "half");
  await server.ask("save", { name: "hut", toml: "# new", earlier: HUT });
  // A write in place would show through the file's other name.
  assert.deepEqual([server.read("hut.toml"), server.read("old.toml")], ["# new", HUT]);
  assert.equal(statSync(file).mode & 0o777, 0o640);
  assert.deepEqual(readdirSync(server.folder), ["hut.toml", "old.toml"]);
});

test("no link leads a write out of the folder, and an edited level is not replaced", async (page, server) => {
  await built(page);
  const spec = await readState(page, ({ build }) => build.spec);
  const inner = join(server.folder, "inner");
  mkdirSync(inner);
  symlinkSync(server.folder, join(inner, "out"));
  symlinkSync(join(server.folder, "planted.toml"), join(inner, "link.toml"));
  const confined = await Server.start({ args: ["../hut.toml"], folder: inner });
  try {
    assert.match(await call(confined, "write", { spec, wins: [] }), /a link leads this out/);
    assert.match(
      await call(confined, "save", { name: "link", toml: HUT }),
      /a link leads this out/,
    );
    assert.deepEqual(await confined.ask("save", { name: "hut", toml: "# new" }), {
      path: "hut.toml",
    });
  } finally {
    await confined.stop();
  }
  assert.deepEqual(readdirSync(server.folder), ["hut.toml", "inner"]);
  assert.equal(server.read("hut.toml"), HUT);

  await server.ask("write", { spec, wins: [] });
  const level = `out/hut/section-0.15/levels/${await readState(page, ({ build }) => build.levels[0].name)}.xml`;
  server.write(level, "edited");
  assert.match(await call(server, "write", { spec, wins: [] }), /edited after drystone wrote it/);
  assert.equal(server.read(level), "edited");
});

test("the page cannot choose a pack's files, and no link leads them out of its folder", async (_, server) => {
  const inner = join(server.folder, "inner");
  server.write("theirs.xml", levelFile(pig(5)));
  server.write(
    "inner/pack/pack.json",
    JSON.stringify({ drystone_pack: 1, levels: [{ file: "../../theirs.xml", key: "far" }] }),
  );
  symlinkSync(join(server.folder, "theirs.xml"), join(inner, "pack/link.xml"));
  const confined = await Server.start({ folder: inner });
  try {
    const { entries } = await confined.ask("pack", putting());
    assert.deepEqual(
      entries.map(({ key }) => key),
      ["link.xml"],
    );
    const overLink = putting(sent("link.xml", { replaces: entries[0].id }));
    assert.match(await call(confined, "pack", overLink), /a link leads this out/);
    await confined.ask("pack", putting(sent("far"), sent("../../key.xml", { name: "../../name" })));
  } finally {
    await confined.stop();
  }
  assert.deepEqual(readdirSync(join(inner, "pack")).sort(), [
    "level-04.xml",
    "level-05.xml",
    "link.xml",
    "pack.json",
  ]);
  assert.deepEqual(readdirSync(server.folder).sort(), ["hut.toml", "inner", "theirs.xml"]);
  assert.equal(server.read("theirs.xml"), levelFile(pig(5)));
});

test("a request over a limit is refused with the limit", async (page, server) => {
  await built(page);
  const post = (name, megabytes, headers) =>
    send(server, `${home(server)}api/${name}`, {
      headers,
      body: Buffer.alloc((megabytes << 20) + 5000, " "),
    });
  assert.match(await post("read", 8), /^413 .*limit of 8 MB/);
  assert.match(await post("read", 8, { "transfer-encoding": "chunked" }), /^413 .*limit of 8 MB/);
  for (const name of CALLS) {
    const limit = ["import", "open", "pack.zip"].includes(name) ? 64 : 8;
    assert.match(await post(name, limit), RegExp(`^413 .*limit of ${limit} MB`), name);
  }
  const levels = Array.from({ length: 501 }, (_, n) => sent(`${n}`));
  assert.match(await call(server, "pack", putting(...levels)), /limit of 500/);
  assert.match(await call(server, "pack.zip", { levels }), /limit of 500/);
  assert.match(
    await call(server, "assemble", { xml: XML, items: [], birds: Array(101).fill("BirdRed") }),
    /limit of 100 birds/,
  );

  const spec = await readState(page, ({ build }) => build.spec);
  const many = { ...spec, settings: { ...spec.settings, count: 101 } };
  assert.match(await call(server, "write", { spec: many, wins: [] }), /limit of 100/);
  const pins = Array(65).fill({ settings: spec.settings, keep: [] });
  assert.match(await call(server, "write", { spec: { ...spec, pins }, wins: [] }), /limit of 64/);

  const held = [await holdJob(server), await holdJob(server), await holdJob(server)];
  // A tab's new build takes the place of its old one, so the one job that is left is enough.
  const other = { ...spec, toml: "outline = [[0, 0], [12, 0], [12, 9], [0, 9]]" };
  for (const each of [other, other, null])
    assert.match(await call(server, "build", { tab: "a", spec: each }), /^200/);
  while ((await server.ask("status")).jobs > 3) await sleep(50);

  held.push(await holdJob(server));
  const source = { spec: { ...spec, toml: `# Never built\n${HUT}` }, structure: "level-04" };
  const request = {
    tab: "b",
    spec,
    xml: XML,
    source,
    difficulty: "easy",
    seed: 1,
    files: [],
    levels: [],
  };
  for (const name of ["build", "check", "tune", "similar", "open", "send", "pack.zip"]) {
    assert.match(await call(server, name, request), /^429 .*limit of 4 running jobs/, name);
  }
  assert.equal(await server.ask("rate", request), null);
  // Work is saved however busy the server is.
  assert.equal((await server.ask("pack", putting(sent("a")))).entries.length, 1);
  await Promise.all(held.map((release) => release()));
  assert.match(await call(server, "build", request), /^200/);
});

test("bad input gets an answer, and never ends the server", async (page, server) => {
  await built(page);
  const [spec, { xml }] = await readState(page, ({ build }) => [build.spec, build.levels[0]]);
  for (const name of CALLS) {
    for (const body of ["", "{", "[]", "{}", "[".repeat(10_000), Buffer.from([255, 254, 0])]) {
      assert.match(
        await send(server, `${home(server)}api/${name}`, { body }),
        /^400 .*malformed/,
        name,
      );
    }
  }
  const stroke = { points: [[1e300, 0]], width: 1, fills: true, erases: false };
  const shot = { angle: 1e300, power: 1, tap: null };
  const pins = [{ settings: spec.settings, keep: ["r99-999"] }];
  const faulty = [
    ["edit", { name: "a", toml: "", parts: [], stroke }],
    ["shoot", { xml, shots: [shot] }],
    ["shoot", { xml, shots: Array(40).fill({ ...shot, angle: -90 }) }],
    ["field", { xml: "<Level><Block" }],
    ["layer", { spec, row: "r99-999" }],
    ["write", { spec: { ...spec, pins }, wins: [] }],
    ["write", { spec: { ...spec, settings: { ...spec.settings, game: "chess" } }, wins: [] }],
    ["check", { xml: "<Level><Block" }],
    ["assemble", { xml, birds: [], items: [{ type: "Anvil", x: 0, y: 0, rotation: 0 }] }],
    ["assemble", { xml, birds: [], items: [{ type: "TNT", x: 1e300, y: 0, rotation: 0 }] }],
    ["pack", putting(sent("a", { xml: "no level" }))],
    ["pack", putting(sent("a", { solution: { shots: [shot] } }))],
    ["pack", putting(sent(""))],
    ["send", {}],
  ];
  for (const [name, body] of faulty)
    assert.match(await call(server, name, body), /^200 {"fault"/, name);

  await typeToml(page, "outline = [[0, 0], [4, 0], [0, 4]]");
  await page.getByLabel("Symmetric").check();
  await button(page, "Save").click();
  const message = await page.locator("#built .fault").textContent();
  assert.equal(drystone(server, "build", "hut.toml", "--symmetric").stderr, `error: ${message}\n`);
  await button(page, "Turn symmetry off").click();
  await page.locator("#built .card").first().waitFor();
});

const MARKUP = "<img src=x onerror=alert(1)> & 塔";

const withMarkup = studioTest({
  args: [`${MARKUP}.toml`],
  files: { [`${MARKUP}.toml`]: `# </script>${MARKUP}\n${HUT}` },
});

withMarkup("names and text stay text", async (page) => {
  await built(page);
  assert.equal(await page.locator("#name").inputValue(), MARKUP);
  await page.locator("#built .star").first().click();
  await button(page, "Export").click();
  assert.ok(
    (await page.locator("#exporting[open] #command").textContent()).includes(`'${MARKUP}.toml'`),
  );
  await page.keyboard.press("Escape");
  await typeToml(page, `</textarea>${MARKUP}`);
  assert.ok((await page.locator("#remarks .fault").textContent()).includes(`</textarea>${MARKUP}`));
  await page.reload();
  await page.locator("#remarks .fault").waitFor();
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

const withMistake = studioTest({
  args: ["bad.toml"],
  files: { "bad.toml": "# A slip\noutlin = 3\n" },
});

withMistake(
  "a mistake in the given file shows on its line; a missing file or a taken port ends the command",
  async (page, server) => {
    assert.equal(await page.locator(".line.wrong").textContent(), "outlin = 3");
    const missing = drystone(server, "studio", "gone.toml", "--port", "0", "--no-open");
    assert.deepEqual(
      [missing.status, missing.stderr],
      [2, drystone(server, "build", "gone.toml").stderr],
    );
    const taken = drystone(server, "studio", "--port", new URL(server.address).port, "--no-open");
    assert.equal(taken.status, 2);
    assert.match(taken.stderr, /cannot listen on port/);
  },
);

test("it opens the browser at its address, unless told not to", async (_, server) => {
  const opened = join(server.folder, "opened");
  writeFileSync(join(server.folder, "xdg-open"), `#!/bin/sh\necho "$1" >> '${opened}'\n`, {
    mode: 0o755,
  });
  const started = [];
  const start = async (...args) => {
    const options = { cwd: server.folder, env: { PATH: server.folder } };
    started.push(spawn(DRYSTONE, ["studio", "--port", "0", ...args], options));
    return `${(await once(started.at(-1).stdout, "data"))[0]}`;
  };
  try {
    const [quiet, address] = [await start("--no-open"), await start()];
    while (!(existsSync(opened) && server.read("opened"))) await sleep(50);
    assert.equal(server.read("opened"), address);
    assert.notEqual(new URL(quiet).pathname, new URL(address).pathname);
  } finally {
    for (const each of started) each.kill();
  }
});
