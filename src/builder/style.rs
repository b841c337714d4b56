//! Styles: the groups of a gallery, each named for the blocks that one sees most of.

use std::fmt;

use itertools::Itertools;

use super::block::Variant;
use super::mix::Mix;
use crate::game::BlockType;

/// Planks are the floors of every style, so they count for less.
const PLANK_WEIGHT: f32 = 0.25;

/// A group of structures that look alike.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Style {
    number: usize,
    description: &'static str,
}

impl Style {
    /// The style of a mix, numbered after the styles of the structures before it.
    pub(super) fn of<'a>(mix: &Mix, before: impl Iterator<Item = &'a Self> + Clone) -> Self {
        let seen = mix.shares().map(|(variant, share)| match name(variant) {
            PLANKS => (PLANKS, PLANK_WEIGHT * share),
            name => (name, share),
        });
        let totals = seen.into_grouping_map().sum().into_iter();
        let most = totals.max_by(|a, b| a.1.total_cmp(&b.1).then(a.0.cmp(b.0)));
        let description = most.map_or(PLANKS, |(name, _)| name);
        let known = before.clone().find(|style| style.description == description);
        let next = || before.map(Self::number).max().unwrap_or(0) + 1;
        Self { number: known.map_or_else(next, Self::number), description }
    }

    /// Its number in its build, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The blocks that stand out in its structures, such as "tall pillars".
    pub fn description(&self) -> &str {
        self.description
    }
}

impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.description)
    }
}

const PLANKS: &str = "laid planks";

fn name(variant: Variant) -> &'static str {
    use BlockType::*;
    match (variant.block, variant.turned) {
        (RectMedium | RectBig, true) => "tall pillars",
        (RectSmall, true) => "short pillars",
        (RectFat, true) => "stout piers",
        (RectFat, false) => "bricks",
        (SquareHole, _) => "hollow squares",
        (RectSmall | RectMedium | RectBig, false) => PLANKS,
        _ => "small blocks",
    }
}
