// Keeps the drawings in the browser's storage, so that a reload, a crash or a second tab loses none.

import { start, tab } from "./server.js";
import { keysFrom, load, store } from "./storage.js";
import { change, isSame, specOf, state, watch } from "./store.js";
import { notify } from "./widgets.js";

/**
 * @typedef {import("./store.js").State} State
 * @typedef {Partial<State> & {lastSave?: {name: string, toml: string} | null}} Stored
 *   `lastSave` is what the first releases kept in place of `saves`.
 * @typedef {{run: string, base: string, state: Stored}} Draft
 * @typedef {{time: number, design: Design, save: State["saves"][string]}} Recent
 */

const DRAFT = `draft ${JSON.stringify([start.folder, start.file])}`;
const RECENT = `drawing ${JSON.stringify(start.folder)}`;
/** The storage holds about 5 MB, so only this much outlasts a reload. */
const STORED_HISTORY = { count: 20, characters: 400_000 };
const STORED_DRAWINGS = { count: 28, characters: 1_500_000 };

/** @type {(keyof State)[]} */
const WORK = ["design", "saves", "past"];
/** @type {(keyof State)[]} */
const VIEW = ["chosen", "mode", "tool", "width", "fills", "showsBlocks", "showsText", "axis"];

export function keepDraft() {
  restore();
  const work = () => [specOf(), state.saves, state.past.length];
  let stored = work();
  watch([...WORK, ...VIEW], () => {
    const fields = Object.fromEntries([...WORK, ...VIEW].map((field) => [field, state[field]]));
    const past = within(STORED_HISTORY, [...state.past].reverse()).reverse();
    const draft = { run: start.run, base: base(), state: { ...fields, past } };
    // The tab's own copy keeps two tabs apart. The shared one outlasts the tab, and goes to the one
    // that was last worked in, not to one that was only looked at.
    store("sessionStorage", DRAFT, draft);
    if (isSame(stored, work())) return;
    stored = work();
    store("localStorage", DRAFT, draft);
    keepDrawing();
  });
  watch(["fitRequests"], () => {
    const kept = within(STORED_DRAWINGS, recentDrawings()).map(({ key }) => key);
    for (const key of keysFrom(RECENT)) if (!kept.includes(key)) localStorage.removeItem(key);
  });
}

/** The last state of each drawing of this folder in each tab, the newest first. */
export function recentDrawings() {
  const all = storedDrawings();
  return all.filter((it) => it === all.find(({ design }) => design.toml === it.design.toml));
}

function storedDrawings() {
  const read = (/** @type {string} */ key) => {
    const recent = /** @type {Recent | undefined} */ (load("localStorage", key));
    return recent ? [{ ...recent, key }] : [];
  };
  return keysFrom(RECENT)
    .flatMap(read)
    .sort((a, b) => b.time - a.time);
}

function keepDrawing() {
  const { design, saves } = state;
  if (design.toml === "" || start.presets.some(({ toml }) => toml === design.toml)) return;
  const recent = { time: Date.now(), design, save: saves[design.name] };
  store("localStorage", `${RECENT} ${tab} ${design.id}`, recent);
}

function restore() {
  const draft = /** @type {Draft | undefined} */ (
    load("sessionStorage", DRAFT) ?? load("localStorage", DRAFT)
  );
  if (!draft?.state.design) return;
  const { lastSave, ...fields } = draft.state;
  const design = { ...state.design, ...draft.state.design };
  const past = (fields.past ?? []).map((it) => ("before" in it ? it : { ...state.design, ...it }));
  const isRestarted = draft.run !== start.run;
  const earlier = fields.saves ?? (lastSave ? { [lastSave.name]: { ...lastSave, id: "" } } : {});
  const saves = isRestarted ? { ...earlier, ...state.saves } : earlier;
  if (isRestarted && start.file !== null && draft.base !== start.drawing.toml) {
    change({ past: [...past, design], saves });
    if (design.toml !== draft.base) {
      notify("The file has changed on disk. Undo brings back your unsaved drawing.");
    }
    return;
  }
  const onDisk = state.design;
  change({ ...fields, design, past, saves, ...(isRestarted ? { mode: "draw" } : {}) });
  if (isRestarted && start.file !== null && design.toml !== draft.base) {
    change({ past: [...past, { ...onDisk, settings: design.settings }] });
    notify("This is your unsaved drawing. Undo shows the file as it is on disk.");
  }
}

/** The text that the given file would open with now. */
function base() {
  return (start.isSaved ? state.saves[start.drawing.name] : undefined)?.toml ?? start.drawing.toml;
}

/** @type {WeakMap<object, number>} */
const lengths = new WeakMap();

/**
 * As many of the first values as a limit allows.
 * @template {object} T
 * @param {{count: number, characters: number}} limit
 * @param {T[]} values
 */
function within(limit, values) {
  let characters = 0;
  return values.slice(0, limit.count).filter((value) => {
    if (!lengths.has(value)) lengths.set(value, JSON.stringify(value).length);
    characters += lengths.get(value) ?? 0;
    return characters <= limit.characters;
  });
}
