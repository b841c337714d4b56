//! A whole build: passes of the search, until enough structures are chosen.

use std::cell::Cell;

use rayon::prelude::*;

use super::chain::Chain;
use super::finish::draft::Draft;
use super::finish::flaws::{self, Flaw};
use super::kept::{Kept, KeptRows};
use super::layer::Layer;
use super::options::{Options, Recipe, Weighting};
use super::outcome::Build;
use super::search::{Pass, Strategy};
use super::selection::{Chooser, Judging, MOST_PER_PASS, STANDARDS, Standard};
use super::space::outlook::Outlook;
use super::space::plot::Plot;
use super::space::site::Site;
use super::strategy::ranked::Ranked;
use super::strategy::uniform::Uniform;
use super::structure::{Furnisher, Structure};
use super::tally::{NextPass, Tally};
use super::timings::{Stage, Timings};
use super::tuning::{
    CHAINS_PER_STRUCTURE, FIRST_PASS_WIDTH, LARGE_AREA, LOWERED_TENTHS, MOST_EMPTY_PASSES,
};
use crate::control::Control;
use crate::error::Result;
use crate::seed;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::Milli;

/// The structures that show what can be built, when the build's own method is too weak to.
const FLAW_PROBES: usize = 4;

struct Passes<'a> {
    silhouette: &'a Silhouette,
    options: &'a Options,
    control: &'a Control,
    plot: Plot,
    site: Site<'a>,
    kept_rows: KeptRows,
    /// About the most that rows can cover. The thesis's method does not look ahead.
    best_cover: Option<f32>,
    layers: Vec<Layer>,
    timings: Timings,
    selection: Chooser,
    done: usize,
    /// The lowest standard allowed so far. Past the last, the build gives up.
    lowest: usize,
}

pub(super) fn build(
    silhouette: &Silhouette,
    options: &Options,
    kept: &Kept,
    control: &Control,
    accepted: &mut dyn FnMut(&Structure),
) -> Result<Build> {
    let mut passes = Passes::new(silhouette, options, kept, control)?;
    passes.find_first(accepted)?;
    while passes.goes_on() {
        // Some drafts will be poor, alike, or fall. The last few wanted are the hardest to find.
        let aim = passes.wanted().max(options.count.min(MOST_PER_PASS) / 2).min(MOST_PER_PASS);
        let drafts = passes.search((CHAINS_PER_STRUCTURE * aim as f32) as usize + 3)?;
        passes.judge(drafts, accepted)?;
    }
    let flaws = passes.flaws();
    let Passes { plot, layers, timings, selection: Chooser { chosen, rejected, .. }, .. } = passes;
    Ok(Build {
        silhouette: silhouette.clone(),
        options: options.clone(),
        origin: plot.origin,
        structures: chosen,
        flaws,
        layers,
        timings,
        rejected,
    })
}

impl<'a> Passes<'a> {
    fn new(
        silhouette: &'a Silhouette,
        options: &'a Options,
        kept: &Kept,
        control: &'a Control,
    ) -> Result<Self> {
        let (is_ranked, mut timings) =
            (options.recipe.weighting == Weighting::Likeness, Timings::default());
        let site = timings
            .time(Stage::Rows, || Site::survey(silhouette, options, Milli::MAX, is_ranked))?;
        Ok(Self {
            silhouette,
            options,
            control,
            plot: Plot::new(silhouette, options.game),
            kept_rows: KeptRows::of(kept, &site)?,
            best_cover: is_ranked.then(|| Outlook::best_cover(&site)),
            site,
            layers: Vec::new(),
            timings,
            selection: Chooser::default(),
            done: 0,
            lowest: if is_ranked { 0 } else { STANDARDS.len() - 1 },
        })
    }

    fn wanted(&self) -> usize {
        self.options.count - self.selection.chosen.len()
    }

    fn goes_on(&self) -> bool {
        let may_pass = self.lowest < STANDARDS.len() && !self.is_at_limit();
        let has_nothing = self.selection.chosen.is_empty() && self.done < MOST_EMPTY_PASSES;
        self.wanted() > 0 && (may_pass || has_nothing) && !self.control.is_cancelled()
    }

    fn is_at_limit(&self) -> bool {
        self.options.recipe.passes.is_some_and(|most| self.done >= most)
    }

    /// A full pass over a large shape keeps its user waiting, so a narrow one finds the first
    /// structure, if that is near the best that the shape allows.
    fn find_first(&mut self, accepted: &mut dyn FnMut(&Structure)) -> Result<()> {
        let is_long = self.site.area > LARGE_AREA
            && self.options.count > 5 * FIRST_PASS_WIDTH
            && self.options.recipe.passes.is_none();
        let Some(best_cover) = self.best_cover.filter(|_| is_long) else { return Ok(()) };
        let mut drafts = self.search(FIRST_PASS_WIDTH)?;
        drafts.retain(|draft| draft.cover >= f64::from(best_cover) - STANDARDS[0].shortfall);
        self.selection.admit(drafts, self.options.density);
        self.choose(1, STANDARDS[0], accepted)
    }

