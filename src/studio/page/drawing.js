// Changes to the drawing. The server does the geometry and reads the text, one change at a time.

import { boundsOf, cornersOf, mapped } from "./geometry.js";
import { ask, Refusal, start } from "./server.js";
import { change, revise, state, undo } from "./store.js";
import { complain, notify } from "./widgets.js";

/** Milliseconds after a key before the text is read. */
const TYPING_PAUSE = 120;
/** Rooms in a stem would read as the holes of a letter. */
const WORD_DENSITY = 1;

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let typingTimer = 0;
/** The text that was typed and is not read yet. */
let unread = /** @type {string | null} */ (null);

export function isRead() {
  return unread !== state.design.toml;
}

/**
 * Runs a step after those before it, since each starts from the last one's result.
 * @template T
 * @param {() => Promise<T> | T} step
 */
export function inTurn(step) {
  const done = queue.then(step);
  queue = done.catch(() => {});
  return done;
}

/** @param {Edit} edit */
export function draw(edit) {
  return inTurn(async () => {
    const { name, toml, parts } = state.design;
    const drawing = await ask("edit", { name, toml, parts, ...edit });
    if (drawing.toml === toml) return;
    revise({ ...drawing, pins: [] });
    if (/^[^#\n]*\b(left|right)\s*=/im.test(toml)) {
      notify("Drawing turned the formulas into corners.", { label: "Undo", act: undo });
    }
  }).catch(complain);
}

/** @param {number} height */
export function scaleTo(height) {
  draw({ height }).then(frameIt);
}

export function lowerToGround() {
  const { parts } = state.design;
  const [, bottom] = boundsOf(cornersOf(parts)) ?? [0, 0];
  draw({ parts: mapped(parts, ([x, y]) => [x, y - bottom]) });
}

/** @param {string} toml */
export function type(toml) {
  unread = toml;
  revise({ toml, pins: [] }, "typing");
  readSoon();
}

/** Reads the text again. A draft or an undo may have caught it between a key and its reading. */
export function readSoon() {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(() => inTurn(read).catch(complain), TYPING_PAUSE);
}

async function read() {
  const { name, toml } = state.design;
  const drawing = await ask("read", { name, toml });
  if (state.design.toml !== toml) return;
  unread = null;
  const { parts } = drawing.fault ? state.design : drawing;
  change({ design: { ...state.design, ...drawing, name: state.design.name, parts } });
}

/** @param {Drawing} drawing */
export function startFrom(drawing, density = start.settings.density) {
  const { settings } = state.design;
  const plain = settings.materials === "picture" ? "mixed" : settings.materials;
  const materials = drawing.isColoured ? "picture" : plain;
  // The new shape may be lopsided, and a mirror that stayed on would be in the wrong place.
  revise({ ...drawing, settings: { ...settings, density, materials, symmetric: false }, pins: [] });
  change({ mode: "draw", shelf: "built", axis: null });
  frameIt();
}

/** @param {string} word */
export function startFromWord(word) {
  return inTurn(async () => startFrom(await ask("word", { word }), WORD_DENSITY));
}

/**
 * @param {File} file
 * @param {Tracing} tracing
 */
export function startFromFile(file, tracing = { inverts: false, fills: null }) {
  return inTurn(async () => {
    if (file.size > start.limits.upload) {
      const limit = `${start.limits.upload >> 20} MB`;
      throw new Refusal({
        message: `${file.name}: the file is over the size limit of ${limit}`,
        line: null,
      });
    }
    const drawing = await ask("import", { name: file.name, ...tracing }, file);
    startFrom(drawing);
    change({
      traced: file.type.startsWith("image/") ? { file, tracing, toml: drawing.toml } : null,
    });
  });
}

function frameIt() {
  change({ arrivals: state.arrivals + 1 });
}
