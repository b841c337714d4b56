// Starts the page, and hands out the keys that work anywhere on it.

import { buildOnChange } from "./builds.js";
import { startCanvas } from "./canvas.js";
import { keepDraft } from "./draft.js";
import { inTurn, readSoon } from "./drawing.js";
import { startEditor } from "./editor.js";
import { chooseBeside, startGallery, toggleStar } from "./gallery.js";
import { addIcons } from "./icons.js";
import { startPen, toggleMirror } from "./pen.js";
import { restart, startPlaying } from "./play.js";
import { nextSeed, startSettings } from "./settings.js";
import { startSources } from "./sources.js";
import { startSteering } from "./steer.js";
import { change, chosenLevel, redo, state, undo, watch } from "./store.js";
import { save, startTakeaway } from "./takeaway.js";
import { choice, dialog, field } from "./widgets.js";

/** @typedef {Record<string, (() => void) | undefined>} Keys */

/** @type {Record<string, string>} */
const STAGES = { draw: "canvas", steer: "portrait", play: "field" };

/** @type {Keys} */
const COMMANDS = { s: save, z: () => travel(undo), Z: () => travel(redo), y: () => travel(redo) };

/** @type {Record<string, Keys>} */
const KEYS = {
  anywhere: {
    1: () => enter("draw"),
    2: () => enter("steer"),
    3: () => enter("play"),
    j: () => chooseBeside(1),
    k: () => chooseBeside(-1),
    s: () => toggleStar(chosenLevel()),
    n: nextSeed,
    "?": () => dialog("keys").showModal(),
  },
  draw: {
    b: () => change({ tool: "brush" }),
    e: () => change({ tool: "eraser" }),
    x: () => change({ tool: "box" }),
    p: () => change({ tool: "polygon" }),
    h: () => change({ tool: "hole" }),
    c: () => change({ tool: "corners" }),
    m: toggleMirror,
  },
  steer: {},
  play: { r: restart },
};

defineSprites();
addIcons();
keepDraft();
startHeader();
buildOnChange();
startCanvas();
startPen();
startEditor();
startSettings();
startGallery();
startSteering();
startPlaying();
startSources();
startTakeaway();
readSoon();
document.onkeydown = obey;

function startHeader() {
  const showMode = choice("modes", enter);
  watch(["mode"], () => {
    document.body.dataset.mode = state.mode;
    showMode(state.mode);
  });
  watch(["past", "future"], () => {
    field("undo").disabled = state.past.length === 0;
    field("redo").disabled = state.future.length === 0;
  });
  byId("undo").onclick = () => travel(undo);
  byId("redo").onclick = () => travel(redo);
  byId("help").onclick = () => dialog("keys").showModal();
  for (const each of document.querySelectorAll("dialog")) {
    each.setAttribute("closedby", "any");
  }
}

/** @param {string} mode */
function enter(mode) {
  change({ mode });
  byId(STAGES[mode]).focus({ preventScroll: true });
}

/** @param {() => void} step Undo or redo, which waits for a stroke that is still on its way. */
function travel(step) {
  inTurn(step).then(readSoon);
}

/** @param {KeyboardEvent} event */
function obey(event) {
  if (event.altKey || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const target = /** @type {Element} */ (event.target);
  const isTyping = target.matches("textarea, select, input:not([type=range], [type=checkbox])");
  const act =
    event.ctrlKey || event.metaKey
      ? COMMANDS[event.shiftKey ? key.toUpperCase() : key]
      : !isTyping && (KEYS[state.mode][key] ?? KEYS.anywhere[key]);
  // A name or a number has the browser's own undo.
  if (!act || (isTyping && target.matches("input") && act !== save)) return;
  event.preventDefault();
  act();
}
