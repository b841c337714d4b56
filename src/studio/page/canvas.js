// The canvas: guides, the shape, the chosen structure inside it, and what cannot be built.

import { line, onDrawing } from "./art.js";
import { Camera } from "./camera.js";
import { boundsOf, centreOf, clamp, cornersOf, rounded, unite } from "./geometry.js";
import { start } from "./server.js";
import { change, chosenStructure, isSame, state, watch } from "./store.js";
import { capitalised } from "./widgets.js";

/** Lines that would be nearer than this many pixels are left out. */
const MIN_SPACING = { grid: 4, labels: 28 };
/** The room beside the playable area for the ruler, in game units. */
const RULER = 0.45;

const layers = {
  guides: svg("g"),
  shape: svg("g"),
  blocks: svg("g", { id: "suggestion" }),
  edge: svg("g"),
  flaws: svg("g"),
  pen: svg("g"),
};

/** @type {(() => void)[]} */
const redraws = [showGuides, showFlaws];
/** The middle of the playable area. A level centres its shape, so this only guides the eye. */
let middle = 0;
/** @type {Structure | undefined} */
let shownLevel;

export const penLayer = layers.pen;
export const camera = new Camera(byId("canvas"), () => {
  for (const redraw of redraws) redraw();
});

export function startCanvas() {
  byId("canvas").append(...Object.values(layers));
  watch(["fitRequests"], fit);
  watch(["design"], () => {
    showShape(state.design.parts);
    // A stroke is made in view, but a typed shape may lie anywhere.
    if (document.activeElement === byId("toml") && !isInView()) fit();
    else showGuides();
  });
  watch(["axis"], showGuides);
  watch(["build", "chosen", "showsBlocks"], showBlocks);
  watch(["build", "flaw"], showFlaws);
  camera.bindButtons(byId("draw-zoom"), fit);
  byId("canvas").addEventListener("pointermove", pointAtFlaw);
}

/** @param {() => void} redraw Called whenever the view changes. */
export function onView(redraw) {
  redraws.push(redraw);
}

/** The x of the shape's middle, or of the playable area's on an empty canvas. */
export function shapeMiddle() {
  const bounds = boundsOf(cornersOf(state.design.parts));
  return bounds ? rounded(centreOf(bounds)[0], 1000) : middle;
}

/** @param {Part[]} parts */
export function showShape(parts) {
  const look = state.design.fault ? "shape edge faulty" : "shape edge";
  layers.shape.replaceChildren(region(parts.flat(), "pale"));
  layers.edge.replaceChildren(region(parts.flat(), look));
}

function fit() {
  const bounds = boundsOf(cornersOf(state.design.parts));
  middle = bounds ? centreOf(bounds)[0] : start.playable[0] / 2;
  const [left, , right, top] = unite([playable(), bounds ?? playable()]);
  camera.show([left - RULER, 0, right + RULER / 3, top]);
}

function isInView() {
  const bounds = boundsOf(cornersOf(state.design.parts));
  return !bounds || isSame(unite([camera.view, bounds]), camera.view);
}

/** @returns {Box} */
function playable() {
  const [width, height] = start.playable;
  return [middle - width / 2, 0, middle + width / 2, height];
}

function showGuides() {
  const area = playable();
  const [left, , right, top] = area;
  const caption = `Playable area, ${start.playable.join(" × ")}`;
  layers.guides.replaceChildren(
    rectangle(area, "playable"),
    sectionGrid(area),
    ...scenery(camera.view, 0),
    ...rulers(area),
    label([right, top], caption, "end", [-8, 16]),
    onDrawing({ pieces: start.scale, ledges: [] }, [-left - 0.2, 0], "scale"),
    label([left + 0.62, 0.85], "Scale", "middle", [0, -6]),
  );
  if (state.axis !== null) {
    /** @type {Point[]} */
    const ends = [
      [state.axis, 0],
      [state.axis, camera.view[3]],
    ];
    layers.guides.append(line(ends, "axis"));
  }
}

/**
 * Sections start at the shape's left end, as the builder's do.
 * @param {Box} area
 */
function sectionGrid([left, , right, top]) {
  const { parts, settings } = state.design;
  const [first] = boundsOf(cornersOf(parts)) ?? [left];
  const isLegible = settings.sectionSize / camera.pixel >= MIN_SPACING.grid;
  const xs = isLegible ? multiples(settings.sectionSize, left - first, right - first) : [];
  const uprights = xs.map((x) => `M${first + x} 0V${-top}`);
  const levels = multiples(1, 1, top).map((y) => `M${left} ${-y}H${right}`);
  return svg("path", { class: "sections", d: [...uprights, ...levels].join("") });
}

/** @param {Box} area */
function rulers([left, , right, top]) {
  const step = Math.ceil(MIN_SPACING.labels * camera.pixel);
  return [
    ...multiples(step, step, top).map((y) => label([left, y], `${y}`, "end", [-6, 4])),
    ...multiples(step, left, right).map((x) =>
      label([x, -0.13], `${x}`, "middle on-soil", [0, 14]),
    ),
  ];
}

/**
 * @param {number} step
 * @param {number} from
 * @param {number} to
 */
function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from(
    { length: Math.floor(to / step) - first + 1 },
    (_, n) => (first + n) * step + 0,
  );
}

/**
 * @param {Point} point
 * @param {string} text
 * @param {string} look
 * @param {Point} offset In pixels.
 */
function label(point, text, look, [x, y]) {
  return camera.mark(point, `guide ${look}`, svg("text", { x, y }, text));
}

function showBlocks() {
  const level = state.showsBlocks ? chosenStructure() : undefined;
  layers.blocks.classList.toggle("stale", state.build.isStale);
  if (level === shownLevel) return;
  shownLevel = level;
  layers.blocks.replaceChildren(...(level ? [onDrawing(level, level.origin)] : []));
}

/** @param {PointerEvent} event */
function pointAtFlaw(event) {
  const [x, y] = camera.pointOf(event);
  const marks = [...layers.flaws.querySelectorAll("path")];
  const flaw = marks.findIndex((mark) => mark.isPointInFill(new DOMPoint(x, -y)));
  if (flaw >= 0) change({ flaw });
}

function showFlaws() {
  const flaws = state.build.ending?.flaws ?? [];
  const boxes = flaws.map(({ rings }) => boundsOf(rings.flat()) ?? [0, 0, 0, 0]);
  const badge = (/** @type {number[]} */ [left, , right, top], /** @type {number} */ index) =>
    camera.mark(
      [(left + right) / 2, top],
      "badge",
      svg("circle", { r: 9 }),
      svg("text", { y: 4 }, `${index + 1}`),
    );
  layers.flaws.replaceChildren(
    ...flaws.map(({ rings }) => region(rings, "flaw")),
    ...boxes.map(badge),
  );
  const index = state.flaw < flaws.length ? state.flaw : 0;
  const callout = byId("callout");
  callout.hidden = flaws.length === 0;
  if (callout.hidden) return;
  callout.textContent = capitalised(flaws[index].reason);
  const [left, , right, top] = boxes[index];
  const [x, y] = camera.pixelOf([(left + right) / 2, top]);
  const [width, height] = [callout.offsetWidth, callout.offsetHeight];
  callout.style.left = `${clamp(x - width / 2, 8, camera.stage.clientWidth - width - 8)}px`;
  callout.style.top = `${y - height - 14 < 56 ? y + 14 : y - height - 14}px`;
}
