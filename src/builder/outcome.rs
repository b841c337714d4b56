//! What a build found.

use std::time::Duration;

use rayon::prelude::*;

use super::finish::flaws::Flaw;
use super::kept::Kept;
use super::layer::{Layer, Row};
use super::options::Options;
use super::row_id::RowId;
use super::selection::Rejected;
use super::structure::Structure;
use super::timings::{Stage, Timings};
use crate::error::{Error, Result};
use crate::game::Point;
use crate::play::Solution;
use crate::silhouette::Silhouette;

/// What a build found.
#[derive(Debug, Clone)]
pub struct Build {
    pub(super) silhouette: Silhouette,
    pub(crate) options: Options,
    pub(super) origin: Point,
    pub(super) structures: Vec<Structure>,
    pub(super) flaws: Vec<Flaw>,
    pub(super) layers: Vec<Layer>,
    pub(super) timings: Timings,
    pub(crate) rejected: Rejected,
}

impl Build {
    /// The structures, each of which stands in rapier.
    pub fn structures(&self) -> &[Structure] {
        &self.structures
    }

    /// The parts of the silhouette that no structure reaches. Each prints as what and why.
    pub fn flaws(&self) -> &[Flaw] {
        &self.flaws
    }

    /// How unlike its nearest rival a structure is, on average: their contrast in each third of the
    /// shape's height, from 0 to 1. It falls to 0 when a build repeats itself.
    pub(crate) fn novelty(&self) -> f64 {
        let all = &self.structures;
        let nearest = |(index, one): (usize, &Structure)| {
            let others = all[..index].iter().chain(&all[index + 1..]);
            others.map(|other| one.mix.contrast_by_thirds(&other.mix)).reduce(f64::min)
        };
        let each: Vec<f64> = all.par_iter().enumerate().filter_map(nearest).collect();
        each.iter().sum::<f64>() / each.len().max(1) as f64 + 0.0
    }

    /// The shape that was filled.
    pub fn silhouette(&self) -> &Silhouette {
        &self.silhouette
    }

    /// The silhouette's (0, 0) in the levels.
    pub fn origin(&self) -> [f64; 2] {
        self.origin
    }

    /// The time that a stage took.
    pub fn time(&self, stage: Stage) -> Duration {
        self.timings.of(stage)
    }

    /// Every clustering of the search: upward through a limb, then the next limb, then the next pass.
    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    /// The row with this id, if the build has one.
    pub fn row(&self, id: RowId) -> Option<Row<'_>> {
        self.layers.get(id.layer)?.row(id.member)
    }

    /// The rows with these ids and all under them, for [`Builder::keep`](crate::Builder::keep).
    ///
    /// # Errors
    /// If the build has no such row.
    pub fn keep(&self, ids: &[impl AsRef<str>]) -> Result<Kept> {
        let find = |id| {
            let row =
                self.row(id).ok_or_else(|| Error::new(format!("the build has no row {id}")))?;
            Ok((row.parent(), row.blocks()))
        };
        Ok(Kept { shape: Some(self.silhouette.clone()), ..Kept::gather(ids, find)? })
    }

    /// Gives the structure with this index a solution, such as one played by hand, to be written
    /// beside its level. An index past the end does nothing.
    pub fn set_solution(&mut self, index: usize, solution: Solution) {
        if let Some(structure) = self.structures.get_mut(index) {
            structure.furnished.solution = Some(solution);
        }
    }
}
