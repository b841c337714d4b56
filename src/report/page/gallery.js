// The summaries, the figures and the gallery. This script comes last, and starts the page.

/** Levels are drawn this many at a time, so that a run of thousands opens at once. */
const BATCH = 60;

function start() {
  defineSprites();
  byId("summaries").replaceChildren(...data.sections.map(summary));
  showGlossary();
  for (const id of ["section", "explored"]) {
    fillMenu(
      id,
      data.sections.map(({ title }) => title),
    );
    if (data.sections.length < 2) menu(id).parentElement?.setAttribute("hidden", "");
    menu(id).onchange = () => showSection(menu(id).selectedIndex);
  }
  if (data.sections.length > 0) showSection(0);
}

/**
 * One of several is a button too, which shows its section.
 * @param {Section} section
 * @param {number} index
 */
function summary(section, index) {
  const isChoice = data.sections.length > 1;
  const title = isChoice ? html("button", { type: "button" }, section.title) : section.title;
  const text = html("div", {}, html("h2", {}, title), explained(section.summary));
  const card = html("article", { class: "card" }, levelPicture(section, section.entries[0]), text);
  if (isChoice) card.onclick = () => showSection(index);
  return card;
}

/** @param {number} index */
function showSection(index) {
  const section = data.sections[index];
  menu("section").selectedIndex = menu("explored").selectedIndex = index;
  byId("summaries")
    .querySelectorAll("button")
    .forEach((button, place) => button.setAttribute("aria-pressed", `${place === index}`));
  const explorer = new Explorer(section);
  const names = new Set(
    section.entries.flatMap(({ measures }) => measures.map(({ name }) => name)),
  );
  const order = menu("sort").value;
  const orders = [...(section.entries[0]?.style ? ["style"] : []), "name", ...names];
  fillMenu("sort", orders);
  if (orders.includes(order)) menu("sort").value = order;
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
  const isGrouped = menu("sort").value === "style";
  byId("gallery").classList.toggle("grouped", isGrouped);
  const showMore = () => {
    for (const entry of waiting.splice(0, BATCH)) {
      const list = isGrouped ? groupOf(entry.style) : byId("gallery");
      list.append(card(section, entry, explorer, isGrouped ? "" : entry.style));
    }
    byId("more").hidden = waiting.length === 0;
  };
  byId("gallery").replaceChildren(waiting.length > 0 ? "" : html("li", {}, "No levels were made."));
  byId("more").onclick = showMore;
  showMore();
}

/**
 * The list of the gallery's last group, which is new unless it is of this style.
 * @param {string} style
 */
function groupOf(style) {
  const last = byId("gallery").lastElementChild;
  const known = last?.firstElementChild?.textContent === style && last.querySelector("ul");
  if (known) return known;
  const list = html("ul");
  byId("gallery").append(html("li", { class: "style" }, html("h3", {}, style), list));
  return list;
}

/**
 * Greatest first, or by the first of each style. Entries without the measure keep their order.
 * @param {Entry[]} entries
 * @param {string} measure
 */
function sorted(entries, measure) {
  const value = (/** @type {Entry} */ entry) =>
    measure === "style"
      ? -entries.findIndex(({ style }) => style === entry.style)
      : (entry.measures.find(({ name }) => name === measure)?.value ?? -Number.MAX_VALUE);
  return [...entries].sort((a, b) => value(b) - value(a));
}

/**
 * @param {Section} section
 * @param {Entry} entry
 * @param {Explorer} explorer
 * @param {string} style What to say of its style.
 */
function card(section, entry, explorer, style) {
  const { name, measures, note, xml, solution } = entry;
  const actions = html("p", { class: "actions" }, download("XML", `${name}.xml`, xml));
  if (solution) actions.append(download("Solution", `${name}.solution.json`, solution));
  if (explorer.isUsable) {
    const button = html("button", { type: "button", "aria-label": `Rows of ${name}` }, "Rows");
    button.onclick = () => explorer.visit(entry);
    actions.append(button);
  }
  const values = explained(
    measures.map(({ name, value, decimals }) => [name, value?.toFixed(decimals) ?? "none"]),
  );
  const text = html(
    "div",
    {},
    html(style === entry.style ? "h3" : "h4", { class: "name" }, name),
    values,
    html("p", { class: "faint" }, note || style),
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
