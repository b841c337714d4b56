//! What to compose.

use super::composition::Composition;
use super::offers::Supply;
use super::offers::outline::scale_to_fit;
use super::offers::pool::StructurePool;
use super::offers::repeats::UsedStructures;
use super::plan::Requirements;
use super::plan::shape::LevelShape;
use super::plan::terrain::Terrain;
use super::run::ComposerRun;
use super::search::heuristics::Score;
use super::search::{LayoutSearch, Method};
use super::tuning::LARGEST_FEATURE;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::game::{Forbidden, Game, Level, MAX_LEVELS, MAX_PIGS, Point};
use crate::rate::Difficulty;
use crate::seed;
use crate::silhouette::Silhouette;

/// What levels to compose. Each setter matches an option of `drystone compose`, with its default.
///
/// ```no_run
/// use drystone::{Composer, Difficulty};
///
/// for composition in Composer::new().difficulty(Difficulty::Hard).count(3).compose()? {
///     assert!(composition.solution().wins(composition.level()));
/// }
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Composer {
    pub(crate) count: usize,
    pub(crate) seed: u64,
    pub(crate) difficulty: Difficulty,
    pub(crate) game: Game,
    pub(crate) terrain: Terrain,
    pigs: Option<[usize; 2]>,
    pub(crate) forbidden: Forbidden,
    pub(crate) feature: Option<Silhouette>,
    pub(crate) shape: Option<Silhouette>,
    sources: Option<Vec<Level>>,
    weights: Score,
    /// The structures of earlier runs, which this one does not repeat.
    seen: UsedStructures,
    pub(crate) search: LayoutSearch,
}

impl Default for Composer {
    fn default() -> Self {
        Self {
            count: 10,
            seed: 0,
            difficulty: Difficulty::default(),
            game: Game::default(),
            terrain: Terrain::default(),
            pigs: None,
            forbidden: Forbidden::default(),
            feature: None,
            shape: None,
            sources: None,
            weights: Score::DEFAULT,
            seen: UsedStructures::default(),
            search: LayoutSearch::default(),
        }
    }
}

impl Composer {
    /// The default heuristics.
    pub fn new() -> Self {
        Self::default()
    }

    /// The heuristics of Matthew Graves's paper, with its points.
    pub fn paper() -> Self {
        Self { weights: Score::PAPER, ..Self::default() }
    }

    /// How many levels. A longer run starts with the levels of a shorter one.
    pub fn count(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// The same seed gives the same levels.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// How hard the levels are.
    pub fn difficulty(self, difficulty: Difficulty) -> Self {
        Self { difficulty, ..self }
    }

    /// The version of the game that the levels are built for and won in.
    pub fn game(self, game: Game) -> Self {
        Self { game, ..self }
    }

    /// What the structures stand on.
    pub fn terrain(self, terrain: Terrain) -> Self {
        Self { terrain, ..self }
    }

    /// The least and the greatest number of pigs in a level, in place of the difficulty's.
    pub fn pigs(self, least: usize, most: usize) -> Self {
        Self { pigs: Some([least, most]), ..self }
    }

    /// Pairs of material and block to leave out.
    pub fn forbid(self, forbidden: Forbidden) -> Self {
        Self { forbidden, ..self }
    }

    /// A drawing or a word to be each level's main structure. It is scaled to leave room for the rest.
    pub fn feature(self, silhouette: Silhouette) -> Self {
        Self { feature: Some(silhouette), ..self }
    }

    /// An outline for each whole level to fill. It is scaled to the playable area.
    pub fn shape(self, silhouette: Silhouette) -> Self {
        Self { shape: Some(silhouette), ..self }
    }

    /// Takes the structures from these levels, in place of building them.
    pub fn structures_from(self, levels: Vec<Level>) -> Self {
        Self { sources: Some(levels), ..self }
    }

    /// The layouts that each search scores.
    pub fn iterations(self, iterations: u32) -> Self {
        Self { search: LayoutSearch { iterations, ..self.search }, ..self }
    }

    /// UCT's exploration constant, for scores that run from 0 to 1.
    pub fn exploration(self, exploration: f64) -> Self {
        Self { search: LayoutSearch { exploration, ..self.search }, ..self }
    }

    /// Whether to take the best of as many random layouts, to compare the tree search with.
    pub fn random_search(self, is_random: bool) -> Self {
        let method = if is_random { Method::Random } else { Method::Tree };
        Self { search: LayoutSearch { method, ..self.search }, ..self }
    }

    /// Composes the levels. There are fewer than were asked for if no more could be won.
    ///
    /// # Errors
    /// If an option is out of range, two cannot go together, or nothing can be built.
    pub fn compose(&self) -> Result<Vec<Composition>> {
        self.run(&Control::new(), |_| {})
    }

    /// As [`Composer::compose`], and `each` gets each level as soon as it is done. A cancelled
    /// run returns the levels that it has.
    pub fn run(
        &self,
        control: &Control,
        mut each: impl FnMut(&Composition),
    ) -> Result<Vec<Composition>> {
        let mut run = ComposerRun {
            requirements: self.requirements()?,
            weights: self.weights(),
            search: self.search,
            control: control.quiet(),
            seen: self.seen.clone(),
            has_built: false,
        };
        let mut levels = Vec::new();
        for number in 0..self.count as u64 {
            let seed = seed::derive(self.seed, &[self.difficulty as u64, number]);
            let Some(level) = run.level(seed) else { break };
            each(&level);
            levels.push(level);
            control.report("composing", levels.len(), self.count);
        }
        if run.has_built || control.is_cancelled() { Ok(levels) } else { Err(self.unbuildable()) }
    }

    /// The same composer for a later run, by its number, that follows these levels.
    pub(super) fn after<'a>(
        mut self,
        earlier: impl Iterator<Item = &'a Composition>,
        number: usize,
    ) -> Self {
        earlier.for_each(|level| self.seen.add(&level.unplayed.fingerprints));
        Self { seed: seed::derive(self.seed, &[number as u64]), ..self }
    }

