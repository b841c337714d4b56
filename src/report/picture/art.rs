//! How the game's things look. Figures are drawn in a box from -1 to 1, with y down.

use super::earth::{GRASS, SOIL, TURF_DEPTH};
use super::{ACCENT, Pen, Picture};
use crate::game::{BirdType, BlockType, Bounds, GROUND_Y, Kind, Level, Material, Piece, Point};

const SKY: &str = "#e3f1fb";
/// Birds past these few are not drawn.
const LONGEST_QUEUE: usize = 8;
const QUEUE_STEP: f64 = 0.8;

const PIG: &str = r##"<g fill="#8ed04e" stroke="#3f7d22" stroke-width=".11"><circle cx="-.55" cy="-.75" r=".24"/><circle cx=".55" cy="-.75" r=".24"/><ellipse cy=".05" rx=".97" ry=".92"/><ellipse cy=".25" rx=".4" ry=".3" fill="#b5e67c" stroke-width=".07"/></g><path d="M-.55-.2v.01M.55-.2v.01" stroke="#fff" stroke-width=".48" stroke-linecap="round"/><path d="M-.61-.18v.01M.49-.18v.01M-.15.2v.1M.15.2v.1" stroke="#24451a" stroke-width=".17" stroke-linecap="round"/>"##;
const TNT: &str = r##"<path d="M-.95-.95h1.9v1.9h-1.9z" fill="#d9442f" stroke="#7c1f14" stroke-width=".1"/><path d="M-.9-.48h1.8v.96h-1.8z" fill="#fbe9c6"/><path d="M-.8-.25h.46m-.23 0v.55M-.18.3v-.55l.36.5v-.55M.34-.25h.46m-.23 0v.55" fill="none" stroke="#7c1f14" stroke-width=".13" stroke-linejoin="round"/>"##;
const BIRD_FACE: &str = r##"<path d="M.45 0l.75.22-.75.26z" fill="#f59f1e" stroke="#9c5a08" stroke-width=".06"/><circle cx=".28" cy="-.22" r=".28" fill="#fff"/><circle cx=".36" cy="-.2" r=".12" fill="#1d232b"/>"##;
const SLINGSHOT: &str = r##"<path d="M-.15 1V-.05M-.42-.85Q-.42-.15-.15-.05Q.12-.15.12-.85" fill="none" stroke="#7a4a22" stroke-width=".16" stroke-linecap="round"/><path d="M-.42-.76Q-.15-.5.12-.76" fill="none" stroke="#3a2412" stroke-width=".07"/>"##;

/// A view of levels from the ground up, with a margin, and with their slingshots if asked.
pub(crate) fn view_of<'a>(
    levels: impl IntoIterator<Item = &'a Level>,
    with_slingshot: bool,
) -> Bounds {
    let extent = |level: &Level| {
        let [x, y] = level.slingshot;
        let queue = level.birds.len().clamp(1, LONGEST_QUEUE) as f64 * QUEUE_STEP;
        let sling = Bounds { left: x - queue, bottom: y - 1.0, right: x + 0.5, top: y + 1.2 };
        Bounds::of(&level.pieces).into_iter().chain(with_slingshot.then_some(sling))
    };
    let all = levels.into_iter().flat_map(extent).reduce(Bounds::union);
    all.unwrap_or(Bounds::centred([0.0, GROUND_Y + 1.0], [2.0; 2])).with_scenery()
}

impl Bounds {
    /// The view that shows this box with some sky around it and the ground under it.
    pub(crate) fn with_scenery(self) -> Self {
        Self {
            left: self.left - 0.5,
            bottom: GROUND_Y - 0.45,
            right: self.right + 0.5,
            top: self.top.max(GROUND_Y + 1.0) + 0.5,
        }
    }
}

impl Picture {
    /// The sky, and ground that begins and ends at these x.
    pub(crate) fn scenery_between(&mut self, [left, right]: [f64; 2]) {
        self.scenery();
        let gaps = [Bounds { right: left, ..self.view }, Bounds { left: right, ..self.view }];
        gaps.into_iter().filter(|gap| gap.width() > 0.0).for_each(|gap| self.rectangle(gap, SKY));
    }

    /// The sky, and the ground with its top at the game's height.
    pub(crate) fn scenery(&mut self) {
        self.scenery_at(GROUND_Y);
    }

    /// The sky, and the ground with its top at `ground`.
    pub(crate) fn scenery_at(&mut self, ground: f64) {
        self.rectangle(self.view, SKY);
        self.rectangle(Bounds { top: ground, ..self.view }, SOIL);
        self.rectangle(Bounds { top: ground, bottom: ground - TURF_DEPTH, ..self.view }, GRASS);
    }

    /// A silhouette's rings as a pale shape to draw blocks over.
    pub(crate) fn silhouette(&mut self, rings: &[Vec<Point>]) {
        self.fill(rings, "#fbfdff");
        self.outline(rings, Pen::new(ACCENT, 1.0).dashed());
    }

    /// A level's pieces, and its slingshot and birds if they are in view.
    pub(crate) fn level(&mut self, level: &Level) {
        self.slingshot(level.slingshot, &level.birds);
        self.pieces(&level.pieces);
    }

