//! Pictures of a level in play: as loaded, as settled, and shot by shot.

#[cfg(feature = "pictures")]
use super::picture::Raster;
use super::picture::{ALERT, Anchor, FAINT, INK, Pen, Picture, view_of};
use crate::control::Control;
use crate::error::Result;
use crate::game::{Bounds, Game, Level, Piece, Point};
use crate::physics::{Frame, Motion, STEP, World};
use crate::play::Solution;
pub(crate) use crate::play::flights;

/// The widths of a still and of an animation, in pixels.
const STILL_WIDTH: f64 = 1200.0;
const FILM_WIDTH: f64 = 720.0;
/// Steps from one frame to the next. A film that would be too long gets more.
const STEPS_PER_FRAME: usize = 3;
const MOST_FRAMES: usize = 300;
/// Once nothing is faster than this, the film cuts to the next shot.
const MIN_SHOWN_SPEED: f64 = 0.15;
/// Seconds that the first and the last frame stay.
const END_FRAME_SECONDS: f64 = 1.2;
const FIRE: &str = "#ff9d2e90";
const EGG: &str = "#fffaf0";

/// A level as it loads and as it settles, in one view, with what moves or breaks marked in both.
#[derive(Debug, Clone)]
pub struct Rendering {
    pictures: [Picture; 2],
    stands: bool,
}

impl Rendering {
    /// Checks the level, and draws it.
    pub fn new(level: &Level) -> Self {
        let verdict = level.check();
        Self { pictures: before_and_after(level, &verdict.motions), stands: verdict.stands() }
    }

    /// Whether the level stands, so that the two pictures show the same.
    pub fn stands(&self) -> bool {
        self.stands
    }

    /// The level as loaded and as settled, as SVG files.
    pub fn to_svgs(&self) -> [String; 2] {
        self.pictures.each_ref().map(Picture::to_svg)
    }

    /// The level as loaded and as settled, as PNG files.
    #[cfg(feature = "pictures")]
    pub fn to_pngs(&self) -> Result<[Vec<u8>; 2]> {
        Ok([self.pictures[0].to_png()?, self.pictures[1].to_png()?])
    }
}

impl Level {
    /// A picture of the level as it is written, as an SVG file.
    pub fn to_svg(&self) -> String {
        still(self, view_of([self], true)).to_svg()
    }

    /// A picture of the level as it is written, as a PNG file.
    #[cfg(feature = "pictures")]
    pub fn to_png(&self) -> Result<Vec<u8>> {
        still(self, view_of([self], true)).to_png()
    }
}

#[cfg(feature = "pictures")]
impl Solution {
    /// A looping GIF of the shots being played. If it is cancelled, it ends where it has got to.
    pub fn to_gif(&self, level: &Level, control: &Control) -> Result<Vec<u8>> {
        animation(level, self, control)
    }
}

fn still(level: &Level, view: Bounds) -> Picture {
    let mut picture = sky_and_ground(level, view, STILL_WIDTH);
    picture.level(&level.clone().in_game(level.game));
    picture
}

fn before_and_after(level: &Level, motions: &[Motion]) -> [Picture; 2] {
    let left = motions.iter().filter(|motion| !motion.broken);
    let settled = Level { pieces: left.map(|motion| motion.end).collect(), ..level.clone() };
    let view = with_headroom(view_of([level, &settled], true));
    let [mut before, mut after] = [level, &settled].map(|level| still(level, view));
    let (broken, moved): (Vec<&Motion>, Vec<_>) =
        motions.iter().filter(|motion| motion.broken || motion.moved()).partition(|m| m.broken);
    for motion in broken.iter().chain(&moved) {
        before.outline(&[motion.start.outline()], Pen::new(ALERT, 2.0));
        after.outline(&[motion.start.outline()], Pen::new(FAINT, 1.0).dashed());
    }
    moved.iter().for_each(|motion| after.outline(&[motion.end.outline()], Pen::new(ALERT, 2.0)));
    broken.iter().for_each(|motion| cross(&mut after, &motion.start));
    match level.game {
        Game::Classic => caption(&mut before, "As loaded"),
        game => caption(&mut before, &format!("As loaded in {game}")),
    }
    let (moved, broken) = (moved.len(), broken.len());
    match moved + broken {
        0 => caption(&mut after, "As settled: it stands"),
        _ => caption(&mut after, &format!("As settled: {moved} moved, {broken} broke")),
    }
    [before, after]
}

