// The silhouette's text, and what there is to say about the shape.

import {
  fitToPlayableArea,
  isRead,
  lowerToGround,
  scaleTo,
  startFromFile,
  type,
} from "./drawing.js";
import { boundsOf, cornersOf, rounded } from "./geometry.js";
import { set } from "./settings.js";
import { change, state, watch } from "./store.js";
import { button, capitalised, complain, field, isUsable, press } from "./widgets.js";

/** A longer text is shown without colours, to keep typing quick. */
const LONGEST_COLOURED = 30_000;
const TOKEN = /(#.*)|("[^"]*"?|'[^']*'?)|(\[\[[a-z]+\]\]|\b[a-z_]+(?=\s*=))|(-?\d[\d.]*)/gi;
const LOOKS = ["comment", "formula", "key", "number"];

const area = /** @type {HTMLTextAreaElement} */ (byId("toml"));

export function startText() {
  area.oninput = () => {
    type(area.value);
  };
  field("height").onchange = () => {
    if (field("height").value && isUsable(field("height"))) scaleTo(field("height").valueAsNumber);
  };
  byId("show-text").onclick = () => change({ showsText: !state.showsText });
  if (state.design.fault?.line) change({ showsText: true });
  watch(["showsText"], () => {
    byId("text").hidden = !state.showsText;
    press(byId("show-text"), state.showsText);
  });
  watch(["design", "showsText"], showText);
  watch(["design", "build", "traced"], showRemarks);
}

function showText() {
  const { toml: text, fault, parts } = state.design;
  if (area.value !== text) area.value = text;
  area.setAttribute("aria-invalid", `${fault !== null}`);
  const colour =
    text.length <= LONGEST_COLOURED ? coloured : (/** @type {string} */ line) => [line];
  const lines = document.createDocumentFragment();
  (state.showsText ? text.split("\n") : []).forEach((line, index) => {
    const look = index + 1 === fault?.line ? "line wrong" : "line";
    lines.append(html("div", { class: look }, ...colour(line)));
  });
  byId("lines").replaceChildren(lines);
  const top = boundsOf(cornersOf(parts))?.[3];
  field("height").value = top === undefined ? "" : `${rounded(top, 100)}`;
  field("height").disabled = top === undefined || fault !== null;
}

/** @param {string} line */
function coloured(line) {
  // Splitting on a pattern with groups gives plain text, then one slot for each group, and so on.
  return line.split(TOKEN).flatMap((text, index) => {
    const look = LOOKS[(index % (LOOKS.length + 1)) - 1];
    return text ? [look ? html("span", { class: look }, text) : text] : [];
  });
}

function showRemarks() {
  if (!isRead()) return;
  const { fault, notes, isTooLarge, settings } = state.design;
  const flaws = state.build.ending?.flaws ?? [];
  byId("remarks").replaceChildren(
    ...(fault ? [faultRemark(fault)] : []),
    ...(state.traced?.toml === state.design.toml ? [tracingRemark(state.traced)] : []),
    ...(isTooLarge && !fault ? [sizeRemark()] : []),
    ...flaws.map(flawRemark),
    ...(flaws.length > 0 && !settings.ledges ? [ledgeRemark()] : []),
    ...notes.map((note) => html("li", { class: "note" }, capitalised(note))),
  );
}

/** @param {{file: File, tracing: Tracing}} traced */
function tracingRemark({ file, tracing }) {
  const again = (/** @type {string} */ label, /** @type {Partial<Tracing>} */ other) =>
    button({}, () => startFromFile(file, { ...tracing, ...other }).catch(complain), label);
  const others = [
    again("Invert", { inverts: !tracing.inverts }),
    ...(tracing.fills === true ? [] : [again("Fill outlines", { fills: true })]),
    ...(tracing.fills === false ? [] : [again("Keep strokes", { fills: false })]),
  ];
  const text = html("p", {}, `Traced from ${file.name}. Not what you meant?`);
  return html("li", { class: "note advice" }, text, ...others);
}

/** @param {Fault} fault */
function faultRemark({ message, line }) {
  // A button does here what the command line's option would.
  const text = message.replace(/\n *help: .*--height.*/, "");
  const remark = html("li", { class: "wrong" }, html("p", { class: "fault" }, text));
  const [, bottom] = boundsOf(cornersOf(state.design.parts)) ?? [0, 0];
  if (bottom > 0) remark.append(button({}, lowerToGround, "Lower it to the ground"));
  else if (text !== message) remark.append(fitButton());
  else if (line !== null) remark.append(button({}, () => goTo(line), `Go to line ${line}`));
  return remark;
}

/**
 * @param {Flaw} flaw
 * @param {number} index
 */
function flawRemark({ message }, index) {
  const point = () => change({ flaw: index });
  const text = html("span", {}, capitalised(message));
  const remark = button({ class: "unbuilt" }, point, html("b", {}, `${index + 1}`), text);
  remark.onpointerenter = remark.onfocus = point;
  return html("li", {}, remark);
}

function sizeRemark() {
  const text = html("p", {}, "The shape is larger than a player can see and reach.");
  return html("li", { class: "note advice" }, text, fitButton());
}

function fitButton() {
  return button({}, fitToPlayableArea, "Fit it to the playable area");
}

function ledgeRemark() {
  const offer = button({}, () => set("ledges", true), "Turn ledges on");
  return html(
    "li",
    { class: "note advice" },
    html("p", {}, "A ledge carries what overhangs."),
    offer,
  );
}

/** @param {number} line From 1. */
function goTo(line) {
  change({ showsText: true });
  const end = area.value.split("\n", line).join("\n").length;
  area.focus();
  area.setSelectionRange(end, end);
  byId("lines").children[line - 1]?.scrollIntoView({ block: "nearest" });
}
