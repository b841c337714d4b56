//! The composites that individuals are made of.

use std::fmt;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::evolve::frames::frames;
use crate::evolve::pile::Pile;
use crate::evolve::{block, bottom_up};
use crate::game::{
    BlockType, Bounds, Forbidden, GROUND_Y, Game, Level, PLAYABLE, Piece, RESTING_GAP, overlaps,
};

pub(super) const MAX_COMPOSITES: usize = 2000;
/// In a composite, and in an individual. More make each simulation slow.
pub(super) const MAX_BLOCKS: usize = 150;
/// Further out, moving a composite to the ground would lose its precision.
const MAX_COORDINATE: f64 = 1e6;

/// The groups of blocks that individuals are made of. It serialises as `library.json`.
// It only grows, so a gene's number keeps its meaning.
#[derive(Debug, Clone, PartialEq)]
pub struct Library(pub(super) Vec<Composite>);

/// One or more blocks that are placed as one.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Composite {
    /// On the ground about x = 0, from the bottom up, without overlap.
    pub(crate) blocks: Vec<Piece>,
    pub(crate) origin: CompositeOrigin,
}

/// How a composite came to be in the library.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum CompositeOrigin {
    Base,
    Frame,
    #[default]
    Imported,
    Harvested,
    Joined,
}

impl fmt::Display for CompositeOrigin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl Default for Library {
    fn default() -> Self {
        Self::starter(Game::Classic)
    }
}

impl Library {
    /// The thesis's eleven base pieces, and frames made of them.
    pub fn starter(game: Game) -> Self {
        let kinds = BlockType::ALL.iter().filter(|&&kind| kind != BlockType::CircleSmall);
        let base = kinds
            .map(|&kind| Composite::new(&[block(game, kind, 0.0, 0.0)], CompositeOrigin::Base));
        let frames = frames(game, |_| true)
            .into_iter()
            .map(|it| Composite::new(&it, CompositeOrigin::Frame));
        Self(base.chain(frames).flatten().collect())
    }

    /// The version of the game whose blocks it has.
    pub fn game(&self) -> Game {
        self.0.first().map_or(Game::Classic, Composite::game)
    }

    /// Its composites in the blocks of a version, less those that then no longer hold together.
    ///
    /// It is an error if none is left.
    pub fn in_game(self, game: Game) -> Result<Self> {
        let composites = self.0.into_iter().filter_map(|it| it.in_game(game)).collect_vec();
        if composites.is_empty() {
            return Err(Error::new(format!(
                "no composite of the library holds together in {game}"
            ))
            .with_remedy("use a library that was made for that version"));
        }
        Ok(Self(composites))
    }

    pub(crate) fn composites(&self) -> &[Composite] {
        &self.0
    }

    /// The numbers of the composites whose every block is allowed in some material.
    pub(super) fn allowed_by(&self, forbidden: &Forbidden) -> Vec<usize> {
        let is_allowed =
            |piece: &Piece| piece.block().is_some_and(|kind| forbidden.allows_any(kind));
        self.0.iter().positions(|composite| composite.blocks.iter().all(is_allowed)).collect()
    }

    /// Whether it is new, and the library is not full.
    pub(super) fn has_room_for(&self, new: &Composite) -> bool {
        self.0.len() < MAX_COMPOSITES && !self.0.iter().any(|old| old.is_like(new))
    }

    pub(super) fn add(&mut self, composite: Composite) {
        self.0.push(composite);
    }
}

impl Composite {
    /// Takes the blocks among some pieces, wherever they stand and whatever they are made of.
    pub(super) fn new(pieces: &[Piece], origin: CompositeOrigin) -> Result<Self> {
        let fault =
            |fault: String| Err(Error::new(format!("the composite that ends here {fault}")));
        let Some(all) = Bounds::of(pieces).filter(|_| pieces.len() <= MAX_BLOCKS) else {
            return fault(format!(
                "has {} blocks; the limits are 1 and {MAX_BLOCKS}",
                pieces.len()
            ));
        };
        let is_far = pieces
            .iter()
            .any(|it| it.x.abs().max(it.y.abs()).max(it.rotation.abs()) > MAX_COORDINATE);
        if is_far || all.width() > PLAYABLE.width() || all.height() > PLAYABLE.height() {
            let (width, height) = (PLAYABLE.width(), PLAYABLE.height());
            return fault(format!("is over the size limit of {width} by {height}"));
        }
        let (dx, dy) = (-all.centre()[0], GROUND_Y + RESTING_GAP - all.bottom);
        let placed = |it: &Piece| {
            Some(block(it.game, it.block()?, it.x + dx, it.y + dy).turned(it.rotation))
        };
        let blocks = pieces.iter().filter_map(placed).map(Piece::rounded);
        let blocks = bottom_up(blocks.collect());
        if !overlaps(&blocks).is_empty() {
            return fault("has blocks that overlap".to_owned());
        }
        Ok(Self { blocks, origin })
    }

    pub(super) fn game(&self) -> Game {
        self.blocks.first().map_or(Game::Classic, |block| block.game)
    }

    /// Blocks of other sizes are lowered onto each other again, where they were.
    fn in_game(self, game: Game) -> Option<Self> {
        if self.game() == game {
            return Some(self);
        }
        let mut pile = Pile::default();
        self.blocks.iter().for_each(|block| pile.lower(&[block.in_game(game)], 0.0));
        Self::new(&pile.pieces(), self.origin).ok().filter(|_| pile.is_balanced())
    }

    /// The composite alone on the ground.
    pub(crate) fn level(&self) -> Level {
        Level::new(Vec::new(), self.blocks.clone())
    }

    fn is_like(&self, other: &Self) -> bool {
        let is_like = |(a, b): (&Piece, &Piece)| {
            a.kind == b.kind && a.rotation == b.rotation && (a.x - b.x).hypot(a.y - b.y) < 0.05
        };
        self.blocks.len() == other.blocks.len()
            && self.blocks.iter().zip(&other.blocks).all(is_like)
    }
}
