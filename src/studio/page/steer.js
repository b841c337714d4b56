// Steering: choose a row, see the candidates that it was chosen from, and pin or swap it.

import { illustration, piecesPicture } from "./art.js";
import { Camera } from "./camera.js";
import { boundsOf, clamp, cornersOf, distance, mapped, unite } from "./geometry.js";
import { iconPath } from "./icons.js";
import { ask } from "./server.js";
import { change, chosenStructure, revise, state, watch } from "./store.js";
import { blank, button, capitalised, complain, field } from "./widgets.js";

/**
 * The candidates for one row: the one that is laid, all by id, and how they are shown.
 * @typedef {{laid: string, known: Map<string, Choice>, left: number, right: number, first: number}} Offer
 */

/** How many candidates show before clusters are unfolded: in all, and at least in each. */
const FIRST_SHOWN = { all: 8, each: 2 };
/** A candidate's picture is at least this wide, in game units, so that a spire's is not huge. */
const NARROWEST = 3.5;
/** How much of the row below shows under a candidate, in game units. */
const SHOWN_BELOW = 0.2;

const OTHER_ROWS = "It was found on other rows, and brings them with it.";

const layers = { ground: svg("g"), blocks: svg("g"), trial: svg("g"), bands: svg("g") };
const camera = new Camera(byId("portrait"), () => {
  layers.ground.replaceChildren(...scenery(camera.view), ...outline());
  showBands();
});

/** @type {Structure | undefined} */
let level;
/** @type {Row[]} */
let rows = [];
/** The chosen row's place among them. It outlasts a regrowth. */
let place = 0;
/** The drawing on which the user last chose a row. @type {string | undefined} */
let steered;

export function startSteering() {
  byId("portrait").append(...Object.values(layers));
  byId("pin").onclick = () => keep(rows[place].id);
  byId("unpin").onclick = () => revise({ pins: [] });
  byId("row-up").onclick = () => choose(place + 1);
  byId("row-down").onclick = () => choose(place - 1);
  byId("portrait").tabIndex = 0;
  byId("portrait").onkeydown = (event) => {
    if (event.key === "ArrowUp") choose(place + 1);
    else if (event.key === "ArrowDown") choose(place - 1);
    else if (event.key === "Enter") byId("pin").click();
    else return;
    event.preventDefault();
  };
  watch(["mode", "build", "chosen"], () => state.mode === "steer" && showLevel());
}

function showLevel() {
  const { ending, isStale, levels } = state.build;
  if (state.chosen === null && ending && levels.length > 0) {
    // A large shape's first structure comes from a narrow search, with next to nothing to choose.
    const sizes = levels.map(({ name }) => Math.max(...ending.rows[name].map(choiceAt)));
    return change({ chosen: levels[placeOfMost(sizes)].name });
  }
  const isNew = level !== chosenStructure();
  level = chosenStructure();
  rows = (level && ending?.rows[level.name]) ?? [];
  byId("unpin").hidden = state.design.pins.length === 0;
  byId("steer-title").textContent = level
    ? `${level.name} · ${counted(level.blocks, "block")} · fills ${Math.round(100 * level.cover)}% of the shape`
    : "";
  layers.blocks.classList.toggle("stale", isStale);
  if (isNew) layers.blocks.replaceChildren(...(level ? [piecesPicture(level)] : []));
  // The shape sets the view, so that it stays still from one structure to the next.
  const [left, , right, top] = boundsOf(cornersOf(shapeInLevel())) ?? [0, 0, 6, data.ground + 6];
  camera.show([left - 0.8, data.ground, right + 0.8, top + 0.6]);
  show(steered === state.design.toml ? place : placeOfMost(rows.map(choiceAt)));
}

/** @param {Row} row */
function choiceAt({ clusters, candidates }) {
  return clusters > 1 ? candidates : 0;
}

/** @param {number[]} values */
function placeOfMost(values) {
  return Math.max(0, values.indexOf(Math.max(...values)));
}

function shapeInLevel() {
  if (!level) return [];
  const [dx, dy] = level.origin;
  return mapped(state.design.parts, ([x, y]) => [x + dx, y + dy]);
}

function outline() {
  return [region(shapeInLevel().flat(), "shape plain")];
}

/** @param {number} wanted */
function choose(wanted) {
  steered = state.design.toml;
  show(wanted);
}

