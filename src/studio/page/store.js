// The page's state, who watches it, and the undo history.

import { start } from "./server.js";

/**
 * @typedef {"brush" | "eraser" | "box" | "polygon" | "hole" | "corners"} ToolName
 * @typedef {{level: Level, design: Design}} Star
 * @typedef {{levels: Level[], ending: Ending | null, recipe: Recipe | null, isStale: boolean}} Build
 *   A stale build is the last one, still shown while the next has nothing yet.
 * @typedef {typeof state} State
 */

const LONGEST_HISTORY = 100;
/** Changes of one kind that come within this many milliseconds of each other undo together. */
const PAUSE = 1000;

export const state = {
  design: /** @type {Design} */ ({ ...start.drawing, settings: start.settings, pins: [] }),
  past: /** @type {Design[]} */ ([]),
  future: /** @type {Design[]} */ ([]),
  /** Counts the times that another shape came in, so that the canvas can frame it. */
  arrivals: 0,
  /** What the file on disk holds. */
  saved: start.isSaved ? { name: start.drawing.name, toml: start.drawing.toml } : null,
  /** What was last saved from this browser. Unlike `saved`, it outlasts the server. */
  lastSave: /** @type {{name: string, toml: string} | null} */ (null),
  build: /** @type {Build} */ ({ levels: [], ending: null, recipe: null, isStale: true }),
  /** The name of the level on the stage. Without one, it is the first. */
  chosen: /** @type {string | null} */ (null),
  stars: /** @type {Star[]} */ ([]),
  /** The shots that won by hand, by level id. */
  wins: /** @type {Record<string, Solution>} */ ({}),
  mode: "draw",
  shelf: "built",
  tool: /** @type {ToolName} */ ("brush"),
  width: 0.9,
  fills: true,
  showsBlocks: true,
  /** The x of the mirror, while it is on. */
  axis: /** @type {number | null} */ (null),
  /** The picture that gave this text, so that it can be read another way. */
  traced: /** @type {{file: File, tracing: Tracing, toml: string} | null} */ (null),
  /** The flaw whose reason shows on the canvas. */
  flaw: 0,
};

/** @type {{keys: (keyof State)[], react: () => void}[]} */
const watchers = [];
let last = { kind: "", time: 0 };

/**
 * Calls `react` now, and after each change to one of `keys`.
 * @param {(keyof State)[]} keys
 * @param {() => void} react
 */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/** @param {Partial<State>} patch */
export function change(patch) {
  const before = { ...state };
  Object.assign(state, patch);
  const isNew = (/** @type {keyof State} */ key) => key in patch && patch[key] !== before[key];
  for (const { keys, react } of watchers) if (keys.some(isNew)) react();
}

/**
 * Changes the design in a way that can be undone.
 * @param {Partial<Design>} patch
 * @param {string} [kind] Such as typing, which undoes in runs.
 */
export function revise(patch, kind = "") {
  const goesOn = kind !== "" && kind === last.kind && performance.now() - last.time < PAUSE;
  last = { kind, time: performance.now() };
  const past = goesOn ? state.past : [...state.past, state.design].slice(-LONGEST_HISTORY);
  change({ design: { ...state.design, ...patch }, past, future: [], chosen: null });
}

export function undo() {
  const { past, design, future } = state;
  if (past.length > 0) travel(past[past.length - 1], past.slice(0, -1), [design, ...future]);
}

export function redo() {
  const { past, design, future } = state;
  if (future.length > 0) travel(future[0], [...past, design], future.slice(1));
}

/**
 * @param {Design} design
 * @param {Design[]} past
 * @param {Design[]} future
 */
function travel(design, past, future) {
  last = { kind: "", time: 0 };
  const arrivals = state.arrivals + Number(design.name !== state.design.name);
  change({ design, past, future, arrivals, chosen: null });
}

/** @returns {Level | undefined} */
export function chosenLevel() {
  const { levels } = state.build;
  return levels.find(({ name }) => name === state.chosen) ?? levels[0];
}

/**
 * @param {Recipe} design
 * @returns {Recipe}
 */
export function recipeOf({ name, toml, settings, pins } = state.design) {
  return { name, toml, settings, pins };
}

/**
 * Whether two values would be written alike.
 * @param {unknown} a
 * @param {unknown} b
 */
export function isSame(a, b) {
  return JSON.stringify(a) === JSON.stringify(b);
}
