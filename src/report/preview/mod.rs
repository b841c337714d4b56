//! A silhouette drawn with its scale, its grid and what cannot be built.

mod characters;

use super::picture::{ALERT, Anchor, FAINT, INK, Pen, Picture};
use crate::builder::options::Options;
use crate::builder::{Build, Flaw};
use crate::error::{Error, Result};
use crate::game::{BlockType, Bounds, Game, Kind, Material, Piece, Point};
use crate::silhouette::{Note, Silhouette};

/// What stands for a part that cannot be built, and for a ledge, in a terminal.
pub(crate) const FLAW_MARK: char = '░';
pub(crate) const LEDGE_MARK: char = '═';
/// What stands for ink that is no part of the shape, in a terminal and in a picture.
pub(crate) const LEFT_OUT_MARK: char = '×';
const LEFT_OUT_COLOUR: [u8; 3] = [160, 0, 220];

/// In pixels.
const SCENE_SIDE: f64 = 720.0;
const MARGIN: f64 = 44.0;
const LINE_HEIGHT: f64 = 22.0;
const NARROWEST_SHEET: f64 = 880.0;
/// Characters that fit across the narrowest sheet.
const LINE_LENGTH: usize = 115;
/// A grid finer than this many pixels would be a blur.
const FINEST_GRID: f64 = 3.0;

/// A silhouette with its scale and its grid, over the picture that it was read from.
///
/// ```
/// use drystone::{Builder, Preview, Reading};
///
/// let tower = Reading::new().open("tower")?;
/// let preview = Preview::new(&tower).marked_by(&Builder::new().count(1).build(&tower)?);
/// assert!(preview.to_svg()?.contains("4.00 wide"));
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Preview<'a> {
    silhouette: &'a Silhouette,
    section_size: f64,
    game: Game,
    is_tried: bool,
    flaws: Vec<Flaw>,
    /// In the silhouette's coordinates.
    ledges: Vec<Piece>,
}

impl<'a> Preview<'a> {
    /// The outline alone, which takes no time.
    pub fn new(silhouette: &'a Silhouette) -> Self {
        let (flaws, ledges) = Default::default();
        Self {
            silhouette,
            section_size: Options::default().section_size,
            game: Game::default(),
            is_tried: false,
            flaws,
            ledges,
        }
    }

    /// The step of the grid to draw, which must be above 0.
    pub fn section_size(self, section_size: f64) -> Result<Self> {
        if section_size.is_finite() && section_size >= 0.001 {
            return Ok(Self { section_size, ..self });
        }
        Err(Error::new(format!("a section size of {section_size} is out of range"))
            .with_remedy("give one above 0, such as 0.15"))
    }

    /// The version of the game whose smallest block is drawn for scale.
    #[must_use]
    pub fn game(self, game: Game) -> Self {
        Self { game, ..self }
    }

    /// With what a build of the shape did not reach, and the ledges of its first structure.
    #[must_use]
    pub fn marked_by(self, build: &Build) -> Self {
        let pieces = build.structures().iter().take(1).flat_map(|structure| {
            let back = structure.origin().map(|at| -at);
            structure.level().pieces.iter().map(move |&piece| Piece {
                x: piece.x + back[0],
                y: piece.y + back[1],
                ..piece
            })
        });
        let ledges = pieces.filter(Piece::is_platform).collect();
        Self { is_tried: true, flaws: build.flaws().to_vec(), ledges, ..self }
    }

    /// The picture as a PNG file.
    #[cfg(feature = "pictures")]
    pub fn to_png(&self) -> Result<Vec<u8>> {
        self.picture()?.to_png()
    }

    /// The picture as an SVG file.
    pub fn to_svg(&self) -> Result<String> {
        Ok(self.picture()?.to_svg())
    }

    pub(crate) fn has_marks(&self) -> bool {
        !self.flaws.is_empty() || !self.ledges.is_empty()
    }

