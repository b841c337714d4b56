// The page's state, who watches it, and the undo history.

import { start } from "./server.js";

/**
 * @typedef {"select" | "brush" | "eraser" | "box" | "polygon" | "hole" | "corners"} ToolName
 * @typedef {{levels: Structure[], ending: Ending | null, spec: BuildSpec | null, isStale: boolean}} Build
 *   A stale build is the last one, still shown while the next has nothing yet.
 * @typedef {{order: string[], entries: NamedLevel[], picked: NamedLevel | null}} PackSide
 *   The pack on one side of a change: all its keys, and the entries that the other side lacks.
 * @typedef {{before: PackSide, after: PackSide}} PackChange
 * @typedef {typeof state} State
 */

const LONGEST_HISTORY = 100;
/** Changes of one kind that come within this many milliseconds of each other undo together. */
const UNDO_GROUP_TIME = 1000;

export const state = {
  design: /** @type {Design} */ ({ ...start.drawing, id: "", settings: start.settings, pins: [] }),
  past: /** @type {(Design | PackChange)[]} */ ([]),
  future: /** @type {(Design | PackChange)[]} */ ([]),
  /** Counts the times that another shape came in, so that the canvas can frame it. */
  fitRequests: 0,
  /** The files that were opened or saved, by name: which drawing each holds, and in what text. */
  saves: /** @type {Record<string, {id: string, toml: string} | undefined>} */ (
    start.isSaved ? { [start.drawing.name]: { id: "", toml: start.drawing.toml } } : {}
  ),
  build: /** @type {Build} */ ({ levels: [], ending: null, spec: null, isStale: true }),
  /** The name of the build's structure that is on the stage. Without one, it is the first. */
  chosen: /** @type {string | null} */ (null),
  pack: /** @type {NamedLevel[]} */ ([]),
  /** Levels from a file, and those of "More like this". They are in no folder of the studio's. */
  opened: /** @type {NamedLevel[]} */ ([]),
  similar: /** @type {NamedLevel[]} */ ([]),
  /** The level of one of those three lists that is edited or played, in place of `chosen`. */
  picked: /** @type {NamedLevel | null} */ (null),
  /** By level id: the shots that won by hand, and those from the solver or from a file. */
  wins: /** @type {Record<string, Solution | undefined>} */ ({}),
  solved: /** @type {Record<string, Solution | undefined>} */ ({}),
  ratings: /** @type {Record<string, Rating | undefined>} */ ({}),
  mode: "draw",
  shelf: "built",
  tool: /** @type {ToolName} */ ("brush"),
  width: 0.9,
  fills: true,
  showsBlocks: true,
  showsText: false,
  /** The x of the mirror, while it is on. */
  axis: /** @type {number | null} */ (null),
  /** The picture that gave this text, so that it can be read another way. */
  traced: /** @type {{file: File, tracing: Tracing, toml: string} | null} */ (null),
  /** The flaw whose reason shows on the canvas. */
  flaw: 0,
};

/** What `current` depends on. @type {(keyof State)[]} */
export const CURRENT = ["build", "chosen", "pack", "picked"];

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
  const goesOn =
    kind !== "" && kind === last.kind && performance.now() - last.time < UNDO_GROUP_TIME;
  last = { kind, time: performance.now() };
  const past = goesOn ? state.past : [...state.past, state.design].slice(-LONGEST_HISTORY);
  change({ design: { ...state.design, ...patch }, past, future: [], chosen: null });
}

/**
 * Changes the pack in a way that can be undone.
 * @param {NamedLevel[]} pack
 */
export function revisePack(pack, picked = state.picked) {
  /** @type {(own: NamedLevel[], other: NamedLevel[], picked: NamedLevel | null) => PackSide} */
  const side = (own, other, picked) => ({
    order: own.map(({ key }) => key),
    entries: own.filter((entry) => !other.includes(entry)),
    picked,
  });
  const step = {
    before: side(state.pack, pack, state.picked),
    after: side(pack, state.pack, picked),
  };
  last = { kind: "", time: 0 };
  change({ pack, picked, past: [...state.past, step].slice(-LONGEST_HISTORY), future: [] });
}

