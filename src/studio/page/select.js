// The tool that selects a part of the drawing, and moves, scales or removes it.

import { camera } from "./canvas.js";
import { draw } from "./drawing.js";
import { boundsOf, clipped, contains, cornersOf, mapped, ringOf, rounded } from "./geometry.js";
import { isSame, state } from "./store.js";
import { handle, isNear, GRID_STEPS, snapped, Tool } from "./tools.js";

/**
 * @typedef {object} Selection It stays apart from the rest, so that a second move takes none of it.
 * @property {Part[]} parts What is selected, where it is now.
 * @property {Edit} rest What gives the drawing without it.
 * @property {string} toml The drawing's text with it in this place. Any other change ends it.
 */

/** @type {Selection | undefined} */
let selection;

export class Select extends Tool {
  hint =
    "Select: click a part, or drag a box around some of one. Drag it, or a corner to scale it.";
  /** Where the drag began. @type {Point | undefined} */
  from;
  /** The corner that is held, and the one across from it. @type {Point[] | undefined} */
  corners;
  isMoving = false;

  get isBusy() {
    return this.from !== undefined;
  }

  /** @param {Point} point */
  down(point) {
    const ring = frameOf(selected());
    const corner = ring.findIndex((each) => isNear(each, point));
    this.from = point;
    this.corners = corner >= 0 ? [ring[corner], ring[(corner + 2) % 4]] : undefined;
    this.isMoving = corner >= 0 || contains([ring], point);
    if (!this.isMoving) selection = undefined;
  }

  /** @param {Point} point */
  up(point) {
    if (!this.from) return undefined;
    if (this.isMoving) return place(this.moved(point));
    selection = isNear(point, this.from) ? partAt(point) : cutOut(this.box(point));
    return Promise.resolve();
  }

  remove() {
    return selected().length > 0 ? place([]) : undefined;
  }

  cancel() {
    selection = undefined;
  }

  /** @param {Point | undefined} point */
  handles(point) {
    if (point && this.from && !this.isMoving) return [rectangle(this.box(point), "sketch")];
    const parts = point && this.isMoving ? this.moved(point) : selected();
    const ring = frameOf(parts);
    if (ring.length === 0) return [];
    const corners = ring.map((corner) =>
      handle(corner, point && isNear(corner, point) ? "hot" : "big"),
    );
    return [region(parts.flat(), "sketch part"), region([ring], "frame"), ...corners];
  }

  /**
   * @param {Point} point
   * @returns {Box}
   */
  box(point) {
    return boundsOf([snapped(this.from ?? point), snapped(point)]) ?? camera.view;
  }

  /** @param {Point} point */
  moved(point) {
    const [parts, from] = [selected(), this.from ?? point];
    const [dx, dy] = [0, 1].map((axis) => rounded(point[axis] - from[axis], GRID_STEPS));
    if (!this.corners) {
      const lowest = boundsOf(cornersOf(parts))?.[1] ?? 0;
      return mapped(parts, ([x, y]) => [x + dx, y + Math.max(dy, -lowest)]);
    }
    const [[x0, y0], [ax, ay]] = this.corners;
    const least = 1 / GRID_STEPS;
    const wide = Math.max(least, (x0 + dx - ax) / (x0 - ax));
    const high = Math.max(least, (Math.max(0, y0 + dy) - ay) / (y0 - ay));
    return mapped(parts, ([x, y]) => [ax + (x - ax) * wide, ay + (y - ay) * high]);
  }
}

function selected() {
  return selection?.toml === state.design.toml ? selection.parts : [];
}

/** @param {Part[]} parts */
function frameOf(parts) {
  const box = boundsOf(cornersOf(parts));
  return box ? ringOf(box) : [];
}

/**
 * @param {Point} point
 * @returns {Selection | undefined}
 */
function partAt(point) {
  const { parts, toml } = state.design;
  const part = parts.find((each) => contains(each, point));
  return part && { parts: [part], rest: { parts: parts.filter((each) => each !== part) }, toml };
}

/**
 * @param {Box} box
 * @returns {Selection}
 */
function cutOut(box) {
  const { parts, toml } = state.design;
  const inside = parts.map((part) => part.map((ring) => clipped(ring, box)));
  const stroke = { points: ringOf(box), width: 0, fills: true, erases: true };
  return { parts: inside.filter(([outline]) => outline.length > 2), rest: { parts, stroke }, toml };
}

/** @param {Part[]} parts Where the selection goes. */
async function place(parts) {
  if (!selection || isSame(parts, selection.parts)) return;
  const { rest } = selection;
  selection = { ...selection, parts };
  await draw({ ...rest, added: parts });
  selection = { parts, rest, toml: state.design.toml };
}
