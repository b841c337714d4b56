// Where pieces come to rest on others, from their convex outlines.

import { boundsOf, centreOf } from "./geometry.js";
import { start } from "./server.js";

/** Outlines that share less width than this are side by side. */
const MIN_SHARED_WIDTH = 0.005;

/**
 * The shifts, up or down, that leave some outlines one resting gap above the ground or another
 * outline, and in none. The lowest comes first.
 * @param {Point[][]} moving
 * @param {Point[][]} others
 */
export function rests(moving, others) {
  const lowest = Math.min(...moving.flat().map(([, y]) => y));
  const blocked = moving.flatMap((own) => others.flatMap((other) => crossing(own, other)));
  blocked.push([-Infinity, data.ground - lowest]);
  const shifts = blocked.map(([, clear]) => clear + start.gaps.resting);
  // A piece that fills its room exactly is still let in.
  const isFree = (/** @type {number} */ dy) =>
    blocked.every(([from, to]) => dy <= from || dy >= to);
  return shifts.filter(isFree).sort((a, b) => a - b);
}

/**
 * The least shift sideways, within `reach`, that lines a box up with an outline near it.
 * @param {Box} box
 * @param {Point[][]} others
 * @param {number} reach
 */
export function alignment(box, others, reach) {
  const [left, bottom, right, top] = box;
  const shifts = others.flatMap((outline) => {
    const other = boundsOf(outline) ?? box;
    const shared = Math.min(top, other[3]) - Math.max(bottom, other[1]);
    const { side } = start.gaps;
    if (shared > reach) return [other[2] + side - left, other[0] - side - right];
    if (shared < -3 * reach) return [];
    return [other[0] - left, other[2] - right, centreOf(other)[0] - centreOf(box)[0]];
  });
  return nearest(shifts, reach) ?? 0;
}

/**
 * @param {number[]} shifts
 * @param {number} reach
 * @returns {number | undefined}
 */
export function nearest(shifts, reach) {
  return shifts.filter((it) => Math.abs(it) <= reach).sort((a, b) => Math.abs(a) - Math.abs(b))[0];
}

/**
 * The shifts upward between which one outline is in another, unless it passes beside it.
 * @param {Point[]} own
 * @param {Point[]} other
 * @returns {[from: number, to: number][]}
 */
function crossing(own, other) {
  const xs = [own, other].map((outline) => outline.map(([x]) => x));
  const left = Math.max(...xs.map((all) => Math.min(...all))) + MIN_SHARED_WIDTH / 2;
  const right = Math.min(...xs.map((all) => Math.max(...all))) - MIN_SHARED_WIDTH / 2;
  if (left >= right) return [];
  // Two convex outlines first meet at a corner of one of them.
  const places = [left, right, ...xs.flat().filter((x) => left < x && x < right)];
  const ways = places.flatMap((x) =>
    heightsAt(other, x).flatMap((y) => heightsAt(own, x).map((from) => y - from)),
  );
  return [[Math.min(...ways), Math.max(...ways)]];
}

/**
 * Where an upright line cuts an outline.
 * @param {Point[]} outline
 * @param {number} x
 */
function heightsAt(outline, x) {
  return outline.flatMap(([ax, ay], index) => {
    const [bx, by] = outline[(index + 1) % outline.length];
    const share = (x - ax) / (bx - ax);
    return share >= 0 && share <= 1 ? [ay + share * (by - ay)] : [];
  });
}
