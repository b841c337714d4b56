//! The numbers that `rate` gives for a level. Its JSON, its CSV and its page all read this table.

use itertools::Itertools;

use super::Rating;
use crate::game::{Bounds, GROUND_Y, Kind, Level, Piece};

/// A number that levels are compared by.
pub(crate) struct Metric {
    pub(crate) name: &'static str,
    pub(crate) meaning: &'static str,
    pub(crate) decimals: u8,
    of: fn(&Level, &Rating) -> Option<f64>,
}

/// A block or platform that is further over a pig does not shelter it.
const ROOF: f64 = 2.5;
/// The step at which the skyline is sampled.
const SKYLINE_STEP: f64 = 0.1;

pub(crate) const MEASURES: &[Metric] = &[
    Metric {
        name: "naive_win_rate",
        meaning: "The share of plays won by an agent that aims straight at a random pig.",
        decimals: 2,
        of: |_, rating| rating.naive_win_rate,
    },
    Metric {
        name: "birds_needed",
        meaning: "The fewest birds that any win took.",
        decimals: 0,
        of: |_, rating| Some(rating.birds_needed? as f64),
    },
    Metric {
        name: "score",
        meaning: "The game's points for the solution.",
        decimals: 0,
        of: |_, rating| Some(rating.score? as f64),
    },
    Metric {
        name: "worst_shot_destroys",
        meaning: "The most blocks, pigs and TNT that one shot of the first bird destroys.",
        decimals: 0,
        of: |_, rating| Some(rating.worst_shot?.destroyed as f64),
    },
    Metric {
        name: "worst_shot_share",
        meaning: "What that shot destroys, as a share of all blocks, pigs and TNT.",
        decimals: 2,
        of: |_, rating| Some(rating.worst_shot?.share),
    },
    Metric {
        name: "birds",
        meaning: "The birds that the player gets.",
        decimals: 0,
        of: |level, _| Some(level.birds.len() as f64),
    },
    Metric {
        name: "pigs",
        meaning: "The pigs to kill.",
        decimals: 0,
        of: |level, _| Some(level.pigs().count() as f64),
    },
    Metric {
        name: "pigs_sheltered",
        meaning: "The share of pigs with a block or a platform within 2.5 above them.",
        decimals: 2,
        of: |level, _| pigs_sheltered(level),
    },
    Metric {
        name: "tnt",
        meaning: "The crates of TNT.",
        decimals: 0,
        of: |level, _| Some(level.pieces.iter().filter(|it| it.kind == Kind::Tnt).count() as f64),
    },
    Metric {
        name: "blocks",
        meaning: "The number of blocks.",
        decimals: 0,
        of: |level, _| Some(level.blocks().count() as f64),
    },
    Metric {
        name: "block_types",
        meaning: "The different shapes among the blocks.",
        decimals: 0,
        of: |level, _| Some(level.blocks().map(Piece::block).unique().count() as f64),
    },
    Metric {
        name: "width",
        meaning: "From the leftmost block to the rightmost, in game units.",
        decimals: 2,
        of: |level, _| Some(Bounds::of(level.blocks())?.width()),
    },
    Metric {
        name: "height",
        meaning: "From the ground to the highest block, in game units.",
        decimals: 2,
        of: |level, _| Some(Bounds::of(level.blocks())?.top - GROUND_Y),
    },
    Metric {
        name: "density",
        meaning: "The blocks' area over that of the box around them.",
        decimals: 2,
        of: |level, _| {
            let all = Bounds::of(level.blocks())?;
            Some(level.blocks().map(Piece::area).sum::<f64>() / (all.width() * all.height()))
        },
    },
    Metric {
        name: "roughness",
        meaning: "The standard deviation of the skyline's height, in game units; 0 is flat.",
        decimals: 2,
        of: |level, _| roughness(level),
    },
];

impl Metric {
    /// Its value for a level, to its decimals, if the level has one.
    pub(crate) fn value(&self, level: &Level, rating: &Rating) -> Option<f64> {
        let scale = 10_f64.powi(self.decimals.into());
        (self.of)(level, rating).map(|value| (value * scale).round() / scale + 0.0)
    }
}

impl Rating {
    /// The numbers that `drystone rate` gives for the level that was rated, by their names.
    pub fn measures(&self, level: &Level) -> Vec<(&'static str, Option<f64>)> {
        MEASURES.iter().map(|metric| (metric.name, metric.value(level, self))).collect()
    }
}

fn pigs_sheltered(level: &Level) -> Option<f64> {
    let solids = level.pieces.iter().filter(|piece| piece.block().is_some() || piece.is_platform());
    let roofs = solids.map(Piece::bounds).collect_vec();
    let is_sheltered = |pig: &&Piece| {
        let above = Bounds { left: pig.x, right: pig.x, bottom: pig.y, top: pig.y + ROOF };
        roofs.iter().any(|roof| roof.overlaps(&above) && roof.bottom > pig.y)
    };
    let pigs = level.pigs().count();
    (pigs > 0).then(|| level.pigs().filter(is_sheltered).count() as f64 / pigs as f64)
}

fn roughness(level: &Level) -> Option<f64> {
    let (all, boxes) =
        (Bounds::of(level.blocks())?, level.blocks().map(Piece::bounds).collect_vec());
    let count = (all.width() / SKYLINE_STEP).ceil().clamp(1.0, 1000.0);
    let height = |step: u32| {
        let x = all.left + all.width() * (f64::from(step) + 0.5) / count;
        let over = boxes.iter().filter(|own| own.left <= x && x <= own.right);
        over.map(|own| own.top).fold(GROUND_Y, f64::max)
    };
    Some(ndarray::Array1::from_iter((0..count as u32).map(height)).std(0.0))
}
