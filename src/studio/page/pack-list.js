// The pack's shelf: its curve of difficulty, and its levels to name and to put in order.

import { pictureWhenSeen } from "./art.js";
import { clamp } from "./geometry.js";
import { icon } from "./icons.js";
import { amend, move, remove } from "./pack.js";
import { birdsNeeded, showRating } from "./ratings.js";
import { start } from "./server.js";
import { change, pick, revisePack, state, watch } from "./store.js";
import { blank, button, capitalised, field, press } from "./widgets.js";

/** The curve's picture, and the part of it that holds the points. */
const PLOT = { width: 320, height: 64, left: 52, right: 312, top: 6, bottom: 56 };
/** Where the curve's rules lie: about the middle of each difficulty's range. */
const TYPICAL_WIN_RATES = { hard: 0.2, medium: 0.6, easy: 1 };
/** Pixels that the mouse must go before a press on a picture becomes a drag. */
const DRAG_START = 5;
/** Within this many pixels of the list's edge, a drag scrolls it. */
const SCROLL_EDGE = 24;

/** Each entry's row, by key. @type {Map<string, {entry: NamedLevel, row: HTMLElement}>} */
let rows = new Map();

export function startPackList() {
  byId("pack-place").textContent = `Saved in ${start.pack}`;
  byId("pack-empty").append(
    blank(
      "The pack is empty",
      "Star a structure, or make it easy, medium or hard, and it comes here.",
    ),
  );
  byId("sort").onclick = sortByDifficulty;
  byId("play-pack").onclick = () => {
    change({ picked: state.pack[0], mode: "play" });
    byId("field").focus();
  };
  watch(["pack"], showRows);
  watch(["pack", "picked", "ratings", "wins"], () => {
    markRows();
    showCurve();
  });
}

function showRows() {
  const rowOf = (/** @type {NamedLevel} */ entry) => {
    const known = rows.get(entry.key);
    return known?.entry.level.id === entry.level.id ? known.row : newRow(entry);
  };
  const focused = document.activeElement;
  rows = new Map(state.pack.map((entry) => [entry.key, { entry, row: rowOf(entry) }]));
  const list = byId("entries");
  const wanted = [...rows.values()].map(({ row }) => row);
  // A row that is put back would lose a click that has begun on it.
  if (wanted.length !== list.children.length || wanted.some((row, n) => row !== list.children[n])) {
    list.replaceChildren(...wanted);
    if (focused instanceof HTMLElement && list.contains(focused)) focused.focus();
  }
  [...rows.values()].forEach(({ entry: { name }, row }, place) => {
    const [handle, picture, words, cross] = row.children;
    handle.replaceChildren(`${place + 1}`, icon("grip"));
    handle.ariaLabel = `Move ${name}`;
    picture.ariaLabel = name;
    cross.ariaLabel = `Take ${name} out`;
    const input = /** @type {HTMLInputElement} */ (words.children[0]);
    input.ariaLabel = `Name of level ${place + 1}`;
    if (input !== focused) input.value = name;
  });
  byId("pack-count").textContent = rows.size > 0 ? `${rows.size}` : "";
  byId("pack").classList.toggle("empty", rows.size === 0);
}

/** @param {NamedLevel} entry */
function newRow({ key, level }) {
  const place = () => state.pack.findIndex((entry) => entry.key === key);
  const entry = () => state.pack[place()];
  const handle = html("button", { class: "handle", title: "Drag, or press the up and down keys" });
  const picture = button({ class: "pick" }, () => pick(entry()), pictureWhenSeen(level));
  const name = /** @type {HTMLInputElement} */ (
    html("input", { maxlength: start.limits.name, spellcheck: "false" })
  );
  name.onchange = () => {
    name.value = name.value.trim() || entry().name;
    if (name.value !== entry().name) amend(entry(), { name: name.value }, false);
  };
  const cross = button({ class: "quiet", title: "Take out" }, () => remove(entry()), icon("close"));
  const words = html("div", {}, name, html("span", { class: "rating" }));
  const row = html("li", { class: "entry" }, handle, picture, words, cross);
  row.onkeydown = (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || !(event.altKey || event.target === handle)) return;
    event.preventDefault();
    move(place(), place() + step);
  };
  handle.onpointerdown = (event) => drag(row, event);
  picture.onpointerdown = (event) => event.pointerType === "mouse" && drag(row, event);
  return row;
}

