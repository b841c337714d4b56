//! A whole build: passes of the search over each part of the shape, until the jury has enough.

use std::sync::Arc;

use geo::{MultiPolygon, unary_union};
use rayon::prelude::*;

use super::Build;
use super::block::Course;
use super::chain::Chain;
use super::flaws::{self, Flaw};
use super::jury::{BATCH, Jury};
use super::options::{Options, Recipe, Weighting};
use super::plot::Plot;
use super::search::{Layer, Pass};
use super::site::Site;
use super::structure::{Structure, Wall};
use super::taste::Taste;
use super::timings::{Stage, Timings};
use crate::error::{Error, Result};
use crate::seed;
use crate::silhouette::Silhouette;

/// Among several parts, a chain that costs this share of its part more than the best is left
/// out, and a better one serves twice.
const POOR: f32 = 0.08;

/// The finished chains of one part, best first, and their families' tastes.
struct Harvest {
    chains: Vec<Arc<Chain>>,
    tastes: Vec<Taste>,
}

struct Works<'a> {
    options: &'a Options,
    plot: Plot,
    sites: Vec<Site<'a>>,
    layers: Vec<Layer>,
    timings: Timings,
}

/// `progress` hears the share of the work that is done.
pub(super) fn build(
    silhouette: &Silhouette,
    options: &Options,
    progress: &dyn Fn(f64),
) -> Result<Build> {
    let (plot, mut timings) = (Plot::new(silhouette), Timings::default());
    let sites = timings.time(Stage::Rows, || survey(&plot, options))?;
    let mut works = Works { options, plot, sites, layers: Vec::new(), timings };
    let mut jury = Jury::new(options, silhouette.area());
    let most_families = options.recipe.most_families();
    while jury.wanted() > 0 {
        let aim = jury.aim().min(most_families);
        let (done, due) = (jury.chosen.len() as f64, aim.min(jury.wanted()) as f64);
        let reached = |share: f64| progress((done + share * due) / options.count as f64);
        for site in &mut works.sites {
            (site.likeness, site.ceiling) = (jury.likeness(), jury.ceiling);
        }
        // Some chains will be poor, fall, or die out.
        let harvests = works.search(jury.passes, most_families.min(aim + aim / 4 + 3), &reached)?;
        let structures = works.finish(jury.passes, &harvests);
        works.timings.time(Stage::Physics, || jury.judge(structures, aim));
    }
    let Works { plot, layers, mut timings, .. } = works;
    let Jury { chosen: structures, fell, unwon, .. } = jury;
    let flaws = timings.time(Stage::Finishing, || flaws_of(silhouette, &structures, options));
    Ok(Build {
        structures,
        flaws,
        origin: plot.origin,
        timings,
        options: options.clone(),
        layers,
        fell,
        unwon,
    })
}

impl Works<'_> {
    fn search(
        &mut self,
        number: usize,
        chains: usize,
        reached: &dyn Fn(f64),
    ) -> Result<Vec<Harvest>> {
        let mut harvests = Vec::new();
        for (part, site) in self.sites.iter().enumerate() {
            let mut pass = Pass::new(site, number, part, chains);
            let reached = |share: f64| reached((part as f64 + share) / self.sites.len() as f64);
            let mut chains = pass.run(&mut self.layers, &mut self.timings, &reached)?;
            let cost = |chain: &Chain| chain.tally.final_cost(site);
            chains.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
            if let Some(best) = chains.first().filter(|_| self.sites.len() > 1) {
                let limit = cost(best) + POOR * site.likeness * site.area_above(0);
                chains.retain(|chain| cost(chain) <= limit);
            }
            harvests.push(Harvest { chains, tastes: pass.tastes });
        }
        Ok(harvests)
    }

    /// A structure takes the chains of one rank, one from each part.
    fn finish(&mut self, number: usize, harvests: &[Harvest]) -> Vec<Structure> {
        let Self { options, plot, sites, layers, timings } = self;
        let structure = |rank: usize| {
            let walls = harvests.iter().zip(&*sites).filter_map(|(harvest, site)| {
                let chain = harvest.chains.iter().cycle().nth(rank)?;
                Some(Wall { chain, site, taste: &harvest.tastes[chain.family] })
            });
            let mut random = seed::stream(options.seed, &[number as u64, u64::MAX, rank as u64]);
            Structure::finish(walls, plot, options, layers, &mut random)
        };
        let most = |harvest: &Harvest| {
            if harvests.len() > 1 && !harvest.chains.is_empty() {
                harvest.tastes.len()
            } else {
                harvest.chains.len()
            }
        };
        let ranks = 0..harvests.iter().map(most).max().unwrap_or(0);
        timings.time(Stage::Finishing, || {
            ranks.into_par_iter().with_max_len(1).map(structure).collect()
        })
    }
}

/// Separate parts are searched apart, so that each has rows of the heights that suit it.
fn survey<'a>(plot: &Plot, options: &'a Options) -> Result<Vec<Site<'a>>> {
    let (axis, parts) = if options.symmetric {
        plot.symmetric_core().map(|(axis, core)| (Some(axis), vec![core]))?
    } else if options.recipe.weighting == Weighting::Likeness {
        (None, plot.parts())
    } else {
        (None, vec![plot.silhouette.clone()])
    };
    let mut sites: Vec<Site> =
        parts.iter().map(|part| Site::survey(part, plot.grid_start(), options, axis)).collect();
    sites.retain(|site| Course::all().any(|course| !site.band(0, course).spans.is_empty()));
    if !sites.is_empty() {
        Ok(sites)
    } else if options.forbid.leaves(Course::PLANKS.variants()[0].block) {
        let cause = "the shape is too small for any block: none fits on the ground inside it";
        Err(Error::new(cause).with_remedy(
            "make its base at least 0.21 wide and 0.24 high, or scale it up with `--height`",
        ))
    } else {
        let cause = "no block that is allowed fits on the ground inside the shape";
        Err(Error::new(cause).with_remedy("forbid fewer blocks"))
    }
}

/// A weaker search misses parts that could well be built, so it proves nothing.
fn flaws_of(silhouette: &Silhouette, structures: &[Structure], options: &Options) -> Vec<Flaw> {
    let Recipe { pruning, vectors, passes, .. } = options.recipe;
    if structures.is_empty()
        || options.recipe != (Recipe { pruning, vectors, passes, ..Recipe::DEFAULT })
    {
        return Vec::new();
    }
    let reached: MultiPolygon =
        unary_union(structures.iter().take(BATCH).map(|structure| &structure.covered));
    flaws::find(silhouette, &reached)
}