/** @param {number} wanted */
function show(wanted) {
  if (rows.length > 0) place = clamp(wanted, 0, rows.length - 1);
  const row = rows.at(place);
  byId("row-title").textContent = row ? `Row ${place + 1} of ${rows.length}` : "Row";
  field("pin").disabled = !row;
  field("row-down").disabled = !row || place === 0;
  field("row-up").disabled = !row || place === rows.length - 1;
  preview(undefined);
  showBands();
  byId("clusters").classList.add("stale");
  if (row) showLayer(row).catch(complain);
  else if (state.build.ending || !state.build.spec) showNoRows();
}

function showNoRows() {
  byId("row-facts").textContent = "";
  byId("clusters").classList.remove("stale");
  byId("clusters").replaceChildren(blank("No rows", "There is no structure to steer yet."));
}

function showBands() {
  const pinned = topmost(rows.filter(({ isKept }) => isKept));
  const band = (/** @type {Row} */ { id, box, isKept }, /** @type {number} */ index) => {
    const [left, bottom, right, top] = box;
    const name = `Row ${index + 1}${isKept ? ", pinned" : ""}`;
    const group = svg(
      "g",
      { id: `row-${id}`, class: isKept ? "band kept" : "band", role: "option", "aria-label": name },
      rectangle([left - 0.12, bottom, right + 0.12, top], ""),
    );
    if (pinned.includes(rows[index])) group.append(pinMark([left - 0.12, (bottom + top) / 2]));
    if (index === place) {
      const arrow = svg("path", { d: "M5 0L16 -7V7z" });
      group.append(camera.mark([right + 0.12, (bottom + top) / 2], "pointer", arrow));
    }
    group.setAttribute("aria-selected", `${index === place}`);
    group.addEventListener("click", () => choose(index));
    return group;
  };
  // A tall row's box may hold lower ones, which must stay on top to be clicked.
  const height = (/** @type {number} */ index) => rows[index].box[3] - rows[index].box[1];
  const order = [...rows.keys()].sort((a, b) => height(b) - height(a));
  layers.bands.replaceChildren(...order.map((index) => band(rows[index], index)));
  byId("portrait").setAttribute(
    "aria-activedescendant",
    rows[place] ? `row-${rows[place].id}` : "",
  );
}

/** @param {Row[]} some */
function topmost(some) {
  return some.filter((row) => some.every(({ parent }) => parent !== row.id));
}

/** @param {Point} point */
function pinMark(point) {
  const glyph = svg("g", { transform: "translate(-19 -6) scale(.6)" }, iconPath("pin"));
  return camera.mark(point, "pin", svg("circle", { cx: -13, r: 8 }), glyph);
}

/** @param {Row} row */
async function showLayer(row) {
  const { spec } = state.build;
  if (!spec) return;
  const { clusters, rows: all } = await ask("layer", { spec, row: row.id });
  if (row !== rows[place]) return;
  const offered = new Set(clusters.flatMap((cluster) => cluster.rows));
  const painted = (/** @type {Choice} */ choice) =>
    inMaterialOf(offered.has(choice.id) ? row : choice, choice);
  const known = new Map(all.map((choice) => [choice.id, painted(choice)]));
  const count = offered.size;
  const sizes = `${counted(count, "candidate")} in ${counted(clusters.length, "cluster")}.`;
  byId("row-facts").textContent = row.isKept
    ? "This row is pinned. Unpin to see others."
    : `${sizes}${count > 1 ? " Click to swap." : ""}`;
  const isOwn = (/** @type {Group} */ cluster) => Number(cluster.rows.includes(row.id));
  const [left, , right] = unite([...offered].map((id) => known.get(id)?.box ?? row.box));
  const margin = Math.max(0.1, (NARROWEST - right + left) / 2);
  const first = Math.max(FIRST_SHOWN.each, Math.floor(FIRST_SHOWN.all / clusters.length));
  const offer = { laid: row.id, known, left: left - margin, right: right + margin, first };
  const list = (/** @type {Group} */ cluster) => clusterList(cluster, offer);
  byId("clusters").classList.remove("stale");
  byId("clusters").replaceChildren(...[...clusters].sort((a, b) => isOwn(b) - isOwn(a)).map(list));
  byId("clusters").scrollTo(0, 0);
}

/**
 * Materials are dealt after the search. So a candidate takes those of the row that it would replace,
 * and a row under it those of the blocks that lie there now.
 * @param {{box: Box}} model
 * @param {Choice} choice
 */
