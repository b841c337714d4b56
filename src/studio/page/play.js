// Playing a level. The server simulates each shot whole, and the page shows its frames.
// A tap asks for the same shot again with the tap in it, which is the same up to that frame.

import { inTurn } from "./drawing.js";
import { camera, FieldView, puff } from "./field.js";
import { clamp, distance, rounded } from "./geometry.js";
import { icon } from "./icons.js";
import { onKey } from "./keys.js";
import { add, inPack, keepSolution } from "./pack.js";
import { followPointer } from "./pointer.js";
import { ask } from "./server.js";
import { CURRENT, change, current, pickBeside, sequence, state, watch } from "./store.js";
import { button, complain, notify } from "./widgets.js";

/** How far the hand goes for full power, in game units: further than the bird, for a finer aim. */
const FULL_PULL = 1.6;
/** A weaker pull puts the bird back. */
const MIN_POWER = 0.15;
/** While the first frames are on their way, the bird flies this many through open air. */
const PREDICTED_FRAMES = 15;
/** The flying bird's id until the server gives it one. */
const UNNUMBERED_BIRD = -1;
/** After this many frames, what is left of a shot is rubble settling, and runs faster. */
const FAST_FORWARD = { frames: 250, speed: 3 };
/** A win is announced this many frames after the last pig has gone, while the rubble still falls. */
const WIN_DELAY = 60;
/** Milliseconds in which the camera goes back to the slingshot. */
const RETURN_TIME = 500;
const HINTS = {
  aiming: "Pull the bird back and let go. Or aim with the arrows, and launch with Space.",
  flying: "",
  tappable: "Click, or press Space, to use this bird's power.",
  watching: "Watching a solution.",
  thinking: "",
  over: "",
};

/** @type {Round | undefined} */
let round;
/** The keyboard's aim, which is also the last shot's. @type {Shot} */
let aim = { angle: 30, power: 1, tap: null };
/** Where the pointer took hold. @type {Point | undefined} */
let grip;
/** Counts the rounds that were asked for. Only the last one starts. */
let attempts = 0;

/** One try at a level. A round that is no longer the current one stops at its next frame. */
class Round {
  /** @type {Shot[]} */
  shots = [];
  /** @type {keyof typeof HINTS} */
  phase = "aiming";
  /** @type {Turn | undefined} */
  turn;
  frame = 0;
  /** The last frame in which a pig was alive. */
  lastPig = 0;
  isWatched = false;
  score = 0;

  /**
   * @param {NamedLevel} entry
   * @param {Field} field
   */
  constructor(entry, field) {
    this.entry = entry;
    this.level = entry.level;
    this.view = new FieldView(entry.level, field);
    this.enter("aiming");
  }

  /** @param {keyof typeof HINTS} phase */
  enter(phase) {
    this.phase = phase;
    byId("play-hint").textContent = HINTS[this.isWatched && phase !== "over" ? "watching" : phase];
    byId("field").dataset.phase = phase;
    this.view.showSling(this.shots.length, { isLoaded: ["aiming", "thinking"].includes(phase) });
    this.showScore();
  }

  showScore() {
    const birds = counted(this.view.field.birds.length - this.shots.length, "bird");
    const score = this.view.field.hasScore ? this.score.toLocaleString("en") : "";
    const texts = { left: `${counted(this.view.pigsLeft, "pig")} · ${birds}`, score };
    for (const [id, text] of Object.entries(texts)) {
      if (byId(id).textContent !== text) byId(id).textContent = text;
    }
  }

  /** The next bird waits until the camera is back, so that the view holds still under a pull. */
  async lookBack() {
    const began = await nextPaint();
    for (let [now, done] = [began, 0]; round === this && done < 1; now = await nextPaint()) {
      const time = Math.min(1, (now - began) / RETURN_TIME);
      const eased = time * time * (3 - 2 * time);
      this.view.glide(this.view.overview, (eased - done) / (1 - done));
      done = eased;
    }
    if (round === this) this.enter("aiming");
  }

