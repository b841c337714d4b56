// The drawing tools. Each hears of a pen that goes down, moves and lifts, whatever moves it.

import { circle, line } from "./art.js";
import { camera, showShape } from "./canvas.js";
import { draw } from "./drawing.js";
import { cornersOf, distance, mapped, mirrored, nearestOnEdge, rounded } from "./geometry.js";
import { state } from "./store.js";

/** How near, in pixels, the pen must be to take hold of a corner or an edge. */
const REACH = 12;
/** Corners fall on a grid of this many steps to a unit. */
export const GRID_STEPS = 10;

/** A tool between two changes to the drawing. Each change starts a new one. */
export class Tool {
  hint = "";
  /** Whether it is in the middle of a shape. */
  get isBusy() {
    return false;
  }
  /** @param {Point} _point */
  down(_point) {}
  /** @param {Point} _point */
  move(_point) {}
  /**
   * @param {Point} _point
   * @returns {Promise<void> | undefined} The change, if this ends one.
   */
  up(_point) {
    return undefined;
  }
  /** @returns {Promise<void> | undefined} */
  finish() {
    return undefined;
  }
  /**
   * @param {Point | undefined} _point
   * @returns {Promise<void> | undefined}
   */
  remove(_point) {
    return undefined;
  }
  /** Forgets what it keeps from one change to the next. */
  cancel() {}
  /**
   * What the mirror repeats.
   * @param {Point | undefined} _point
   * @returns {Element[]}
   */
  trace(_point) {
    return [];
  }
  /**
   * @param {Point | undefined} _point
   * @returns {Element[]}
   */
  handles(_point) {
    return [];
  }
}

export class Brush extends Tool {
  /** @type {Point[]} */
  points = [];

  /** @param {boolean} erases */
  constructor(erases) {
    super();
    this.erases = erases;
    this.hint = erases
      ? "Eraser: drag to erase."
      : "Brush: drag to paint. An outline that closes is filled.";
  }

  get isBusy() {
    return this.points.length > 0;
  }

  /** Whether the stroke comes back to its start, or runs from the ground to the ground. */
  get fills() {
    const [first, last] = [this.points[0], this.points[this.points.length - 1]];
    const near = state.width / 2 + REACH * camera.pixel;
    const hasLeft = this.points.some((point) => distance(point, first) > 2 * near);
    const isGrounded = !this.erases && first[1] < near && last[1] < near;
    return state.fills && hasLeft && (distance(first, last) < 1.5 * near || isGrounded);
  }

  /** @param {Point} point */
  down([x, y]) {
    this.points.push([rounded(x, 100), rounded(y, 100)]);
  }

  /** @param {Point} point */
  move(point) {
    const last = this.points.at(-1);
    if (last && distance(last, point) > 2 * camera.pixel) this.down(point);
  }

  up() {
    if (!this.isBusy) return undefined;
    const { points, fills, erases } = this;
    return draw({ stroke: { points, width: state.width, fills, erases }, axis: state.axis });
  }

  /** @param {Point | undefined} point */
  trace(point) {
    if (!this.isBusy) return point ? [circle(point, state.width / 2, "nib")] : [];
    const look = `paint${this.erases ? " erases" : ""}${this.fills ? " fills" : ""}`;
    const stroke = line([this.points[0], ...this.points], look);
    stroke.setAttribute("stroke-width", `${state.width}`);
    return [stroke];
  }
}

export class Rectangle extends Tool {
  hint = "Box: drag from one corner to the other.";
  /** @type {Point | undefined} */
  anchor;

  get isBusy() {
    return this.anchor !== undefined;
  }

  /** @param {Point} point */
  down(point) {
    this.anchor = snapped(point);
  }

  /** @param {Point} point */
  up(point) {
    return this.anchor && enclose(this.ring(point), false);
  }

  /** @param {Point | undefined} point */
  trace(point) {
    return point && this.anchor ? [region([this.ring(point)], "sketch")] : [];
  }

  /** @param {Point | undefined} point */
  handles(point) {
    return point ? [handle(snapped(point), "hot")] : [];
  }

  /**
   * @param {Point} point
   * @returns {Point[]}
   */
  ring(point) {
    const [[a, b], [x, y]] = [this.anchor ?? point, snapped(point)];
    return [
      [a, b],
      [x, b],
      [x, y],
      [a, y],
    ];
  }
}

export class Polygon extends Tool {
  /** @type {Point[]} */
  points = [];

  /** @param {boolean} erases */
  constructor(erases) {
    super();
    this.erases = erases;
    this.hint = `${erases ? "Hole" : "Polygon"}: click each corner, then the first again.`;
  }

  get isBusy() {
    return this.points.length > 0;
  }

  /** @param {Point} point */
  up(point) {
    const last = this.points.at(-1);
    const isRepeat = last !== undefined && distance(last, snapped(point)) === 0;
    if (this.closesAt(point) || isRepeat) return this.finish();
    this.points.push(snapped(point));
    return undefined;
  }

  finish() {
    return this.points.length >= 3 ? enclose(this.points, this.erases) : undefined;
  }

  remove() {
    this.points.pop();
    return undefined;
  }

  /** @param {Point | undefined} point */
  trace(point) {
    const next = point && !this.closesAt(point) ? [snapped(point)] : [];
    const look = this.erases ? "sketch erases" : "sketch";
    return this.isBusy ? [region([[...this.points, ...next]], look)] : [];
  }

