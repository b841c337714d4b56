//! The structures of other levels, to compose new ones with.

use itertools::Itertools;
use rand::seq::SliceRandom;
use rayon::prelude::*;

use super::offer::Offer;
use super::repeats::from_its_corner;
use crate::error::{Error, Result};
use crate::game::{
    Bounds, Forbidden, GROUND_Y, Game, Level, Piece, Point, RESTING_GAP, all_below, supports,
};
use crate::physics::{Motion, stands};
use crate::seed;

/// What a structure may measure, so that several fit in a level.
const USABLE_BLOCKS: std::ops::RangeInclusive<usize> = 3..=45;
const LARGEST_USABLE: Point = [7.0, 7.0];
/// More would add little variety, and each must be tested.
const MOST_STRUCTURES: usize = 600;

/// Structures that stand, no two alike. Each starts at x = 0.
pub(crate) struct StructurePool {
    pub(crate) structures: Vec<Offer>,
}

impl StructurePool {
    /// The structures of some levels and their substructures, as far as they are of a usable size,
    /// allowed, unlike the rest, and stand alone in `game`.
    pub(crate) fn of(
        levels: &[Level],
        forbidden: &Forbidden,
        game: Game,
        seed: u64,
    ) -> Result<Self> {
        let at_rest = |level: &Level| blocks_at_rest(&level.clone().in_game(game));
        let parts: Vec<_> = levels.par_iter().flat_map(|level| parts(&at_rest(level))).collect();
        let allowed =
            parts.iter().filter_map(|blocks| grounded(&forbidden.in_allowed_materials(blocks)?));
        let mut unique = allowed.unique_by(|blocks| from_its_corner(blocks)).collect_vec();
        unique.shuffle(&mut seed::stream(seed, &[]));
        unique.truncate(MOST_STRUCTURES);
        let standing =
            unique.into_par_iter().filter(|b| stands(&Level::new(Vec::new(), b.clone())));
        let structures: Vec<_> = standing.filter_map(|blocks| Offer::new(blocks, game)).collect();
        if structures.is_empty() {
            let (least, most) = USABLE_BLOCKS.into_inner();
            return Err(Error::new("these levels have no structure to compose with").with_remedy(
                format!(
                    "give levels in which {least} to {most} allowed blocks stand on each other"
                ),
            ));
        }
        Ok(Self { structures })
    }

    /// Those that fit in a box, the nearest to a number of blocks first.
    pub(crate) fn nearest(&self, blocks: usize, size: Point) -> impl Iterator<Item = &Offer> {
        let fits =
            |each: &&Offer| each.bounds.width() <= size[0] && each.bounds.height() <= size[1];
        self.structures
            .iter()
            .filter(fits)
            .sorted_by_cached_key(|each| each.blocks.abs_diff(blocks))
    }
}

/// A level's blocks as they come to rest, without those that break or topple.
fn blocks_at_rest(level: &Level) -> Vec<Piece> {
    let mut motions = level.check().motions;
    motions
        .retain(|motion| motion.start.block().is_some() && !motion.broken && motion.turn() < 5.0);
    // Blocks that hardly move keep the round positions of their file.
    let in_place = |motion: &Motion| motion.start.distance_to([motion.end.x, motion.end.y]) < 0.01;
    let is_tidy = motions.iter().all(in_place);
    motions.iter().map(|motion| if is_tidy { motion.start } else { motion.end }).collect()
}

/// Each whole structure, and for each block the substructure of all that it rests on.
fn parts(blocks: &[Piece]) -> Vec<Vec<Piece>> {
    let below = supports(blocks);
    let touching = touching(&below);
    let reach = |block| [all_below(&touching, block), all_below(&below, block)];
    let sets = (0..blocks.len()).flat_map(reach).filter(|set| USABLE_BLOCKS.contains(&set.len()));
    let sets = sets.map(|set| set.into_iter().sorted().collect_vec()).unique();
    sets.map(|set| set.into_iter().map(|block| blocks[block]).collect()).collect()
}

/// The blocks moved to the ground at x = 0, if they are of a usable size.
fn grounded(blocks: &[Piece]) -> Option<Vec<Piece>> {
    let all = Bounds::of(blocks)?;
    let fits = USABLE_BLOCKS.contains(&blocks.len())
        && all.width() <= LARGEST_USABLE[0]
        && all.height() <= LARGEST_USABLE[1];
    let moved =
        |block: &Piece| block.moved(-all.left, GROUND_Y + RESTING_GAP - all.bottom).rounded();
    fits.then(|| blocks.iter().map(moved).collect())
}

/// For each block, the blocks that it rests on or carries.
fn touching(below: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut links = below.to_vec();
    for (upper, lowers) in below.iter().enumerate() {
        lowers.iter().for_each(|&lower| links[lower].push(upper));
    }
    links
}
