// The playing field's picture: bodies that move, the slingshot, trails and puffs.

import { circle, line, piecesPicture } from "./art.js";
import { Camera } from "./camera.js";
import { clamp, extentOf, unite } from "./geometry.js";

/** The prongs' tips, the fork and the foot, from the slingshot's position. @type {Record<string, Point>} */
const SLING = { back: [0.14, 0.85], front: [-0.44, 0.85], fork: [-0.15, 0.05], foot: [-0.15, -1] };
/** From one waiting bird to the next. */
const QUEUE_STEP = 1;
/** How many frames of a flight the aiming dots show, and how many lie between two dots. */
const DOTS = { frames: 40, apart: 4 };

/** Seconds in which the camera goes most of the way to where it should be. */
const CAMERA_LAG = 0.35;
/** The room that the camera keeps around a bird, and how far it follows one past the level. */
const FOLLOW = { room: 2.5, beyond: 4 };
/** The hills reach this far to either side. */
const HORIZON = 70;

const layers = {
  ground: svg("g"),
  trail: svg("g"),
  sling: svg("g"),
  bodies: svg("g", { id: "bodies" }),
  puffs: svg("g"),
};

export const camera = new Camera(byId("field"), () => {});

layers.ground.append(...hills(), ...scenery([-HORIZON, data.ground, HORIZON, 0]));
byId("field").append(...Object.values(layers));

export class FieldView {
  /** @type {Map<number, {piece: Piece, element: Element}>} */
  bodies = new Map();

  /**
   * @param {Level} level
   * @param {Field} field
   */
  constructor(level, field) {
    this.field = field;
    FieldView.clear();
    layers.bodies.append(piecesPicture({ pieces: [], ledges: field.ledges }));
    this.advance({ moved: field.bodies, gone: [], blasts: [] });
    const [left, , right, top] = extentOf(level);
    const queue = field.slingshot[0] - Math.max(2, QUEUE_STEP * field.birds.length);
    /** @type {Box} */
    this.structure = [left - 2, data.ground, right + 2, Math.max(top + 1, data.ground + 5)];
    /** Everything, from the last waiting bird to the far side of the structure. */
    this.overview = unite([this.structure, [queue, data.ground, queue, field.slingshot[1] + 2]]);
    this.subject = this.overview;
    camera.show(this.subject);
  }

  /**
   * Moves the camera toward a bird in flight and the structure, or without a bird to the structure.
   * @param {Piece | undefined} bird
   * @param {number} seconds Since the last move.
   */
  follow(bird, seconds) {
    const [left, , right, top] = this.overview;
    const x = clamp(bird?.x ?? this.structure[0] + FOLLOW.room, left, right + FOLLOW.beyond);
    const y = Math.min(bird?.y ?? data.ground, top + 2 * FOLLOW.beyond);
    const around = [x - FOLLOW.room, data.ground, x + FOLLOW.room, y + FOLLOW.room / 2];
    this.glide(
      unite([this.structure, /** @type {Box} */ (around)]),
      1 - Math.exp(-seconds / CAMERA_LAG),
    );
  }

  /**
   * @param {Box} target
   * @param {number} share Of the way there.
   */
  glide(target, share) {
    const moved = this.subject.map((side, n) => side + share * (target[n] - side));
    const isStill = moved.every((side, n) => Math.abs(side - this.subject[n]) < 0.002);
    if ((isStill && share < 1) || matchMedia("(prefers-reduced-motion)").matches) return;
    this.subject = /** @type {Box} */ (moved);
    camera.show(this.subject);
  }

  /**
   * Shows points where they were scored.
   * @param {number} points
   * @param {Piece} piece
   */
  award(points, { x, y }) {
    const mark = camera.mark([x, y], "points", svg("text", {}, `+${points.toLocaleString("en")}`));
    layers.puffs.append(mark);
    setTimeout(() => mark.remove(), 1000);
  }

  static clear() {
    for (const layer of [layers.trail, layers.sling, layers.bodies, layers.puffs])
      layer.replaceChildren();
  }

  get pigsLeft() {
    return this.field.pigs.filter((id) => this.bodies.has(id)).length;
  }

  /** @param {Omit<Frame, "score">} frame */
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
    const { slingshot: place, rest, birds } = this.field;
    const [back, foot, front] = slingshot(place);
    const pouch = aim ? this.flight(aim, 0)[0] : rest;
    const loaded = isLoaded ? birds.slice(next, next + 1) : [];
    const waiting = birds.slice(next + loaded.length).map((sprite, n) => {
      const x = place[0] - QUEUE_STEP * (n + 1);
      return placed({ sprite, x, y: data.ground + 0.26, rotation: 0 });
    });
    const dots = aim
      ? this.flight(aim, DOTS.frames).filter((_, n) => n > 0 && n % DOTS.apart === 0)
      : [];
    layers.sling.replaceChildren(
      ...waiting,
      ...dots.map((dot, n) => circle(dot, 0.085 - 0.005 * n, "dot")),
      back,
      line([beside(place, SLING.back), pouch], "rubber"),
      ...loaded.map((sprite) => placed({ sprite, x: pouch[0], y: pouch[1], rotation: 0 })),
      line(
        [
          beside(place, SLING.front),
          aim ? [pouch[0] - 0.2, pouch[1] - 0.16] : [pouch[0], pouch[1] - 0.2],
        ],
        "rubber",
      ),
      foot,
      front,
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
 * Its far prong, its foot and its near prong.
 * @param {Point} place
 */
export function slingshot(place) {
  const [back, front, fork, foot] = Object.values(SLING).map((part) => beside(place, part));
  return [prong(fork, back), line([foot, fork], "timber"), prong(fork, front)];
}

/** @type {(point: Point, shift: Point) => Point} */
const beside = ([x, y], [dx, dy]) => [x + dx, y + dy];

/**
 * @param {Point} fork
 * @param {Point} tip
 */
function prong([x, y], [tipX, tipY]) {
  return svg("path", { class: "timber", d: `M${x} ${-y}Q${tipX} ${-y - 0.1} ${tipX} ${-tipY}` });
}

function hills() {
  const [left, right] = [-HORIZON, HORIZON];
  const range = (/** @type {number} */ height, /** @type {number} */ phase) => {
    const xs = Array.from({ length: 6 * HORIZON + 1 }, (_, n) => left + n / 3);
    const rise = (/** @type {number} */ x) =>
      height * (1 + 0.4 * Math.sin(0.33 * x + phase) + 0.18 * Math.sin(0.8 * x + 2 * phase));
    const ridge = xs.map((x) => /** @type {Point} */ ([x, data.ground + rise(x)]));
    return region([[[left, data.ground], ...ridge, [right, data.ground]]], "hill");
  };
  return [range(2.2, 1), range(1.1, 3.6)];
}