export function undo() {
  const step = state.past.at(-1);
  if (!step) return;
  const [patch, back] = applyStep(step);
  change({ ...patch, past: state.past.slice(0, -1), future: [back, ...state.future] });
}

export function redo() {
  const [step, ...future] = state.future;
  if (!step) return;
  const [patch, back] = applyStep(step);
  change({ ...patch, past: [...state.past, back], future });
}

/**
 * @param {Design | PackChange} step
 * @returns {[Partial<State>, Design | PackChange]} The state after it, and the step that leads back.
 */
function applyStep(step) {
  last = { kind: "", time: 0 };
  const isOnLevel = state.mode === "edit";
  if (!("before" in step)) {
    const fitRequests = state.fitRequests + Number(step.name !== state.design.name);
    const mode = isOnLevel ? "draw" : state.mode;
    return [{ design: step, fitRequests, chosen: null, picked: null, mode }, state.design];
  }
  const { before, after } = step;
  const entries = new Map([...state.pack, ...before.entries].map((entry) => [entry.key, entry]));
  // What another tab has added meanwhile stays.
  const others = state.pack.filter(({ key }) => ![...before.order, ...after.order].includes(key));
  const pack = [...before.order.flatMap((key) => entries.get(key) ?? []), ...others];
  return [
    { pack, picked: isOnLevel ? before.picked : null },
    { before: after, after: before },
  ];
}

/** @returns {Structure | undefined} */
export function chosenStructure() {
  const { levels } = state.build;
  return levels.find(({ name }) => name === state.chosen) ?? levels[0];
}

/**
 * @param {Structure} level
 * @returns {NamedLevel}
 */
export function entryOf(level) {
  const { spec, isStale } = state.build;
  const source = spec && !isStale ? { spec, structure: level.name } : null;
  return { key: "", name: level.name, level, source };
}

/**
 * The level to edit or to play.
 * @returns {NamedLevel | undefined}
 */
export function current() {
  const { pack, picked } = state;
  const structure = chosenStructure();
  if (picked) return pack.find(({ key }) => key === picked.key) ?? picked;
  return structure && entryOf(structure);
}

/** The build's structures as they are shown: style by style. */
export function builtEntries() {
  const { levels } = state.build;
  const styles = levels.map(({ style }) => style.number);
  const first = (/** @type {Structure} */ { style }) => styles.indexOf(style.number);
  return [...levels].sort((a, b) => first(a) - first(b)).map(entryOf);
}

/** The levels that the current one is among, in the order in which they are shown, and its place. */
export function sequence() {
  const { pack, opened, similar, picked } = state;
  const isPicked = (/** @type {NamedLevel} */ { key }) => key === picked?.key;
  const own = [pack, opened, similar].find((entries) => entries.some(isPicked));
  if (picked) return { entries: own ?? [picked], place: own?.findIndex(isPicked) ?? 0 };
  const entries = builtEntries();
  return { entries, place: entries.findIndex(({ level }) => level === chosenStructure()) };
}

/**
 * Puts a level on the stage. Only the build's own structures can be drawn on and steered.
 * @param {NamedLevel} entry
 */
export function pick(entry) {
  if (entry.key === "") change({ chosen: entry.name, picked: null });
  else change({ picked: entry, mode: state.mode === "play" ? "play" : "edit" });
}

/** @param {number} step */
export function pickBeside(step) {
  const { entries, place } = sequence();
  const next = entries.at((place + step) % entries.length);
  if (next) pick(next);
}

/**
 * A solution belongs to a level's id, which any edit changes.
 * @param {Level} level
 */
export function solutionOf({ id }) {
  return state.wins[id] ?? state.solved[id] ?? null;
}

/**
 * @param {BuildSpec} design
 * @returns {BuildSpec}
 */
export function specOf({ name, toml, settings, pins } = state.design) {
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

/** Tells a drawing, or a level of the pack, from any other. */
export function newKey() {
  return crypto.randomUUID().slice(0, 8);
}