    fn picture(&self) -> Result<Picture> {
        let (scene, notes) = (self.scene()?, self.notes());
        let [width, height] = scene.size();
        let floor = MARGIN + LINE_HEIGHT * notes.len() as f64;
        let mut sheet =
            Picture::sheet([(width + 2.0 * MARGIN).max(NARROWEST_SHEET), floor + height + MARGIN]);
        sheet.text(
            [MARGIN, floor + height + 14.0],
            self.silhouette.name(),
            20.0,
            INK,
            Anchor::Start,
        );
        sheet.place([MARGIN, floor + height], &scene);
        let (view, scale) = (scene.view(), scene.scale());
        for x in ticks(view.left, view.right, scale / 30.0) {
            sheet.text(
                [MARGIN + (x - view.left) * scale, floor - 17.0],
                &x.to_string(),
                14.0,
                INK,
                Anchor::Middle,
            );
        }
        for y in ticks(0.0, view.top, scale / 30.0) {
            sheet.text(
                [MARGIN - 7.0, floor + (y - view.bottom) * scale - 5.0],
                &y.to_string(),
                14.0,
                INK,
                Anchor::End,
            );
        }
        for (index, (note, colour)) in notes.iter().enumerate() {
            sheet.text(
                [MARGIN, floor - MARGIN - LINE_HEIGHT * index as f64],
                note,
                14.0,
                colour,
                Anchor::Start,
            );
        }
        Ok(sheet)
    }

    pub(crate) fn size(&self) -> String {
        let (bounds, area) = (self.silhouette.bounds(), self.silhouette.area());
        let sections = (bounds.width() / self.section_size - 1e-9).ceil();
        format!(
            "{:.2} wide, {:.2} high, area {area:.2}; {sections} sections of {}",
            bounds.width(),
            bounds.height(),
            self.section_size
        )
    }

    /// A line for each flaw, and one on the ledges.
    pub(crate) fn findings(&self) -> Vec<String> {
        let flaws = self.flaws.iter().map(|flaw| format!("Cannot be built: {flaw}."));
        let none = (self.is_tried && self.flaws.is_empty())
            .then(|| "No part was found that cannot be built.".to_owned());
        let length: f64 = self.ledges.iter().map(|ledge| ledge.bounds().width()).sum();
        let ledges = match self.ledges.len() {
            0 => None,
            1 => Some(format!("A trial structure took one ledge, {length:.1} long.")),
            count => {
                Some(format!("A trial structure took {count} ledges, {length:.1} long in all."))
            }
        };
        flaws.chain(none).chain(ledges).collect()
    }

    /// The lines under the picture, each with its colour.
    fn notes(&self) -> Vec<(String, &'static str)> {
        let changes =
            self.silhouette.changes().map(|changes| (format!("In reading: {changes}."), INK));
        let warnings = self.silhouette.notes().into_iter().filter(Note::is_warning);
        let findings = self.findings().into_iter().enumerate();
        [(self.size(), INK)]
            .into_iter()
            .chain(changes)
            .chain(self.left_out().next().map(|_| ("Ink that was left out is purple.".into(), INK)))
            .chain(warnings.map(|note| (format!("Warning: {note}."), ALERT)))
            .chain(
                findings.map(|(index, line)| {
                    (line, if index < self.flaws.len() { ALERT } else { INK })
                }),
            )
            .flat_map(|(note, colour)| wrapped(&note).into_iter().map(move |line| (line, colour)))
            .collect()
    }

    fn smallest_block(&self) -> Piece {
        Piece::new(Kind::Block(BlockType::SquareTiny, Material::Wood), 0.0, 0.0).in_game(self.game)
    }

    /// Where a picture has ink that is no part of the shape, if a note tells of it.
    fn left_out(&self) -> impl Iterator<Item = Point> {
        let tells = |note: &Note| matches!(note, Note::LeftOut(_) | Note::InkLeftOut(_));
        let backdrop =
            self.silhouette.backdrop().filter(|_| self.silhouette.notes().iter().any(tells));
        backdrop.into_iter().flat_map(|backdrop| backdrop.left_out())
    }