    /// The first bird sits in the sling, and the rest queue behind it.
    pub(crate) fn slingshot(&mut self, [x, y]: Point, birds: &[BirdType]) {
        self.figure(SLINGSHOT, [x, y], [2.0; 2], 0.0);
        for (place, &bird) in birds.iter().take(LONGEST_QUEUE).enumerate() {
            let height = if place == 0 { y + 0.8 } else { y - 1.0 + bird_look(bird).1 / 2.0 };
            self.bird(bird, [x - 0.15 - place as f64 * QUEUE_STEP, height]);
        }
    }

    pub(crate) fn bird(&mut self, bird: BirdType, centre: Point) {
        let (colour, size) = bird_look(bird);
        let body = format!(
            r##"<g fill="{colour}" stroke="#2b3038" stroke-width=".09" stroke-linejoin="round"><path d="M-.8.25l-.55-.1.2-.2-.15-.3.6.1M-.35-.8l-.15-.45.4.2.15-.25.2.45"/><circle r=".95"/></g><path d="M-.62.55Q0 .1.62.55Q0 1.2-.62.55" fill="#ffffff80"/>{BIRD_FACE}"##
        );
        self.figure(&body, centre, [size; 2], 0.0);
    }

    /// Blocks, pigs, TNT and platforms.
    pub(crate) fn pieces<'a>(&mut self, pieces: impl IntoIterator<Item = &'a Piece>) {
        let shown: Vec<&Piece> = pieces.into_iter().filter(|p| self.shows([p.x, p.y])).collect();
        self.platforms(shown.iter().filter(|piece| piece.is_platform()).map(|&&piece| piece));
        for &material in Material::ALL {
            let is_of = |piece: &&Piece| matches!(piece.kind, Kind::Block(_, m) if m == material);
            self.blocks(material, shown.iter().copied().filter(is_of));
        }
        for piece in shown {
            let art = match piece.kind {
                Kind::Pig(_) => PIG,
                Kind::Tnt => TNT,
                Kind::Block(..) | Kind::Platform(_) => continue,
            };
            self.figure(art, [piece.x, piece.y], piece.size(), piece.rotation);
        }
    }

    /// All the blocks of one material are one path, which keeps the file small and quick to render.
    fn blocks<'a>(&mut self, material: Material, pieces: impl Iterator<Item = &'a Piece>) {
        let (mut bodies, mut marks) = (String::new(), String::new());
        for (piece, block) in pieces.filter_map(|piece| Some((piece, piece.block()?))) {
            bodies += &self.closed(&[piece.outline(), piece.placed(hole(block))]);
            marks += &self.open(&piece.placed(highlight(block, piece.size())));
        }
        if bodies.is_empty() {
            return;
        }
        let [fill, edge, shine] = match material {
            Material::Wood => ["#e0a458", "#8f5a22", "#f6d29a"],
            Material::Ice => ["#a5dcf5", "#3f93c0", "#f2fbff"],
            Material::Stone => ["#a3abb3", "#555e68", "#d3d8dd"],
        };
        // A line of at most one pixel renders several times faster than a wider one.
        let width =
            if self.scale > 60.0 { self.scale / 50.0 } else { (self.scale / 25.0).min(1.0) };
        let (edge, shine) = (Pen::new(edge, width), Pen::new(shine, width));
        self.add(format_args!(r#"<path d="{bodies}" fill="{fill}" {edge}/>"#));
        self.add(format_args!(r#"<path d="{marks}" fill="none" {shine}/>"#));
    }

    fn figure(&mut self, art: &str, centre: Point, size: Point, rotation: f64) {
        if self.shows(centre) {
            let [x, y] = size.map(|side| side / 2.0 * self.scale);
            let (centre, turn) = (self.pixel(centre), 0.0 - rotation);
            let pose = format!("translate({centre}) rotate({turn:.1}) scale({x:.2} {y:.2})");
            self.add(format_args!(r#"<g transform="{pose}">{art}</g>"#));
        }
    }

    fn shows(&self, point: Point) -> bool {
        self.view.overlaps(&Bounds::centred(point, [0.0; 2]))
    }
}

/// A bird's colour and diameter.
fn bird_look(bird: BirdType) -> (&'static str, f64) {
    match bird {
        BirdType::Red => ("#dc3a35", 0.5),
        BirdType::Blue => ("#4aa8e8", 0.44),
        BirdType::Yellow => ("#f7d133", 0.56),
        BirdType::Black => ("#414854", 0.66),
        BirdType::White => ("#f4f0e4", 0.76),
    }
}

/// Clockwise, so that it cuts the block's anticlockwise outline.
fn hole(block: BlockType) -> Vec<Point> {
    match block {
        BlockType::SquareHole => vec![[-0.22, -0.22], [-0.22, 0.22], [0.22, 0.22], [0.22, -0.22]],
        BlockType::TriangleHole => vec![[-0.18, -0.25], [0.0, 0.1], [0.18, -0.25]],
        _ => Vec::new(),
    }
}

/// A highlight inside the block's edge.
fn highlight(block: BlockType, size: Point) -> Vec<Point> {
    let [x, y] = size.map(|side| side / 2.0 - 0.07);
    match block {
        BlockType::Triangle => vec![[-x, y - 0.12], [-x, -y]],
        BlockType::TriangleHole => vec![[-x, -0.27], [0.0, y]],
        _ if block.is_round() => {
            vec![[-0.9 * x, 0.2 * y], [-0.7 * x, 0.6 * y], [-0.2 * x, 0.9 * y]]
        }
        _ => vec![[-x, -y], [-x, y], [x, y]],
    }
}
