//! Two genetic generators that need no silhouette, and the generation loop between them.

pub(crate) mod composites;
mod form;
mod frames;
pub(crate) mod free_form;
mod generations;
mod levels;
mod pile;
mod selection;

pub(crate) use form::Goal;
pub(crate) use generations::{Evolution, Generation, Schedule, Stop, System, evolve};
pub(crate) use levels::{Evolved, Order};
pub(crate) use selection::Selection;

use crate::game::{BlockType, Kind, Material, Piece};

/// A wooden block, which is what every block is until it is given a material.
fn block(block: BlockType, x: f64, y: f64) -> Piece {
    Piece::new(Kind::Block(block, Material::Wood), x, y)
}

/// A block for tests, with its bottom at a height above the ground.
#[cfg(test)]
fn raised(kind: BlockType, x: f64, bottom: f64) -> Piece {
    block(kind, x, crate::game::GROUND_Y + bottom + kind.size()[1] / 2.0)
}
