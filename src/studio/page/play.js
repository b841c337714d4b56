// Playing a level. The server simulates each shot whole, and the page shows its frames.
// A tap asks for the same shot again with the tap in it, which is the same up to that frame.

import { inTurn } from "./drawing.js";
import { camera, Pitch, puff } from "./field.js";
import { toggleStar } from "./gallery.js";
import { clamp, distance, rounded } from "./geometry.js";
import { icon } from "./icons.js";
import { ask } from "./server.js";
import { change, chosenLevel, state, watch } from "./store.js";
import { button, complain, notify } from "./widgets.js";

/** How far the hand goes for full power, in game units: further than the bird, for a finer aim. */
const FULL_PULL = 1.6;
/** A weaker pull puts the bird back. */
const WEAKEST = 0.15;
/** While the first frames are on their way, the bird flies this many through open air. */
const HEAD_START = 15;
/** The flying bird's id until the server gives it one. */
const EARLY_BIRD = -1;
/** After this many frames, what is left of a shot is rubble settling, and runs faster. */
const LINGER = { frames: 250, speed: 3 };
/** A win is announced this many frames after the last pig has gone, while the rubble still falls. */
const APPLAUSE = 60;
const MOST_WINS = 500;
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

  /**
   * @param {Level} level
   * @param {Field} field
   */
  constructor(level, field) {
    this.level = level;
    this.pitch = new Pitch(level, field);
    this.enter("aiming");
  }

  /** @param {keyof typeof HINTS} phase */
  enter(phase) {
    this.phase = phase;
    byId("play-hint").textContent = HINTS[this.isWatched && phase !== "over" ? "watching" : phase];
    byId("field").dataset.phase = phase;
    this.pitch.showSling(this.shots.length, { isLoaded: ["aiming", "thinking"].includes(phase) });
    this.showScore();
  }

  showScore() {
    const birds = counted(this.pitch.field.birds.length - this.shots.length, "bird");
    const score = `${this.level.name} · ${counted(this.pitch.pigsLeft, "pig")} · ${birds}`;
    if (byId("score").textContent !== score) byId("score").textContent = score;
  }

  /** @param {Shot | undefined} shot */
  pull(shot) {
    this.pitch.showSling(this.shots.length, { aim: shot, isLoaded: true });
    byId("aim").textContent = shot
      ? `${shot.angle.toFixed(1)}° · power ${Math.round(100 * shot.power)}%`
      : "";
  }

  /** @param {Shot} shot */
  async shoot(shot) {
    this.shots.push(shot);
    this.frame = 0;
    this.pitch.trail(null);
    this.enter("flying");
    const turn = await this.show(shot);
    if (!turn || this.phase === "over") return;
    if (turn.solution) this.win(turn.solution);
    else if (this.shots.length < this.pitch.field.birds.length) this.enter("aiming");
    else this.end("Out of birds", `${counted(this.pitch.pigsLeft, "pig")} survived.`);
  }

  tap() {
    const shot = this.shots[this.shots.length - 1];
    if (this.phase !== "tappable" || this.isWatched) return;
    // Between two steps, so that no rounding can move it to another.
    shot.tap = rounded((this.frame - 0.5) * this.pitch.field.step, 100);
    const bird = this.pitch.bodies.get(this.turn?.birdId ?? EARLY_BIRD)?.piece;
    if (bird) puff([bird.x, bird.y], 0.5, "");
    this.enter("flying");
    this.simulate();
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
    const { pitch } = this;
    const early = pitch.flight(shot, HEAD_START);
    const sprite = pitch.field.birds[this.shots.length - 1];
    this.simulate();
    let [applied, clock, last] = [0, 0, await nextPaint()];
    for (let now = last; round === this; now = await nextPaint()) {
      const pace = this.frame > LINGER.frames ? LINGER.speed : 1;
      const most = this.turn
        ? this.turn.frames.length - 1
        : Math.max(this.frame, applied ? 0 : HEAD_START);
      clock = Math.min(most, clock + (pace * Math.min(now - last, 250)) / 1000 / pitch.field.step);
      last = now;
      this.frame = Math.floor(clock);
      if (this.turn) {
        for (; applied <= this.frame; applied++) this.apply(this.turn, applied);
        if (this.frame === most) return this.turn;
      } else if (applied === 0) {
        const [x, y] = early[this.frame];
        pitch.advance({
          moved: [[EARLY_BIRD, { sprite, x, y, rotation: 0 }]],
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
  apply({ frames, birdId, taps, solution }, index) {
    const { pitch } = this;
    if (index === 0) {
      pitch.remove(EARLY_BIRD, false);
      pitch.restart(frames[0]);
    } else {
      pitch.advance(frames[index]);
    }
    const bird = pitch.bodies.get(birdId ?? EARLY_BIRD)?.piece;
    if (bird && index % 3 === 0 && index < LINGER.frames) pitch.trail([bird.x, bird.y]);
    if (pitch.pigsLeft > 0) this.lastPig = index;
    if (solution && index === this.lastPig + APPLAUSE) this.win(solution);
    if (this.phase === "over") return;
    const isUntapped = this.shots[this.shots.length - 1].tap === null;
    const phase =
      isUntapped && taps && taps[0] <= index && index <= taps[1] ? "tappable" : "flying";
    if (phase !== this.phase) this.enter(phase);
    this.showScore();
  }

  /** @param {Solution} solution */
  win(solution) {
    const birds = counted(solution.shots.length, "bird");
    if (this.isWatched) return this.end(`Cleared with ${birds}`, "Now try it yourself.");
    const others = Object.entries(state.wins).filter(([id]) => id !== this.level.id);
    change({ wins: Object.fromEntries([...others, [this.level.id, solution]].slice(-MOST_WINS)) });
    this.end(`You won with ${birds}`, "These shots are now the level's solution.", "won");
  }

  /**
   * @param {string} title
   * @param {string} text
   */
  end(title, text, look = "") {
    this.enter("over");
    const actions = html(
      "div",
      { class: "group" },
      button({}, restart, icon("undo"), "Play again"),
    );
    if (look && !state.stars.some(({ level }) => level.id === this.level.id)) {
      const star = () => {
        toggleStar(this.level);
        offer.remove();
        byId("field").focus();
      };
      const offer = actions.appendChild(
        button({ class: "primary" }, star, icon("star"), "Star it"),
      );
    }
    announce(look, [...(look ? [icon("cup")] : []), title], text, actions);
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
  watch(["mode", "build", "chosen"], () => {
    const id = state.mode === "play" ? (chosenLevel()?.id ?? "none") : undefined;
    if (id !== shown) begin();
    shown = id;
  });
  watch(["mode", "build", "chosen", "wins"], () => {
    byId("replay").hidden = !((chosenLevel()?.id ?? "") in state.wins);
  });
  byId("retry").onclick = restart;
  byId("solve").onclick = () => watchSolver().catch(complain);
  byId("replay").onclick = async () => {
    field.focus();
    const fresh = await begin();
    fresh?.perform(state.wins[fresh.level.id]);
  };
  field.onpointerdown = (event) => {
    if (event.button !== 0) return;
    if (round?.phase !== "aiming") return round?.tap();
    const [point, { rest }] = [camera.pointOf(event), round.pitch.field];
    grip = distance(point, rest) < 1 ? rest : point;
    field.setPointerCapture(event.pointerId);
  };
  field.onpointermove = (event) => grip && round?.pull(pulled(grip, event));
  field.onpointerup = field.onpointercancel = (event) => {
    const shot = grip && event.type === "pointerup" ? pulled(grip, event) : undefined;
    if (grip && round?.phase === "aiming") shot ? launch(shot) : round.pull(undefined);
    grip = undefined;
  };
  field.onkeydown = (event) => {
    if (obey(event)) event.preventDefault();
  };
}

export function restart() {
  byId("field").focus();
  begin();
}

/** Starts the chosen level anew. */
async function begin() {
  const level = state.mode === "play" ? chosenLevel() : undefined;
  const attempt = ++attempts;
  round = grip = undefined;
  byId("verdict").hidden = true;
  byId("aim").textContent = "";
  byId("field").dataset.phase = "";
  if (!level) {
    Pitch.clear();
    byId("score").textContent = "";
    byId("play-hint").textContent = "There is no structure to play yet.";
    return undefined;
  }
  // The server stops its solver for each new field, so an earlier request must not come later.
  const field = await inTurn(() => ask("field", { xml: level.xml })).catch(complain);
  if (!field || attempt !== attempts) return undefined;
  round = new Round(level, field);
  return round;
}

async function watchSolver() {
  byId("field").focus();
  const fresh = await begin();
  if (!fresh) return;
  fresh.enter("thinking");
  const title = [html("span", { class: "spinner" }), "The solver is trying shots"];
  announce("", title, "A large structure can take a minute.", button({}, restart, "Stop"));
  const { solution, isStopped } = await ask("solve", { xml: fresh.level.xml }).finally(() => {
    if (round !== fresh) return;
    byId("verdict").hidden = true;
    fresh.enter("aiming");
  });
  if (round !== fresh || isStopped) return;
  if (solution) await fresh.perform(solution);
  else notify("The solver found no win. There may still be one: try it by hand.");
}

/**
 * Puts a card over the field.
 * @param {string} look
 * @param {(Node | string)[]} title
 * @param {string} text
 * @param {Element} actions
 */
function announce(look, title, text, actions) {
  const verdict = byId("verdict");
  verdict.className = look;
  verdict.hidden = false;
  verdict.replaceChildren(html("h2", {}, ...title), html("p", {}, text), actions);
}

/**
 * @param {Point} from
 * @param {PointerEvent} event
 * @returns {Shot | undefined}
 */
function pulled(from, event) {
  const [x, y] = camera.pointOf(event);
  const power = Math.min(1, distance(from, [x, y]) / FULL_PULL);
  const angle = (Math.atan2(from[1] - y, from[0] - x) * 180) / Math.PI;
  return power < WEAKEST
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
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key is the game's.
 */
function obey({ key, shiftKey, repeat }) {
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
    power: clamp(rounded(aim.power + 0.01 * stride * draw, 100), WEAKEST, 1),
    tap: null,
  };
  round.pull(aim);
  return true;
}

/** @returns {Promise<number>} */
function nextPaint() {
  return new Promise(requestAnimationFrame);
}