    /// One pass of up to `width` chains, and a draft of each.
    fn search(&mut self, width: usize) -> Result<Vec<Draft>> {
        let (site, options, control, number) = (&self.site, self.options, self.control, self.done);
        let (chosen, due) =
            (self.selection.chosen.len(), self.wanted().min(MOST_PER_PASS).min(width - 1));
        self.done += 1;
        let mut random = seed::stream(options.seed, &[number as u64]);
        let strategy: Box<dyn Strategy> = match self.best_cover {
            Some(best_cover) => Box::new(Ranked::new(site, width, best_cover, &mut random)),
            None => Box::new(Uniform::new(site)),
        };
        // Chains that waited at a third go on from lower down than the last ones to get there.
        let furthest = Cell::new(0.0);
        let reached = |share: f64| {
            let share = share.max(furthest.get());
            furthest.set(share);
            control.report(
                "building",
                100 * chosen + (100.0 * share * due as f64) as usize,
                100 * options.count,
            )
        };
        let Self { plot, kept_rows, layers, timings, .. } = self;
        let chains = Pass {
            site,
            plot: *plot,
            kept_rows,
            strategy: &*strategy,
            width,
            number,
            layers,
            timings,
            control,
            reached: &reached,
        }
        .run()?;
        let draft = |(index, chain): (usize, &Chain)| {
            let random = seed::stream(options.seed, &[number as u64, u64::MAX, index as u64]);
            let any = chain.bonds.into_iter().flatten().next().unwrap_or(0);
            let costs_by_third = chain.bonds.map(|bond| strategy.costs(bond.unwrap_or(any)));
            (!control.is_cancelled()).then(|| {
                Draft::finish(&chain.stacks(), &kept_rows.blocks, site, costs_by_third, random)
            })?
        };
        let drafts = chains.par_iter().enumerate().with_max_len(1).filter_map(draft);
        Ok(timings.time(Stage::Finishing, || drafts.collect()))
    }

    /// Chooses among the drafts, and sets the terms of the next pass.
    fn judge(&mut self, drafts: Vec<Draft>, accepted: &mut dyn FnMut(&Structure)) -> Result<()> {
        let tallest =
            drafts.iter().flat_map(|draft| &draft.blocks).map(|block| block.top).max().unwrap_or(0);
        let (offered, wanted, before) = (drafts.len(), self.wanted(), self.selection.rejected);
        self.selection.admit(drafts, self.options.density);
        let count = self.selection.chosen.len() + wanted.min(MOST_PER_PASS);
        let lowest = if self.is_at_limit() { STANDARDS.len() } else { self.lowest };
        for standard in STANDARDS.into_iter().take(lowest + 1) {
            self.choose(count, standard, accepted)?;
        }
        let after = self.selection.rejected;
        let tally = Tally {
            wanted,
            offered,
            stood: wanted - self.wanted() + after.off_target - before.off_target,
            fell: after.fell - before.fell,
            all_chosen: self.selection.chosen.len(),
            all_fell: after.fell,
        };
        match tally.next_pass() {
            NextPass::Same => {}
            NextPass::LowerStandard => self.lowest += 1,
            NextPass::LowerStacks => {
                self.lower_ceiling(tallest.min(self.site.stack) / 10 * LOWERED_TENTHS);
            }
        }
        Ok(())
    }

    fn choose(
        &mut self,
        count: usize,
        standard: Standard,
        accepted: &mut dyn FnMut(&Structure),
    ) -> Result<()> {
        let furnisher = Furnisher {
            silhouette: self.silhouette,
            plot: self.plot,
            options: self.options,
            layers: &self.layers,
        };
        let mut judging = Judging { furnisher, control: self.control, accepted };
        self.timings.time(Stage::Physics, || self.selection.choose(count, standard, &mut judging))
    }

    /// Starts afresh with lower stacks, if the kept rows allow that.
    fn lower_ceiling(&mut self, ceiling: Milli) {
        let may_lower = self.best_cover.is_some() && self.kept_rows.blocks.is_empty();
        match Site::survey(self.silhouette, self.options, ceiling, true) {
            Ok(site) if may_lower && site.stack < self.site.stack => {
                (self.site, self.kept_rows) = (site, KeptRows::default());
                self.selection.start_afresh();
            }
            _ => self.lowest += 1,
        }
    }

    fn flaws(&mut self) -> Vec<Flaw> {
        if self.control.is_cancelled() || !self.options.finds_flaws {
            return Vec::new();
        }
        let recipe = Recipe { ledges: self.options.recipe.ledges, ..Recipe::DEFAULT };
        let probe = Options { count: FLAW_PROBES, winnable: false, recipe, ..self.options.clone() };
        let is_proof = self.options.recipe.is_thorough() && !self.selection.chosen.is_empty();
        if is_proof || *self.options == probe {
            let find = || flaws::find(&self.site, &self.selection.reached, self.kept_rows.top());
            return self.timings.time(Stage::Finishing, find);
        }
        build(self.silhouette, &probe, &Kept::default(), &self.control.quiet(), &mut |_| {})
            .map_or_else(|_| Vec::new(), |build| build.flaws)
    }
}
