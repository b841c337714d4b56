// The stage on which a level is edited by hand, with a pointer or with keys.

import { itemPicture } from "./art.js";
import { Camera } from "./camera.js";
import { slingshot } from "./field.js";
import { boundsOf, centreOf, contains, distance, rounded, unite } from "./geometry.js";
import { ARROWS, onKey } from "./keys.js";
import {
  addItems,
  boxOf,
  copySelected,
  deleteSelected,
  dropped,
  dropSelected,
  editing,
  modelOf,
  onEditing,
  otherOutlines,
  outlineOf,
  replaceSelected,
  selectedItems,
  setEditing,
  shifted,
  turn,
} from "./pieces.js";
import { followPointer } from "./pointer.js";
import { alignment, nearest, rests } from "./resting.js";
import { current } from "./store.js";

/** In pixels: how near a piece must come to snap sideways and to a rest, and when a press is a drag. */
const REACH = { sideways: 6, rest: 16, drag: 4 };
/** How far an arrow key moves a piece, without and with Shift. */
const ARROW_STEP = { short: 0.05, long: 0.5 };
const HINTS = {
  none: "Click a piece, or drag a box around several.",
  selected: "Drag to move: pieces snap to what they can rest on, unless Alt is held.",
  adding: "Click to add it. R turns it, and Esc stops adding.",
  empty: "There is no level to edit yet.",
};

const stage = byId("workbench");
const layers = {
  ground: svg("g"),
  sling: svg("g"),
  items: svg("g", { id: "items" }),
  marks: svg("g"),
  hand: svg("g"),
};
const camera = new Camera(stage, () => layers.ground.replaceChildren(...scenery(camera.view)));

/** @type {{from: Point, movesPieces: boolean, hasMoved: boolean} | undefined} */
let drag;
/** Where the pointer or the keys have the piece that is being added. @type {Point | undefined} */
let cursor;
/** @type {Contents | undefined} */
let drawnContents;
let framed = 0;

export function startEditStage() {
  stage.append(...Object.values(layers));
  onEditing(show);
  followPointer(camera, { down, move, up, cancel });
  onKey(stage, handleKey);
  stage.onpointerleave = () => {
    cursor = undefined;
    if (!drag) showHand();
  };
  camera.bindButtons(byId("edit-zoom"), fit);
}

function fit() {
  const items = editing.contents?.items ?? [];
  const [x] = centreOf(boxOf(items));
  const [left, , right, top] = unite([boxOf(items), [x - 3, data.ground, x + 3, data.ground + 4]]);
  camera.show([left - 1.2, data.ground, right + 1.2, top + 1]);
}

function show() {
  const { contents, check, adding, selected } = editing;
  const hint = !current() ? "empty" : adding ? "adding" : selected.length > 0 ? "selected" : "none";
  byId("edit-hint").textContent = HINTS[hint];
  stage.classList.toggle("adding", adding !== undefined);
  // While the next level is on its way the last one stays, so that an undo does not flicker.
  if (contents !== drawnContents && (contents || !current())) {
    drawnContents = contents;
    layers.items.replaceChildren(...(contents?.items ?? []).map(picture));
    layers.sling.replaceChildren(...(contents ? slingshot(contents.slingshot) : []));
  }
  if (framed !== editing.fitRequests) fit();
  framed = editing.fitRequests;
  const marked = (/** @type {number[]} */ places, /** @type {string} */ look) =>
    places.flatMap((n) => (contents?.items[n] ? region([outlineOf(contents.items[n])], look) : []));
  layers.marks.replaceChildren(
    ...marked(check?.falling ?? [], "falling"),
    ...marked(check?.overlapping ?? [], "overlapping"),
  );
  showHand();
}

/** @param {Item} item */
function picture(item) {
  return itemPicture(item, modelOf(item), outlineOf(item));
}

/**
 * The selection, or the piece that a click would add.
 * @param {Item[]} moved The selected pieces where a drag has them.
 */
function showHand(moved = selectedItems()) {
  const ghost = toAdd().map((item) => svg("g", { class: "ghost" }, picture(item)));
  const isMoving = drag?.movesPieces === true && drag.hasMoved;
  [...layers.items.children].forEach((element, n) => {
    element.classList.toggle("behind", isMoving && editing.selected.includes(n));
  });
  layers.hand.replaceChildren(
    ...(isMoving ? moved.map(picture) : []),
    ...moved.map((item) => region([outlineOf(item)], "selected")),
    ...ghost,
  );
}

/** @returns {Item[]} */
function toAdd(snaps = true) {
  if (!editing.adding || !cursor) return [];
  const [x, y] = cursor.map((value) => rounded(value, 100));
  const items = [{ ...editing.adding, x, y }];
  if (!snaps) return items;
  const others = otherOutlines([]);
  // A platform stays where it is put.
  if (editing.adding.scale) return snapped(items, others);
  const dx = alignment(boxOf(dropped(items, others)), others, REACH.sideways * camera.pixel);
  return dropped([shifted(items[0], [dx, 0])], others);
}

