// The pack: its changes, and keeping its folder up to date with them.
// Only differences are sent, so two tabs can work on one pack.

import { ask, faultOf, start } from "./server.js";
import { forgetOldStars, oldStars, remember } from "./solutions.js";
import {
  change,
  isSame,
  newKey,
  specOf,
  revisePack,
  solutionOf,
  state,
  undo,
  watch,
} from "./store.js";
import { button, complain, notify } from "./widgets.js";

/** The pack as its folder has it. @type {NamedLevel[]} */
let onDisk = [];
/**
 * The levels that were worked on here, by key, each with the solution that was last sent for it.
 * No other level's files change, whatever is learnt about it.
 * @type {Map<string, Solution | null>}
 */
const touched = new Map();
/** The exchanges with the server, one after another. */
let saving = Promise.resolve();

export async function startPack() {
  await exchange();
  watch(["pack", "wins", "solved"], () => isUnsaved() && save());
  addEventListener("focus", save);
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  if (start.levels === null) return moveStarsIn();
  if (start.levels === "file") await ask("given", {}).then((it) => showOpened([it]), complain);
  else
    change({ shelf: "pack", picked: state.pack[0] ?? null, mode: state.pack[0] ? "edit" : "draw" });
}

/** Resolves, once all is sent, to whether the folder has it. */
export async function saved() {
  save();
  let last;
  while (last !== saving) {
    last = saving;
    await last;
  }
  return !isUnsaved();
}

/**
 * Shows the levels of some files, and writes nothing.
 * @param {Listing[]} listings
 */
export function showOpened(listings) {
  const opened = listings.flatMap((it) => entriesOf(it)).map((it) => ({ ...it, key: newKey() }));
  const faults = listings.flatMap(({ faults }) => faults);
  if (faults.length > 0) notify(faults.slice(0, 3).join("\n"), undefined, "bad");
  if (opened.length > 0) change({ opened, shelf: "opened", picked: opened[0], mode: "edit" });
}

/**
 * The server's entries, each with its level. Their solutions are remembered.
 * @param {Listing} listing
 * @param {NamedLevel[]} known Those whose levels the server has left out.
 * @returns {NamedLevel[]}
 */
export function entriesOf({ entries, levels }, known = []) {
  const byId = new Map([...known.map(({ level }) => level), ...levels].map((it) => [it.id, it]));
  const isNews = (/** @type {string} */ id, /** @type {Solution} */ solution) =>
    !isSame(solution, state.wins[id]) && !isSame(solution, state.solved[id]);
  remember(
    "solved",
    entries.flatMap(({ id, solution }) =>
      solution && isNews(id, solution) ? [[id, solution]] : [],
    ),
  );
  return entries.flatMap(({ key, name, id, source }) => {
    const level = byId.get(id);
    const same = known.find((it) => it.key === key && it.name === name && it.level.id === id);
    return same ?? (level ? { key, name, level, source } : []);
  });
}

/** @param {Level} level */
export function inPack({ id }) {
  return state.pack.find(({ level }) => level.id === id);
}

/** @param {NamedLevel | undefined} entry */
export function toggleStar(entry) {
  if (!entry) return;
  const own = state.pack.find(({ key }) => key === entry.key) ?? inPack(entry.level);
  if (own) remove(own);
  else add([entry]);
}

/** @param {NamedLevel[]} entries */
export function add(entries) {
  const pack = [...state.pack];
  for (const entry of entries) if (!inPack(entry.level)) pack.push(copyOf(entry, pack));
  if (pack.length > state.pack.length && fits(pack)) revisePack(pack);
}

/** @param {NamedLevel} entry */
export function remove(entry) {
  const place = state.pack.findIndex(({ key }) => key === entry.key);
  const rest = state.pack.filter(({ key }) => key !== entry.key);
  const next = rest[place] ?? rest.at(-1) ?? null;
  revisePack(rest, state.picked?.key === entry.key ? next : state.picked);
  const step = state.past.at(-1);
  const bringBack = () => (state.past.at(-1) === step ? undo() : add([entry]));
  notify(`Took ${entry.name} out of the pack.`, { label: "Undo", act: bringBack });
}

/**
 * Changes a level. One that is not in the pack joins it, since nothing else would keep the change.
 * @param {NamedLevel} entry
 * @param {Partial<NamedLevel>} patch
 * @param {boolean} shows Whether the stage goes on to the changed level.
 */
export function amend(entry, patch, shows) {
  const own = state.pack.find(({ key }) => key === entry.key) ?? inPack(entry.level);
  const changed = { ...(own ?? copyOf(entry, state.pack)), ...patch };
  const pack = own ? state.pack.map((it) => (it === own ? changed : it)) : [...state.pack, changed];
  if (fits(pack)) revisePack(pack, shows ? changed : state.picked);
  if (shows) change({ shelf: "pack" });
  return changed;
}

