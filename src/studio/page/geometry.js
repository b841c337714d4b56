// Points, boxes and the parts of a drawing.

/**
 * @param {Point[]} points
 * @returns {Box | undefined}
 */
export function boundsOf(points) {
  return points.length > 0 ? unite(points.map(boxAt)) : undefined;
}

/** @type {(point: Point) => Box} */
const boxAt = ([x, y]) => [x, y, x, y];

/** @type {(box: Box) => Point[]} */
export const ringOf = ([left, bottom, right, top]) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/**
 * @param {Point[][]} rings An outline and its holes.
 * @param {Point} point
 */
export function contains(rings, [x, y]) {
  const crosses = (/** @type {Point[]} */ ring) =>
    ring.filter(([ax, ay], index) => {
      const [bx, by] = ring[(index + 1) % ring.length];
      return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
    });
  return rings.flatMap(crosses).length % 2 === 1;
}

/**
 * What of a ring lies inside a box, by Sutherland and Hodgman's clipping.
 * @param {Point[]} ring
 * @param {Box} box
 */
export function clipped(ring, box) {
  return box.reduce((corners, edge, side) => {
    const depth = (/** @type {Point} */ point) => (side < 2 ? 1 : -1) * (point[side % 2] - edge);
    return corners.flatMap((a, index) => {
      const b = corners[(index + 1) % corners.length];
      const share = depth(a) / (depth(a) - depth(b));
      /** @type {Point} */
      const crossing = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
      return [...(depth(a) >= 0 ? [a] : []), ...(share > 0 && share < 1 ? [crossing] : [])];
    });
  }, ring);
}

/**
 * @param {Point} point
 * @param {number} degrees Anticlockwise, about (0, 0).
 * @returns {Point}
 */
export function turned([x, y], degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  return [x * cos - y * sin, x * sin + y * cos];
}

/**
 * @param {Box[]} boxes At least one.
 * @returns {Box}
 */
export function unite(boxes) {
  return boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}

/**
 * The box around a level's pieces and ledges.
 * @param {Look} level
 * @returns {Box}
 */
export function extentOf({ pieces, ledges }) {
  return unite([boxAround(pieces), ...ledges.flat().map(boxAt)]);
}

/**
 * @param {Box} box
 * @returns {Point}
 */
export function centreOf([left, bottom, right, top]) {
  return [(left + right) / 2, (bottom + top) / 2];
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distance(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/**
 * @param {Point} point
 * @param {Point} a
 * @param {Point} b
 * @returns {Point}
 */
export function nearestOnEdge([x, y], [ax, ay], [bx, by]) {
  const [dx, dy] = [bx - ax, by - ay];
  const share = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return [ax + share * dx, ay + share * dy];
}

/**
 * @param {Point} point
 * @param {number} axis
 * @returns {Point}
 */
export function mirrored([x, y], axis) {
  return [2 * axis - x, y];
}

/**
 * @param {Part[]} parts
 * @param {(point: Point) => Point} place
 */
export function mapped(parts, place) {
  return parts.map((part) => part.map((ring) => ring.map(place)));
}

/** @param {Part[]} parts */
export function cornersOf(parts) {
  return parts.flatMap((part) => part.flat());
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/**
 * @param {number} value
 * @param {number} steps To a unit.
 */
export function rounded(value, steps) {
  return Math.round(value * steps) / steps;
}