/**
 * @param {Item[]} items
 * @param {Point[][]} others
 */
function snapped(items, others) {
  const dx = alignment(boxOf(items), others, REACH.sideways * camera.pixel);
  const aligned = items.map((item) => shifted(item, [dx, 0]));
  const shifts = rests(aligned.map(outlineOf), others);
  const isSunk = boxOf(aligned)[1] < data.ground && !items.every(({ scale }) => scale);
  const dy = nearest(shifts, REACH.rest * camera.pixel) ?? (isSunk ? shifts[0] : 0);
  return aligned.map((item) => shifted(item, [0, dy]));
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {boolean} snaps
 */
function dragged(from, to, snaps) {
  const [dx, dy] = [0, 1].map((axis) => rounded(to[axis] - from[axis], 100));
  const items = selectedItems().map((item) => shifted(item, [dx, dy]));
  return snaps ? snapped(items, otherOutlines(editing.selected)) : items;
}

/** @type {import("./pointer.js").Handler} */
function down(point, { shiftKey }) {
  cursor = point;
  if (editing.adding) return showHand();
  const hit = otherOutlines([])
    .map((outline) => contains([outline], point))
    .lastIndexOf(true);
  const { selected } = editing;
  drag = { from: point, movesPieces: hit >= 0 && !shiftKey, hasMoved: false };
  if (shiftKey && hit >= 0) {
    const others = selected.filter((place) => place !== hit);
    setEditing({ selected: selected.includes(hit) ? others : [...others, hit] });
  } else if (!shiftKey && !selected.includes(hit)) {
    setEditing({ selected: hit >= 0 ? [hit] : [] });
  }
}

/** @type {import("./pointer.js").Handler} */
function move(point, { altKey }) {
  cursor = point;
  if (!drag) return editing.adding && showHand();
  drag.hasMoved ||= distance(point, drag.from) > REACH.drag * camera.pixel;
  if (!drag.hasMoved) return;
  if (drag.movesPieces) return showHand(dragged(drag.from, point, !altKey));
  showHand();
  layers.hand.append(rectangle(boundsOf([drag.from, point]) ?? camera.view, "sketch"));
}

/** @type {import("./pointer.js").Handler} */
function up(point, { altKey, pointerType }) {
  const ended = drag;
  drag = undefined;
  const added = toAdd(!altKey);
  if (pointerType === "touch") cursor = undefined;
  if (added.length > 0) return addItems(added, false);
  if (!ended?.hasMoved) return;
  if (ended.movesPieces) return replaceSelected(dragged(ended.from, point, !altKey));
  const [left, bottom, right, top] = boundsOf([ended.from, point]) ?? camera.view;
  const inside = (editing.contents?.items ?? []).flatMap(({ x, y }, place) =>
    left <= x && x <= right && bottom <= y && y <= top ? place : [],
  );
  setEditing({ selected: [...new Set([...editing.selected, ...inside])] });
}

function cancel() {
  drag = undefined;
  showHand();
}

/**
 * @param {string} key
 * @param {KeyboardEvent} event
 */
function handleKey(key, { shiftKey }) {
  const arrow = ARROWS[key];
  const stride = shiftKey ? ARROW_STEP.long : ARROW_STEP.short;
  /** @type {Record<string, (() => void) | undefined>} */
  const acts = {
    " ": () => (editing.adding ? addItems(toAdd(), false) : dropSelected()),
    "[": () => selectBeside(-1),
    "]": () => selectBeside(1),
    a: () => setEditing({ selected: [...otherOutlines([]).keys()], adding: undefined }),
    d: copySelected,
    r: () => turn(shiftKey ? 15 : 90),
    Backspace: deleteSelected,
    Delete: deleteSelected,
    Escape: () => setEditing({ selected: [], adding: undefined }),
  };
  if (arrow) nudge([arrow[0] * stride, arrow[1] * stride]);
  acts[key]?.();
  return arrow !== undefined || key in acts;
}

/** @param {Point} shift */
function nudge(shift) {
  if (!editing.adding) return replaceSelected(selectedItems().map((it) => shifted(it, shift)));
  const [x, y] = cursor ?? [centreOf(camera.view)[0], boxOf(editing.contents?.items ?? [])[3] + 1];
  cursor = [x + shift[0], y + shift[1]];
  showHand();
}

/** @param {number} step */
function selectBeside(step) {
  const count = editing.contents?.items.length ?? 0;
  const from = editing.selected.at(-1) ?? (step > 0 ? -1 : 0);
  if (count > 0) setEditing({ selected: [(from + step + count) % count], adding: undefined });
}