    /// The shape and these points, as far as they leave it large enough to see.
    fn shown(&self, points: impl Iterator<Item = Point>) -> Bounds {
        let shape = self.silhouette.bounds();
        let near = shape.grown(2.0 * shape.width().max(shape.height()));
        let points =
            points.map(|[x, y]| [x.clamp(near.left, near.right), y.clamp(near.bottom, near.top)]);
        Bounds::around(points.chain(self.silhouette.rings().flatten())).unwrap_or(shape)
    }

    fn scene(&self) -> Result<Picture> {
        let bounds = self.silhouette.bounds();
        let shown = self.shown(self.left_out());
        let scale = (SCENE_SIDE / shown.width().max(shown.height())).min(160.0);
        let pad = 30.0 / scale;
        let view = Bounds {
            left: shown.left - pad,
            bottom: shown.bottom - 0.7 * pad,
            right: shown.right + 4.5 * pad,
            top: shown.top + pad,
        };
        let mut scene = Picture::new(view, scale);
        let rings: Vec<Vec<Point>> = self.silhouette.rings().collect();
        scene.scenery_at(0.0);
        match self.silhouette.backdrop() {
            #[cfg(feature = "pictures")]
            Some(backdrop) => {
                scene.photo(backdrop.bounds, &backdrop.to_png(LEFT_OUT_COLOUR)?, 0.6);
                scene.fill(&rings, "#f3b75d48");
            }
            _ => scene.fill(&rings, "#f3dfbd"),
        }
        self.grid(&mut scene, bounds);
        scene.outline(&rings, Pen::new(INK, 1.5));
        for flaw in &self.flaws {
            let rings = flaw.rings();
            scene.fill(&rings, "#d9372b80");
            scene.outline(&rings, Pen::new(ALERT, 1.0));
        }
        let (block, x) = (self.smallest_block(), shown.right + 2.4 * pad);
        let [_, height] = block.size();
        scene.pieces(self.ledges.iter().chain([&Piece { x, y: height / 2.0, ..block }]));
        scene.text([x, height + 0.3 * pad], "smallest block", 14.0, INK, Anchor::Middle);
        Ok(scene)
    }

    /// The sections upright, and a level line at each number of the scale.
    fn grid(&self, scene: &mut Picture, bounds: Bounds) {
        let view = scene.view();
        if self.section_size * scene.scale() >= FINEST_GRID {
            for section in 0..=(bounds.width() / self.section_size) as u32 {
                let x = bounds.left + f64::from(section) * self.section_size;
                scene.line(&[[x, 0.0], [x, bounds.top]], Pen::new("#2f74b540", 1.0));
            }
        }
        let density = scene.scale() / 30.0;
        for y in ticks(0.0, view.top, density) {
            scene.line(&[[view.left, y], [view.right, y]], Pen::new(FAINT, 0.4));
        }
        for x in ticks(view.left, view.right, density) {
            scene.line(
                &[[x, view.bottom], [x, view.bottom + 10.0 / scene.scale()]],
                Pen::new(INK, 1.0),
            );
        }
    }
}

fn wrapped(text: &str) -> Vec<String> {
    text.split(' ').fold(Vec::new(), |mut lines, word| {
        match lines.last_mut().filter(|line| line.len() + word.len() < LINE_LENGTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
        lines
    })
}

/// Round numbers between two others, no more than `density` to a unit.
fn ticks(from: f64, to: f64, density: f64) -> impl Iterator<Item = f64> {
    let step = [1.0, 2.0, 5.0].into_iter().find(|step| step * density >= 1.0).unwrap_or(10.0);
    ((from / step).ceil() as i32..=(to / step).floor() as i32)
        .map(move |tick| f64::from(tick) * step)
}
