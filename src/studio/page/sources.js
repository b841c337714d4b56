// Where a new drawing comes from: a preset, a word, or a file that is chosen, dropped or pasted.

import { shapePicture } from "./art.js";
import { startFrom, startFromFile, startFromWord } from "./drawing.js";
import { faultOf, start } from "./server.js";
import { button, capitalised, complain, dialog, field } from "./widgets.js";

/** @type {Drawing} */
const BLANK = { name: "drawing", toml: "", parts: [], fault: null, notes: [], isColoured: false };

export function startSources() {
  byId("new").onclick = () => {
    byId("start-fault").hidden = true;
    dialog("start").showModal();
  };
  byId("presets").append(
    tile(BLANK, "blank"),
    ...start.presets.map((preset) => tile(preset, preset.name)),
  );
  byId("word-form").onsubmit = (event) => {
    event.preventDefault();
    open(startFromWord(field("word").value));
  };
  byId("browse").onclick = () => byId("upload").click();
  field("upload").onchange = () => {
    take(field("upload").files);
    field("upload").value = "";
  };
  document.onpaste = (event) => {
    if (take(event.clipboardData?.files)) event.preventDefault();
  };
  document.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("dropping").hidden = false;
  };
  document.ondragleave = (event) => {
    if (event.relatedTarget === null) byId("dropping").hidden = true;
  };
  document.ondrop = (event) => {
    byId("dropping").hidden = true;
    if (take(event.dataTransfer?.files)) event.preventDefault();
  };
}

/**
 * @param {Drawing} drawing
 * @param {string} title
 */
function tile(drawing, title) {
  const choose = () => {
    dialog("start").close();
    startFrom(drawing);
  };
  const caption = html("span", { class: "caption" }, capitalised(title));
  return button({ class: "pick" }, choose, shapePicture(drawing.parts, "solid"), caption);
}

/** @param {FileList | null | undefined} files */
function take(files) {
  const file = files?.[0];
  if (file) open(startFromFile(file));
  return file !== undefined;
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