  /** @param {Shot | undefined} shot */
  pull(shot) {
    this.view.showSling(this.shots.length, { aim: shot, isLoaded: true });
    byId("aim").textContent = shot
      ? `${shot.angle.toFixed(1)}° · power ${Math.round(100 * shot.power)}%`
      : "";
  }

  /** @param {Shot} shot */
  async shoot(shot) {
    this.shots.push(shot);
    this.frame = 0;
    this.view.trail(null);
    this.enter("flying");
    const turn = await this.show(shot);
    if (!turn || this.phase === "over") return;
    if (turn.solution) this.win(turn);
    else if (this.shots.length < this.view.field.birds.length) await this.lookBack();
    else this.end("Out of birds", `${counted(this.view.pigsLeft, "pig")} survived.`);
  }

  tap() {
    const shot = this.shots[this.shots.length - 1];
    if (this.phase !== "tappable" || this.isWatched) return;
    // The tap's time lies between two steps, so that rounding cannot move it to another.
    shot.tap = rounded((this.frame - 0.5) * this.view.field.step, 100);
    const bird = this.bird();
    if (bird) puff([bird.x, bird.y], 0.5, "");
    this.enter("flying");
    this.simulate();
  }

  bird() {
    const { bodies } = this.view;
    return (bodies.get(UNNUMBERED_BIRD) ?? bodies.get(this.view.field.firstBird))?.piece;
  }

  simulate() {
    this.turn = undefined;
    ask("shoot", { xml: this.level.xml, shots: this.shots }).then(
      (turn) => {
        this.turn = turn;
      },
      (error) => {
        if (round === this) round = undefined;
        complain(error);
      },
    );
  }

  /**
   * Runs a shot at the game's own pace, and waits wherever its frames have not come yet.
   * @param {Shot} shot
   */
  async show(shot) {
    const { view } = this;
    const early = view.flight(shot, PREDICTED_FRAMES);
    const sprite = view.field.birds[this.shots.length - 1];
    this.simulate();
    let [applied, clock, last] = [0, 0, await nextPaint()];
    for (let now = last; round === this; now = await nextPaint()) {
      const pace = this.frame > FAST_FORWARD.frames ? FAST_FORWARD.speed : 1;
      const most = this.turn
        ? this.turn.frames.length - 1
        : Math.max(this.frame, applied ? 0 : PREDICTED_FRAMES);
      clock = Math.min(most, clock + (pace * Math.min(now - last, 250)) / 1000 / view.field.step);
      view.follow(this.bird(), (now - last) / 1000);
      last = now;
      this.frame = Math.floor(clock);
      if (this.turn) {
        for (; applied <= this.frame; applied++) this.apply(this.turn, applied);
        if (this.frame === most) return this.turn;
      } else if (applied === 0) {
        const [x, y] = early[this.frame];
        view.advance({
          moved: [[UNNUMBERED_BIRD, { sprite, x, y, rotation: 0 }]],
          gone: [],
          blasts: [],
        });
      }
    }
    return undefined;
  }

  /**
   * @param {Turn} turn
   * @param {number} index
   */
  apply(turn, index) {
    const { view } = this;
    const { frames, taps, solution } = turn;
    const { gone, score } = frames[index];
    const broken = view.bodies.get(gone.find((id) => view.field.pigs.includes(id)) ?? gone[0]);
    if (broken && score > this.score) view.award(score - this.score, broken.piece);
    if (this.phase !== "over") this.score = score;
    if (index === 0) {
      view.remove(UNNUMBERED_BIRD, false);
      view.restart(frames[0]);
    } else {
      view.advance(frames[index]);
    }
    const bird = this.bird();
    if (bird && index % 3 === 0 && index < FAST_FORWARD.frames) view.trail([bird.x, bird.y]);
    if (view.pigsLeft > 0) this.lastPig = index;
    if (solution && index === this.lastPig + WIN_DELAY) this.win(turn);
    if (this.phase === "over") return;
    const isUntapped = this.shots[this.shots.length - 1].tap === null;
    const phase =
      isUntapped && taps && taps[0] <= index && index <= taps[1] ? "tappable" : "flying";
    if (phase !== this.phase) this.enter(phase);
    this.showScore();
  }

