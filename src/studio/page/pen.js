// Moves the current tool by mouse, finger or keyboard, and runs the toolbar.

import { camera, onView, penLayer, shapeMiddle, showShape } from "./canvas.js";
import { draw } from "./drawing.js";
import { cornersOf, distance, rounded } from "./geometry.js";
import { ARROWS, onKey } from "./keys.js";
import { followPointer } from "./pointer.js";
import { Select } from "./select.js";
import { change, state, watch } from "./store.js";
import { Brush, Corners, Polygon, Rectangle } from "./tools.js";
import { choice, field, press } from "./widgets.js";

/** How far an arrow key moves the pen, without and with Shift. */
const ARROW_STEP = { short: 0.1, long: 1 };
/** @type {Record<import("./store.js").ToolName, () => import("./tools.js").Tool>} */
const TOOLS = {
  select: () => new Select(),
  brush: () => new Brush(false),
  eraser: () => new Brush(true),
  box: () => new Rectangle(),
  polygon: () => new Polygon(false),
  hole: () => new Polygon(true),
  corners: () => new Corners(),
};
const KEY_HINT = "Arrows move the pen, Space puts it down or lifts it, Enter closes a polygon.";

const canvas = byId("canvas");
/** Finished strokes stay in view here until the server has made them part of the shape. */
const unsettled = svg("g");
const live = svg("g");
let tool = TOOLS.brush();
/** @type {Point | undefined} */
let point;
let usesKeys = false;

export function startPen() {
  penLayer.append(unsettled, live);
  startToolbar();
  watch(["tool"], reset);
  watch(["design", "axis", "width"], show);
  onView(show);
  followPointer(camera, {
    down: (place) => {
      tool.down(follow(place));
      show();
    },
    move: (place) => {
      tool.move(follow(place));
      show();
    },
    up: (place) => settle(tool.up(follow(place))),
    cancel: reset,
  });
  canvas.onpointerleave = () => {
    if (!usesKeys && !tool.isBusy) point = undefined;
    show();
  };
  canvas.onblur = () => {
    if (usesKeys) point = undefined;
    usesKeys = false;
    show();
  };
  canvas.ondblclick = () => state.tool === "corners" && settle(tool.remove(point));
  onKey(canvas, handleKey);
}

export function toggleMirror() {
  change({ axis: state.axis === null ? shapeMiddle() : null });
}

function startToolbar() {
  const showTool = choice("tools", (name) =>
    change({ tool: /** @type {typeof state.tool} */ (name) }),
  );
  field("width").oninput = () => change({ width: field("width").valueAsNumber });
  byId("fill").onclick = () => change({ fills: !state.fills });
  byId("mirror").onclick = toggleMirror;
  byId("reflect").onclick = () => draw({ reflects: true, axis: state.axis ?? shapeMiddle() });
  byId("ghost").onclick = () => change({ showsBlocks: !state.showsBlocks });
  watch(["tool", "width", "fills", "axis", "showsBlocks"], () => {
    showTool(state.tool);
    field("width").value = `${state.width}`;
    field("width").disabled = field("fill").disabled = !["brush", "eraser"].includes(state.tool);
    press(byId("fill"), state.fills);
    press(byId("mirror"), state.axis !== null);
    press(byId("ghost"), state.showsBlocks);
  });
}

/** @param {Point} place */
function follow(place) {
  usesKeys = false;
  point = place;
  return place;
}

/**
 * @param {string} key
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key is the pen's.
 */
function handleKey(key, { shiftKey, repeat }) {
  const [x, y] = point ?? [rounded(shapeMiddle(), 1), 0];
  const arrow = ARROWS[key];
  if (arrow) {
    const stride = shiftKey ? ARROW_STEP.long : ARROW_STEP.short;
    goTo([x + arrow[0] * stride, Math.max(0, y + arrow[1] * stride)]);
  } else if (key === "[" || key === "]") {
    goTo(cornerBeside([x, y], key === "]" ? 1 : -1) ?? [x, y]);
  } else if (key === " ") {
    goTo([x, y]);
    if (!repeat) tap([x, y]);
  } else if (key === "Enter") {
    settle(tool.finish() ?? (isDragged() && tool.isBusy ? tool.up([x, y]) : undefined));
  } else if (key === "Delete" || key === "Backspace") {
    settle(tool.remove(point));
  } else if (key === "Escape") {
    tool.cancel();
    reset();
  } else {
    return false;
  }
  show();
  return true;
}

/** @param {Point} place */
function goTo(place) {
  usesKeys = true;
  point = place;
  camera.reveal(place);
  tool.move(place);
}

/**
 * A key cannot be held while the arrows move, so one press starts a drag and the next ends it.
 * @param {Point} place
 */
function tap(place) {
  if (isDragged() && !tool.isBusy) tool.down(place);
  else settle(tool.up(place));
}

function isDragged() {
  return state.tool !== "polygon" && state.tool !== "hole";
}

/**
 * @param {Point} place
 * @param {number} step
 * @returns {Point | undefined}
 */
function cornerBeside(place, step) {
  const corners = cornersOf(state.design.parts);
  const index = corners.findIndex((corner) => distance(corner, place) < 1e-6);
  return corners.at(index < 0 ? 0 : (index + step) % corners.length);
}

/** @param {Promise<void> | undefined} made The change that the tool has just asked for, if any. */
function settle(made) {
  if (made) {
    const mark = unsettled.appendChild(svg("g", {}, ...traces()));
    tool = TOOLS[state.tool]();
    made.finally(() => {
      mark.remove();
      showShape(state.design.parts);
      show();
    });
  }
  show();
}

function reset() {
  tool = TOOLS[state.tool]();
  showShape(state.design.parts);
  show();
}

function traces() {
  if (state.axis === null) return tool.trace(point);
  const transform = `translate(${2 * state.axis} 0) scale(-1 1)`;
  return [...tool.trace(point), svg("g", { transform }, ...tool.trace(point))];
}

function show() {
  live.replaceChildren(...traces(), ...tool.handles(point));
  if (point && usesKeys) {
    const place = svg(
      "text",
      { x: 12, y: -10 },
      point.map((value) => rounded(value, 100)).join(", "),
    );
    live.append(camera.mark(point, "crosshair", svg("path", { d: "M-12 0H12M0-12V12" }), place));
  }
  canvas.parentElement?.classList.toggle("busy", tool.isBusy);
  const hint = usesKeys ? KEY_HINT : tool.hint;
  if (byId("draw-hint").textContent !== hint) byId("draw-hint").textContent = hint;
}
