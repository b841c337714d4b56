// What can be done with the level on the stage: more like it, another difficulty, its drawing.

import { reopen } from "./drawing.js";
import { amend, entriesOf } from "./pack.js";
import { ask } from "./server.js";
import { remember } from "./solutions.js";
import { CURRENT, change, current, state, watch } from "./store.js";
import { complain, field, notify, press } from "./widgets.js";

const choices = [...byId("difficulties").querySelectorAll("button")];

/** Each request takes a new seed, so that asking again gives other levels. */
let requests = 0;

export function startActions() {
  byId("more").onclick = moreLikeThis;
  byId("revisit").onclick = () => {
    const source = current()?.source;
    if (source) reopen(source.spec).then(() => change({ chosen: source.structure }), complain);
  };
  for (const choice of choices) choice.onclick = () => run(choice, (it) => tune(it, choice.value));
  watch([...CURRENT, "ratings"], () => {
    const entry = current();
    const isReady = entry !== undefined && (entry.key !== "" || !state.build.isStale);
    byId("action-name").textContent = entry?.name ?? "No level yet";
    byId("revisit").hidden = !(entry?.key && entry.source);
    field("more").disabled = !(isReady && entry.source);
    for (const choice of choices) {
      choice.disabled = !isReady;
      press(choice, state.ratings[entry?.level.id ?? ""]?.difficulty === choice.value);
    }
  });
}

export function moreLikeThis() {
  run(byId("more"), async ({ level, source }) => {
    if (!source) return;
    const similar = entriesOf(await ask("similar", { xml: level.xml, source, seed: ++requests }));
    if (similar.length > 0) change({ similar, shelf: "similar" });
    else notify("This shape gives no other structures.");
  });
}

/**
 * @param {NamedLevel} entry
 * @param {string} difficulty
 */
async function tune(entry, difficulty) {
  const made = await ask("tune", { xml: entry.level.xml, difficulty, seed: ++requests });
  if (!made)
    return notify(`No ${difficulty} level could be made of ${entry.name}. Try again, or edit it.`);
  const { level, rating } = made;
  if (rating.solution) remember("solved", [[level.id, rating.solution]]);
  change({ ratings: { ...state.ratings, [level.id]: rating } });
  const isShown = state.mode === "edit" && current()?.level.id === entry.level.id;
  // A level that was edited meanwhile keeps its edit, and the result comes in beside it.
  const isEdited = state.pack.some((it) => it.key === entry.key && it.level.id !== entry.level.id);
  const { name } = amend(isEdited ? { ...entry, key: "" } : entry, { level }, isShown);
  const miss =
    rating.difficulty === difficulty ? "" : `, the nearest to ${difficulty} that was found`;
  notify(`${name} is in the pack, and is ${rating.difficulty}${miss}.`);
}

/**
 * @param {HTMLElement} control It shows that the server is at work.
 * @param {(entry: NamedLevel) => Promise<void>} task
 */
async function run(control, task) {
  const entry = current();
  if (!entry || byId("actions").querySelector("[aria-busy=true]")) return;
  control.ariaBusy = "true";
  await task(entry).catch(complain);
  control.ariaBusy = "false";
}
