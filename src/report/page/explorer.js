// Pick a row, in the tree or in a structure, and see the candidates that the row was chosen from.

/**
 * @typedef {{id: string, parent: string | null, previous: string | null, cluster: number,
 *   isMedoid: boolean, score: number, blocks: number[], clustering: Clustering}} Candidate
 */

/** How many members a cluster shows before it is unfolded. */
const FIRST_MEMBERS = 1;
/** How much of the row below shows under a candidate, in game units. */
const SHOWN_BELOW = 0.25;

class Explorer {
  /** @param {Section} section */
  constructor(section) {
    this.section = section;
    /** @type {Map<string, Candidate>} */
    this.candidates = new Map();
    for (const clustering of section.clusterings) {
      for (const [id, parent, previous, cluster, medoid, score, blocks] of clustering.candidates) {
        const isMedoid = medoid === 1;
        const row = { id, parent, previous, cluster, isMedoid, score, blocks, clustering };
        this.candidates.set(id, row);
      }
    }
    /** @type {Map<number, Tree>} By pass. */
    this.trees = new Map();
    this.isUsable = section.entries.some((entry) => this.rowsOf(entry).length > 0);
    byId("explorer").hidden = byId("skip").hidden = !this.isUsable;
    fillMenu(
      "structure",
      section.entries.map(({ name }) => name),
    );
    menu("structure").onchange = () =>
      this.showStructure(section.entries[menu("structure").selectedIndex]);
    if (this.isUsable) this.showStructure(greatest(section.entries, (entry) => this.mostCandidates(entry)));
  }

  /** @param {Entry} entry */
  visit(entry) {
    this.showStructure(entry);
    menu("structure").focus({ preventScroll: true });
    byId("explorer").scrollIntoView();
  }

  /**
   * Unless a row is given, shows the one that was chosen from the most.
   * @param {Entry} entry
   * @param {Candidate} first
   */
  showStructure(entry, first = greatest(this.rowsOf(entry), candidateCount)) {
    menu("structure").selectedIndex = this.section.entries.indexOf(entry);
    const portrait = levelPicture(this.section, entry);
    const buttons = this.rowsOf(entry).map((row, index) => {
      const [left, bottom, right, top] = boxAround(unpack(row.blocks));
      const band = portrait.appendChild(
        rectangle([left - 0.15, bottom, right + 0.15, top], "band"),
      );
      const radio = html("input", { type: "radio", name: "row", value: row.id });
      band.onclick = () => radio.click();
      radio.onchange = () => {
        portrait.querySelector(".picked")?.classList.remove("picked");
        band.classList.add("picked");
        this.showRow(row, `Row ${index + 1} of ${entry.name}`, entry.rows);
      };
      return html("label", {}, radio, `${index + 1}`);
    });
    byId("portrait").replaceChildren(portrait);
    byId("rows").replaceChildren(...buttons);
    byId("rows").querySelectorAll("input")[this.rowsOf(entry).indexOf(first)]?.click();
  }

  /**
   * The most candidates that any of a structure's rows was chosen from.
   * @param {Entry} entry
   */
  mostCandidates(entry) {
    return Math.max(0, ...this.rowsOf(entry).map(candidateCount));
  }

  /** @param {Candidate} row A medoid that was picked in the tree. */
  pick(row) {
    const shown = this.section.entries[menu("structure").selectedIndex];
    const entry = [shown, ...this.section.entries].find(({ rows }) => rows.includes(row.id));
    if (entry) this.showStructure(entry, row);
    else this.showRow(row, `${row.id}, which is in no level`, []);
  }

  /** @param {number} pass */
  treeOf(pass) {
    const isShown = (/** @type {Candidate} */ row) => row.isMedoid && row.clustering.pass === pass;
    const medoids = [...this.candidates.values()].filter(isShown);
    const tree =
      this.trees.get(pass) ?? new Tree(medoids, this.section.entries, (row) => this.pick(row));
    this.trees.set(pass, tree);
    return tree;
  }

  /**
   * @param {Candidate} row
   * @param {string} title
   * @param {string[]} chain The rows of the structure that it is shown in.
   */
  showRow(row, title, chain) {
    const tree = this.treeOf(row.clustering.pass);
    tree.mark(chain, row.id);
    byId("tree").replaceChildren(tree.picture);
    const { name, note, scores, candidates } = row.clustering;
    const all = this.known(candidates.map(([id]) => id));
    const clusters = [...new Set(all.map(({ cluster }) => cluster))]
      .sort((a, b) => a - b)
      .map((number) => all.filter(({ cluster }) => cluster === number));
    const sizes = `${counted(all.length, "candidate")} in ${counted(clusters.length, "cluster")}`;
    byId("row-title").textContent = title;
    byId("row-facts").textContent =
      `${name}: ${sizes}. ${row.id} is in cluster ${row.cluster}. Of this layer, ${note}`;
    this.offer(row);
    const curve = scores.length > 0 ? [scoreCurve(scores)] : [];
    byId("charts").replaceChildren(...curve, silhouettePlot(clusters));
    const extent = boxAround(all.flatMap(({ blocks }) => unpack(blocks)));
    const ownFirst = [...clusters].sort(
      (a, b) => Number(b.includes(row)) - Number(a.includes(row)),
    );
    byId("clusters").replaceChildren(
      ...ownFirst.map((members) => this.cluster(members, row, extent)),
    );
  }

