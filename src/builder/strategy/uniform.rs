//! The thesis's strategy: every row is as good as any other, and only medoids go on.

use std::collections::BTreeMap;

use itertools::Itertools;
use rand::distributions::{Distribution, WeightedIndex};
use rayon::prelude::*;

use crate::builder::chain::{Chain, Shoot};
use crate::builder::cost::prices::Prices;
use crate::builder::cost::taste::{Manner, Taste};
use crate::builder::kit::Course;
use crate::builder::pruning::beam::Shortlist;
use crate::builder::rows::drawer::{Brood, Drawer};
use crate::builder::search::{End, Frontier, Strategy};
use crate::builder::space::site::Site;
use crate::cluster::Clustering;
use crate::error::Result;
use crate::seed;
use crate::silhouette::spans::Milli;

/// The most rows in one clustering.
const ROWS: usize = 250;

pub(in crate::builder) struct Uniform<'a> {
    site: &'a Site<'a>,
    taste: Taste,
    rows: usize,
}

impl<'a> Uniform<'a> {
    pub(in crate::builder) fn new(site: &'a Site<'a>) -> Self {
        Self {
            site,
            taste: Taste::none(&site.kit),
            rows: site.options.recipe.max_rows.unwrap_or(ROWS),
        }
    }

    fn prices(&self, limb: usize, course: &Course) -> Prices<'_> {
        let (manner, has_ledges) = (Manner::closed(course.index), self.site.has_ledges[limb]);
        Prices { taste: &self.taste, manner, rise: course.rise(), has_ledges, bears_wall: false }
    }

    /// Shares the draws out so that every row on every parent is as likely as any other.
    fn share_draws(&self, limb: usize, jobs: &[(&Chain, &Course)], seed: u64) -> Vec<usize> {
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
    fn families(&self) -> usize {
        1
    }

    fn taste(&self, _: usize) -> &Taste {
        &self.taste
    }

    fn sprout(&self, limb: usize, parents: &[Chain], seed: u64) -> Result<Vec<Vec<Brood>>> {
        let courses = &self.site.kit.courses;
        let jobs = parents.iter().cartesian_product(courses).collect_vec();
        let draws = self.share_draws(limb, &jobs, seed);
        let broods = jobs.par_iter().zip(draws).enumerate().map_init(
            || Drawer::new(self.site, limb),
            |drawer, (job, ((parent, course), draws))| {
                drawer.draw(
                    parent,
                    &self.prices(limb, course),
                    draws,
                    false,
                    &mut seed::stream(seed, &[job as u64]),
                )
            },
        );
        let mut broods = broods.collect::<Result<Vec<_>>>()?.into_iter();
        Ok(parents.iter().map(|_| broods.by_ref().take(courses.len()).collect()).collect())
    }

    /// Nothing is ranked, so it goes row by row: all that is drawn is the next layer.
    fn layer_of(&self, _: &Shoot) -> Milli {
        0
    }

    fn shortlist(&self, shoots: Vec<Shoot>, _: &Frontier) -> Shortlist {
        Shortlist::of(shoots.into_iter().map(|shoot| (shoot, 0.0)), self.rows)
    }

    fn survivors(&self, list: &Shortlist, clustering: &Clustering) -> Vec<bool> {
        list.medoids(clustering)
    }

    /// A chain ends when it must.
    fn consider_end(
        &self,
        _: usize,
        chain: &Chain,
        is_stuck: bool,
        ends: &mut BTreeMap<usize, End>,
    ) {
        if is_stuck {
            let mut chain = chain.clone();
            chain.front.family = ends.len();
            ends.insert(ends.len(), End { chain, rank: 0.0 });
        }
    }
}
