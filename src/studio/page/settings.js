// The controls at the foot of the page.

import { start } from "./server.js";
import { revise, state, watch } from "./store.js";
import { isUsable, notify } from "./widgets.js";

/** Pinned rows were laid for these, and do not fit other values. @type {(keyof Settings)[]} */
const PINS_DEPEND_ON = ["sectionSize", "game", "symmetric", "ledges"];

const controls = /** @type {HTMLInputElement[]} */ ([
  ...byId("settings").querySelectorAll("[name]"),
]);

export function startSettings() {
  fillMenu("materials", start.materials);
  fillMenu("games", start.games);
  byId("settings").onsubmit = (event) => event.preventDefault();
  byId("shuffle").onclick = nextSeed;
  for (const control of controls) {
    if (control.name === "count") control.max = `${start.limits.count}`;
    // A slider builds as it moves; a number waits until it is whole.
    control.addEventListener(control.type === "range" ? "input" : "change", () => {
      if (isUsable(control)) set(/** @type {keyof Settings} */ (control.name), read(control));
    });
  }
  let shown = /** @type {Settings | undefined} */ (undefined);
  watch(["design"], () => {
    if (shown !== state.design.settings) show(state.design.settings);
    shown = state.design.settings;
  });
}

export function nextSeed() {
  set("seed", (state.design.settings.seed + 1) % Number.MAX_SAFE_INTEGER);
}

/**
 * @param {keyof Settings} name
 * @param {Settings[keyof Settings]} value
 */
export function set(name, value) {
  const { settings, pins } = state.design;
  const unpins = pins.length > 0 && PINS_DEPEND_ON.includes(name);
  if (unpins) notify("The pins do not fit this setting, and were taken out. Undo puts them back.");
  const kind = name === "density" ? name : "";
  revise({ settings: { ...settings, [name]: value }, pins: unpins ? [] : pins }, kind);
}

/** @param {HTMLInputElement} control */
function read(control) {
  if (control.type === "checkbox") return control.checked;
  return control instanceof HTMLSelectElement ? control.value : control.valueAsNumber;
}

/** @param {Settings} settings */
function show(settings) {
  for (const control of controls) {
    const value = settings[/** @type {keyof Settings} */ (control.name)];
    if (typeof value === "boolean") control.checked = value;
    else control.value = `${value}`;
  }
  byId("density").textContent = settings.density.toFixed(2);
}
