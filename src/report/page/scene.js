// The data inside the page, and pictures of it, for the report and the studio alike.
// Game units have y up, and SVG has y down.

/**
 * @typedef {[number, number]} Point
 * @typedef {[left: number, bottom: number, right: number, top: number]} Box
 * @typedef {{size: Point, scale: number, svg: string}} Sprite
 * @typedef {[sprite: number, tenthsOfADegree: number, dx: number, dy: number]} Step
 * @typedef {{sprite: number, rotation: number, x: number, y: number}} Piece
 * @typedef {{name: string, value: number | null, decimals: number}} Measure
 * @typedef {{name: string, pieces: number[], measures: Measure[], style: string, note: string,
 *   paths: Point[][], xml: string, solution: string | null, rows: string[]}} Entry
 * @typedef {{k: number, score: number, chosen: boolean}} KScore
 * @typedef {[id: string, parent: string | null, previous: string | null, cluster: number,
 *   isMedoid: number, score: number, blocks: number[]]} PackedCandidate
 * @typedef {{name: string, pass: number, note: string, kinds: string[], scores: KScore[],
 *   candidates: PackedCandidate[]}} Clustering
 * @typedef {{title: string, summary: [string, string][], view: Box, outline: Point[][],
 *   figures: {caption: string, svg: string}[], entries: Entry[], clusterings: Clustering[],
 *   folder: string}} Section
 */

/** @type {{ground: number, sprites: Sprite[], steps: Step[], sections: Section[]}} */
const data = JSON.parse(byId("data").textContent ?? "");

function defineSprites() {
  data.sprites.forEach(({ size: [width, height], scale, svg: file }, index) => {
    const art = new DOMParser().parseFromString(file, "image/svg+xml").documentElement;
    const transform = `translate(${-width / 2} ${-height / 2}) scale(${1 / scale})`;
    byId("sprites").append(svg("g", { id: `sprite-${index}`, transform }, ...art.children));
  });
}

/**
 * A level over its silhouette, with the flights of its solution.
 * @param {Section} section
 * @param {Entry} [entry]
 */
function levelPicture({ view, outline, title }, entry) {
  const picture = frame(view, entry?.name ?? title);
  picture.classList.add("level");
  picture.append(
    ...scenery(view),
    region(outline, "outline"),
    drawn(unpack(entry?.pieces ?? [])),
    svg("path", { class: "flight", d: (entry?.paths ?? []).map(pathOf).join("") }),
  );
  return picture;
}

/**
 * The ground, well past both sides of a view.
 * @param {Box} view
 */
function scenery([left, bottom, right], ground = data.ground) {
  return [
    rectangle([left - 99, bottom - 99, right + 99, ground], "soil"),
    rectangle([left - 99, ground - 0.13, right + 99, ground], "grass"),
  ];
}

/**
 * @param {Point[][]} rings
 * @param {string} look A class.
 */
function region(rings, look) {
  return svg("path", { class: look, d: rings.map((ring) => `${pathOf(ring)}Z`).join("") });
}

/**
 * @param {Box} view
 * @param {string} label
 */
function frame([left, bottom, right, top], label) {
  const viewBox = `${left} ${-top} ${right - left} ${top - bottom}`;
  return svg("svg", { viewBox, preserveAspectRatio: "xMidYMax", role: "img", "aria-label": label });
}

/**
 * @param {Box} box
 * @param {string} look A class.
 */
function rectangle([left, bottom, right, top], look) {
  return svg("rect", { class: look, x: left, y: -top, width: right - left, height: top - bottom });
}

/** @param {Point[]} points */
function pathOf(points) {
  return points.map(([x, y], index) => `${index ? "L" : "M"}${x} ${-y}`).join("");
}

/** @param {Piece[]} pieces */
function drawn(pieces, look = "pieces") {
  return svg("g", { class: look }, ...pieces.map(placed));
}

/** @param {Piece} piece */
function placed(piece) {
  return svg("use", { href: `#sprite-${piece.sprite}`, transform: pose(piece) });
}

/** @param {Omit<Piece, "sprite">} piece */
function pose({ x, y, rotation }) {
  return `translate(${x} ${-y}) rotate(${-rotation})`;
}

/**
 * @param {number[]} steps
 * @returns {Piece[]}
 */
function unpack(steps) {
  let [x, y] = [0, 0];
  return steps.map((step) => {
    const [sprite, turn, dx, dy] = data.steps[step];
    [x, y] = [x + dx, y + dy];
    return { sprite, rotation: turn / 10, x: x / 1000, y: y / 1000 };
  });
}

/**
 * The box around blocks that lie flat or stand upright.
 * @param {Piece[]} blocks
 * @returns {Box}
 */
function boxAround(blocks) {
  const boxes = blocks.map(({ sprite, rotation, x, y }) => {
    const [long, short] = data.sprites[sprite].size;
    const [width, height] = rotation % 180 ? [short, long] : [long, short];
    return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
  });
  const sides = (/** @type {number} */ side) =>
    boxes.length ? boxes.map((box) => box[side]) : [0];
  return [
    Math.min(...sides(0)),
    Math.min(...sides(1)),
    Math.max(...sides(2)),
    Math.max(...sides(3)),
  ];
}
