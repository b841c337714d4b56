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
  isTooLarge: boolean;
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
  /** Joined to the drawing after the stroke. */
  added?: Part[];
  height?: number;
  /** Whether to scale it to the playable area. */
  fits?: boolean;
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
type BuildSpec = { name: string; toml: string; settings: Settings; pins: Pin[] };

/** One state of the undo history. Its id stays the same while one drawing is worked on. */
type Design = Drawing & BuildSpec & { id: string };

/** A block's sprite also names its material, and the same block's sprite in each material. */
type StudioSprite = Sprite & {
  material: string | null;
  repainted: Record<string, number | undefined>;
};

/** Platforms have no sprite, and come as their outlines. */
type Look = { pieces: Piece[]; ledges: Point[][] };

/** Its id is a checksum of its text. */
type Level = Look & { id: string; blocks: number; xml: string };

type Structure = Level & {
  name: string;
  style: { number: number; description: string };
  cover: number;
  /** The silhouette's (0, 0) in the level. */
  origin: Point;
};

/** The build that a level came from, and its name there. */
type Source = { spec: BuildSpec; structure: string };

/** A level on a shelf. The structures of the build have an empty key. */
type NamedLevel = { key: string; name: string; level: Level; source: Source | null };

/** An entry as its files hold it. */
type Filed = Omit<NamedLevel, "level"> & { xml: string; solution: Solution | null };

/** Some levels in order. `levels` leaves out those that the page has. */
type Listing = {
  entries: (Omit<Filed, "xml"> & { id: string })[];
  levels: Level[];
  /** Why files were left out. */
  faults: string[];
};

/** `replaces` is the id that the page last saw under that key. An empty order changes none. */
type PackEdit = { put: (Filed & { replaces: string | null })[]; remove: string[]; order: string[] };

/** A piece as the level's file has it. Only blocks have a material, and only platforms a scale. */
type Item = {
  type: string;
  material: string | null;
  scale: Point | null;
  x: number;
  y: number;
  rotation: number;
};

/** A type of piece in a level's version of the game. Its sprites are by material, or under "". */
type Model = { type: string; outline: Point[]; sprites: Record<string, number | undefined> };

type Contents = { items: Item[]; birds: string[]; slingshot: Point; models: Model[] };

/** Pieces by their places in the level. */
type Check = { falling: number[]; overlapping: number[]; pigs: number };

/** A level without a difficulty has an obstacle, such as "Falls". */
type Rating = {
  difficulty: "easy" | "medium" | "hard" | null;
  obstacle: string;
  winRate: number;
  /** The fewest that any win took. */
  birds: number | null;
  solution: Solution | null;
};

type Flaw = { rings: Point[][]; message: string; reason: string };

type Row = {
  id: string;
  parent: string | null;
  box: Box;
  isKept: boolean;
  isMedoid: boolean;
  /** The sizes of the clustering that it was in. */
  clusters: number;
  candidates: number;
};

type Ending = { flaws: Flaw[]; fault: Fault | null; rows: Record<string, Row[]> };

type News = { levels: Structure[]; ending: Ending | null; isStale: boolean };

type Choice = Look & Omit<Row, "clusters" | "candidates">;

type Group = { description: string; rows: string[] };

type Layer = {
  clusters: Group[];
  /** The candidates, and every row under them. */
  rows: Choice[];
};

type Shot = { angle: number; power: number; tap: number | null };

type Solution = { shots: Shot[] };

/** What changed in one step: bodies that came or moved, by id, and those that went. */
type Frame = {
  moved: [id: number, piece: Piece][];
  gone: number[];
  blasts: [...Point, number][];
  score: number;
};

type Turn = {
  /** The first holds every body. */
  frames: Frame[];
  /** The first and the last frame in which a tap works. */
  taps: [number, number] | null;
  /** With what a win adds. */
  score: number;
  solution: Solution | null;
};

type Field = {
  ledges: Point[][];
  /** The id of the bird in flight. */
  firstBird: number;
  /** Whether this version of the game has a known score. */
  hasScore: boolean;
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
  birds: { type: string; sprite: number }[];
  /** The room that pieces need above and beside each other. */
  gaps: { resting: number; side: number };
  /** The pack's folder, and the game's if the studio was given one. */
  pack: string;
  game: string | null;
  /** What levels the studio was given, if any. A folder is the pack itself. */
  levels: "folder" | "file" | null;
  limits: { count: number; upload: number; pack: number; name: number };
};

type Won = { name: string; solution: Solution };

type Calls = {
  start: [object, Start];
  read: [{ name: string; toml: string }, Drawing];
  word: [{ word: string }, Drawing];
  import: [{ name: string } & Tracing, Drawing];
  edit: [Edit & { name: string; toml: string }, Drawing];
  build: [{ tab: string; spec: BuildSpec | null }, { job: number }];
  news: [{ job: number; seen: number }, News];
  layer: [{ spec: BuildSpec; row: string }, Layer];
  field: [{ xml: string }, Field];
  shoot: [{ xml: string; shots: Shot[] }, Turn];
  solve: [
    { xml: string; known: Solution | null },
    { solution: Solution | null; isStopped: boolean },
  ];
  level: [{ xml: string }, Level];
  contents: [{ xml: string }, Contents];
  /** The level of `xml`, with other pieces and birds. */
  assemble: [{ xml: string; items: Item[]; birds: string[] }, Level];
  check: [{ xml: string }, Check];
  /** Null if other work came first; ask again. */
  rate: [{ xml: string; solution: Solution | null }, Rating | null];
  tune: [
    { xml: string; difficulty: string; seed: number },
    { level: Level; rating: Rating } | null,
  ];
  similar: [{ xml: string; source: Source; seed: number }, Listing];
  pack: [{ edit: PackEdit; known: string[] }, Listing];
  given: [object, Listing];
  /** The files follow, one after another. */
  open: [{ files: { name: string; size: number }[] }, Listing];
  send: [object, { copied: number; skipped: number; warnings: string[] }];
  /** A name like this one that is free, or whose file holds this very text. */
  name: [{ name: string; toml: string; taken: string[] }, { name: string; isSaved: boolean }];
  /** A file is replaced only if it holds `earlier`, the text that this drawing last had there. */
  save: [{ name: string; toml: string; earlier: string | null }, { path: string }];
  places: [{ spec: BuildSpec }, { path: string; folder: string; command: string }];
  write: [{ spec: BuildSpec; wins: Won[] }, { folder: string; levels: number; solutions: number }];
};
