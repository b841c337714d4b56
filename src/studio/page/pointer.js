// A mouse, a pen or fingers on a stage. One of them acts at a time; two fingers and the wheel move
// the view.

import { clamp, distance } from "./geometry.js";

/**
 * @typedef {import("./camera.js").Camera} Camera
 * @typedef {(point: Point, event: PointerEvent) => void} Handler
 * @typedef {{down: Handler, move: Handler, up: Handler, cancel: () => void}} Handlers
 */

/** A touch within this many milliseconds of a pen's last move is the hand that holds the pen. */
const PALM_TIME = 500;

/**
 * @param {Camera} camera
 * @param {Handlers} handlers
 */
export function followPointer(camera, handlers, { movesView = true } = {}) {
  const { stage } = camera;
  /** Where each finger is on the screen. @type {Map<number, Point>} */
  const fingers = new Map();
  /** The event that began the drag. @type {PointerEvent | undefined} */
  let held;
  let penTime = -Infinity;
  const isPalm = (/** @type {PointerEvent} */ { pointerType, timeStamp }) => {
    if (pointerType === "pen") penTime = timeStamp;
    const isTaken = held !== undefined && held.pointerType !== "touch";
    return pointerType === "touch" && (isTaken || timeStamp - penTime < PALM_TIME);
  };
  stage.onpointerdown = (event) => {
    if (isPalm(event) || event.button !== 0) return;
    if (event.pointerType === "touch") fingers.set(event.pointerId, [event.clientX, event.clientY]);
    else fingers.clear();
    // What was down before was the first finger of a pinch, or a palm that landed before its pen.
    if (held) handlers.cancel();
    held = fingers.size > 1 ? undefined : event;
    if (!held) return;
    stage.setPointerCapture(event.pointerId);
    handlers.down(camera.pointOf(event), event);
  };
  stage.onpointermove = (event) => {
    if (isPalm(event)) return;
    if (movesView) pinch(camera, fingers, event);
    if (movesView && event.buttons === 4) camera.pan([-event.movementX, -event.movementY]);
    const acts = held ? held.pointerId === event.pointerId : event.pointerType !== "touch";
    if (acts) handlers.move(camera.pointOf(event), event);
  };
  const lift = (/** @type {PointerEvent} */ event) => {
    fingers.delete(event.pointerId);
    if (held?.pointerId !== event.pointerId) return;
    held = undefined;
    if (event.type === "pointerup") handlers.up(camera.pointOf(event), event);
    else handlers.cancel();
  };
  addEventListener("pointerup", lift);
  addEventListener("pointercancel", lift);
  if (movesView)
    stage.addEventListener("wheel", (it) => handleWheel(camera, it), { passive: false });
}

/**
 * @param {Camera} camera
 * @param {Map<number, Point>} fingers
 * @param {PointerEvent} event
 */
function pinch(camera, fingers, event) {
  const from = fingers.get(event.pointerId);
  if (!from) return;
  /** @type {Point} */
  const to = [event.clientX, event.clientY];
  fingers.set(event.pointerId, to);
  const other = [...fingers.values()].find((finger) => finger !== to);
  if (!other) return;
  const [clientX, clientY] = [0, 1].map((axis) => (to[axis] + other[axis]) / 2);
  camera.pan([(from[0] - to[0]) / 2, (from[1] - to[1]) / 2]);
  const spread = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
  camera.zoom(spread, camera.pointOf({ clientX, clientY }));
}

/**
 * @param {Camera} camera
 * @param {WheelEvent} event A pinch on a touchpad comes with the Ctrl key.
 */
function handleWheel(camera, event) {
  event.preventDefault();
  if (!event.ctrlKey) return camera.pan([event.deltaX, event.deltaY]);
  camera.zoom(Math.exp(clamp(-event.deltaY / 100, -0.3, 0.3)), camera.pointOf(event));
}
