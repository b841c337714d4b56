// The controls for editing by hand: pieces to add, materials, birds, and the verdict.

import { illustration, itemPicture } from "./art.js";
import { icon } from "./icons.js";
import {
  boxOf,
  commit,
  copySelected,
  deleteSelected,
  dropSelected,
  editing,
  onEditing,
  outlineOf,
  paint,
  replaceSelected,
  selectedItems,
  setEditing,
  turn,
} from "./pieces.js";
import { start } from "./server.js";
import { CURRENT, current, watch } from "./store.js";
import { button, choice, field, press } from "./widgets.js";

/** What players call them. @type {Record<string, string | undefined>} */
const NAMES = {
  SquareHole: "Frame",
  RectFat: "Brick",
  SquareSmall: "Square",
  SquareTiny: "Tiny square",
  RectTiny: "Tiny plank",
  RectSmall: "Short plank",
  RectMedium: "Plank",
  RectBig: "Long plank",
  CircleSmall: "Small circle",
  TriangleHole: "Gable",
  BasicSmall: "Small pig",
  BasicMedium: "Medium pig",
  BasicBig: "Big pig",
};
/** A new platform, in multiples of the game's square one. @type {Point} */
const PLATFORM_SCALE = [3, 0.5];

/** What the tiles and the queue were last drawn for. */
const drawnFor = { tiles: "", birds: "" };

export function startPalette() {
  const showMaterial = choice("paints", paint);
  const acts = {
    "turn-left": () => turn(15),
    "turn-quarter": () => turn(90),
    "turn-right": () => turn(-15),
    drop: dropSelected,
    duplicate: copySelected,
    delete: deleteSelected,
  };
  for (const [id, act] of Object.entries(acts)) byId(id).onclick = thenFocusStage(act);
  byId("arrow").onclick = thenFocusStage(() => setEditing({ adding: undefined }));
  byId("platform").onchange = resizePlatforms;
  byId("flock").append(...start.birds.map(birdToAdd));
  watch(CURRENT, () => {
    byId("edit-title").textContent = current()?.name ?? "Level";
  });
  onEditing(() => {
    const { selected, adding, material, contents } = editing;
    for (const id of Object.keys(acts)) {
      field(id).disabled = selected.length === 0 && !(adding && id.startsWith("turn"));
    }
    press(byId("arrow"), !adding);
    const materials = new Set(selectedItems().flatMap((item) => item.material ?? []));
    showMaterial(materials.size > 0 ? [...materials].join() : material);
    showVerdict();
    showPlatform();
    if (contents) showTiles(contents);
    if (contents) showBirds(contents);
  });
}

/** @param {() => void} act After it, the keys are the stage's again. */
function thenFocusStage(act) {
  return () => {
    act();
    byId("workbench").focus({ preventScroll: true });
  };
}

function showVerdict() {
  const { check, contents } = editing;
  const [look, text] = !check ? ["pending", current() ? "Checking…" : ""] : verdict(check);
  const lacks = contents?.birds.length === 0 ? "bird" : check?.pigs === 0 ? "pig" : "";
  const remark = look === "stands" && lacks ? `, but has no ${lacks}` : "";
  byId("stability").className = `pill label ${remark ? "lacks" : look}`;
  byId("stability").textContent = text + remark;
}

/** @param {Check} check */
function verdict({ falling, overlapping }) {
  const falls = `${counted(falling.length, "piece")} would fall`;
  const overlaps = `${counted(overlapping.length, "piece")} in another's place`;
  const faults = [falling.length > 0 && falls, overlapping.length > 0 && overlaps].filter(Boolean);
  if (faults.length === 0) return ["stands", "It stands"];
  return [falling.length > 0 ? "falls" : "lacks", faults.join(", ")];
}

/** @param {Contents} contents */
function showTiles({ models }) {
  const { material, adding } = editing;
  const tile = (/** @type {Model} */ model) => {
    const { type, sprites } = model;
    const scale = type === "Platform" ? PLATFORM_SCALE : null;
    const item = {
      type,
      material: material in sprites ? material : null,
      scale,
      x: 0,
      y: 0,
      rotation: 0,
    };
    const half = Math.max(0.6, boxOf([item])[2] + 0.06);
    const picture = illustration(
      [-half, -half, half, half],
      itemPicture(item, model, outlineOf(item)),
    );
    const toggle = () =>
      setEditing({ adding: editing.adding?.type === type ? undefined : item, selected: [] });
    const name = NAMES[type] ?? type;
    return button(
      { class: "tile", value: type, title: name, "aria-label": name },
      thenFocusStage(toggle),
      picture,
    );
  };
  const wanted = JSON.stringify([material, models.map(({ sprites }) => sprites)]);
  if (drawnFor.tiles !== wanted) byId("tiles").replaceChildren(...models.map(tile));
  drawnFor.tiles = wanted;
  for (const each of byId("tiles").querySelectorAll("button"))
    press(each, each.value === adding?.type);
}

/** @param {Contents} contents */
function showBirds({ birds }) {
  if (drawnFor.birds === `${birds.length} ${birds}`) return;
  drawnFor.birds = `${birds.length} ${birds}`;
  const queued = (/** @type {string} */ type, /** @type {number} */ place) => {
    const take = () => commit({ birds: birds.filter((_, n) => n !== place) });
    return birdButton(
      type,
      `Take out bird ${place + 1}, ${colourOf(type)}`,
      thenFocusStage(take),
      "close",
    );
  };
  byId("queue").replaceChildren(...birds.map(queued));
}

/** @param {{type: string}} bird */
function birdToAdd({ type }) {
  const add = () => commit({ birds: [...(editing.contents?.birds ?? []), type] });
  return birdButton(type, `Add a ${colourOf(type)} bird`, add, "plus");
}

/**
 * @param {string} type
 * @param {string} label
 * @param {() => void} act
 * @param {string} sign
 */
function birdButton(type, label, act, sign) {
  const sprite = start.birds.find((bird) => bird.type === type)?.sprite ?? 0;
  const picture = illustration(
    [-0.55, -0.55, 0.55, 0.55],
    placed({ sprite, x: 0, y: 0, rotation: 0 }),
  );
  return button({ class: "tile", title: label, "aria-label": label }, act, picture, icon(sign));
}

/** @param {string} type */
function colourOf(type) {
  return type.replace("Bird", "").toLowerCase();
}

function showPlatform() {
  const platform = selectedItems().find(({ scale }) => scale);
  byId("platform").hidden = !platform;
  if (!platform) return;
  const [left, bottom, right, top] = boxOf([{ ...platform, rotation: 0 }]);
  field("platform-width").value = (right - left).toFixed(2);
  field("platform-height").value = (top - bottom).toFixed(2);
}

function resizePlatforms() {
  const sizes = [field("platform-width"), field("platform-height")];
  if (!sizes.every((size) => size.valueAsNumber > 0)) return showPlatform();
  const resized = (/** @type {Item} */ item) => {
    const side = 2 * boxOf([{ ...item, x: 0, rotation: 0, scale: [1, 1] }])[2];
    const scale = /** @type {Point} */ (sizes.map((size) => size.valueAsNumber / side));
    return item.scale ? { ...item, scale } : item;
  };
  replaceSelected(selectedItems().map(resized));
}
