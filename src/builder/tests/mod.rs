//! Tests that span the builder's files.

mod ledges;
mod medoids;
mod passes;
mod rows;
mod shapes;
mod steering;

use super::block::{BED_JOINT, Block, Variant};
use super::kit::Kit;
use super::support::seat::rested;
use crate::game::{BlockType, Game};
use crate::silhouette::spans::Milli;

pub(super) fn kit() -> Kit {
    Kit::of(Game::Classic, &Default::default()).unwrap()
}

/// Blocks written as `RectBig@0 RectFat/90@2100`, on a chain of this height.
pub(super) fn row(blocks: &str, height: Milli) -> Vec<Block> {
    let block = |text: &str| {
        let (name, left) = text.split_once('@').unwrap();
        let block = BlockType::from_name(name.trim_end_matches("/90")).unwrap();
        Block::new(
            Variant::of(Game::Classic, block, name.ends_with("/90")),
            left.parse().unwrap(),
            height + BED_JOINT,
        )
    };
    blocks.split(' ').map(block).collect()
}

/// Rows from the ground up, each seated on the one before.
pub(super) fn stack(rows: &[&str]) -> Vec<Vec<Block>> {
    let mut stack: Vec<Vec<Block>> = Vec::new();
    for text in rows {
        let below = stack.last().cloned().unwrap_or_default();
        let blocks = row(text, below.first().map_or(0, |block| block.top));
        stack.push(blocks.into_iter().map(|block| rested(block, &below)).collect());
    }
    stack
}
