//! The structures that levels are composed of.

use itertools::Itertools;
use rand::seq::SliceRandom;
use rayon::prelude::*;

use crate::builder::Builder;
use crate::error::{Error, Result};
use crate::furnish::{Place, spots};
use crate::game::{
    Bounds, Forbidden, GROUND_Y, Kind, Level, Piece, PigType, Point, RESTING_GAP, supports,
    underpinning,
};
use crate::physics::{Motion, stands};
use crate::seed;
use crate::silhouette::{Silhouette, presets};

/// Each built-in silhouette is built with about these areas, this many times.
const AREAS: [f64; 3] = [3.0, 4.5, 6.5];
const BUILDS: usize = 12;
/// Open enough to have rooms for pigs.
const DENSITY: f64 = 0.05;
/// What a structure may measure, so that several fit in a level.
const BLOCKS: std::ops::RangeInclusive<usize> = 3..=45;
const LARGEST: Point = [7.0, 7.0];
/// More would add little variety, and each must be tested.
const MOST_STRUCTURES: usize = 600;

/// Structures that stand, no two alike.
pub(crate) struct Library {
    pub(super) structures: Vec<Structure>,
}

/// Blocks on the ground, starting at x = 0.
pub(super) struct Structure {
    pub(super) blocks: Vec<Piece>,
    pub(super) boxes: Vec<Bounds>,
    pub(super) size: Point,
    pub(super) seats: Vec<Seat>,
}

/// A pig that a structure has room for.
pub(super) struct Seat {
    pub(super) pig: Piece,
    pub(super) is_inside: bool,
}

impl Library {
    /// Small builds of the built-in silhouettes.
    pub(crate) fn built_in(forbidden: &Forbidden, seed: u64) -> Result<Self> {
        let orders = presets().iter().map(|each| each.toml).cartesian_product(AREAS).collect_vec();
        let build = |(number, &(toml, area)): (usize, &(&str, f64))| {
            let shape = Silhouette::from_toml(toml).ok()?;
            let height = shape.bounds().top * (area / shape.area()).sqrt();
            let builder = Builder::new().count(BUILDS).density(DENSITY).pigs(1, 1).single_pass();
            let builder =
                builder.forbid(forbidden.clone()).seed(seed::derive(seed, &[number as u64]));
            // A shape may be too small for the blocks that are allowed, and others make up for it.
            let build = builder.build(&shape.with_height(height).ok()?).ok()?;
            let blocks = |level: &Level| level.blocks().copied().collect_vec();
            Some(build.structures().iter().map(|each| blocks(each.level())).collect_vec())
        };
        let built = orders.par_iter().enumerate().with_max_len(1).filter_map(build).flatten();
        Self::sift(built.collect(), forbidden, seed).ok_or_else(|| {
            Error::new("no structure can be built from the blocks that are allowed")
                .with_remedy("forbid fewer blocks")
        })
    }

    /// The structures of some levels, and their substructures.
    pub(crate) fn from_levels(levels: &[Level], forbidden: &Forbidden, seed: u64) -> Result<Self> {
        let parts = levels.par_iter().flat_map(|level| parts(&blocks_at_rest(level)));
        Self::sift(parts.collect(), forbidden, seed).ok_or_else(|| {
            let (least, most) = BLOCKS.into_inner();
            Error::new("these levels have no structure to compose with").with_remedy(format!(
                "give levels in which {least} to {most} allowed blocks stand on each other"
            ))
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.structures.len()
    }

    /// Keeps those that are of a usable size, allowed, unlike the rest, and stand alone.
    fn sift(parts: Vec<Vec<Piece>>, forbidden: &Forbidden, seed: u64) -> Option<Self> {
        let allowed = parts.iter().filter_map(|blocks| grounded(&forbidden.recast(blocks)?));
        let mut unique = allowed.unique_by(|blocks| fingerprint(blocks)).collect_vec();
        unique.shuffle(&mut seed::stream(seed, &[]));
        unique.truncate(MOST_STRUCTURES);
        let standing =
            unique.into_par_iter().filter(|b| stands(&Level::new(Vec::new(), b.clone())));
        let structures: Vec<Structure> = standing.map(Structure::new).collect();
        (!structures.is_empty()).then_some(Self { structures })
    }
}

impl Structure {
    fn new(blocks: Vec<Piece>) -> Self {
        let boxes = blocks.iter().map(Piece::bounds).collect_vec();
        let size = boxes
            .iter()
            .fold([0.0; 2], |[x, y]: Point, each| [x.max(each.right), y.max(each.top - GROUND_Y)]);
        let mut seats = Vec::new();
        for pig in [PigType::Small, PigType::Medium] {
            for spot in spots(&blocks, pig.size()) {
                let ([x, y], is_inside) = (spot.centre, spot.place == Place::Room);
                // The larger pig is too heavy for a ledge or an upper floor.
                let is_borne = pig == PigType::Small || spot.floor == GROUND_Y;
                let is_within = (x - size[0] / 2.0).abs() <= size[0] / 2.0 - 0.15;
                if spot.place != Place::Ground && is_borne && is_within {
                    seats.push(Seat { pig: Piece::new(Kind::Pig(pig), x, y), is_inside });
                }
            }
        }
        Self { blocks, boxes, size, seats }
    }
}

/// A level's blocks as they come to rest, without those that break or topple.
fn blocks_at_rest(level: &Level) -> Vec<Piece> {
    let mut motions = level.check().motions;
    motions
        .retain(|motion| motion.start.block().is_some() && !motion.broken && motion.turn() < 5.0);
    // A file that is right as written keeps its tidy numbers.
    let in_place = |motion: &Motion| motion.start.distance_to([motion.end.x, motion.end.y]) < 0.01;
    let is_tidy = motions.iter().all(in_place);
    motions.iter().map(|motion| if is_tidy { motion.start } else { motion.end }).collect()
}

/// Each whole structure, and for each block the substructure of all that it rests on.
fn parts(blocks: &[Piece]) -> Vec<Vec<Piece>> {
    let below = supports(blocks);
    let mut touching = below.clone();
    for (upper, lowers) in below.iter().enumerate() {
        lowers.iter().for_each(|&lower| touching[lower].push(upper));
    }
    let reach = |block| [underpinning(&touching, block), underpinning(&below, block)];
    let sets = (0..blocks.len()).flat_map(reach).filter(|set| BLOCKS.contains(&set.len()));
    let sets = sets.map(|set| set.into_iter().sorted().collect_vec()).unique();
    sets.map(|set| set.into_iter().map(|block| blocks[block]).collect()).collect()
}

/// The blocks moved to the ground at x = 0, if they are of a usable size.
fn grounded(blocks: &[Piece]) -> Option<Vec<Piece>> {
    let all = Bounds::of(blocks)?;
    let fits =
        BLOCKS.contains(&blocks.len()) && all.width() <= LARGEST[0] && all.height() <= LARGEST[1];
    let moved =
        |block: &Piece| block.moved(-all.left, GROUND_Y + RESTING_GAP - all.bottom).rounded();
    fits.then(|| blocks.iter().map(moved).collect())
}

/// What two structures share if they differ only in material, or by less than the eye can see.
fn fingerprint(blocks: &[Piece]) -> impl std::hash::Hash + Eq + use<> {
    let mark = |block: &Piece| {
        let turn = (block.rotation / 15.0).round().rem_euclid(24.0);
        (block.block(), [block.x * 10.0, block.y * 10.0, turn].map(|value| value.round() as i32))
    };
    blocks.iter().map(mark).sorted().collect_vec()
}