    /// The rings of its shape, in the levels' coordinates.
    pub(crate) fn outline(&self) -> Vec<Vec<Point>> {
        self.shape.iter().flat_map(|shape| LevelShape::new(shape).rings()).collect()
    }

    pub(super) fn requirements(&self) -> Result<Requirements> {
        self.check()?;
        let Self { difficulty, pigs, terrain, game, .. } = *self;
        let library =
            |levels: &Vec<Level>| StructurePool::of(levels, &self.forbidden, game, self.seed);
        let library = self.sources.as_ref().map(library).transpose()?;
        let supply = Supply { library, forbidden: self.forbidden.clone(), game };
        let scaled = |feature: &Silhouette| {
            let height = feature.bounds().top * scale_to_fit(feature, LARGEST_FEATURE);
            feature.clone().with_height(height).map_err(|_| self.unbuildable())
        };
        let (feature, shape) = (
            self.feature.as_ref().map(scaled).transpose()?,
            self.shape.as_ref().map(LevelShape::new),
        );
        Ok(Requirements { supply, difficulty, pigs, terrain, feature, shape })
    }

    pub(crate) fn is_papers(&self) -> bool {
        self.weights == Score::PAPER
    }

    fn weights(&self) -> Score {
        if self.shape.is_some() && !self.is_papers() {
            self.weights.for_a_shape()
        } else {
            self.weights
        }
    }

    fn check(&self) -> Result<()> {
        let [least, most] = self.pigs.unwrap_or([1, 1]);
        let limits = [
            ("the count", self.count as f64, 1.0, MAX_LEVELS as f64),
            ("the least number of pigs", least as f64, 1.0, MAX_PIGS as f64),
            ("the greatest number of pigs", most as f64, least as f64, MAX_PIGS as f64),
            ("the number of iterations", self.search.iterations.into(), 1.0, 1e6),
            ("the exploration constant", self.search.exploration, 0.0, 100.0),
        ];
        for (name, value, least, most) in limits {
            if !(least..=most).contains(&value) {
                let error = Error::new(format!("{name} is {value}, which is outside its limits"));
                return Err(error.with_remedy(format!("give a value from {least} to {most}")));
            }
        }
        if self.feature.is_some() && self.shape.is_some() {
            let error = Error::new("a level that fills a shape has no room for a feature");
            return Err(error.with_remedy("give one of the two"));
        }
        Ok(())
    }

    fn unbuildable(&self) -> Error {
        match self.feature.as_ref().or(self.shape.as_ref()) {
            Some(shape) => Error::new(format!(
                "no structure fits `{}` at the size that a level has room for",
                shape.name()
            ))
            .with_remedy("give a bolder shape or a shorter word, or forbid fewer blocks"),
            None => Error::new("no structure can be built from the blocks that are allowed")
                .with_remedy("forbid fewer blocks"),
        }
    }
}
