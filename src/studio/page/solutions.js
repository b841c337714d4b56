// The shots that won, by hand or by the solver. The browser keeps them, and its tabs share them.

import { start } from "./server.js";
import { load, store } from "./storage.js";
import { change, state, watch } from "./store.js";

/**
 * @typedef {{level: Level & {name: string}, design: Design}} Star What the first releases kept.
 * @typedef {Pick<typeof state, "wins" | "solved">} Solutions
 */

const KEY = `stars ${JSON.stringify(start.folder)}`;
/** The solutions kept of each kind. The oldest go first; those of the pack are on disk too. */
const MOST_KEPT = 1000;

export function keepSolutions() {
  const take = () => {
    const { wins = {}, solved = {} } = stored();
    change({ wins, solved });
  };
  take();
  watch(["wins", "solved"], () => keep({ wins: state.wins, solved: state.solved }));
  addEventListener("storage", ({ key }) => key === KEY && take());
}

/**
 * @param {keyof Solutions} kind
 * @param {[id: string, solution: Solution][]} found
 */
export function remember(kind, found) {
  const ids = new Set(found.map(([id]) => id));
  const others = Object.entries(state[kind]).filter(([id]) => !ids.has(id));
  if (ids.size > 0) change({ [kind]: Object.fromEntries([...others, ...found].slice(-MOST_KEPT)) });
}

export function oldStars() {
  return stored().stars ?? [];
}

export function forgetOldStars() {
  keep({ stars: undefined });
}

/** @returns {Partial<Solutions & {stars: Star[]}>} */
function stored() {
  return /** @type {{state: object} | undefined} */ (load("localStorage", KEY))?.state ?? {};
}

/** @param {Partial<Solutions & {stars: Star[]}>} patch */
function keep(patch) {
  store("localStorage", KEY, { state: { ...stored(), ...patch } });
}
