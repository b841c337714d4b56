// Starts the page, and hands out the keys that work anywhere on it.

import { moreLikeThis, startActions } from "./actions.js";
import { buildOnChange } from "./builds.js";
import { startCanvas } from "./canvas.js";
import { keepDraft } from "./draft.js";
import { inTurn, readSoon } from "./drawing.js";
import { startEditStage } from "./edit.js";
import { save, startExport } from "./export.js";
import { chooseBeside, startGallery } from "./gallery.js";
import { addIcons } from "./icons.js";
import { keyOf } from "./keys.js";
import { startPack, toggleStar } from "./pack.js";
import { startPackList } from "./pack-list.js";
import { startPalette } from "./palette.js";
import { startPen, toggleMirror } from "./pen.js";
import { startPieces } from "./pieces.js";
import { restart, startPlaying } from "./play.js";
import { rateInBackground } from "./ratings.js";
import { nextSeed, startSettings } from "./settings.js";
import { keepSolutions } from "./solutions.js";
import { startSources } from "./sources.js";
import { startSteering } from "./steer.js";
import { change, current, redo, state, undo, watch } from "./store.js";
import { startText } from "./text.js";
import { choice, complain, dialog, field } from "./widgets.js";

/** @typedef {Record<string, (() => void) | undefined>} Keys */

/** @type {Record<string, string>} */
const STAGES = { draw: "canvas", steer: "portrait", edit: "workbench", play: "field" };

/** @type {Keys} */
const COMMANDS = {
  s: save,
  z: () => stepHistory(undo),
  Z: () => stepHistory(redo),
  y: () => stepHistory(redo),
};

/** The keys of the shelves, which are out of sight in play. @type {Keys} */
const SHELF_KEYS = { s: () => toggleStar(current()), l: moreLikeThis };

/** @type {Record<string, Keys>} */
const KEYS = {
  anywhere: {
    1: () => enter("draw"),
    2: () => enter("steer"),
    3: () => enter("edit"),
    4: () => enter("play"),
    j: () => chooseBeside(1),
    k: () => chooseBeside(-1),
    "?": () => dialog("keys").showModal(),
  },
  draw: {
    ...SHELF_KEYS,
    n: nextSeed,
    v: () => change({ tool: "select" }),
    b: () => change({ tool: "brush" }),
    e: () => change({ tool: "eraser" }),
    x: () => change({ tool: "box" }),
    p: () => change({ tool: "polygon" }),
    h: () => change({ tool: "hole" }),
    c: () => change({ tool: "corners" }),
    m: toggleMirror,
  },
  steer: { ...SHELF_KEYS, n: nextSeed },
  edit: SHELF_KEYS,
  play: { r: restart, Escape: () => enter(modeBeforePlay) },
};

let modeBeforePlay = "draw";

defineSprites();
addIcons();
keepDraft();
keepSolutions();
startHeader();
buildOnChange();
startCanvas();
startPen();
startText();
startSettings();
startPackList();
startGallery();
startSteering();
startPieces();
startEditStage();
startPalette();
startActions();
startPlaying();
startSources();
startExport();
readSoon();
document.onkeydown = handleKey;
await startPack().catch(complain);
rateInBackground();

function startHeader() {
  const showMode = choice("modes", enter);
  watch(["mode"], () => {
    document.body.dataset.mode = state.mode;
    showMode(state.mode);
    if (state.mode !== "play") modeBeforePlay = state.mode;
  });
  watch(["past", "future"], () => {
    field("undo").disabled = state.past.length === 0;
    field("redo").disabled = state.future.length === 0;
  });
  byId("undo").onclick = () => stepHistory(undo);
  byId("redo").onclick = () => stepHistory(redo);
  byId("help").onclick = () => dialog("keys").showModal();
  for (const each of document.querySelectorAll("dialog")) {
    each.setAttribute("closedby", "any");
  }
}

/** @param {string} mode */
function enter(mode) {
  const isOnBuild = mode === "draw" || mode === "steer";
  change(isOnBuild ? { mode, picked: null, shelf: "built" } : { mode });
  byId(STAGES[mode]).focus({ preventScroll: true });
}

/** @param {() => void} step Undo or redo, which waits for a stroke that is still on its way. */
function stepHistory(step) {
  inTurn(step).then(readSoon);
}

/** @param {KeyboardEvent} event */
function handleKey(event) {
  if (event.altKey || document.querySelector("dialog[open]")) return;
  const key = keyOf(event);
  const target = /** @type {Element} */ (event.target);
  const isTyping = target.matches("textarea, select, input:not([type=range], [type=checkbox])");
  const act =
    event.ctrlKey || event.metaKey
      ? state.mode !== "play" && COMMANDS[event.shiftKey ? key.toUpperCase() : key]
      : !isTyping && (KEYS[state.mode][key] ?? KEYS.anywhere[key]);
  // A name or a number has the browser's own undo.
  if (!act || (isTyping && target.matches("input") && act !== save)) return;
  event.preventDefault();
  act();
}
