// What a stage shows: a box of game units, fitted between the stage's toolbar and its hint.

import { centreOf, clamp } from "./geometry.js";

/** Pixels kept free for what floats over a stage. */
const MARGIN = { side: 16, top: 60, bottom: 72 };
/** Pixels to a unit. */
const SCALES = { least: 6, most: 400 };
const ZOOM_STEP = 1.4;

export class Camera {
  /** @type {Box} */
  view = [0, 0, 1, 1];
  /** The size of a pixel in game units. */
  pixel = 1;
  /** @type {Box} */
  #subject = [0, 0, 1, 1];

  /**
   * @param {HTMLElement} stage An SVG element.
   * @param {() => void} redraw Called when the view has changed.
   */
  constructor(stage, redraw) {
    this.stage = stage;
    this.redraw = redraw;
    new ResizeObserver(() => this.show(this.#subject)).observe(stage);
  }

  /** @param {Box} subject Its bottom is the ground. */
  show(subject) {
    this.#subject = subject;
    const { width, height } = this.stage.getBoundingClientRect();
    if (width === 0) return;
    const [left, bottom, right, top] = subject;
    const pixel = Math.max(
      (right - left) / Math.max(1, width - 2 * MARGIN.side),
      (top - bottom) / Math.max(1, height - MARGIN.top - MARGIN.bottom),
    );
    this.#look([(left + right - width * pixel) / 2, bottom - MARGIN.bottom * pixel], pixel);
  }

  /**
   * @param {Element} group Holds a button to zoom out, one to fit the view and one to zoom in.
   * @param {() => void} fit
   */
  bindButtons(group, fit) {
    const [out, whole, into] = group.querySelectorAll("button");
    const foot = () => /** @type {Point} */ ([centreOf(this.view)[0], this.#subject[1]]);
    out.onclick = () => this.zoom(1 / ZOOM_STEP, foot());
    whole.onclick = fit;
    into.onclick = () => this.zoom(ZOOM_STEP, foot());
  }

  /**
   * @param {number} factor
   * @param {Point} about
   */
  zoom(factor, [x, y]) {
    const pixel = 1 / clamp(factor / this.pixel, SCALES.least, SCALES.most);
    const [left, bottom] = this.view;
    const ratio = pixel / this.pixel;
    this.#look([x + (left - x) * ratio, y + (bottom - y) * ratio], pixel);
  }

  /** @param {Point} pixels Rightward and downward. */
  pan([dx, dy]) {
    this.#look([this.view[0] + dx * this.pixel, this.view[1] - dy * this.pixel], this.pixel);
  }

  /**
   * Moves the view as little as it takes to show a point.
   * @param {Point} point
   */
  reveal(point) {
    const [x, y] = this.pixelOf(point);
    const { width, height } = this.stage.getBoundingClientRect();
    const dx = x - clamp(x, MARGIN.side, width - MARGIN.side);
    const dy = y - clamp(y, MARGIN.top, height - MARGIN.bottom);
    if (Math.hypot(dx, dy) > 1) this.pan([dx, dy]);
  }

  /**
   * @param {{clientX: number, clientY: number}} place On the screen.
   * @returns {Point}
   */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    return [
      this.view[0] + (clientX - left) * this.pixel,
      this.view[3] - (clientY - top) * this.pixel,
    ];
  }

  /**
   * @param {Point} point
   * @returns {Point} Pixels from the stage's top left corner.
   */
  pixelOf([x, y]) {
    return [(x - this.view[0]) / this.pixel, (this.view[3] - y) / this.pixel];
  }

  /**
   * A group that is drawn in pixels about a point, whatever the zoom.
   * @param {Point} point
   * @param {string} look
   * @param {...Element} children
   */
  mark([x, y], look, ...children) {
    const transform = `translate(${x} ${-y}) scale(${this.pixel})`;
    return svg("g", { class: look, transform }, ...children);
  }

  /**
   * @param {Point} corner The view's lower left.
   * @param {number} pixel
   */
  #look([left, lowest], pixel) {
    const { width, height } = this.stage.getBoundingClientRect();
    const bottom = Math.max(lowest, this.#subject[1] - MARGIN.bottom * pixel);
    this.pixel = pixel;
    this.view = [left, bottom, left + width * pixel, bottom + height * pixel];
    this.stage.setAttribute(
      "viewBox",
      `${left} ${-this.view[3]} ${width * pixel} ${height * pixel}`,
    );
    this.redraw();
  }
}
