// The level that is edited by hand: its pieces and birds, which are selected, and whether it stands.

import { inTurn } from "./drawing.js";
import { boundsOf, centreOf, rounded, turned } from "./geometry.js";
import { amend } from "./pack.js";
import { rests } from "./resting.js";
import { ask } from "./server.js";
import { CURRENT, current, isSame, state, watch } from "./store.js";
import { complain, notify } from "./widgets.js";

export const editing = {
  /** @type {Contents | undefined} */
  contents: undefined,
  /** Places in `contents.items`. @type {number[]} */
  selected: [],
  /** Undefined while it is being worked out. @type {Check | undefined} */
  check: undefined,
  /** What the next click adds. @type {Item | undefined} */
  adding: undefined,
  material: "wood",
  /** Counts the times that another level came in, so that the stage can frame it. */
  fitRequests: 0,
};

/** @type {(() => void)[]} */
const views = [];
/** The entry that `contents` came from or was last stored as. @type {NamedLevel | undefined} */
let shown;
/** Edits that are on their way into the pack. */
let unstored = 0;
let isChecking = false;

export function startPieces() {
  watch([...CURRENT, "mode"], follow);
}

/** @param {() => void} view Called after each change. */
export function onEditing(view) {
  views.push(view);
}

/** @param {Partial<typeof editing>} patch */
export function setEditing(patch) {
  Object.assign(editing, patch);
  for (const view of views) view();
}

/**
 * Shows an edit at once, and stores it as a step that can be undone.
 * @param {Partial<Contents>} patch
 */
export function commit(patch, selected = editing.selected) {
  if (!editing.contents) return;
  const contents = { ...editing.contents, ...patch };
  if (isSame(contents, editing.contents)) return setEditing({ selected });
  setEditing({ contents, selected, check: undefined });
  unstored += 1;
  inTurn(() => store(contents))
    .catch((error) => {
      shown = undefined;
      complain(error);
    })
    .finally(() => {
      unstored -= 1;
      follow();
    });
}

/** @param {Contents} contents */
async function store({ items, birds }) {
  if (!shown) return;
  const from = shown;
  const level = await ask("assemble", { xml: from.level.xml, items, birds });
  const isOnStage = state.mode === "edit" && current()?.level.id === from.level.id;
  shown = amend(from, { level }, isOnStage);
  if (shown.key !== from.key) notify(`Your edit is in the pack, as ${shown.name}.`);
  checkShown();
}

/** Takes up the current level, if it is another than the one on the stage. */
function follow() {
  const entry = state.mode === "edit" ? current() : undefined;
  if (unstored > 0) return;
  const before = shown;
  shown = entry;
  if (entry?.level.id === before?.level.id && before) return;
  setEditing({ contents: undefined, check: undefined, adding: undefined });
  if (!entry) return;
  const isOther = entry.key === "" || entry.key !== before?.key;
  ask("contents", { xml: entry.level.xml }).then((contents) => {
    if (shown?.level.id !== entry.level.id) return;
    setEditing({ contents, selected: [], fitRequests: editing.fitRequests + Number(isOther) });
    checkShown();
  }, complain);
}

/** One check is out at a time, so of many quick edits only the latest is checked. */
async function checkShown() {
  if (!shown || isChecking) return;
  const { id, xml } = shown.level;
  isChecking = true;
  const check = await ask("check", { xml }).catch(complain);
  isChecking = false;
  if (shown?.level.id !== id) checkShown();
  else if (check && unstored === 0) setEditing({ check });
}

/** @param {Pick<Item, "type">} item */
export function modelOf({ type }) {
  return editing.contents?.models.find((model) => model.type === type);
}

/**
 * @param {Item} item
 * @returns {Point[]}
 */
export function outlineOf(item) {
  const [wide, high] = item.scale ?? [1, 1];
  return (modelOf(item)?.outline ?? []).map(([u, v]) => {
    const [dx, dy] = turned([u * wide, v * high], item.rotation);
    return [item.x + dx, item.y + dy];
  });
}

/**
 * @param {Item[]} items
 * @returns {Box}
 */
export function boxOf(items) {
  return boundsOf(items.flatMap(outlineOf)) ?? [0, data.ground, 0, data.ground];
}

/**
 * @param {Item} item
 * @param {Point} shift
 */
export function shifted(item, [dx, dy]) {
  return { ...item, x: rounded(item.x + dx, 1e4), y: rounded(item.y + dy, 1e4) };
}

export function selectedItems() {
  return editing.selected.flatMap((place) => editing.contents?.items[place] ?? []);
}

/** @param {number[]} except */
export function otherOutlines(except) {
  return (editing.contents?.items ?? []).filter((_, n) => !except.includes(n)).map(outlineOf);
}

/**
 * Loose pieces fall to the first rest under them, or rise out of what they are in.
 * @param {Item[]} items
 * @param {Point[][]} others
 */
export function dropped(items, others) {
  const shifts = rests(items.map(outlineOf), others);
  const dy = shifts.filter((shift) => shift < 0.05).pop() ?? shifts[0] ?? 0;
  return items.map((item) => shifted(item, [0, dy]));
}

/** @param {Item[]} replacements One for each selected piece. */
export function replaceSelected(replacements) {
  const items = editing.contents?.items ?? [];
  commit({ items: items.map((item, n) => replacements[editing.selected.indexOf(n)] ?? item) });
}

/** @param {Item[]} added */
export function addItems(added, selects = true) {
  const items = editing.contents?.items ?? [];
  commit({ items: [...items, ...added] }, selects ? added.map((_, n) => items.length + n) : []);
}

export function deleteSelected() {
  commit(
    { items: editing.contents?.items.filter((_, n) => !editing.selected.includes(n)) ?? [] },
    [],
  );
}

export function dropSelected() {
  if (editing.selected.length > 0) {
    replaceSelected(dropped(selectedItems(), otherOutlines(editing.selected)));
  }
}

export function copySelected() {
  const [, bottom, , top] = boxOf(selectedItems());
  const copies = selectedItems().map((item) => shifted(item, [0, top - bottom]));
  if (copies.length > 0) addItems(dropped(copies, otherOutlines([])));
}

/**
 * Turns the piece that is being added, or else the selected ones, whose underside keeps its height.
 * @param {number} degrees
 */
export function turn(degrees) {
  const spun = (/** @type {Item} */ item) => ({
    ...item,
    rotation: (item.rotation + degrees + 360) % 360,
  });
  if (editing.adding) return setEditing({ adding: spun(editing.adding) });
  const before = boxOf(selectedItems());
  const [x, y] = centreOf(before);
  const items = selectedItems().map((item) => {
    const [dx, dy] = turned([item.x - x, item.y - y], degrees);
    return { ...spun(item), x: x + dx, y: y + dy };
  });
  const rise = before[1] - boxOf(items)[1];
  replaceSelected(items.map((item) => shifted(item, [0, rise])));
}

/** @param {string} material For the selected blocks, and for those that are added next. */
export function paint(material) {
  const painted = (/** @type {Item} */ item) => (item.material ? { ...item, material } : item);
  setEditing({ material, adding: editing.adding && painted(editing.adding) });
  replaceSelected(selectedItems().map(painted));
}