function inMaterialOf({ box: [, bottom, , top] }, choice) {
  const sprites = /** @type {StudioSprite[]} */ (data.sprites);
  const blocks = level?.pieces.filter(({ sprite }) => sprites[sprite].material) ?? [];
  const painted = (/** @type {Piece} */ piece) => {
    // Height counts for more, so that a row's own blocks are nearer than those above and below.
    const distances = blocks.map(({ x, y }) =>
      distance([x, 20 * y], [piece.x, 10 * (bottom + top)]),
    );
    const nearest = blocks[distances.indexOf(Math.min(...distances))] ?? piece;
    const { material } = sprites[nearest.sprite];
    return { ...piece, sprite: sprites[piece.sprite].repainted[material ?? ""] ?? piece.sprite };
  };
  return { ...choice, pieces: choice.pieces.map(painted) };
}

/**
 * The row itself comes first, then those that change nothing below it, then the medoid.
 * @param {Group} cluster
 * @param {Offer} offer
 */
function clusterList({ description, rows: ids }, offer) {
  const { laid, known, first } = offer;
  const laidParent = known.get(laid)?.parent;
  const rank = (/** @type {Choice} */ { id, parent, isMedoid }) =>
    4 * Number(id === laid) + 2 * Number(parent === laidParent) + Number(isMedoid);
  const members = ids.flatMap((id) => known.get(id) ?? []).sort((a, b) => rank(b) - rank(a));
  const items = (/** @type {Choice[]} */ choices) =>
    choices.map((choice) => html("li", {}, candidate(choice, offer)));
  const list = html("ul", {}, ...items(members.slice(0, first)));
  const heading = html("h3", {}, capitalised(description), html("b", {}, `${members.length}`));
  const section = html("section", { class: "cluster" }, heading, list);
  const rest = members.slice(first);
  const unfold = () => {
    const added = items(rest);
    list.append(...added);
    added[0].querySelector("button")?.focus({ preventScroll: true });
    more.remove();
  };
  const more = button({ class: "link" }, unfold, `Show ${rest.length} more`);
  if (rest.length > 0) section.append(more);
  return section;
}

/**
 * @param {Choice} choice
 * @param {Offer} offer
 */
function candidate(choice, { laid, known, left, right }) {
  const chain = [choice];
  for (let row = known.get(choice.parent ?? ""); row; row = known.get(row.parent ?? ""))
    chain.push(row);
  const [, bottom, , top] = choice.box;
  /** @type {Box} */
  const view = [left, bottom - SHOWN_BELOW, right, top + 0.12];
  const below = chain.slice(1, 2).map((row) => piecesPicture(row, "below"));
  const picture = illustration(view, ...scenery(view), ...below, piecesPicture(choice));
  const tags = [
    ...(choice.id === laid ? [html("b", { class: "laid" }, "this row")] : []),
    ...(choice.isMedoid ? [html("b", {}, "medoid: most typical")] : []),
    ...(choice.parent === known.get(laid)?.parent
      ? []
      : [html("i", { title: OTHER_ROWS }, "other rows below")]),
  ];
  const caption = html(
    "span",
    { class: "caption" },
    html("span", { class: "name" }, choice.id),
    ...tags,
  );
  const element = button({ class: "candidate" }, () => keep(choice.id), picture, caption);
  element.onpointerenter = element.onfocus = () => preview(choice.id === laid ? undefined : chain);
  element.onpointerleave = element.onblur = () => preview(undefined);
  return element;
}

/** @param {Choice[] | undefined} chain A candidate and the rows under it, to show on the stage. */
function preview(chain) {
  layers.trial.replaceChildren(
    ...(chain ?? []).map((row, index) => piecesPicture(row, index ? "under" : "")),
  );
  byId("portrait").classList.toggle("trying", chain !== undefined);
  layers.blocks.classList.toggle("behind", chain !== undefined);
}

/**
 * Keeps a row with all that it rests on, and the earlier pins that stand beside it.
 * @param {string} id
 */
function keep(id) {
  const { spec } = state.build;
  if (!spec || rows.length === 0) return;
  const [left, , right] = rows[place].box;
  const isBeside = (/** @type {Row} */ { box, isKept }) =>
    isKept && (box[2] <= left || box[0] >= right);
  const ids = [...topmost(rows.filter(isBeside)).map((row) => row.id), id];
  steered = state.design.toml;
  place += 1;
  byId("portrait").focus();
  revise({ pins: [...spec.pins, { settings: spec.settings, keep: ids }] });
}
