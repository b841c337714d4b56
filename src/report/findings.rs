//! What `check` says of a level, as JSON and as text, and what other commands say of a play.

use std::fmt;
use std::path::Path;

use itertools::Itertools;
use serde::Serialize;

use crate::game::{Game, Kind, Level, LevelFile, Overlap, Piece};
use crate::order::falling;
use crate::physics::Motion;
use crate::play::{Play, Replay, Robustness};
use crate::text::{point, rounded};

/// The text names this many of the pieces that move, and of the overlaps. The JSON has them all.
const MOST_LISTED: usize = 5;

/// Pieces are numbered from 1, in the file's order.
#[derive(Serialize)]
pub(crate) struct Findings<'a> {
    file: String,
    game: Game,
    /// For a level that falls: the version that it seems to be for.
    #[serde(skip_serializing_if = "Option::is_none")]
    likely_game: Option<Game>,
    pub(crate) stands: bool,
    blocks: usize,
    pigs: usize,
    tnt: usize,
    platforms: usize,
    birds: usize,
    moved: usize,
    broken: usize,
    stability: f64,
    /// The mean of the blocks' mean speeds.
    mean_speed: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    robustness: Option<Robustness>,
    #[serde(skip)]
    is_answer: bool,
    loads: bool,
    loader_fault: Option<&'a str>,
    warnings: &'a [String],
    overlaps: Vec<NumberedOverlap>,
    pieces: Vec<PieceMotion>,
}

/// An overlap. Without `other`, it is with the ground.
#[derive(Serialize)]
struct NumberedOverlap {
    piece: usize,
    other: Option<usize>,
    depth: f64,
}

#[derive(Serialize)]
struct PieceMotion {
    piece: usize,
    name: String,
    x: f64,
    y: f64,
    moved: bool,
    broken: bool,
    shift: f64,
    turn: f64,
    mean_speed: f64,
    top_speed: f64,
}

impl<'a> Findings<'a> {
    pub(crate) fn new(path: &Path, file: &'a LevelFile, robustness: Option<Robustness>) -> Self {
        let (level, verdict) = (&file.level, file.level.check());
        let count = |is: fn(&Piece) -> bool| level.pieces.iter().filter(|piece| is(piece)).count();
        let pieces = (1..).zip(&verdict.motions).map(PieceMotion::new).collect_vec();
        let blocks = verdict.motions.iter().filter(|motion| motion.start.block().is_some());
        let speeds = blocks.map(|motion| motion.mean_speed).collect_vec();
        let numbered = |Overlap { piece, other, depth }| NumberedOverlap {
            piece: piece + 1,
            other: other.map(|other| other + 1),
            depth: rounded(depth, 4),
        };
        // An answer is judged as the level that the competition makes of it.
        let loader_fault = file.loader_fault().filter(|_| !file.is_answer);
        let shortened = |worst: Robustness| Robustness { share: rounded(worst.share, 4), ..worst };
        Self {
            file: path.to_string_lossy().into_owned(),
            game: level.game,
            likely_game: (!verdict.stands()).then(|| file.likely_game()).flatten(),
            stands: verdict.stands(),
            blocks: speeds.len(),
            pigs: count(Piece::is_pig),
            tnt: count(|piece| piece.kind == Kind::Tnt),
            platforms: count(Piece::is_platform),
            birds: level.birds.len(),
            moved: pieces.iter().filter(|piece| piece.moved).count(),
            broken: pieces.iter().filter(|piece| piece.broken).count(),
            stability: rounded(verdict.stability(), 4),
            mean_speed: rounded(speeds.iter().sum::<f64>() / speeds.len().max(1) as f64, 4),
            robustness: robustness.map(shortened),
            is_answer: file.is_answer,
            loads: loader_fault.is_none(),
            loader_fault,
            warnings: &file.warnings,
            overlaps: level.overlaps().into_iter().map(numbered).collect(),
            pieces,
        }
    }