  /** @param {Point | undefined} point */
  handles(point) {
    const next = point && (this.closesAt(point) ? this.points[0] : snapped(point));
    return [...this.points.map((corner) => handle(corner)), ...(next ? [handle(next, "hot")] : [])];
  }

  /** @param {Point} point */
  closesAt(point) {
    return this.points.length >= 3 && isNear(point, this.points[0]);
  }
}

export class Corners extends Tool {
  hint = "Corners: drag one, or bend an edge. A double click removes one.";
  /** A copy of the drawing, while a corner of it is held. @type {Part[] | undefined} */
  parts;
  /** The held corner, then its twin across the mirror. @type {Point[]} */
  held = [];
  /** @type {Point} */
  grip = [0, 0];
  hasMoved = false;

  get isBusy() {
    return this.parts !== undefined;
  }

  /** @param {Point} point */
  down(point) {
    const parts = mapped(state.design.parts, ([x, y]) => [x, y]);
    const corner = cornerAt(parts, point) ?? splitEdge(parts, point);
    if (!corner) return;
    const image = state.axis === null ? undefined : mirrored(corner, state.axis);
    const twin = image && (twinAt(parts, image) ?? splitEdge(parts, image));
    this.parts = parts;
    this.grip = point;
    this.held = twin && twin !== corner ? [corner, twin] : [corner];
  }

  /** @param {Point} point */
  move(point) {
    this.hasMoved ||= this.isBusy && distance(point, this.grip) > 2 * camera.pixel;
    if (!this.parts || !this.hasMoved) return;
    const [corner, twin] = this.held;
    Object.assign(corner, snapped(point));
    if (twin) Object.assign(twin, mirrored(corner, state.axis ?? 0));
    showShape(this.parts);
  }

  up() {
    if (!this.isBusy) return undefined;
    return this.hasMoved ? draw({ parts: this.parts }) : Promise.resolve();
  }

  /** @param {Point | undefined} point */
  remove(point) {
    const { parts } = state.design;
    const corner = point && cornerAt(parts, point);
    if (!corner) return undefined;
    const twin = state.axis === null ? undefined : twinAt(parts, mirrored(corner, state.axis));
    const without = (/** @type {Point[]} */ ring) =>
      ring.filter((each) => each !== corner && each !== twin);
    return draw({ parts: parts.map((part) => part.map(without)) });
  }

  /** @param {Point | undefined} point */
  handles(point) {
    const parts = this.parts ?? state.design.parts;
    const hot = this.held[0] ?? (point && (cornerAt(parts, point) ?? edgeAt(parts, point)?.foot));
    // One path for all, since a traced picture has thousands.
    const dots = cornersOf(parts)
      .map(([x, y]) => `M${x} ${-y}h0`)
      .join("");
    const all = ["corner-rims", "corners"].map((look) => svg("path", { class: look, d: dots }));
    return hot ? [...all, handle(hot, "hot")] : all;
  }
}

/**
 * @param {Point[]} points
 * @param {boolean} erases
 */
function enclose(points, erases) {
  return draw({ stroke: { points, width: 0, fills: true, erases }, axis: state.axis });
}

/**
 * On the grid, and on the ground or the mirror if it is near them.
 * @param {Point} point
 * @returns {Point}
 */
export function snapped([x, y]) {
  const pull = Math.min((REACH / 2) * camera.pixel, 1.5 / GRID_STEPS);
  const isOnAxis = state.axis !== null && Math.abs(x - state.axis) < pull;
  return [
    isOnAxis ? (state.axis ?? x) : rounded(x, GRID_STEPS),
    y < pull ? 0 : rounded(y, GRID_STEPS),
  ];
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function isNear(a, b) {
  return distance(a, b) < REACH * camera.pixel;
}

/**
 * @param {Part[]} parts
 * @param {Point} point
 * @returns {Point | undefined}
 */
function cornerAt(parts, point) {
  const near = cornersOf(parts).filter((corner) => isNear(corner, point));
  return near.sort((a, b) => distance(a, point) - distance(b, point))[0];
}

/**
 * @param {Part[]} parts
 * @param {Point} image
 */
function twinAt(parts, image) {
  return cornersOf(parts).find((corner) => distance(corner, image) < 0.02);
}

/**
 * @param {Part[]} parts
 * @param {Point} point
 * @returns {{ring: Point[], index: number, foot: Point} | undefined}
 */
function edgeAt(parts, point) {
  const edges = parts.flat().flatMap((ring) =>
    ring.map((corner, index) => {
      const foot = nearestOnEdge(point, corner, ring[(index + 1) % ring.length]);
      return { ring, index, foot };
    }),
  );
  const near = edges.filter(({ foot }) => isNear(foot, point));
  return near.sort((a, b) => distance(a.foot, point) - distance(b.foot, point))[0];
}

/**
 * Puts a new corner on the edge near a point, if there is one.
 * @param {Part[]} parts
 * @param {Point} point
 */
function splitEdge(parts, point) {
  const edge = edgeAt(parts, point);
  edge?.ring.splice(edge.index + 1, 0, edge.foot);
  return edge?.foot;
}

/** @param {Point} point */
export function handle(point, look = "") {
  return circle(point, (look ? 6 : 4) * camera.pixel, `handle ${look}`);
}
