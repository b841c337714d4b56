// The shelves of cards: the structures, grouped by style as they come in, and those opened or found.

import { pictureWhenSeen, thumbnail } from "./art.js";
import { buildAgain } from "./builds.js";
import { boundsOf, cornersOf, extentOf } from "./geometry.js";
import { icon } from "./icons.js";
import { add, inPack, toggleStar } from "./pack.js";
import { showRating } from "./ratings.js";
import { set } from "./settings.js";
import { CURRENT, change, current, entryOf, pick, pickBeside, state, watch } from "./store.js";
import { blank, button, capitalised, choice, press } from "./widgets.js";

/** A shape this much wider than high gets wider cards. */
const WIDE_RATIO = 1.25;
/** @type {Record<string, number | undefined>} */
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The structures whose cards are on the shelf. @type {Structure[]} */
let shelved = [];
/** @type {WeakMap<Element, NamedLevel>} */
const entries = new WeakMap();

export function startGallery() {
  const showShelf = choice("shelves", (shelf) => change({ shelf }));
  watch(["shelf"], () => {
    showShelf(state.shelf);
    for (const id of ["built", "pack", "similar", "opened"]) byId(id).hidden = id !== state.shelf;
  });
  watch(["build", "design"], showBuilt);
  for (const shelf of /** @type {const} */ (["similar", "opened"])) {
    watch([shelf], () => showEntries(shelf));
  }
  watch([...CURRENT, "similar", "opened", "ratings", "wins"], markCards);
  watch(["chosen", "picked"], () => chosenCard()?.scrollIntoView({ block: "nearest" }));
  byId("add-all").onclick = () => {
    add(state.opened);
    change({ shelf: "pack" });
  };
  for (const shelf of ["built", "similar", "opened"]) {
    byId(shelf).onkeydown = (event) => {
      const step = STEPS[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      chooseBeside(step)?.focus();
    };
  }
}

/** @param {number} step Through the cards in the order in which they are shown. */
export function chooseBeside(step) {
  pickBeside(step);
  return chosenCard();
}

/** @returns {HTMLElement | null} */
function chosenCard() {
  return byId(state.shelf).querySelector('.pick[aria-pressed="true"]');
}

function showBuilt() {
  const { levels, ending, spec, isStale } = state.build;
  const shelf = byId("built");
  const isBuilding = spec !== null && ending === null;
  shelf.classList.toggle("stale", isStale && levels.length > 0);
  shelf.ariaBusy = `${isBuilding}`;
  byId("built-count").textContent = isStale ? "" : `${levels.length}`;
  byId("status").textContent = isBuilding ? "Building…" : shortfall();
  byId("progress").classList.toggle("idle", !isBuilding);
  byId("progress").setAttribute(
    "value",
    `${isStale ? 0.03 : levels.length / (spec?.settings.count ?? 1)}`,
  );
  if (levels.length === 0 || levels[0] !== shelved[0]) {
    shelved = [];
    shelf.replaceChildren(...(levels.length === 0 ? [nothingBuilt()] : []));
    fitCards(shelf, boundsOf(cornersOf(state.design.parts)));
  }
  for (const level of levels.slice(shelved.length)) {
    const facts = `${counted(level.blocks, "block")}, filling ${Math.round(100 * level.cover)}% of the shape`;
    const element = card(entryOf(level), thumbnail(level, state.design.parts), facts);
    element.dataset.style = capitalised(level.style.description);
    styleList(level.style).append(element);
  }
  shelved = levels;
}

/**
 * @param {Element} shelf
 * @param {Box | undefined} shape
 */
function fitCards(shelf, shape) {
  const [left, bottom, right, top] = shape ?? [0, 0, 0, 0];
  shelf.classList.toggle("broad", right - left > WIDE_RATIO * (top - bottom));
}

function shortfall() {
  const { levels, spec } = state.build;
  const isShort = spec && levels.length > 0 && levels.length < spec.settings.count;
  return isShort ? `Found ${levels.length} of ${spec.settings.count}` : "";
}

function nothingBuilt() {
  const { ending, spec } = state.build;
  if (state.design.fault) return blank("Nothing to build yet", "Put the silhouette right first.");
  if (!spec) return blank("Nothing to build yet", "Draw a shape that stands on the ground.");
  if (!ending) return blank("Building…", "");
  if (!ending.fault) return blank("Nothing stood", "Try a larger shape or a finer section size.");
  const note = blank("This cannot be built", "");
  const remedy = spec.settings.symmetric
    ? button({}, () => set("symmetric", false), "Turn symmetry off")
    : button({}, buildAgain, "Try again");
  note.append(html("p", { class: "fault", role: "alert" }, ending.fault.message), remedy);
  return note;
}

/** @param {Structure["style"]} style */
function styleList({ number, description }) {
  const known = document.getElementById(`style-${number}`);
  if (known) return known;
  const list = html("ul", { id: `style-${number}`, "aria-label": description });
  byId("built").append(list);
  return list;
}

/** @param {"similar" | "opened"} shelf */
function showEntries(shelf) {
  const cardOf = (/** @type {NamedLevel} */ entry) =>
    card(entry, pictureWhenSeen(entry.level), counted(entry.level.blocks, "block"));
  byId(`${shelf}-tab`).hidden = state[shelf].length === 0;
  byId(`${shelf}-cards`).replaceChildren(...state[shelf].map(cardOf));
  fitCards(byId(shelf), state[shelf][0] && extentOf(state[shelf][0].level));
  byId(shelf).scrollTo(0, 0);
}

/**
 * @param {NamedLevel} entry
 * @param {Element} picture
 * @param {string} facts
 */
function card(entry, picture, facts) {
  const { name } = entry;
  const caption = html("span", { class: "caption" }, html("span", { class: "name" }, name));
  const choose = { class: "pick", title: `${name}: ${facts}`, "aria-label": name };
  const star = { class: "star", title: "Keep it in the pack (S)", "aria-label": `Star ${name}` };
  const element = html(
    "li",
    { class: "card" },
    button(choose, () => pick(entry), picture, caption, html("span", { class: "rating" })),
    button(star, () => toggleStar(entry), icon("star")),
  );
  entries.set(element, entry);
  return element;
}

function markCards() {
  const chosen = current();
  for (const card of byId("shelf").querySelectorAll(".card")) {
    const entry = entries.get(card);
    if (!entry) continue;
    const [pick, star] = card.children;
    const isChosen = entry.key === chosen?.key && entry.level.id === chosen.level.id;
    // Tab passes the structures in two stops, and the arrows go among them.
    const isStop = isChosen || entry.key !== "" || chosen?.key !== "";
    for (const each of [pick, star]) each.setAttribute("tabindex", isStop ? "0" : "-1");
    press(pick, isChosen);
    press(star, inPack(entry.level) !== undefined);
    showRating(/** @type {HTMLElement} */ (pick.lastElementChild), entry.level);
  }
}
