// The two plots of a clustering.

const PLOT = { width: 380, height: 220, left: 46, right: 368, top: 14, bottom: 180 };
/** Okabe and Ito's colours, which stay apart for the colour-blind. */
const CLUSTER_COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#66788a",
];

/** @typedef {(value: number) => number} Scale */

/** @param {number} cluster */
function colourOf(cluster) {
  return CLUSTER_COLOURS[cluster % CLUSTER_COLOURS.length];
}

/** @param {KScore[]} scores */
function scoreCurve(scores) {
  const ks = scores.map(({ k }) => k);
  const x = scale(Math.min(...ks) - 0.5, Math.max(...ks) + 0.5, PLOT.left, PLOT.right);
  const { chart, y } = axes(
    scores.map(({ score }) => score),
    "k, the number of clusters",
    "mean score",
  );
  chart.append(
    svg("polyline", {
      class: "curve",
      points: scores.map(({ k, score }) => `${x(k)},${y(score)}`).join(" "),
    }),
  );
  scores.forEach(({ k, score, chosen }, index) => {
    const dot = { class: chosen ? "dot chosen" : "dot", cx: x(k), cy: y(score), r: chosen ? 6 : 3 };
    chart.append(svg("circle", dot, svg("title", {}, `k = ${k}: ${score.toFixed(3)}`)));
    if (index % Math.ceil(scores.length / 14) === 0)
      chart.append(label(x(k), PLOT.bottom + 15, `${k}`));
  });
  const best = scores.find(({ chosen }) => chosen);
  const choice = best ? ` Chosen: k = ${best.k}, at ${best.score.toFixed(3)}.` : "";
  return captioned(chart, "score-curve", `Mean silhouette score against k.${choice}`);
}

/**
 * A bar for each candidate, cluster by cluster.
 * @param {Candidate[][]} clusters
 */
function silhouettePlot(clusters) {
  const scores = clusters.flat().map(({ score }) => score);
  const gap = Math.max(0.3, scores.length / 150);
  const x = scale(-gap, scores.length + gap * clusters.length, PLOT.left, PLOT.right);
  const { chart, y } = axes([0, ...scores], "candidates, by cluster", "silhouette score");
  let [place, lastLabel] = [0, 0];
  for (const members of clusters) {
    const [{ cluster }] = members;
    const tops = members
      .map(({ score }) => score)
      .sort((a, b) => b - a)
      .map((score, index) => `V${y(score)}H${x(place + index + 1)}`);
    const bars = {
      class: "bars",
      d: `M${x(place)} ${y(0)}${tops.join("")}V${y(0)}Z`,
      fill: colourOf(cluster),
    };
    chart.append(svg("path", bars, svg("title", {}, `Cluster ${cluster}`)));
    const middle = x(place + members.length / 2);
    if (middle - lastLabel > 22)
      chart.append(label((lastLabel = middle), PLOT.bottom + 15, `${cluster}`));
    place += members.length + gap;
  }
  const level = y(mean(scores));
  chart.append(svg("line", { class: "mean", x1: PLOT.left, x2: PLOT.right, y1: level, y2: level }));
  const caption =
    "Each candidate's silhouette score: near 1 it sits well in its cluster, below 0 it is nearer another. The dashed line is the mean.";
  return captioned(chart, "silhouette-plot", caption);
}

/**
 * An empty chart whose y axis has round ticks around some values.
 * @param {number[]} values
 * @param {string} xName
 * @param {string} yName
 */
function axes(values, xName, yName) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const step = [0.01, 0.02, 0.05, 0.1, 0.2].find((step) => most - least <= 5 * step) ?? 0.5;
  const low = Math.floor(least / step);
  const high = Math.max(low + 1, Math.ceil(most / step));
  const y = scale(low * step, high * step, PLOT.bottom, PLOT.top);
  const chart = svg("svg", { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img" });
  for (let tick = low; tick <= high; tick++) {
    const level = y(tick * step);
    chart.append(
      svg("line", { class: "grid", x1: PLOT.left, x2: PLOT.right, y1: level, y2: level }),
      label(PLOT.left - 16, level + 4, (tick * step).toFixed(2)),
    );
  }
  chart.append(
    label((PLOT.left + PLOT.right) / 2, PLOT.height - 6, xName),
    svg("g", { transform: "rotate(-90)" }, label(-(PLOT.top + PLOT.bottom) / 2, 10, yName)),
  );
  return { chart, y };
}

/**
 * @param {Element} chart
 * @param {string} id
 * @param {string} caption
 */
function captioned(chart, id, caption) {
  chart.setAttribute("aria-label", caption);
  return html("figure", { id }, chart, html("figcaption", {}, caption));
}

/** @type {(x: number, y: number, text: string) => Element} */
const label = (x, y, text) => svg("text", { x, y }, text);

/** @type {(low: number, high: number, from: number, to: number) => Scale} */
const scale = (low, high, from, to) => (value) =>
  from + ((value - low) / (high - low)) * (to - from);

/** @param {number[]} values */
function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