/**
 * @param {number} from
 * @param {number} to
 */
export function move(from, to) {
  if (from === to || !state.pack[to]) return;
  const pack = [...state.pack];
  pack.splice(to, 0, ...pack.splice(from, 1));
  revisePack(pack);
}

/**
 * Keeps shots that the user played or asked for, on disk too if the level is in the pack.
 * @param {"wins" | "solved"} kind
 * @param {Level} level
 * @param {Solution} solution
 */
export function keepSolution(kind, { id }, solution) {
  for (const { key, level } of state.pack) if (level.id === id) touched.set(key, null);
  remember(kind, [[id, solution]]);
}

/** @param {NamedLevel} entry */
export function filed({ key, name, level, source }) {
  return { key, name, source, xml: level.xml, solution: solutionOf(level) };
}

/**
 * A structure is named after its drawing, and a name that is taken gets a number.
 * @param {NamedLevel} entry
 * @param {NamedLevel[]} pack
 */
function copyOf(entry, pack) {
  const isUnnamed = entry.source !== null && entry.name === entry.source.structure;
  const stem = (isUnnamed ? entry.source?.spec.name : undefined) ?? entry.name;
  let name = stem;
  for (let n = 2; pack.some((other) => other.name === name); n++) name = `${stem} ${n}`;
  return { ...entry, key: newKey(), name };
}

/** @param {NamedLevel[]} pack */
function fits(pack) {
  if (pack.length > start.limits.pack) notify(`A pack holds at most ${start.limits.pack} levels.`);
  return pack.length <= start.limits.pack;
}

/** @returns {PackEdit} */
function difference() {
  const before = new Map(onDisk.map((entry) => [entry.key, entry]));
  const isChanged = (/** @type {NamedLevel} */ { key, name, level }) => {
    const solution = touched.has(key) ? solutionOf(level) : null;
    const isSolved = solution !== null && !isSame(solution, touched.get(key));
    return isSolved || before.get(key)?.name !== name || before.get(key)?.level.id !== level.id;
  };
  const put = state.pack
    .filter(isChanged)
    .map((entry) => ({ ...filed(entry), replaces: before.get(entry.key)?.level.id ?? null }));
  const order = state.pack.map(({ key }) => key);
  const remove = [...before.keys()].filter((key) => !order.includes(key));
  return { put, remove, order: isSame(order, [...before.keys()]) ? [] : order };
}

function isUnsaved() {
  return Object.values(difference()).some((list) => list.length > 0);
}

function save() {
  saving = saving.then(exchange);
  return saving;
}

/** Sends what has changed here, and takes in what has changed in the folder. */
async function exchange() {
  const [sent, edit] = [state.pack, difference()];
  try {
    const listing = await ask("pack", { edit, known: sent.map(({ level }) => level.id) });
    onDisk = sent;
    for (const { key, solution } of edit.put) touched.set(key, solution);
    showFaults(listing.faults);
    // What has changed here meanwhile goes first, or the folder's state would undo it.
    if (isUnsaved()) return void save();
    onDisk = entriesOf(listing, state.pack);
    const isAlike =
      onDisk.length === state.pack.length && onDisk.every((it, n) => it === state.pack[n]);
    if (!isAlike) change({ pack: onDisk });
  } catch (error) {
    const { message } = faultOf(error);
    if (!isUnsaved()) return showFaults([message]);
    if (byId("pack-faults").textContent?.startsWith(`Not saved: ${message}`)) return;
    showFaults([`Not saved: ${message}`], button({}, save, "Try again"));
    notify(`The pack is not saved: ${message}`, undefined, "bad");
  }
}

/**
 * @param {string[]} faults
 * @param {...Element} remedies
 */
function showFaults(faults, ...remedies) {
  const lines = faults.map((fault) => html("p", { class: "fault" }, fault));
  byId("pack-faults").replaceChildren(...lines, ...remedies);
}

/** The first releases kept starred levels in the browser. They stay there until the folder has them. */
async function moveStarsIn() {
  const stars = oldStars();
  if (stars.length === 0) return;
  const entry = async (/** @type {typeof stars[0]} */ { level: { name, xml }, design }) => {
    const source = { spec: specOf(design), structure: name };
    return { key: "", name, source, level: await ask("level", { xml }) };
  };
  const entries = [];
  for (const star of stars) entries.push(await entry(star));
  add(entries);
  if (!(await saved()) || !entries.every(({ level }) => inPack(level))) return;
  forgetOldStars();
  notify(`Your ${counted(stars.length, "starred level")} moved into the pack, in ${start.pack}.`);
}
