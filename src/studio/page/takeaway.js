// Saving the silhouette, writing the output folder, downloading the stars, and the command.

import { inTurn } from "./drawing.js";
import { ask, faultOf, post, start } from "./server.js";
import { change, isSame, recipeOf, revise, state, watch } from "./store.js";
import { complain, dialog, field, notify } from "./widgets.js";

export function startTakeaway() {
  byId("save").onclick = save;
  byId("export").onclick = () => {
    byId("takeaway-result").hidden = true;
    showOffers().then(() => dialog("takeaway").showModal(), complain);
  };
  byId("write").onclick = () => report("write", writeFolder);
  byId("download").onclick = () => report("download", downloadStars);
  byId("copy").onclick = () => report("copy", copyCommand);
  field("name").onchange = () => {
    const name =
      field("name")
        .value.trim()
        .replace(/\.toml$/i, "") || state.design.name;
    const { chosen } = state;
    if (name !== state.design.name) revise({ name });
    change({ chosen });
    field("name").value = name;
  };
  watch(["design", "saved"], () => {
    const { name, toml } = state.design;
    const isSaved = isSame(state.saved, { name, toml });
    if (document.activeElement !== byId("name")) field("name").value = name;
    byId("save").classList.toggle("unsaved", !isSaved);
    byId("save").textContent = isSaved ? "Saved" : "Save";
    document.title = `${name} · drystone studio`;
  });
}

export function save() {
  // A name that is still being typed counts.
  field("name").dispatchEvent(new Event("change"));
  saveSilhouette().then((path) => notify(`Saved ${path}`), complain);
}

async function saveSilhouette() {
  await inTurn(() => {});
  const { name, toml } = state.design;
  const earlier = state.lastSave?.name === name ? state.lastSave.toml : null;
  const { path } = await ask("save", { name, toml, earlier });
  change({ saved: { name, toml }, lastSave: { name, toml } });
  return path;
}

async function showOffers() {
  const { path, isSaved, folder, command } = await ask("places", { recipe: recipeOf() });
  const { stars, build } = state;
  const won = stars.filter(({ level }) => level.id in state.wins).length;
  byId("folder-note").textContent =
    `Saves ${path}, and writes the levels, rows and report to ${folder}.`;
  byId("stars-note").textContent =
    stars.length > 0
      ? `${counted(stars.length, "level")} in a ZIP file, ${won} with your solution.`
      : "Star some structures first.";
  byId("command-note").textContent =
    `${isSaved ? "Run" : `Save ${path}, then run`} this in ${start.folder}.`;
  byId("command").textContent = command;
  field("download").disabled = stars.length === 0;
  field("write").disabled = build.recipe === null;
}

/**
 * @param {string} id The button that is out of use meanwhile.
 * @param {() => Promise<string>} task
 */
async function report(id, task) {
  if (byId(id).ariaBusy === "true") return;
  const result = byId("takeaway-result");
  byId(id).ariaBusy = "true";
  try {
    result.textContent = await task();
    result.className = "done";
  } catch (error) {
    result.textContent = faultOf(error).message;
    result.className = "fault";
  } finally {
    result.hidden = false;
    byId(id).ariaBusy = "false";
  }
}

async function writeFolder() {
  await saveSilhouette();
  const wins = state.build.levels.flatMap(({ id, name }) =>
    id in state.wins ? [{ name, solution: state.wins[id] }] : [],
  );
  const { folder, levels } = await ask("write", { recipe: recipeOf(), wins });
  await showOffers();
  const solutions = wins.length > 0 ? ` and ${counted(wins.length, "solution")}` : "";
  return `Wrote ${counted(levels, "level")}${solutions} to ${folder}.`;
}

async function downloadStars() {
  const levels = state.stars.map(({ level: { id, name, xml } }) => ({
    name,
    xml,
    solution: state.wins[id] ?? null,
  }));
  const response = await post("starred.zip", JSON.stringify({ levels }));
  const href = URL.createObjectURL(await response.blob());
  const file = `${state.design.name}-starred.zip`;
  html("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${file}.`;
}

async function copyCommand() {
  getSelection()?.selectAllChildren(byId("command"));
  return navigator.clipboard.writeText(byId("command").textContent ?? "").then(
    () => "Copied the command.",
    () => "The command is selected: copy it with Ctrl+C.",
  );
}
