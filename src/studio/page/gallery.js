// The structures, grouped by style as they come in, and the starred ones.

import { thumbnail } from "./art.js";
import { buildAgain } from "./builds.js";
import { boundsOf, cornersOf } from "./geometry.js";
import { icon } from "./icons.js";
import { set } from "./settings.js";
import { change, chosenLevel, isSame, recipeOf, revise, state, watch } from "./store.js";
import { blank, button, capitalised, choice, notify, press } from "./widgets.js";

/** The browser's storage has to hold them all. */
const MOST_STARS = 100;
/** A shape this much wider than high gets wider cards. */
const WIDE = 1.25;
/** @type {Record<string, number | undefined>} */
const ARROWS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The levels whose cards are on the shelf. @type {Level[]} */
let shelved = [];

export function startGallery() {
  const showShelf = choice("shelves", (shelf) => change({ shelf }));
  watch(["shelf"], () => {
    showShelf(state.shelf);
    for (const shelf of ["built", "starred"]) byId(shelf).hidden = shelf !== state.shelf;
  });
  watch(["build", "design"], showBuilt);
  watch(["stars"], showStarred);
  watch(["build", "stars", "chosen", "wins"], markCards);
  byId("built").onkeydown = (event) => {
    const step = ARROWS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    chooseBeside(step)?.focus();
  };
}

/** @param {number} step Through the cards in the order in which they are shown. */
export function chooseBeside(step) {
  const cards = [...byId(state.shelf).querySelectorAll("button.pick")];
  const index = cards.findIndex((card) => card.ariaPressed === "true");
  const card = /** @type {HTMLElement | undefined} */ (cards.at((index + step) % cards.length));
  card?.click();
  card?.scrollIntoView({ block: "nearest" });
  return card;
}

/** @param {Level | undefined} level */
export function toggleStar(level) {
  if (!level) return;
  const stars = state.stars.filter((star) => star.level.id !== level.id);
  if (stars.length < state.stars.length) return change({ stars });
  if (stars.length >= MOST_STARS) return notify(`At most ${MOST_STARS} levels can be starred.`);
  const design = { ...state.design, ...state.build.recipe };
  if (!state.build.isStale) change({ stars: [...stars, { level, design }] });
}

function showBuilt() {
  const { levels, ending, recipe, isStale } = state.build;
  const shelf = byId("built");
  const isBuilding = recipe !== null && ending === null;
  shelf.classList.toggle("stale", isStale && levels.length > 0);
  shelf.ariaBusy = `${isBuilding}`;
  byId("built-count").textContent = isStale ? "" : `${levels.length}`;
  byId("status").textContent = isBuilding ? "Building…" : shortfall();
  byId("progress").classList.toggle("idle", !isBuilding);
  byId("progress").setAttribute(
    "value",
    `${isStale ? 0.03 : levels.length / (recipe?.settings.count ?? 1)}`,
  );
  if (levels.length === 0 || levels[0] !== shelved[0]) {
    shelved = [];
    shelf.replaceChildren(...(levels.length === 0 ? [nothingBuilt()] : []));
    const [left, , right, top] = boundsOf(cornersOf(state.design.parts)) ?? [0, 0, 0, 0];
    shelf.classList.toggle("broad", right - left > WIDE * top);
  }
  for (const level of levels.slice(shelved.length)) {
    const choose = () => change({ chosen: level.name });
    styleList(level.style).append(card({ level, design: state.design }, level.name, choose));
  }
  shelved = levels;
}

function shortfall() {
  const { levels, recipe } = state.build;
  const isShort = recipe && levels.length > 0 && levels.length < recipe.settings.count;
  return isShort ? `Found ${levels.length} of ${recipe.settings.count}` : "";
}

function nothingBuilt() {
  const { ending, recipe } = state.build;
  if (state.design.fault) return blank("Nothing to build yet", "Put the silhouette right first.");
  if (!recipe) return blank("Nothing to build yet", "Draw a shape that stands on the ground.");
  if (!ending) return blank("Building…", "");
  if (!ending.fault) return blank("Nothing stood", "Try a larger shape or a finer section size.");
  const note = blank("This cannot be built", "");
  const remedy = recipe.settings.symmetric
    ? button({}, () => set("symmetric", false), "Turn symmetry off")
    : button({}, buildAgain, "Try again");
  note.append(html("p", { class: "fault", role: "alert" }, ending.fault.message), remedy);
  return note;
}

/** @param {Level["style"]} style */
function styleList({ number, description }) {
  const known = document.getElementById(`style-${number}`);
  if (known) return known;
  const list = html("ul", { id: `style-${number}`, class: "cards" });
  byId("built").append(html("section", {}, html("h3", {}, capitalised(description)), list));
  return list;
}

function showStarred() {
  byId("star-count").textContent = state.stars.length > 0 ? `${state.stars.length}` : "";
  const cards = state.stars.map((star) =>
    card(star, `${star.design.name}, ${star.level.name}`, () => revisit(star)),
  );
  const none = blank("No stars yet", "A starred level stays here while you go on drawing.");
  byId("starred").replaceChildren(
    cards.length > 0 ? html("ul", { class: "cards" }, ...cards) : none,
  );
}

/**
 * Goes back to the drawing and the settings that made a starred level.
 * @param {import("./store.js").Star} star
 */
function revisit({ level, design }) {
  if (!isSame(recipeOf(design), recipeOf())) {
    revise(design);
    change({ arrivals: state.arrivals + 1 });
  }
  change({ chosen: level.name });
}

/**
 * @param {import("./store.js").Star} subject
 * @param {string} title
 * @param {() => void} choose
 */
function card({ level, design }, title, choose) {
  const facts = `${counted(level.blocks, "block")}, cover ${Math.round(100 * level.cover)}%`;
  const name = html("span", { class: "name" }, title);
  const caption = html(
    "span",
    { class: "caption" },
    name,
    html("span", { class: "won" }, icon("cup")),
  );
  const pick = { class: "pick", title: `${title}: ${facts}`, "aria-label": title };
  return html(
    "li",
    { class: "card", "data-level": level.id },
    button(pick, choose, thumbnail(level, design.parts), caption),
    button({ class: "star", "aria-label": `Star ${title}` }, () => toggleStar(level), icon("star")),
  );
}

function markCards() {
  const starred = new Set(state.stars.map(({ level }) => level.id));
  for (const card of byId("shelf").querySelectorAll(".card")) {
    const id = card.getAttribute("data-level") ?? "";
    const [pick, star] = card.children;
    const isChosen = id === chosenLevel()?.id;
    // Tab passes the structures in two stops, and the arrows go among them.
    const isStop = isChosen || byId("starred").contains(card);
    for (const each of [pick, star]) each.setAttribute("tabindex", isStop ? "0" : "-1");
    press(pick, isChosen);
    press(star, starred.has(id));
    card.classList.toggle("is-won", id in state.wins);
  }
}
