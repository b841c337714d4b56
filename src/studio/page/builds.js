// Builds the design whenever it changes, and takes in the structures as they come.

import { isRead } from "./drawing.js";
import { ask, faultOf, tab } from "./server.js";
import { change, isSame, recipeOf, state, watch } from "./store.js";

/** The recipe that the page should show. Null when there is nothing to build. */
let wanted = /** @type {Recipe | null} */ (null);
let isAsking = false;

export function buildOnChange() {
  watch(["design"], () => {
    const isEmptied = state.design.parts.length === 0 && state.build.levels.length > 0;
    if (isRead() && (isEmptied || !isSame(buildable(), wanted))) buildAgain();
  });
  // What was built for another shape is no hint of this one's structures.
  watch(["arrivals"], () => {
    if (state.build.isStale) change({ build: { ...state.build, levels: [] } });
  });
}

export function buildAgain() {
  wanted = buildable();
  const levels = state.design.parts.length > 0 ? state.build.levels : [];
  change({ build: { levels, ending: null, recipe: wanted, isStale: true } });
  if (!isAsking) askForWanted();
}

function buildable() {
  const { fault, parts } = state.design;
  return fault || parts.length === 0 ? null : recipeOf();
}

/** One request is out at a time, so of many quick changes only the latest is sent. */
async function askForWanted() {
  isAsking = true;
  const recipe = wanted;
  const started = ask("build", { tab, recipe });
  if (recipe) follow(started, recipe).catch((error) => fail(recipe, faultOf(error)));
  await started.catch(() => {});
  isAsking = false;
  if (recipe !== wanted) askForWanted();
}

/**
 * @param {Promise<{job: number}>} started
 * @param {Recipe} recipe
 */
async function follow(started, recipe) {
  const { job } = await started;
  /** @type {Level[]} */
  let levels = [];
  while (recipe === wanted) {
    const { levels: fresh, ending, isStale } = await ask("news", { job, seen: levels.length });
    if (recipe !== wanted) return;
    if (isStale) return fail(recipe, { message: "the build was stopped", line: null });
    levels = [...levels, ...fresh];
    if (levels.length > 0 || ending) change({ build: { levels, ending, recipe, isStale: false } });
    if (ending) return;
  }
}

/**
 * @param {Recipe} recipe
 * @param {Fault} fault
 */
function fail(recipe, fault) {
  if (recipe !== wanted) return;
  const ending = { flaws: [], fault, rows: {} };
  change({ build: { levels: [], ending, recipe, isStale: false } });
}
