// Pictures of levels and shapes, made of the report's sprites and scenery.

import { boundsOf, cornersOf, extentOf } from "./geometry.js";

/** @param {Look} look */
export function piecesPicture({ pieces, ledges }, look = "pieces") {
  const group = drawn(pieces, look);
  group.prepend(...ledges.map((ledge) => region([ledge], "ledge")));
  return group;
}

/**
 * A level as it stands in its silhouette's coordinates, where the ground is at 0.
 * @param {Look} look
 * @param {Point} origin
 */
export function onDrawing(look, [x, y], style = "pieces") {
  const group = piecesPicture(look, style);
  group.setAttribute("transform", pose({ x: -x, y: -y, rotation: 0 }));
  return group;
}

/**
 * A level over its shape. The shape sets the view, so that all its levels come out at one scale.
 * @param {Structure} level
 * @param {Part[]} parts
 */
export function thumbnail(level, parts) {
  return shapePicture(parts, "pale", onDrawing(level, level.origin));
}

/** @type {WeakMap<Element, Level>} */
const unseen = new WeakMap();
const viewObserver = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) {
    const level = unseen.get(target);
    if (!isIntersecting || !level) continue;
    viewObserver.unobserve(target);
    target.append(piecesPicture(level));
  }
});

/**
 * A level whose pieces are drawn once it scrolls into view, since a pack may hold hundreds.
 * @param {Level} level
 */
export function pictureWhenSeen(level) {
  const [left, , right, top] = extentOf(level);
  /** @type {Box} */
  const view = [left - 0.4, data.ground - 0.45, right + 0.4, Math.max(top, data.ground + 2) + 0.4];
  const picture = illustration(view, ...scenery(view));
  unseen.set(picture, level);
  viewObserver.observe(picture);
  return picture;
}

/**
 * @param {Item} item
 * @param {Model | undefined} model
 * @param {Point[]} outline A platform has no sprite, since it may have any size.
 */
export function itemPicture(item, model, outline) {
  const sprite = model?.sprites[item.material ?? ""];
  return sprite === undefined ? region([outline], "ledge") : placed({ ...item, sprite });
}

/**
 * @param {Part[]} parts
 * @param {string} look
 * @param {...Element} contents
 */
export function shapePicture(parts, look, ...contents) {
  const [left, , right, top] = boundsOf(cornersOf(parts)) ?? [0, 0, 6, 6];
  /** @type {Box} */
  const view = [left - 0.4, -0.45, right + 0.4, top + 0.6];
  return illustration(view, ...scenery(view, 0), region(parts.flat(), look), ...contents);
}

/**
 * A picture that the words beside it already describe.
 * @param {Box} view
 * @param {...Element} contents
 */
export function illustration(view, ...contents) {
  const picture = frame(view, "");
  picture.setAttribute("aria-hidden", "true");
  picture.append(...contents);
  return picture;
}

/**
 * @param {Point} centre
 * @param {number} radius
 * @param {string} look
 */
export function circle([x, y], radius, look) {
  return svg("circle", { class: look, cx: x, cy: -y, r: radius });
}

/**
 * @param {Point[]} points
 * @param {string} look
 */
export function line(points, look) {
  return svg("path", { class: look, d: pathOf(points) });
}
