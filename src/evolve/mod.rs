//! Two genetic generators that need no silhouette. Start from [`Evolver`].

pub mod composites;
mod evolver;
mod form;
mod frames;
pub mod free_form;
mod generations;
mod levels;
mod pile;
mod selection;
mod tuning;

use std::fmt::Display;
use std::ops::RangeInclusive;

use rand::Rng;

pub(crate) use evolver::Generator;
pub use evolver::{Evolution, Evolver};
use form::Goal;
use generations::Schedule;
pub use generations::{Generation, Stop};
pub use levels::Evolved;
pub(crate) use levels::Request;
pub use selection::Selection;

use crate::error::{self, Result};
use crate::game::{BlockType, Game, Kind, Material, Piece};
use crate::order::rising;
use crate::seed::Random;

/// A wooden block, which is what every block is until it is given a material.
fn block(game: Game, block: BlockType, x: f64, y: f64) -> Piece {
    Piece::new(Kind::Block(block, Material::Wood), x, y).in_game(game)
}

/// Sorted so that equal sets of blocks are equal lists.
fn bottom_up(mut blocks: Vec<Piece>) -> Vec<Piece> {
    blocks.sort_by_cached_key(|it| [rising(it.y), rising(it.x)]);
    blocks
}

/// One of some options, of which there is at least one.
fn one_of<T: Copy>(options: &[T], random: &mut Random) -> T {
    options[random.gen_range(0..options.len())]
}

/// Refuses a setting that is outside its limits.
fn check_setting<T: PartialOrd + Display>(
    name: &str,
    value: T,
    limits: RangeInclusive<T>,
) -> Result<()> {
    error::check_range(format_args!("the setting `{name}`"), value, limits)
}

/// A block for tests, with its bottom at a height above the ground.
#[cfg(test)]
fn raised(kind: BlockType, x: f64, bottom: f64) -> Piece {
    block(Game::Classic, kind, x, crate::game::GROUND_Y + bottom + kind.size()[1] / 2.0)
}