/**
 * The row follows the pointer, and the others make way.
 * @param {HTMLElement} row
 * @param {PointerEvent} first
 */
function drag(row, first) {
  if (first.button !== 0) return;
  const list = byId("entries");
  const all = /** @type {HTMLElement[]} */ ([...list.children]);
  const pitch = all.length > 1 ? all[1].offsetTop - all[0].offsetTop : 1;
  const [from, origin] = [all.indexOf(row), first.clientY + list.scrollTop];
  let to = from;
  const follow = (/** @type {PointerEvent} */ { clientY, pointerId }) => {
    const { top, bottom } = list.getBoundingClientRect();
    const isDragged = row.classList.contains("dragged");
    if (pointerId !== first.pointerId) return;
    if (!isDragged && Math.abs(clientY - first.clientY) < DRAG_START) return;
    list.scrollTop += clientY - clamp(clientY, top + SCROLL_EDGE, bottom - SCROLL_EDGE);
    const way = clamp(
      clientY + list.scrollTop - origin,
      -from * pitch,
      (all.length - 1 - from) * pitch,
    );
    to = from + Math.round(way / pitch);
    row.classList.add("dragged");
    all.forEach((other, n) => {
      const shift = Number(to <= n && n < from) - Number(from < n && n <= to);
      other.style.translate = `0 ${other === row ? way : shift * pitch}px`;
    });
  };
  const listening = new AbortController();
  const end = (/** @type {PointerEvent} */ { type }) => {
    listening.abort();
    row.classList.remove("dragged");
    for (const other of all) other.style.translate = "";
    if (type === "pointerup") move(from, to);
  };
  addEventListener("pointermove", follow, listening);
  addEventListener("pointerup", end, listening);
  addEventListener("pointercancel", end, listening);
}

function markRows() {
  for (const { entry, row } of rows.values()) {
    press(row.children[1], entry.key === state.picked?.key);
    showRating(/** @type {HTMLElement} */ (row.children[2].children[1]), entry.level);
  }
}

function showCurve() {
  const ratings = state.pack.map(({ level }) => state.ratings[level.id]);
  const y = (/** @type {number} */ winRate) => PLOT.top + winRate * (PLOT.bottom - PLOT.top);
  const points = ratings.flatMap((rating, place) => {
    const x = PLOT.left + ((PLOT.right - PLOT.left) * (place + 0.5)) / ratings.length;
    return rating?.difficulty ? [{ x, y: y(rating.winRate), look: rating.difficulty, place }] : [];
  });
  const rule = (/** @type {string} */ name, /** @type {number} */ level) => [
    svg("path", { class: "rule", d: `M${PLOT.left} ${level}H${PLOT.right}` }),
    svg("text", { x: PLOT.left - 8, y: level + 3.5 }, capitalised(name)),
  ];
  const dot = (/** @type {typeof points[0]} */ { x, y, look, place }) => {
    const { key, name } = state.pack[place];
    const r = key === state.picked?.key ? 6 : clamp(120 / points.length, 1.5, 4);
    return svg("circle", { class: look, cx: x, cy: y, r }, svg("title", {}, name));
  };
  byId("curve").setAttribute("viewBox", `0 0 ${PLOT.width} ${PLOT.height}`);
  byId("curve").ariaLabel = `Difficulty, in order: ${points.map(({ look }) => look).join(", ")}`;
  byId("curve").replaceChildren(
    ...Object.entries(TYPICAL_WIN_RATES).flatMap(([name, winRate]) => rule(name, y(winRate))),
    svg("polyline", { points: points.map(({ x, y }) => `${x},${y}`).join(" ") }),
    ...points.map(dot),
  );
  const waiting = ratings.filter((rating) => !rating).length;
  byId("curve-title").textContent =
    waiting > 0 ? `Rating ${counted(waiting, "level")}…` : "Difficulty";
  field("sort").disabled = waiting > 0 || ratings.length < 2;
}

/** Of two levels that are won as often, the one that takes more birds is the harder. */
function sortByDifficulty() {
  const winRate = (/** @type {NamedLevel} */ { level }) => state.ratings[level.id]?.winRate ?? 0;
  const birds = (/** @type {NamedLevel} */ { level }) =>
    birdsNeeded(level) || Number.MAX_SAFE_INTEGER;
  const pack = [...state.pack].sort((a, b) => winRate(b) - winRate(a) || birds(a) - birds(b));
  if (pack.some((entry, place) => entry !== state.pack[place])) revisePack(pack);
}
