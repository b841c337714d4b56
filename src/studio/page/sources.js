// Where a new drawing comes from: a preset, a word, an earlier drawing, or a file that is chosen,
// dropped or pasted. Files of levels come in the same ways.

import { shapePicture } from "./art.js";
import { recentDrawings } from "./draft.js";
import { resume, startFrom, startFromFile, startFromWord } from "./drawing.js";
import { showOpened } from "./pack.js";
import { ask, faultOf, start } from "./server.js";
import { button, capitalised, complain, dialog, field, notify } from "./widgets.js";

/** @type {Drawing} */
const BLANK = {
  name: "drawing",
  toml: "",
  parts: [],
  fault: null,
  notes: [],
  isColoured: false,
  isTooLarge: false,
};
/** What a pasted or dropped text starts with or holds, and the file that it is taken for. */
const TEXTS = [
  { mark: /^\s*<[\s\S]*<GameObjects/, name: "pasted.xml", type: "text/xml" },
  { mark: /^\s*(<[?!][\s\S]*)?<svg[\s>]/i, name: "pasted.svg", type: "image/svg+xml" },
];
const TOML = /^\s*(outline|left|right)\s*=/m;

export function startSources() {
  byId("new").onclick = () => {
    byId("start-fault").hidden = true;
    const tiles = recentDrawings().map((it) => tile(it.design, it.design.name, () => resume(it)));
    byId("recent").replaceChildren(...tiles);
    byId("recents").hidden = tiles.length === 0;
    dialog("start").showModal();
  };
  byId("presets").append(
    tile(BLANK, "Blank"),
    ...start.presets.map((preset) => tile(preset, capitalised(preset.name))),
  );
  byId("word-form").onsubmit = (event) => {
    event.preventDefault();
    open(startFromWord(field("word").value));
  };
  byId("browse").onclick = () => byId("upload").click();
  field("upload").onchange = () => {
    take([...(field("upload").files ?? [])]);
    field("upload").value = "";
  };
  document.onpaste = (event) => {
    if (!receive(event, event.clipboardData) && !isField(event)) {
      notify("That is no picture, SVG source, silhouette or level.");
    }
  };
  document.ondragover = (event) => {
    const types = event.dataTransfer?.types ?? [];
    if (!types.includes("Files") && (isField(event) || !types.includes("text/plain"))) return;
    event.preventDefault();
    byId("dropping").hidden = false;
  };
  document.ondragleave = (event) => {
    if (event.relatedTarget === null) byId("dropping").hidden = true;
  };
  document.ondrop = (event) => {
    byId("dropping").hidden = true;
    receive(event, event.dataTransfer);
  };
}

/**
 * @param {Drawing} drawing
 * @param {string} title
 */
function tile(drawing, title, begin = () => startFrom(drawing)) {
  const caption = html("span", { class: "caption" }, html("span", { class: "name" }, title));
  const picture = shapePicture(drawing.parts, "solid");
  return button({ class: "pick", title }, () => open(begin()), picture, caption);
}

/** @param {Event} event */
function isField({ target }) {
  return target instanceof Element && target.matches("input, textarea");
}

/**
 * @param {Event} event A paste or a drop.
 * @param {DataTransfer | null} transfer
 * @returns {boolean} Whether it held anything for the studio.
 */
function receive(event, transfer) {
  const text = transfer?.getData("text/plain") ?? "";
  const isToml = !isField(event) && TOML.test(text);
  const form = isToml
    ? { name: "pasted.toml", type: "" }
    : TEXTS.find(({ mark }) => mark.test(text));
  const files = form ? [new File([text], form.name, form)] : [...(transfer?.files ?? [])];
  if (files.length === 0) return false;
  event.preventDefault();
  const entries = [...(transfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) take(files);
  else open(Promise.all(entries.map(filesUnder)).then((all) => openFiles(all.flat())));
  return true;
}

/** @param {File[]} files */
function take(files) {
  if (files.some(({ name }) => /\.(xml|zip)$/i.test(name))) open(openFiles(files));
  else if (files.length > 0) open(startFromFile(files[0]));
}

/** @param {File[]} files Each ZIP file is a pack, and so are all the other files together. */
async function openFiles(files) {
  const loose = files.filter(({ name }) => /(\.xml|\.solution\.json|pack\.json)$/i.test(name));
  const archives = files.filter(({ name }) => /\.zip$/i.test(name)).map((file) => [file]);
  const send = (/** @type {File[]} */ some) =>
    ask(
      "open",
      { files: some.map(({ name, size }) => ({ name, size })) },
      new File(some, some[0].name),
    );
  const packs = [loose, ...archives].filter((some) => some.length > 0);
  if (packs.length === 0) notify("There is no level in it.");
  /** @type {Listing[]} */
  const listings = [];
  for (const some of packs) listings.push(await send(some));
  showOpened(listings);
}

/**
 * The files of a dropped folder, each named by its path.
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesUnder(entry) {
  if (entry.name.startsWith(".")) return [];
  if (!entry.isDirectory) {
    const file = await new Promise((resolve) => {
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, () => resolve(undefined));
    });
    return file ? [new File([file], entry.fullPath.slice(1))] : [];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {File[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** @param {Promise<void>} opening */
async function open(opening) {
  try {
    await opening;
    dialog("start").close();
  } catch (error) {
    if (!dialog("start").open) return complain(error);
    byId("start-fault").textContent = faultOf(error).message;
    byId("start-fault").hidden = false;
  }
}
