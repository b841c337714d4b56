// Rates the levels on the shelves one after another, while nothing is being built.

import { icon } from "./icons.js";
import { ask, faultOf } from "./server.js";
import { remember } from "./solutions.js";
import { builtEntries, CURRENT, change, current, solutionOf, state, watch } from "./store.js";
import { capitalised } from "./widgets.js";

/** Milliseconds without a change before rating starts, since another change may well follow. */
const START_DELAY = 400;
/** Milliseconds before the next try, when the server is away. */
const RETRY_DELAY = 10_000;

let timer = 0;
let isAsking = false;

export function rateInBackground() {
  watch([...CURRENT, "opened", "similar", "shelf"], () => rateSoon(START_DELAY));
  document.addEventListener("visibilitychange", () => rateSoon(START_DELAY));
}

/**
 * Says in an element how hard a level is, and with how many birds it is won.
 * @param {HTMLElement} element
 * @param {Level} level
 */
export function showRating(element, level) {
  const [look, text, title] = described(state.ratings[level.id]);
  const birds = look === "wrong" ? 0 : birdsNeeded(level);
  const full = birds ? `${title} Won with ${counted(birds, "bird")}.` : title;
  if (element.title === full) return;
  element.title = full;
  element.className = `rating ${look}`;
  const won = birds ? [html("span", { class: "won" }, icon("cup"), counted(birds, "bird"))] : [];
  const isUnwon = !birds && state.ratings[level.id]?.difficulty;
  element.replaceChildren(html("b", {}, text), ...won, isUnwon ? "No win found" : "");
}

/**
 * The fewest birds with which it is known to be won. A solution from a file may be another level's,
 * so it counts only through the rating.
 * @param {Level} level
 */
export function birdsNeeded({ id }) {
  const counts = [state.wins[id]?.shots.length, state.ratings[id]?.birds].flatMap((n) => n ?? []);
  return counts.length > 0 ? Math.min(...counts) : 0;
}

/** @param {Rating | undefined} rating */
function described(rating) {
  if (!rating) return ["pending", "Rating…", "It is being played in the background."];
  const { difficulty, winRate, obstacle } = rating;
  if (!difficulty) return ["wrong", obstacle, `It cannot be rated: ${obstacle.toLowerCase()}.`];
  const share = `A player who aims straight at the pigs wins ${Math.round(100 * winRate)}% of games.`;
  return [difficulty, capitalised(difficulty), share];
}

/** @param {number} delay */
function rateSoon(delay) {
  clearTimeout(timer);
  timer = setTimeout(rateNext, delay);
}

async function rateNext() {
  const isBuilding = state.build.spec !== null && state.build.ending === null;
  const level = inOrder().find(({ id }) => !state.ratings[id]);
  if (!level || isAsking || isBuilding || document.hidden) return;
  isAsking = true;
  let delay = RETRY_DELAY;
  try {
    const rating = await ask("rate", { xml: level.xml, solution: solutionOf(level) });
    if (rating) keep(level, rating);
    delay = rating ? 0 : START_DELAY;
  } catch (error) {
    faultOf(error);
  }
  isAsking = false;
  rateSoon(delay);
}

/** The level on the stage, then the pack, then the shelf in view. */
function inOrder() {
  const { pack, opened, similar, shelf } = state;
  const shown = { opened, similar }[shelf] ?? builtEntries();
  const first = current();
  return [...(first ? [first] : []), ...pack, ...shown].map(({ level }) => level);
}

/**
 * @param {Level} level
 * @param {Rating} rating
 */
function keep({ id }, rating) {
  const { pack, opened, similar, build } = state;
  const shelved = [...[...pack, ...opened, ...similar].map(({ level }) => level), ...build.levels];
  const others = shelved.map((level) => [level.id, state.ratings[level.id]]);
  change({ ratings: { ...Object.fromEntries(others), [id]: rating } });
  if (rating.solution) remember("solved", [[id, rating.solution]]);
}