  /** @param {Turn} turn */
  win({ solution, score }) {
    if (!solution) return;
    this.score = score;
    const birds = counted(solution.shots.length, "bird");
    if (this.isWatched) return this.end(`Cleared with ${birds}`, "Now try it yourself.");
    keepSolution("wins", this.level, solution);
    this.end(`You won with ${birds}`, "These shots are now the level's solution.", "won");
  }

  /**
   * @param {string} title
   * @param {string} text
   */
  end(title, text, look = "") {
    this.enter("over");
    const { entries, place } = sequence();
    const isLast = place === entries.length - 1;
    const again = button({}, restart, icon("undo"), "Play again");
    const finish = () => change({ mode: "edit" });
    const onward = isLast
      ? button({}, finish, "Done")
      : button({}, () => go(1), look || this.isWatched ? "Next level" : "Skip it", icon("forward"));
    const star = () => {
      add([this.entry]);
      offer.remove();
      onward.focus();
    };
    const offer = button({}, star, icon("star"), "Star it");
    const offers = look && !inPack(this.level) ? [offer] : [];
    const first = look ? onward : again;
    first.classList.add("primary");
    const points = html("p", { class: "total" }, byId("score").textContent ?? "");
    const closing = look && isLast && entries.length > 1 ? "That was the last level." : text;
    const actions = html("div", { class: "group" }, again, ...offers, onward);
    announce(
      look,
      [...(look ? [icon("cup")] : []), title],
      points,
      html("p", {}, closing),
      actions,
    );
    if (document.activeElement === byId("field")) first.focus();
  }

  /** @param {Solution} solution */
  async perform({ shots }) {
    this.isWatched = true;
    for (const shot of shots) {
      if (round !== this || this.phase === "over") return;
      this.enter("watching");
      this.pull(shot);
      await new Promise((resolve) => setTimeout(resolve, 600));
      if (round === this) await this.shoot(shot);
    }
  }
}

export function startPlaying() {
  const field = byId("field");
  let shown = /** @type {string | undefined} */ (undefined);
  watch([...CURRENT, "mode"], () => {
    const entry = state.mode === "play" ? current() : undefined;
    const id = state.mode === "play" ? `${entry?.key} ${entry?.level.id}` : undefined;
    if (id !== shown) begin();
    shown = id;
    if (state.mode === "play") showPlace(entry);
  });
  watch([...CURRENT, "wins"], () => {
    byId("replay").hidden = !state.wins[current()?.level.id ?? ""];
  });
  byId("previous").onclick = () => go(-1);
  byId("next").onclick = () => go(1);
  byId("retry").onclick = restart;
  byId("solve").onclick = () => watchSolver().catch(complain);
  byId("replay").onclick = async () => {
    field.focus();
    const fresh = await begin();
    const win = fresh && state.wins[fresh.level.id];
    if (win) fresh.perform(win);
  };
  const letGo = (/** @type {Shot | undefined} */ shot) => {
    if (grip && round?.phase === "aiming") shot ? launch(shot) : round.pull(undefined);
    grip = undefined;
  };
  /** @type {import("./pointer.js").Handlers} */
  const handlers = {
    down: (point) => {
      if (round?.phase !== "aiming") return round?.tap();
      const { rest } = round.view.field;
      grip = distance(point, rest) < 1 ? rest : point;
    },
    move: (point) => grip && round?.pull(pulled(grip, point)),
    up: (point) => letGo(grip && pulled(grip, point)),
    cancel: () => letGo(undefined),
  };
  followPointer(camera, handlers, { movesView: false });
  onKey(field, handleKey);
}

