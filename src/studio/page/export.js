// Saving the silhouette, and taking the pack or the drawing's structures out of the studio.

import { inTurn } from "./drawing.js";
import { filed, saved } from "./pack.js";
import { ask, faultOf, post, start } from "./server.js";
import { change, specOf, revise, solutionOf, state, watch } from "./store.js";
import { complain, dialog, field, notify } from "./widgets.js";

export function startExport() {
  byId("save").onclick = save;
  byId("export").onclick = openOffers;
  byId("send").onclick = () => report("send", sendToGame);
  byId("send-pack").onclick = () => openOffers().then(() => byId("send").click());
  byId("write").onclick = () => report("write", writeFolder);
  byId("download").onclick = () => report("download", downloadPack);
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
  watch(["design", "saves"], () => {
    const { name, toml } = state.design;
    const isSaved = state.saves[name]?.toml === toml;
    if (document.activeElement !== byId("name")) field("name").value = name;
    byId("save").classList.toggle("unsaved", !isSaved);
    byId("save").textContent = isSaved ? "Saved" : "Save";
    document.title = `${name} · drystone studio`;
  });
}

export function save() {
  if (state.mode === "edit") {
    saved().then((isSaved) => isSaved && notify(`Edits are saved at once, in ${start.pack}`));
    return;
  }
  // A name that is still being typed counts.
  field("name").dispatchEvent(new Event("change"));
  saveSilhouette().then((path) => notify(`Saved ${path}`), complain);
}

async function saveSilhouette() {
  await inTurn(() => {});
  const { id, name, toml } = state.design;
  // A file that holds another drawing is not this one's to replace.
  const last = state.saves[name];
  const { path } = await ask("save", { name, toml, earlier: last?.id === id ? last.toml : null });
  change({ saves: { ...state.saves, [name]: { id, toml } } });
  return path;
}

function openOffers() {
  byId("export-result").hidden = true;
  return showOffers().then(() => dialog("exporting").showModal(), complain);
}

async function showOffers() {
  const { path, folder, command } = await ask("places", { spec: specOf() });
  const { pack, build, design, saves } = state;
  const solved = pack.filter(({ level }) => solutionOf(level)).length;
  const levels = counted(pack.length, "level");
  const toGame = start.game
    ? `Copies its ${levels}, in order, into the game in “${start.game}”.`
    : "Start the studio with the game's folder: drystone studio --to GAME_FOLDER. The pack will still be here.";
  byId("game-note").textContent = pack.length > 0 ? toGame : "Star some structures first.";
  byId("zip-note").textContent = `${levels}, numbered in order, ${solved} with a solution.`;
  byId("folder-note").textContent =
    `Saves ${path}, and writes the levels, rows and report to ${folder}.`;
  byId("command-note").textContent =
    `${saves[design.name]?.toml === design.toml ? "Run" : `Save ${path}, then run`} this in ${start.folder}.`;
  byId("command").textContent = command;
  field("send").disabled = pack.length === 0 || !start.game;
  field("download").disabled = pack.length === 0;
  field("write").disabled = build.spec === null;
}

/**
 * @param {string} id The button that is out of use meanwhile.
 * @param {() => Promise<string | string[]>} task It gives what was done, and after that any warnings.
 */
async function report(id, task) {
  if (byId(id).ariaBusy === "true") return;
  const result = byId("export-result");
  byId(id).ariaBusy = "true";
  try {
    const [done, ...warnings] = [await task()].flat();
    result.replaceChildren(done, ...warnings.map((text) => html("span", { class: "fault" }, text)));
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
  const wins = state.build.levels.flatMap((level) => {
    const solution = solutionOf(level);
    return solution ? [{ name: level.name, solution }] : [];
  });
  const { folder, levels, solutions } = await ask("write", { spec: specOf(), wins });
  await showOffers();
  return `Wrote ${counted(levels, "level")} and ${counted(solutions, "solution")} to ${folder}.`;
}

async function sendToGame() {
  if (!(await saved())) return ["Nothing was sent.", "The pack is not saved."];
  const { copied, skipped, warnings } = await ask("send", {});
  const rest = skipped > 0 ? ` ${counted(skipped, "level")} had been sent before.` : "";
  return [`Sent ${counted(copied, "level")} to the game.${rest}`, ...warnings];
}

async function downloadPack() {
  const response = await post("pack.zip", JSON.stringify({ levels: state.pack.map(filed) }));
  const href = URL.createObjectURL(await response.blob());
  const file = "pack.zip";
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
