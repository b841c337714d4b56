// Two fingers move and zoom a view.

import { distance } from "./geometry.js";

/**
 * @param {import("./camera.js").Camera} camera
 * @param {() => void} interrupt Called when a second finger shows that the first was not drawing.
 */
export function allowPinching(camera, interrupt) {
  /** Where each finger is on the screen. @type {Map<number, Point>} */
  const fingers = new Map();
  const { stage } = camera;
  stage.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") return;
    fingers.set(event.pointerId, [event.clientX, event.clientY]);
    if (fingers.size > 1) interrupt();
  });
  stage.addEventListener("pointermove", (event) => {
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
  });
  const lift = (/** @type {PointerEvent} */ event) => fingers.delete(event.pointerId);
  addEventListener("pointerup", lift);
  addEventListener("pointercancel", lift);
}