  /**
   * The medoid comes first, then the structure's own row, then the rest by score.
   * @param {Candidate[]} members
   * @param {Candidate} laid
   * @param {Box} extent
   */
  cluster(members, laid, extent) {
    const rank = (/** @type {Candidate} */ row) =>
      row.isMedoid ? 3 : row === laid ? 2 : row.score;
    const ranked = [...members].sort((a, b) => rank(b) - rank(a));
    const items = (/** @type {Candidate[]} */ rows) =>
      rows.map((row) => this.candidate(row, row === laid, extent));
    const list = html("ul", {}, ...items(ranked.slice(0, FIRST_MEMBERS)));
    const [{ cluster, clustering }] = members;
    const score = mean(members.map(({ score }) => score)).toFixed(3);
    const about = html(
      "span",
      { class: "faint" },
      `${counted(members.length, "candidate")}, mean score ${score}`,
    );
    const [own, ...below] = (clustering.kinds[cluster - 1] ?? "").split("; ");
    const heading = html("h4", {}, `${cluster}. ${own}`, html("span", {}, `${below.join("; ")} `), about);
    const card = html(
      "section",
      { class: "cluster", style: `--colour: ${colourOf(cluster)}` },
      heading,
      this.chainPicture(ranked[0]),
      list,
    );
    if (ranked.length > FIRST_MEMBERS) {
      const rest = html("ul");
      const fold = html(
        "details",
        {},
        html("summary", {}, `${ranked.length - FIRST_MEMBERS} more`),
        rest,
      );
      fold.addEventListener("toggle", () => rest.append(...items(ranked.slice(FIRST_MEMBERS))), {
        once: true,
      });
      card.append(fold);
    }
    return card;
  }

  /**
   * Rows are clustered by all that is under them, so two clusters may differ only there.
   * @param {Candidate} medoid
   */
  chainPicture(medoid) {
    const earlier = (/** @type {Candidate} */ row) => this.candidates.get(row.previous ?? "");
    const under = [];
    for (let row = earlier(medoid); row; row = earlier(row)) under.push(...unpack(row.blocks));
    const own = unpack(medoid.blocks);
    const picture = frame(boxAround([...under, ...own]), `The chain of ${medoid.id}`);
    picture.classList.add("whole");
    picture.append(drawn(under, "below"), drawn(own));
    return picture;
  }

  /**
   * @param {Candidate} row
   * @param {boolean} isLaid
   * @param {Box} extent
   */
  candidate(row, isLaid, [left, , right]) {
    const blocks = unpack(row.blocks);
    const [, bottom, , top] = boxAround(blocks);
    const picture = frame(
      [left - 0.1, bottom - SHOWN_BELOW, right + 0.1, top + 0.1],
      counted(blocks.length, "block"),
    );
    const parent = this.candidates.get(row.parent ?? "");
    const ground = rectangle([left - 99, data.ground - 1, right + 99, data.ground], "grass below");
    picture.append(ground, drawn(unpack(parent?.blocks ?? []), "below"), drawn(blocks));
    const caption = html("p", {}, `${row.id} · ${row.score.toFixed(3)}`);
    if (row.isMedoid) caption.append(html("b", { class: "medoid" }, "medoid"));
    if (isLaid) caption.append(html("b", { class: "laid" }, "this row"));
    const command = this.commandFor(row);
    const code = html("code", {}, command);
    const keep = html("details", {}, html("summary", { title: command }, "Keep this row"), code);
    return html("li", { class: "candidate" }, picture, caption, keep);
  }

  /** @param {Candidate} row */
  offer(row) {
    byId("kept").textContent = row.id;
    byId("command").textContent = this.commandFor(row);
  }

  /**
   * The page does not record its folder, since that may move, but it knows where it was opened.
   * @param {Candidate} row
   */
  commandFor({ id }) {
    const here = location.protocol === "file:" ? new URL(".", location.href).pathname : "";
    const folder = decodeURIComponent(here).replace(/^\/(?=\w:)/, "") + this.section.folder;
    // Both of Windows's shells take double quotes, which no name there can hold.
    const inQuotes = /^\w:/.test(folder) ? `"${folder}"` : `'${folder.replaceAll("'", "'\\''")}'`;
    const quoted = /^[\w./:-]+$/.test(folder) ? folder : inQuotes;
    return `drystone build --from ${quoted} --keep ${id}`;
  }

  /** @param {Entry} entry */
  rowsOf(entry) {
    return this.known(entry.rows);
  }

  /** @param {string[]} ids */
  known(ids) {
    return ids.flatMap((id) => this.candidates.get(id) ?? []);
  }
}

/** @param {Candidate} row */
function candidateCount({ clustering }) {
  return clustering.candidates.length;
}

/**
 * The first of the greatest.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} size
 */
function greatest(items, size) {
  const sizes = items.map(size);
  return items[sizes.indexOf(Math.max(...sizes))];
}
