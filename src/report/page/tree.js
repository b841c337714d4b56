// The search as a tree: each medoid hangs on the row that its chain laid before it.

/** In the tree's own pixels: a column for each end of a chain, and a line for each layer. */
const TREE = { column: 16, line: 11, left: 54, top: 20, bottom: 22 };

class Tree {
  /**
   * @param {Candidate[]} medoids Those of one pass, layer by layer.
   * @param {Entry[]} entries
   * @param {(row: Candidate) => void} pick
   */
  constructor(medoids, entries, pick) {
    const layers = [...new Set(medoids.map(({ clustering }) => clustering))];
    const { columns, width } = treeColumns(medoids);
    const ground = TREE.top + TREE.line * layers.length;
    const right = TREE.left + TREE.column * width;
    const y = (/** @type {Clustering} */ layer) => ground - TREE.line * (layers.indexOf(layer) + 1);
    /** @type {Map<string | null, Point>} */
    const places = new Map(
      medoids.map(({ id, clustering }) => [
        id,
        [TREE.left + TREE.column * ((columns.get(id) ?? 0) + 0.5), y(clustering)],
      ]),
    );
    const written = new Set(entries.flatMap(({ rows }) => rows));
    /** @type {Map<string, Element>} */
    this.nodes = new Map();
    for (const row of medoids) {
      const here = places.get(row.id) ?? [0, 0];
      const node = treeNode(row, here, places.get(row.previous) ?? [here[0], ground]);
      node.classList.toggle("written", written.has(row.id));
      node.addEventListener("click", () => pick(row));
      this.nodes.set(row.id, node);
    }
    const names = entries.flatMap(({ name, rows }) => {
      const place = places.get([...rows].sort(byLayer).at(-1) ?? "");
      return place ? [label(place[0], place[1] - 7, name.replace("level-", ""))] : [];
    });
    this.picture = svg(
      "svg",
      { viewBox: `0 0 ${right} ${ground + TREE.bottom}`, width: right, role: "img" },
      ...layers.map((layer) => label(TREE.left / 2, y(layer) + 3, layer.name)),
      svg("line", { class: "ground", x1: TREE.left, x2: right, y1: ground, y2: ground }),
      label((TREE.left + right) / 2, ground + 14, `the ground, in pass ${layers[0].pass + 1}`),
      ...this.nodes.values(),
      ...names,
    );
    this.picture.setAttribute("aria-label", "The surviving chains, from the ground up");
  }

  /**
   * @param {string[]} chain The ids of one structure's rows.
   * @param {string} picked
   */
  mark(chain, picked) {
    for (const [id, node] of this.nodes) {
      node.classList.toggle("chain", chain.includes(id));
      node.classList.toggle("picked", id === picked);
      // What is drawn last lies on top.
      if (chain.includes(id)) this.picture.append(node);
    }
  }
}

/**
 * Each end of a chain gets a column, and each row stands midway under the ends that it leads to.
 * @param {Candidate[]} medoids
 */
function treeColumns(medoids) {
  /** @type {Map<string | null, string[]>} */
  const next = new Map();
  for (const { id, previous } of medoids) next.set(previous, [...(next.get(previous) ?? []), id]);
  /** @type {Map<string | null, number>} */
  const columns = new Map();
  let width = 0;
  const place = (/** @type {string | null} */ id) => {
    const first = width;
    if (next.has(id)) next.get(id)?.forEach(place);
    else width += 1;
    columns.set(id, (first + width - 1) / 2);
  };
  place(null);
  return { columns, width };
}

/**
 * @param {Candidate} row
 * @param {Point} here
 * @param {Point} under
 */
function treeNode({ id, cluster, clustering }, [x, y], [fromX, fromY]) {
  return svg(
    "g",
    { class: "node", "data-id": id },
    svg("title", {}, `${id}: ${clustering.kinds[cluster - 1]}`),
    svg("path", { d: `M${fromX} ${fromY}V${y + TREE.line}L${x} ${y}` }),
    svg("circle", { cx: x, cy: y, r: 3 }),
  );
}

/** @type {(a: string, b: string) => number} */
const byLayer = (a, b) => Number.parseInt(a.slice(1), 10) - Number.parseInt(b.slice(1), 10);
