// The expressive range of each set of levels, on two measures that the reader picks.

const RANGE = { width: 380, height: 320, left: 52, right: 366, top: 10, bottom: 276 };
/** Levels with the same values are drawn around their point, about this many pixels apart. */
const DOT_SPACING = 3.6;

/**
 * @typedef {{name: string, ticks: number[], cells: number, low: number, high: number}} Axis
 *   `cells` is the number of steps between `low` and `high` that levels are counted in.
 */

function startRange() {
  if (!document.getElementById("range")) return;
  /** @type {[string, string][]} */
  const meanings = JSON.parse(byId("range").dataset.meanings ?? "");
  Object.assign(TERMS, Object.fromEntries(meanings));
  const names = meanings.map(([name]) => name).filter((name) => valuesOf(name).length > 0);
  const defaults = { across: ["blocks"], up: ["naive_win_rate", "height"] };
  for (const [id, wanted] of Object.entries(defaults)) {
    fillMenu(id, names);
    menu(id).value = wanted.find((name) => names.includes(name)) ?? names[0];
    menu(id).onchange = showRange;
  }
  showRange();
}

function showRange() {
  const [across, up] = ["across", "up"].map((id) => axisOf(menu(id).value));
  byId("axis-meanings").textContent =
    `Across: ${TERMS[across.name]} Up: ${TERMS[up.name]} Point at a dot to see its level.`;
  byId("plots").replaceChildren(
    ...data.sections.map((section, index) => rangePlot(section, colourOfSet(index), across, up)),
  );
}

/** Okabe and Ito's colours. @param {number} index */
function colourOfSet(index) {
  return ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"][index % 6];
}

/**
 * @param {Entry} entry
 * @param {string} measure
 */
function measureOf(entry, measure) {
  return entry.measures.find(({ name }) => name === measure)?.value ?? null;
}

/** The values of a measure in all sets. @param {string} measure */
function valuesOf(measure) {
  return data.sections.flatMap(({ entries }) =>
    entries.flatMap((entry) => measureOf(entry, measure) ?? []),
  );
}

/**
 * One axis for all sets, with round ticks. Each tick is in the middle of a cell.
 * @param {string} name
 * @returns {Axis}
 */
function axisOf(name) {
  const values = valuesOf(name).sort((a, b) => a - b);
  const [least, most] = [values[0] ?? 0, values[values.length - 1] ?? 0];
  const finest = values.every(Number.isInteger) ? 1 : 0.01;
  const rough = Math.max(finest, (most - least) / 6);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(6)),
  );
  const cell = Math.max(finest, step / 2);
  const [low, high] = [first * step - cell / 2, last * step + cell / 2];
  return { name, ticks, cells: Math.round((high - low) / cell), low, high };
}

/**
 * @param {Section} section
 * @param {string} colour
 * @param {Axis} across
 * @param {Axis} up
 */
function rangePlot(section, colour, across, up) {
  const share = (/** @type {Axis} */ { low, high }, /** @type {number} */ value) =>
    (value - low) / (high - low);
  const x = (/** @type {number} */ part) => RANGE.left + part * (RANGE.right - RANGE.left);
  const y = (/** @type {number} */ part) => RANGE.bottom + part * (RANGE.top - RANGE.bottom);
  const chart = svg("svg", { viewBox: `0 0 ${RANGE.width} ${RANGE.height}`, fill: colour });
  const text = (/** @type {number} */ x, /** @type {number} */ y, words = "") =>
    svg("text", { x, y }, words);
  for (const tick of across.ticks) {
    const at = x(share(across, tick));
    const line = svg("line", { class: "grid", x1: at, x2: at, y1: y(0), y2: y(1) });
    chart.append(line, text(at, y(0) + 16, `${tick}`));
  }
  for (const tick of up.ticks) {
    const at = y(share(up, tick));
    const line = svg("line", { class: "grid", x1: x(0), x2: x(1), y1: at, y2: at });
    chart.append(line, text(x(0) - 18, at + 4, `${tick}`));
  }
  chart.append(
    text(x(0.5), RANGE.height - 6, across.name.replaceAll("_", " ")),
    svg("g", { transform: "rotate(-90)" }, text(-y(0.5), 11, up.name.replaceAll("_", " "))),
  );

  const points = section.entries.flatMap((entry) => {
    const [u, v] = [measureOf(entry, across.name), measureOf(entry, up.name)];
    return u === null || v === null ? [] : [{ entry, u: share(across, u), v: share(up, v) }];
  });
  const cells = gathered(points, ({ u, v }) => [
    Math.floor(u * across.cells),
    Math.floor(v * up.cells),
  ]);
  const fullest = Math.max(...cells.map(({ members }) => members.length));
  for (const { place, members } of cells) {
    const [left, top] = [x(place[0] / across.cells), y((place[1] + 1) / up.cells)];
    const [width, height] = [x(1 / across.cells) - x(0), y(0) - y(1 / up.cells)];
    const opacity = (0.4 * members.length) / Math.max(fullest, 3);
    chart.append(svg("rect", { x: left, y: top, width, height, opacity }));
  }
  for (const { place, members } of gathered(points, ({ u, v }) => [x(u), y(v)])) {
    // A sunflower's spiral keeps each of them in reach of the pointer.
    const spacing = Math.min(DOT_SPACING, 16 / Math.sqrt(members.length));
    members.forEach(({ entry }, index) => {
      const [radius, angle] = [spacing * Math.sqrt(2 * index), 2.4 * index];
      const centre = [place[0] + radius * Math.cos(angle), place[1] + radius * Math.sin(angle)];
      chart.append(levelDot(section, entry, centre, [across.name, up.name]));
    });
  }
  const missing = section.entries.length - points.length;
  const caption = `${section.title}: ${counted(points.length, "level")}`;
  const rest = missing > 0 ? `, and ${missing} without these measures` : "";
  return html("figure", {}, chart, html("figcaption", {}, caption + rest));
}

/**
 * Groups things that have the same place.
 * @template T
 * @param {T[]} things
 * @param {(thing: T) => number[]} placeOf
 */
function gathered(things, placeOf) {
  /** @type {Map<string, {place: number[], members: T[]}>} */
  const groups = new Map();
  for (const thing of things) {
    const place = placeOf(thing);
    const group = groups.get(`${place}`) ?? { place, members: [] };
    groups.set(`${place}`, group);
    group.members.push(thing);
  }
  return [...groups.values()];
}

/**
 * A dot that shows its level while it is pointed at or has the focus.
 * @param {Section} section
 * @param {Entry} entry
 * @param {number[]} centre
 * @param {string[]} measures Those to show with it.
 */
function levelDot(section, entry, [cx, cy], measures) {
  const look = { class: "level-dot", cx, cy, r: 4, tabindex: 0, role: "img" };
  const dot = svg("circle", { ...look, "aria-label": entry.note });
  const card = byId("pointed");
  dot.onpointerenter = dot.onfocus = () => {
    const values = facts(measures.map((name) => [name, `${measureOf(entry, name)}`]));
    const words = html("div", {}, html("p", { class: "faint" }, entry.note), values);
    card.replaceChildren(levelPicture(section, entry), words);
    card.hidden = false;
    const { left, top, bottom } = dot.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = card;
    card.style.left = `${Math.max(4, Math.min(left - width / 2, innerWidth - width - 20))}px`;
    card.style.top = `${top > height + 12 ? top - height - 8 : bottom + 8}px`;
  };
  dot.onpointerleave = dot.onblur = () => {
    card.hidden = true;
  };
  return dot;
}

startRange();
