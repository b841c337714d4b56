// What the page and the server say to each other. `Point`, `Box` and `Piece` are scene.js's.

/** An outline, then its holes. A ring does not repeat its first corner. */
type Part = Point[][];

/** Bad input, in the command line's words. */
type Fault = { message: string; line: number | null };

type Drawing = {
  name: string;
  toml: string;
  /** What the canvas shows: while the text has a fault, the last shape that had none. */
  parts: Part[];
  fault: Fault | null;
  notes: string[];
  isColoured: boolean;
};

/** How a picture is read. With `fills` null, only thin outlines are filled. */
type Tracing = { inverts: boolean; fills: boolean | null };

type Stroke = { points: Point[]; width: number; fills: boolean; erases: boolean };

/** A change to a drawing. With an axis, the stroke is made on both sides of it. */
type Edit = {
  parts?: Part[];
  stroke?: Stroke;
  axis?: number | null;
  reflects?: boolean;
  height?: number;
};

type Settings = {
  sectionSize: number;
  density: number;
  symmetric: boolean;
  ledges: boolean;
  materials: string;
  game: string;
  count: number;
  seed: number;
};

/** Rows to keep from the build that had these settings and the pins before this one. */
type Pin = { settings: Settings; keep: string[] };

/** All that a build depends on. */
type Recipe = { name: string; toml: string; settings: Settings; pins: Pin[] };

/** One state of the undo history. */
type Design = Drawing & Recipe;

type Look = { pieces: Piece[]; ledges: Box[] };

type Level = Look & {
  id: string;
  name: string;
  style: { number: number; description: string };
  cover: number;
  blocks: number;
  /** The silhouette's (0, 0) in the level. */
  origin: Point;
  xml: string;
};

type Flaw = { rings: Point[][]; message: string; reason: string };

type Row = { id: string; parent: string | null; box: Box; isKept: boolean; isMedoid: boolean };

type Ending = { flaws: Flaw[]; fault: Fault | null; rows: Record<string, Row[]> };

type News = { levels: Level[]; ending: Ending | null; isStale: boolean };

type Choice = Look & Row;

type Group = { description: string; rows: string[] };

type Layer = {
  clusters: Group[];
  /** Rows of other heights, on the same rows below. */
  others: Group[];
  /** The candidates, and every row under them. */
  rows: Choice[];
};

type Shot = { angle: number; power: number; tap: number | null };

type Solution = { shots: Shot[] };

/** What changed in one step: bodies that came or moved, by id, and those that went. */
type Frame = { moved: [id: number, piece: Piece][]; gone: number[]; blasts: [...Point, number][] };

type Turn = {
  /** The first holds every body. */
  frames: Frame[];
  /** The first and the last frame in which a tap works. */
  taps: [number, number] | null;
  birdId: number | null;
  solution: Solution | null;
};

type Field = {
  ledges: Box[];
  bodies: [id: number, piece: Piece][];
  pigs: number[];
  birds: number[];
  slingshot: Point;
  /** Where a bird waits, its speed at full power, its downward acceleration, a frame's seconds. */
  rest: Point;
  speed: number;
  gravity: number;
  step: number;
};

type Start = {
  /** Tells this run of the server from the others. */
  run: string;
  folder: string;
  /** The file that the studio was given, if any. */
  file: string | null;
  /** Whether the drawing is that file's own text. */
  isSaved: boolean;
  drawing: Drawing;
  presets: Drawing[];
  settings: Settings;
  materials: string[];
  games: string[];
  /** The playable area's width and height. */
  playable: Point;
  scale: Piece[];
  limits: { count: number; upload: number };
};

type Won = { name: string; solution: Solution };

type Calls = {
  start: [object, Start];
  read: [{ name: string; toml: string }, Drawing];
  word: [{ word: string }, Drawing];
  import: [{ name: string } & Tracing, Drawing];
  edit: [Edit & { name: string; toml: string }, Drawing];
  build: [{ tab: string; recipe: Recipe | null }, { job: number }];
  news: [{ job: number; seen: number }, News];
  layer: [{ recipe: Recipe; row: string }, Layer];
  field: [{ xml: string }, Field];
  shoot: [{ xml: string; shots: Shot[] }, Turn];
  solve: [{ xml: string }, { solution: Solution | null; isStopped: boolean }];
  /** `earlier` is the text that this browser last saved under the name, perhaps in another run. */
  save: [{ name: string; toml: string; earlier: string | null }, { path: string }];
  places: [{ recipe: Recipe }, { path: string; isSaved: boolean; folder: string; command: string }];
  write: [{ recipe: Recipe; wins: Won[] }, { folder: string; levels: number }];
};
