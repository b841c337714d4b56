// Builds the design whenever it changes, and takes in the structures as they come.

import { isRead } from "./drawing.js";
import { ask, faultOf, tab } from "./server.js";
import { change, isSame, specOf, state, watch } from "./store.js";

/** The spec that the page should show. Null when there is nothing to build. */
let wanted = /** @type {BuildSpec | null} */ (null);
let isAsking = false;

export function buildOnChange() {
  watch(["design"], () => {
    const isEmptied = state.design.parts.length === 0 && state.build.levels.length > 0;
    if (isRead() && (isEmptied || !isSame(buildable(), wanted))) buildAgain();
  });
  // The last shape's structures are cleared when another shape is opened.
  watch(["fitRequests"], () => {
    if (state.build.isStale) change({ build: { ...state.build, levels: [] } });
  });
}

export function buildAgain() {
  wanted = buildable();
  const levels = state.design.parts.length > 0 ? state.build.levels : [];
  change({ build: { levels, ending: null, spec: wanted, isStale: true } });
  if (!isAsking) askForWanted();
}

function buildable() {
  const { fault, parts } = state.design;
  return fault || parts.length === 0 ? null : specOf();
}

/** One request is out at a time, so of many quick changes only the latest is sent. */
async function askForWanted() {
  isAsking = true;
  const spec = wanted;
  const started = ask("build", { tab, spec });
  if (spec) follow(started, spec).catch((error) => fail(spec, faultOf(error)));
  await started.catch(() => {});
  isAsking = false;
  if (spec !== wanted) askForWanted();
}

/**
 * @param {Promise<{job: number}>} started
 * @param {BuildSpec} spec
 */
async function follow(started, spec) {
  const { job } = await started;
  /** @type {Structure[]} */
  let levels = [];
  while (spec === wanted) {
    const { levels: fresh, ending, isStale } = await ask("news", { job, seen: levels.length });
    if (spec !== wanted) return;
    if (isStale) return fail(spec, { message: "the build was stopped", line: null });
    levels = [...levels, ...fresh];
    if (levels.length > 0 || ending) change({ build: { levels, ending, spec, isStale: false } });
    if (ending) return;
  }
}

/**
 * @param {BuildSpec} spec
 * @param {Fault} fault
 */
function fail(spec, fault) {
  if (spec !== wanted) return;
  const ending = { flaws: [], fault, rows: {} };
  change({ build: { levels: [], ending, spec, isStale: false } });
}
