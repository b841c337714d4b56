// Keeps the work in the browser's storage, so that a reload or a crash loses none of it.

import { start } from "./server.js";
import { change, state, watch } from "./store.js";
import { notify } from "./widgets.js";

/** @typedef {import("./store.js").State} State */

/** Raise it when a stored field changes its meaning, and convert the older drafts. */
const FORMAT = 1;
const DRAFT = `draft ${JSON.stringify([start.folder, start.file])}`;
const KEEPSAKES = `stars ${JSON.stringify(start.folder)}`;
/** The storage holds about 5 MB, so only this much history outlasts a reload. */
const STORED_HISTORY = { steps: 20, characters: 200_000 };

/** @type {(keyof State)[]} */
const FIELDS = [
  "design",
  "saved",
  "lastSave",
  "chosen",
  "mode",
  "tool",
  "width",
  "fills",
  "showsBlocks",
  "axis",
];

let hasWarned = false;

export function keepDraft() {
  restore();
  watch(FIELDS, () => {
    const fields = Object.fromEntries(FIELDS.map((field) => [field, state[field]]));
    const draft = { run: start.run, base: base(), state: { ...fields, past: recentPast() } };
    // The tab's own copy keeps two tabs apart; the shared one outlasts the tab.
    store("sessionStorage", DRAFT, draft);
    store("localStorage", DRAFT, draft);
  });
  watch(["stars", "wins"], () =>
    store("localStorage", KEEPSAKES, { state: { stars: state.stars, wins: state.wins } }),
  );
  addEventListener("storage", ({ key }) => {
    if (key === KEEPSAKES) change(load("localStorage", KEEPSAKES)?.state ?? {});
  });
}

function restore() {
  change(load("localStorage", KEEPSAKES)?.state ?? {});
  const draft = load("sessionStorage", DRAFT) ?? load("localStorage", DRAFT);
  const { design, past = [] } = draft?.state ?? {};
  if (!draft || !design) return;
  const isRestarted = draft.run !== start.run;
  if (isRestarted && start.file !== null && draft.base !== start.drawing.toml) {
    change({ past: [...past, design] });
    if (design.toml !== draft.base) {
      notify("The file has changed on disk. Undo brings back your unsaved drawing.");
    }
    return;
  }
  change(isRestarted ? { ...draft.state, saved: state.saved, mode: "draw" } : draft.state);
  if (isRestarted && start.file !== null && design.toml !== draft.base) {
    change({ past: [...past, { ...design, ...start.drawing, pins: [] }] });
    notify("This is your unsaved drawing. Undo shows the file as it is on disk.");
  }
}

/** The text that the given file would open with now. */
function base() {
  const isOwn = start.isSaved && state.saved?.name === start.drawing.name;
  return isOwn ? state.saved?.toml : start.drawing.toml;
}

function recentPast() {
  let characters = 0;
  const fits = (/** @type {Design} */ { toml }) => {
    characters += toml.length;
    return characters <= STORED_HISTORY.characters;
  };
  return state.past.slice(-STORED_HISTORY.steps).reverse().filter(fits).reverse();
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} key
 * @returns {{run?: string, base?: string, state: Partial<State>} | undefined}
 */
function load(storage, key) {
  try {
    const stored = JSON.parse(window[storage].getItem(key) ?? "null");
    return stored?.format === FORMAT ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} key
 * @param {object} value
 */
function store(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify({ format: FORMAT, ...value }));
  } catch {
    if (!hasWarned) notify("The browser's storage is full or off, so save before you reload.");
    hasWarned = true;
  }
}