#[cfg(feature = "pictures")]
fn animation(level: &Level, solution: &Solution, control: &Control) -> Result<Vec<u8>> {
    let flights = flights(level, solution);
    let (stride, moments) = film(level, solution);
    let ground = view_of([level], true);
    let peak = flights.iter().flatten().map(|at| at[1] + 0.5).fold(ground.top, f64::max);
    let top = peak.min(ground.bottom + 0.7 * ground.width()).max(ground.top);
    let view = with_headroom(Bounds { top, right: ground.right + 2.0, ..ground });
    let wanted =
        moments.iter().enumerate().take_while(|&(index, _)| index == 0 || !control.is_cancelled());
    Raster::film(wanted.map(|(index, moment)| {
        control.report("drawing", index + 1, moments.len());
        let is_end = index == 0 || index + 1 == moments.len();
        let seconds = if is_end { END_FRAME_SECONDS } else { stride as f64 * STEP };
        Ok((moment.draw(level, view, &flights).to_raster()?, seconds))
    }))
}

/// One frame's worth of a play.
struct Moment {
    scene: Frame,
    /// How many birds have been shot, and the steps since the last.
    turn: usize,
    step: usize,
}

/// The moments worth showing, and the steps between them.
fn film(level: &Level, solution: &Solution) -> (usize, Vec<Moment>) {
    let mut world = World::settled(level);
    let mut moments = vec![Moment { scene: world.frame(0.0), turn: 0, step: 0 }];
    let (mut stride, mut blasts, mut turn, mut step) = (STEPS_PER_FRAME, Vec::new(), 0, 0);
    world.play(&level.birds, &solution.shots, |now| {
        (turn, step) = (now.birds_shot, if now.birds_shot > turn { 0 } else { step + 1 });
        // A blast lasts one step, which is too short to see.
        blasts.extend(now.blasts().iter().map(|&centre| (centre, 3)));
        if step % stride == 0 && (now.top_speed() > MIN_SHOWN_SPEED || !blasts.is_empty()) {
            let scene = Frame { blasts: blasts.iter().map(|b| b.0).collect(), ..now.frame(0.0) };
            moments.push(Moment { scene, turn, step });
            blasts.iter_mut().for_each(|(_, frames)| *frames -= 1);
            blasts.retain(|&(_, frames)| frames > 0);
        }
        if moments.len() > MOST_FRAMES {
            moments = std::mem::take(&mut moments).into_iter().step_by(2).collect();
            stride *= 2;
        }
        true
    });
    moments.push(Moment { scene: world.frame(0.0), turn, step });
    (stride, moments)
}

impl Moment {
    fn draw(&self, level: &Level, view: Bounds, flights: &[Vec<Point>]) -> Picture {
        let mut picture = sky_and_ground(level, view, FILM_WIDTH);
        if let Some(flight) = self.turn.checked_sub(1).and_then(|turn| flights.get(turn)) {
            picture.line(&flight[..flight.len().min(self.step + 1)], Pen::new(FAINT, 1.0).dashed());
        }
        picture.slingshot(level.slingshot, &level.birds[self.turn..]);
        let pieces: Vec<Piece> = self.scene.pieces.iter().flatten().copied().collect();
        picture.pieces(&pieces);
        let scale = picture.scale();
        self.scene.birds.iter().for_each(|&(bird, centre)| picture.bird(bird, centre));
        self.scene.eggs.iter().for_each(|&centre| picture.dot(centre, 0.25 * scale, EGG));
        self.scene.blasts.iter().for_each(|&centre| picture.dot(centre, 1.2 * scale, FIRE));
        let pigs = pieces.iter().filter(|piece| piece.is_pig()).count();
        let score = self.scene.score.map_or(String::new(), |score| format!(", score: {score}"));
        caption(&mut picture, &format!("Birds shot: {}, pigs left: {pigs}{score}", self.turn));
        picture
    }
}

/// Sky and ground, at most `width` pixels either way.
fn sky_and_ground(level: &Level, view: Bounds, width: f64) -> Picture {
    let mut picture = Picture::new(view, width / view.width().max(view.height()));
    picture.scenery_between(level.ground());
    picture
}

/// Room for a caption.
fn with_headroom(view: Bounds) -> Bounds {
    Bounds { top: view.top + 0.03 * view.width(), ..view }
}

fn caption(picture: &mut Picture, text: &str) {
    let (view, pixel) = (picture.view(), 1.0 / picture.scale());
    picture.text(
        [view.left + 10.0 * pixel, view.top - 22.0 * pixel],
        text,
        16.0,
        INK,
        Anchor::Start,
    );
}

fn cross(picture: &mut Picture, &Piece { x, y, .. }: &Piece) {
    for slope in [-0.15, 0.15] {
        picture.line(&[[x - 0.15, y - slope], [x + 0.15, y + slope]], Pen::new(ALERT, 2.5));
    }
}
