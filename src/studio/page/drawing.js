// Changes to the drawing. The server does the geometry and reads the text, one change at a time.

import { recentDrawings } from "./draft.js";
import { boundsOf, cornersOf, mapped } from "./geometry.js";
import { ask, start } from "./server.js";
import { change, isSame, newKey, specOf, revise, state, undo } from "./store.js";
import { complain, notify } from "./widgets.js";

/** Milliseconds after a key before the text is read. */
const TYPING_PAUSE = 120;
/** Letters are built solid, since a room in a stroke would look like the hole of an A or an O. */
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
  draw({ height }).then(fitView);
}

export function fitToPlayableArea() {
  draw({ fits: true }).then(fitView);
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
export function startFrom(drawing) {
  return inTurn(async () => show({ ...(await named(drawing)), ...startingSettings(drawing) }));
}

/** @param {string} word */
export function startFromWord(word) {
  return inTurn(async () => {
    const drawing = await named(await ask("word", { word }));
    show({ ...drawing, ...startingSettings(drawing, WORD_DENSITY) });
  });
}

/**
 * Goes on with a drawing that the browser has kept.
 * @param {import("./draft.js").Recent} recent
 */
export function resume({ design, save }) {
  return inTurn(() => {
    change({ saves: { [design.name]: save, ...state.saves } });
    // Two tabs may have taken one drawing two ways, and each of those must keep its own place.
    const isForked = design.id === state.design.id && design.toml !== state.design.toml;
    show(isForked ? { ...design, id: newKey() } : design);
  });
}

/**
 * Goes back to the drawing, the settings and the pins that made a level.
 * @param {BuildSpec} spec
 */
export function reopen(spec) {
  return inTurn(async () => {
    const { name, toml, settings, pins } = spec;
    const designs = [state.design, ...recentDrawings().map(({ design }) => design)];
    const known = designs.find((design) => design.toml === toml);
    const drawing = known ?? (await named({ ...(await ask("read", { name, toml })), name }));
    const design = { ...drawing, settings, pins };
    if (isSame(specOf(design), specOf())) change({ mode: "draw", shelf: "built", picked: null });
    else show(design);
  });
}

/**
 * A new drawing gets a name that no other has, here or on disk, so that saving it replaces nothing.
 * @param {Drawing} drawing
 */
async function named(drawing) {
  const others = recentDrawings().filter(({ design }) => design.toml !== drawing.toml);
  const taken = others.map(({ design }) => design.name);
  const { name, isSaved } = await ask("name", { name: drawing.name, toml: drawing.toml, taken });
  const id = newKey();
  if (isSaved) change({ saves: { ...state.saves, [name]: { id, toml: drawing.toml } } });
  return { ...drawing, name, id };
}

/** @param {Drawing} drawing */
function startingSettings(drawing, density = start.settings.density) {
  const { settings } = state.design;
  const plain = settings.materials === "picture" ? "mixed" : settings.materials;
  const materials = drawing.isColoured ? "picture" : plain;
  // The new shape may be lopsided.
  return { settings: { ...settings, density, materials, symmetric: false }, pins: [] };
}

/** @param {Design} design */
function show(design) {
  revise(design);
  // A mirror that stayed on would be in the wrong place.
  change({ mode: "draw", shelf: "built", picked: null, axis: null });
  fitView();
}

/**
 * @param {File} file
 * @param {Tracing} [again] Another way to read the file that the drawing came from.
 */
export function startFromFile(file, again) {
  return inTurn(async () => {
    const tracing = again ?? { inverts: false, fills: null };
    const drawing = await ask("import", { name: file.name, ...tracing }, file);
    const { name, id } = again ? state.design : await named(drawing);
    show({ ...drawing, ...startingSettings(drawing), name, id });
    change({
      traced: file.type.startsWith("image/") ? { file, tracing, toml: drawing.toml } : null,
    });
  });
}

function fitView() {
  change({ fitRequests: state.fitRequests + 1 });
}
