//! The thesis's strategy: every row is as good as any other, and only medoids go on.

use itertools::Itertools;
use rand::distributions::{Distribution, WeightedIndex};
use rayon::prelude::*;

use crate::builder::chain::{Chain, Stretch};
use crate::builder::cost::bond_costs::{BondCosts, RowKind};
use crate::builder::cost::prices::Prices;
use crate::builder::kit::Course;
use crate::builder::rows::drawer::{Drawer, DrawnRows};
use crate::builder::search::Strategy;
use crate::builder::space::site::Site;
use crate::builder::stack::Stack;
use crate::error::Result;
use crate::seed;

/// The rows that are drawn for a layer, unless another number is given.
const DRAWN_ROWS: usize = 250;

pub(in crate::builder) struct Uniform<'a> {
    site: &'a Site<'a>,
    costs: BondCosts,
    rows: usize,
}

impl<'a> Uniform<'a> {
    pub(in crate::builder) fn new(site: &'a Site<'a>) -> Self {
        Self {
            site,
            costs: BondCosts::cover_only(&site.kit),
            rows: site.options.recipe.max_rows.unwrap_or(DRAWN_ROWS),
        }
    }

    fn prices(&self, limb: usize, course: &Course) -> Prices<'_> {
        let (kind, has_ledges) = (RowKind::closed(course.index), self.site.has_ledges[limb]);
        Prices { costs: &self.costs, kind, rise: course.rise(), has_ledges, bears_wall: false }
    }

    /// Shares the draws out so that every row on every parent is as likely as any other.
    fn share_draws(&self, limb: usize, jobs: &[(&Stack, &Course)], seed: u64) -> Vec<usize> {
        let mut drawer = Drawer::new(self.site, limb);
        let counts = jobs
            .iter()
            .map(|(parent, course)| drawer.count(parent, &self.prices(limb, course)))
            .collect_vec();
        match WeightedIndex::new(&counts) {
            Ok(shares) if counts.iter().sum::<f64>() > self.rows as f64 => {
                let mut draws = vec![0; jobs.len()];
                shares
                    .sample_iter(seed::stream(seed, &[]))
                    .take(self.rows)
                    .for_each(|job| draws[job] += 1);
                draws
            }
            _ => vec![self.rows; jobs.len()],
        }
    }
}

impl Strategy for Uniform<'_> {
    fn costs(&self, _: usize) -> &BondCosts {
        &self.costs
    }

    /// It has no bonds to change.
    fn is_past(&self, _: &Chain, _: Stretch) -> bool {
        false
    }

    fn draw(
        &self,
        stretch: Stretch,
        chains: &[Chain],
        seed: u64,
    ) -> Result<Vec<Vec<(usize, DrawnRows)>>> {
        let (limb, courses) = (stretch.limb, &self.site.kit.courses);
        let stacks = chains.iter().map(|chain| &chain.growth.stack);
        let jobs = stacks.cartesian_product(courses).collect_vec();
        let draws = self.share_draws(limb, &jobs, seed);
        let drawn = jobs.par_iter().zip(draws).enumerate().map_init(
            || Drawer::new(self.site, limb),
            |drawer, (job, ((stack, course), draws))| {
                let mut random = seed::stream(seed, &[job as u64]);
                drawer.draw(stack, &self.prices(limb, course), draws, false, &mut random)
            },
        );
        let mut drawn = drawn.collect::<Result<Vec<_>>>()?.into_iter();
        let of_chain = |_| {
            let possible = drawn.by_ref().take(courses.len()).filter(|drawn| drawn.found > 0.0);
            possible.map(|drawn| (0, drawn)).collect()
        };
        Ok(chains.iter().map(of_chain).collect())
    }
}
