// The playing field's picture: bodies that move, the slingshot, trails and puffs.

import { circle, line, masonry } from "./art.js";
import { Camera } from "./camera.js";
import { extentOf } from "./geometry.js";

/** The prongs' tips, the fork and the foot, from the slingshot's position. @type {Record<string, Point>} */
const SLING = { back: [0.14, 0.85], front: [-0.44, 0.85], fork: [-0.15, 0.05], foot: [-0.15, -1] };
/** From one waiting bird to the next. */
const QUEUE_STEP = 0.85;
/** How many frames of a flight the aiming dots show, and how many lie between two dots. */
const DOTS = { frames: 40, apart: 4 };

const layers = {
  ground: svg("g"),
  trail: svg("g"),
  sling: svg("g"),
  bodies: svg("g", { id: "bodies" }),
  puffs: svg("g"),
};

export const camera = new Camera(byId("field"), () => {
  layers.ground.replaceChildren(...hills(camera.view), ...scenery(camera.view));
});

byId("field").append(...Object.values(layers));

export class Pitch {
  /** @type {Map<number, {piece: Piece, element: Element}>} */
  bodies = new Map();

  /**
   * @param {Level} level
   * @param {Field} field
   */
  constructor(level, field) {
    this.field = field;
    Pitch.clear();
    layers.bodies.append(masonry({ pieces: [], ledges: field.ledges }));
    this.advance({ moved: field.bodies, gone: [], blasts: [] });
    const [, , right, top] = extentOf(level);
    const left = field.slingshot[0] - Math.max(2.4, QUEUE_STEP * field.birds.length);
    camera.show([left, data.ground, right + 2, Math.max(top + 1, 3)]);
  }

  static clear() {
    for (const layer of [layers.trail, layers.sling, layers.bodies, layers.puffs])
      layer.replaceChildren();
  }

  get pigsLeft() {
    return this.field.pigs.filter((id) => this.bodies.has(id)).length;
  }

  /** @param {Frame} frame */
  advance({ moved, gone, blasts }) {
    for (const [id, piece] of moved) {
      const element = this.bodies.get(id)?.element ?? layers.bodies.appendChild(placed(piece));
      element.setAttribute("transform", pose(piece));
      // A bird's id passes to the next bird or egg when it has gone.
      if (piece.sprite !== this.bodies.get(id)?.piece.sprite) {
        element.setAttribute("href", `#sprite-${piece.sprite}`);
      }
      this.bodies.set(id, { piece, element });
    }
    for (const id of gone) this.remove(id, true);
    for (const [x, y, reach] of blasts) puff([x, y], reach, "blast");
  }

  /**
   * Shows the first frame of a shot, which holds every body that there is.
   * @param {Frame} frame
   */
  restart(frame) {
    const present = new Set(frame.moved.map(([id]) => id));
    for (const id of this.bodies.keys()) if (!present.has(id)) this.remove(id, true);
    this.advance(frame);
  }

  /**
   * @param {number} id
   * @param {boolean} puffs
   */
  remove(id, puffs) {
    const body = this.bodies.get(id);
    if (!body) return;
    const isPig = this.field.pigs.includes(id);
    if (puffs) puff([body.piece.x, body.piece.y], isPig ? 0.7 : 0.4, isPig ? "pig" : "");
    body.element.remove();
    this.bodies.delete(id);
  }

  /**
   * The slingshot, with the birds from the nth on: the first in the pouch, if it is loaded.
   * @param {number} next
   * @param {{aim?: Shot, isLoaded: boolean}} how
   */
  showSling(next, { aim, isLoaded }) {
    const { slingshot, rest, birds } = this.field;
    const at = (/** @type {Point} */ [dx, dy]) =>
      /** @type {Point} */ ([slingshot[0] + dx, slingshot[1] + dy]);
    const pouch = aim ? this.flight(aim, 0)[0] : rest;
    const loaded = isLoaded ? birds.slice(next, next + 1) : [];
    const waiting = birds.slice(next + loaded.length).map((sprite, place) => {
      const x = slingshot[0] - QUEUE_STEP * (place + 1);
      return placed({ sprite, x, y: data.ground + 0.26, rotation: 0 });
    });
    const dots = aim
      ? this.flight(aim, DOTS.frames).filter((_, n) => n > 0 && n % DOTS.apart === 0)
      : [];
    layers.sling.replaceChildren(
      ...waiting,
      ...dots.map((dot, n) => circle(dot, 0.085 - 0.005 * n, "dot")),
      prong(at(SLING.fork), at(SLING.back)),
      line([at(SLING.back), pouch], "rubber"),
      ...loaded.map((sprite) => placed({ sprite, x: pouch[0], y: pouch[1], rotation: 0 })),
      line(
        [at(SLING.front), aim ? [pouch[0] - 0.2, pouch[1] - 0.16] : [pouch[0], pouch[1] - 0.2]],
        "rubber",
      ),
      line([at(SLING.foot), at(SLING.fork)], "timber"),
      prong(at(SLING.fork), at(SLING.front)),
      ...(loaded.length > 0 && !aim ? [circle(rest, 0.55, "grip")] : []),
    );
  }

  /**
   * A bird's place in open air, frame by frame.
   * @param {Shot} shot
   * @param {number} frames
   * @returns {Point[]}
   */
  flight({ angle, power }, frames) {
    const { rest, speed, gravity, step } = this.field;
    const [dx, dy] = [Math.cos, Math.sin].map((part) => power * part((angle * Math.PI) / 180));
    return Array.from({ length: frames + 1 }, (_, n) => [
      rest[0] + dx * (speed * step * n - 1),
      rest[1] + dy * (speed * step * n - 1) - (gravity * step * step * n * (n + 1)) / 2,
    ]);
  }

  /** @param {Point | null} point The next of the bird's trail, or null to start a new one. */
  trail(point) {
    if (point) layers.trail.append(circle(point, 0.05, "trail"));
    else layers.trail.replaceChildren();
  }
}

/**
 * @param {Point} point
 * @param {number} radius
 * @param {string} look
 */
export function puff(point, radius, look) {
  const cloud = layers.puffs.appendChild(circle(point, radius, `puff ${look}`));
  setTimeout(() => cloud.remove(), 600);
}

/**
 * @param {Point} fork
 * @param {Point} tip
 */
function prong([x, y], [tipX, tipY]) {
  return svg("path", { class: "timber", d: `M${x} ${-y}Q${tipX} ${-y - 0.1} ${tipX} ${-tipY}` });
}

/** @param {Box} view */
function hills([left, , right]) {
  const range = (/** @type {number} */ height, /** @type {number} */ phase) => {
    const xs = Array.from({ length: 81 }, (_, n) => left + ((right - left) * n) / 80);
    const rise = (/** @type {number} */ x) =>
      height * (1 + 0.4 * Math.sin(0.33 * x + phase) + 0.18 * Math.sin(0.8 * x + 2 * phase));
    const ridge = xs.map((x) => /** @type {Point} */ ([x, data.ground + rise(x)]));
    return region([[[left, data.ground], ...ridge, [right, data.ground]]], "hill");
  };
  return [range(2.2, 1), range(1.1, 3.6)];
}
