// The summaries, the figures and the gallery. This script comes last, and starts the page.

/** Levels are drawn this many at a time, so that a run of thousands opens at once. */
const BATCH = 60;

function start() {
  defineSprites();
  byId("summaries").replaceChildren(...data.sections.map(summary));
  fillMenu(
    "section",
    data.sections.map(({ title }) => title),
  );
  if (data.sections.length < 2) menu("section").parentElement?.setAttribute("hidden", "");
  menu("section").onchange = () => showSection(data.sections[menu("section").selectedIndex]);
  if (data.sections.length > 0) showSection(data.sections[0]);
}

/** @param {Section} section */
function summary(section) {
  const text = html("div", {}, html("h2", {}, section.title), facts(section.summary));
  return html("article", { class: "card" }, levelPicture(section, section.entries[0]), text);
}

/** @param {Section} section */
function showSection(section) {
  const explorer = new Explorer(section);
  const names = new Set(
    section.entries.flatMap(({ measures }) => measures.map(({ name }) => name)),
  );
  const order = menu("sort").value;
  fillMenu("sort", ["name", ...names]);
  if (names.has(order)) menu("sort").value = order;
  const [left, bottom, right, top] = section.view;
  byId("gallery").classList.toggle("wide", right - left > 1.4 * (top - bottom));
  menu("sort").onchange = byId("reverse").onchange = () => showGallery(section, explorer);
  showGallery(section, explorer);
  byId("figures").replaceChildren(...section.figures.map(figure));
}

/**
 * @param {Section} section
 * @param {Explorer} explorer
 */
function showGallery(section, explorer) {
  const waiting = sorted(section.entries, menu("sort").value);
  if (byId("reverse").matches(":checked")) waiting.reverse();
  const showMore = () => {
    byId("gallery").append(
      ...waiting.splice(0, BATCH).map((entry) => card(section, entry, explorer)),
    );
    byId("more").hidden = waiting.length === 0;
  };
  byId("gallery").replaceChildren(waiting.length > 0 ? "" : html("li", {}, "No levels were made."));
  byId("more").onclick = showMore;
  showMore();
}

/**
 * Greatest first. Entries without the measure keep their order.
 * @param {Entry[]} entries
 * @param {string} measure
 */
function sorted(entries, measure) {
  const value = (/** @type {Entry} */ entry) =>
    entry.measures.find(({ name }) => name === measure)?.value ?? -Number.MAX_VALUE;
  return [...entries].sort((a, b) => value(b) - value(a));
}

/**
 * @param {Section} section
 * @param {Entry} entry
 * @param {Explorer} explorer
 */
function card(section, entry, explorer) {
  const { name, measures, note, xml, solution } = entry;
  const actions = html("p", { class: "actions" }, download("XML", `${name}.xml`, xml));
  if (solution) actions.append(download("Solution", `${name}.solution.json`, solution));
  if (explorer.isUsable) {
    const button = html("button", { type: "button", "aria-label": `Rows of ${name}` }, "Rows");
    button.onclick = () => explorer.visit(entry);
    actions.append(button);
  }
  const values = facts(
    measures.map(({ name, value, decimals }) => [name, value?.toFixed(decimals) ?? "none"]),
  );
  const text = html(
    "div",
    {},
    html("h3", {}, name),
    values,
    html("p", { class: "faint" }, note),
    actions,
  );
  return html("li", { class: "card" }, levelPicture(section, entry), text);
}

/**
 * @param {string} text
 * @param {string} file
 * @param {string} contents
 */
function download(text, file, contents) {
  const href = `data:application/octet-stream,${encodeURIComponent(contents)}`;
  return html(
    "a",
    { href, download: file, "aria-label": `${text}: download ${file}` },
    `${text} ↓`,
  );
}

/** @param {Section["figures"][number]} figure */
function figure({ caption, svg: file }) {
  const image = html("img", {
    src: `data:image/svg+xml,${encodeURIComponent(file)}`,
    alt: caption,
  });
  return html("figure", {}, image, html("figcaption", {}, caption));
}

start();