/** @param {NamedLevel | undefined} entry */
function showPlace(entry) {
  const { entries, place } = sequence();
  byId("level-name").textContent = entry?.name ?? "No level";
  byId("level-place").textContent = entry ? `${place + 1} of ${entries.length}` : "";
  for (const id of ["previous", "next"]) byId(id).toggleAttribute("disabled", entries.length < 2);
}

/** @param {number} step */
function go(step) {
  pickBeside(step);
  byId("field").focus();
}

export function restart() {
  byId("field").focus();
  begin();
}

/** Starts the chosen level anew. */
async function begin() {
  const entry = state.mode === "play" ? current() : undefined;
  const attempt = ++attempts;
  round = grip = undefined;
  byId("verdict").hidden = true;
  byId("aim").textContent = "";
  byId("field").dataset.phase = "";
  if (!entry) {
    FieldView.clear();
    byId("score").textContent = byId("left").textContent = "";
    byId("play-hint").textContent = "There is no structure to play yet.";
    return undefined;
  }
  // The server stops its solver for each new field, so an earlier request must not come later.
  const field = await inTurn(() => ask("field", { xml: entry.level.xml })).catch(complain);
  if (!field || attempt !== attempts) return undefined;
  round = new Round(entry, field);
  return round;
}

async function watchSolver() {
  byId("field").focus();
  const fresh = await begin();
  if (!fresh) return;
  const { id, xml } = fresh.level;
  // A solution from a file may be another level's, so the server tries it first.
  const known = state.solved[id] ?? null;
  fresh.enter("thinking");
  const title = [html("span", { class: "spinner" }), "The solver is trying shots"];
  const wait = html("p", {}, "A large structure can take a minute.");
  if (!known) announce("", title, wait, button({}, restart, "Stop"));
  const { solution, isStopped } = await ask("solve", { xml, known }).finally(() => {
    if (round !== fresh) return;
    byId("verdict").hidden = true;
    fresh.enter("aiming");
  });
  if (solution) keepSolution("solved", fresh.level, solution);
  if (round !== fresh || isStopped) return;
  if (solution) await fresh.perform(solution);
  else notify("The solver found no win. There may still be one: try it by hand.");
}

/**
 * Puts a card over the field.
 * @param {string} look
 * @param {(Node | string)[]} title
 * @param {...Element} rest
 */
function announce(look, title, ...rest) {
  const verdict = byId("verdict");
  verdict.className = look;
  verdict.hidden = false;
  verdict.replaceChildren(html("h2", {}, ...title), ...rest);
}

/**
 * @param {Point} from
 * @param {Point} to
 * @returns {Shot | undefined}
 */
function pulled(from, [x, y]) {
  const power = Math.min(1, distance(from, [x, y]) / FULL_PULL);
  const angle = (Math.atan2(from[1] - y, from[0] - x) * 180) / Math.PI;
  return power < MIN_POWER
    ? undefined
    : { angle: rounded(angle, 10), power: rounded(power, 100), tap: null };
}

/** @param {Shot} shot */
function launch(shot) {
  aim = { ...shot };
  round?.pull(shot);
  round?.shoot({ ...shot });
}

/**
 * @param {string} key
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key is the game's.
 */
function handleKey(key, { shiftKey, repeat }) {
  if (key === " " || key === "Enter") {
    if (!repeat) round?.phase === "aiming" ? launch(aim) : round?.tap();
    return true;
  }
  const turn = { ArrowUp: 1, ArrowDown: -1 }[key] ?? 0;
  const draw = { ArrowLeft: 1, ArrowRight: -1 }[key] ?? 0;
  if ((turn === 0 && draw === 0) || round?.phase !== "aiming") return false;
  const stride = shiftKey ? 5 : 1;
  aim = {
    angle: clamp(rounded(aim.angle + 0.5 * stride * turn, 10), -90, 90),
    power: clamp(rounded(aim.power + 0.01 * stride * draw, 100), MIN_POWER, 1),
    tap: null,
  };
  round.pull(aim);
  return true;
}

/** @returns {Promise<number>} */
function nextPaint() {
  return new Promise(requestAnimationFrame);
}