    fn details(&self) -> Vec<String> {
        let moving = self.pieces.iter().filter(|piece| piece.moved || piece.broken);
        let worst_first = moving.sorted_by_cached_key(|it| [falling(it.broken), falling(it.shift)]);
        let deepest_first = self.overlaps.iter().sorted_by_cached_key(|it| falling(it.depth));
        let overlap = |&NumberedOverlap { piece, other, depth }: &NumberedOverlap| {
            let other = other.map_or("the ground".into(), |other| self.pieces[other - 1].label());
            format!("{} overlaps {other} by {depth:.2}", self.pieces[piece - 1].label())
        };
        let worst_shot = |Robustness { destroyed, share, angle }| {
            let percent = share * 100.0;
            format!("one shot destroys at most {destroyed} ({percent:.0}%), at {angle}°")
        };
        let no_pig = "it has no pig, and the game misbehaves without one";
        listed(worst_first.map(PieceMotion::describe), "move or break")
            .chain(listed(deepest_first.map(overlap), "overlaps"))
            .chain(self.loader_fault.map(|fault| format!("the game would not load it: {fault}")))
            .chain((self.pigs == 0 && !self.is_answer).then(|| no_pig.into()))
            .chain(self.robustness.map(worst_shot))
            .chain(self.likely_game.map(hint))
            .collect()
    }
}

impl fmt::Display for Findings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, blocks, pigs, tnt, platforms, stability, mean_speed, .. } = self;
        let verdict = if self.stands { "stands" } else { "falls" };
        let game =
            if self.game == Game::Classic { String::new() } else { format!(" in {}", self.game) };
        write!(f, "{file}: {verdict}{game} (blocks {blocks}, pigs {pigs}, TNT {tnt}, ")?;
        write!(f, "platforms {platforms}; stability {stability:.2}, mean speed {mean_speed:.3})")?;
        self.details().iter().try_for_each(|line| write!(f, "\n  {line}"))
    }
}

impl PieceMotion {
    fn new((piece, motion): (usize, &Motion)) -> Self {
        Self {
            piece,
            name: motion.start.kind.to_string(),
            x: rounded(motion.start.x, 4),
            y: rounded(motion.start.y, 4),
            moved: !motion.broken && motion.moved(),
            broken: motion.broken,
            shift: rounded(motion.shift(), 4),
            turn: rounded(motion.turn(), 4),
            mean_speed: rounded(motion.mean_speed, 4),
            top_speed: rounded(motion.top_speed, 4),
        }
    }

    fn label(&self) -> String {
        format!("#{} {} at {}", self.piece, self.name, point(self.x, self.y))
    }

    fn describe(&self) -> String {
        if self.broken {
            format!("{} breaks after moving {:.2}", self.label(), self.shift)
        } else {
            format!("{} moves {:.2} and turns {:.0}°", self.label(), self.shift, self.turn)
        }
    }
}

/// How a replay ended: "won with 2 of 3 birds, score 175".
pub(crate) fn ending(level: &Level, replay: &Replay) -> String {
    let (shots, birds, pigs) = (replay.paths.len(), level.birds.len(), level.pigs().count());
    let score = replay.score.map_or(String::new(), |score| format!(", score {score}"));
    if replay.won {
        return format!("won with {shots} of {birds} birds{score}");
    }
    let left = || format!("{} of {pigs} pigs outlive {shots} of {birds} birds", replay.pigs_left);
    format!("lost: {}{score}", unwinnable(level).map_or_else(left, String::from))
}

/// Why no shots can win a level, if the reason is plain.
pub(crate) fn unwinnable(level: &Level) -> Option<&'static str> {
    match level.pigs().count() {
        0 => Some("it has no pig"),
        _ if level.birds.is_empty() => Some("it has no bird"),
        pigs if Play::new(level).pigs_left() < pigs => {
            Some("a pig dies as the level loads, which does not count")
        }
        _ => None,
    }
}

/// What to tell of a level that was taken for classic, and seems not to be.
pub(crate) fn hint(game: Game) -> String {
    format!("it looks like a level for another version of the game; try --game {game}")
}

fn listed(
    lines: impl ExactSizeIterator<Item = String>,
    what: &str,
) -> impl Iterator<Item = String> {
    let more = lines.len().saturating_sub(MOST_LISTED);
    lines.take(MOST_LISTED).chain((more > 0).then(|| format!("and {more} more {what}")))
}
