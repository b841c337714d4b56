//! The public interface of both generators.

use serde::Serialize;

use super::composites::{self, Composites, Library};
use super::free_form::{self, FreeForm};
use super::generations::{Algorithm, Generation, Schedule, Stop, evolve};
use super::levels::{Evolved, Request};
use super::{Goal, check_setting};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::game::{Forbidden, Game, PLAYABLE};

/// On all islands together.
const MAX_INDIVIDUALS: usize = 20_000;

/// Evolves levels that need no silhouette. What is not set comes from the generator's settings.
///
/// ```
/// use drystone::evolve::{Evolver, free_form::Settings};
///
/// let evolver = Evolver::free_form(Settings::default()).count(1).height(3.0).generations(2);
/// let evolution = evolver.evolve()?;
/// assert!(evolution.levels()[0].level.check().stands());
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Evolver {
    generator: Generator,
    request: Request,
    game: Option<Game>,
    forbid: Forbidden,
    height: Option<f64>,
    islands: Option<usize>,
    population: Option<usize>,
    generations: Option<usize>,
    patience: Option<usize>,
    target: Option<f64>,
}

/// A generator with its settings, as a summary lists them.
#[derive(Debug, Clone, Serialize)]
#[serde(untagged)]
pub(crate) enum Generator {
    FreeForm(free_form::Settings),
    Composites {
        #[serde(flatten)]
        settings: composites::Settings,
        #[serde(skip)]
        library: Library,
    },
}

/// A finished run.
#[derive(Debug, Clone)]
pub struct Evolution {
    pub(crate) generator: Generator,
    pub(crate) request: Request,
    pub(crate) higher_is_fitter: bool,
    history: Vec<Generation>,
    stop: Stop,
    levels: Vec<Evolved>,
}

impl Evolver {
    /// Evolves loose blocks, for stillness and height.
    pub fn free_form(settings: free_form::Settings) -> Self {
        Self::of(Generator::FreeForm(settings))
    }

    /// Evolves columns of a library's composites, and harvests new ones on the way.
    pub fn composites(settings: composites::Settings, library: Library) -> Self {
        Self::of(Generator::Composites { settings, library })
    }

    fn of(generator: Generator) -> Self {
        Self {
            generator,
            request: Request { count: 5, pigs: [2, 4], seed: 0 },
            game: None,
            forbid: Forbidden::default(),
            height: None,
            islands: None,
            population: None,
            generations: None,
            patience: None,
            target: None,
        }
    }

    /// The levels to make, up to 1000. By default 5.
    pub fn count(self, count: usize) -> Self {
        Self { request: Request { count, ..self.request }, ..self }
    }

    /// The same seed gives the same levels.
    pub fn seed(self, seed: u64) -> Self {
        Self { request: Request { seed, ..self.request }, ..self }
    }

    /// The least and the most pigs in a level, from 1 to 20. By default 2 and 4.
    pub fn pigs(self, least: usize, most: usize) -> Self {
        Self { request: Request { pigs: [least, most], ..self.request }, ..self }
    }

    /// The version of the game. By default the library's, or classic.
    pub fn game(self, game: Game) -> Self {
        Self { game: Some(game), ..self }
    }

    /// Pairs of material and block to leave out.
    pub fn forbid(self, forbid: Forbidden) -> Self {
        Self { forbid, ..self }
    }

    /// The height to aim for, from 1 to 9.5. With a preset, it turns the height objective on.
    pub fn height(self, height: f64) -> Self {
        Self { height: Some(height), ..self }
    }

    /// Populations that evolve apart. By default one for each level, and with a preset one.
    pub fn islands(self, islands: usize) -> Self {
        Self { islands: Some(islands), ..self }
    }

    /// The individuals on each island, from 2 to 2000.
    pub fn population(self, population: usize) -> Self {
        Self { population: Some(population), ..self }
    }

    /// Stops after this many generations.
    pub fn generations(self, generations: usize) -> Self {
        Self { generations: Some(generations), ..self }
    }

    /// Stops after this many generations in which no child wins a place.
    pub fn patience(self, patience: usize) -> Self {
        Self { patience: Some(patience), ..self }
    }

    /// Stops once the best of every island is fitter than this.
    pub fn target(self, target: f64) -> Self {
        Self { target: Some(target), ..self }
    }

    /// Runs until a stopping rule holds.
    ///
    /// # Errors
    /// If a setting is out of its range, or every block is forbidden.
    pub fn evolve(&self) -> Result<Evolution> {
        self.run(&Control::new())
    }

    /// Evolves under a [`Control`]. A cancelled run ends with its generation, and gives its levels.
    ///
    /// # Errors
    /// As [`Evolver::evolve`].
    pub fn run(&self, control: &Control) -> Result<Evolution> {
        let Request { count, pigs: [least, most], .. } = self.request;
        check_setting("count", count, 1..=1000)?;
        check_setting("most pigs", most, 1..=20)?;
        check_setting("least pigs", least, 1..=most)?;
        self.height.map_or(Ok(()), |it| check_setting("height", it, 1.0..=PLAYABLE.height()))?;
        match self.generator.clone() {
            Generator::FreeForm(base) => {
                let goal = self.goal(base.goal, free_form::Settings::default().goal);
                let settings = free_form::Settings {
                    schedule: self.schedule(base.schedule, base.is_preset)?,
                    goal: goal.map(|goal| Goal { least_blocks: base.blocks[0], ..goal }),
                    forbid: self.forbid.clone(),
                    game: self.game.unwrap_or_default(),
                    ..base
                };
                let algorithm = FreeForm::new(settings.clone())?;
                Ok(self.run_algorithm(algorithm, settings.schedule, control, |_| {
                    Generator::FreeForm(settings)
                }))
            }
            Generator::Composites { settings: base, library } => {
                let settings = composites::Settings {
                    schedule: self.schedule(base.schedule, base.is_preset)?,
                    goal: self.goal(base.goal, composites::Settings::default().goal),
                    forbid: self.forbid.clone(),
                    game: self.game.unwrap_or(library.game()),
                    ..base
                };
                let algorithm = Composites::new(settings.clone(), library.in_game(settings.game)?)?;
                Ok(self.run_algorithm(algorithm, settings.schedule, control, |algorithm| {
                    Generator::Composites { settings, library: algorithm.library().clone() }
                }))
            }
        }
    }

    fn run_algorithm<S: Algorithm>(
        &self,
        algorithm: S,
        schedule: Schedule,
        control: &Control,
        describe: impl FnOnce(&S) -> Generator,
    ) -> Evolution {
        let run = evolve(algorithm, &schedule, self.request.seed, control);
        Evolution {
            generator: describe(&run.algorithm),
            request: self.request,
            higher_is_fitter: S::HIGHER_IS_FITTER,
            levels: run.levels(&self.request),
            history: run.history,
            stop: run.stop,
        }
    }

    fn schedule(&self, base: Schedule, is_preset: bool) -> Result<Schedule> {
        let usual_islands = if is_preset { base.islands } else { self.request.count };
        let schedule = Schedule {
            islands: self.islands.unwrap_or(usual_islands),
            population: self.population.unwrap_or(base.population),
            generations: self.generations.unwrap_or(base.generations),
            patience: self.patience.or(base.patience),
            target: self.target.or(base.target),
        };
        check_setting("islands", schedule.islands, 1..=1000)?;
        check_setting("population", schedule.population, 2..=2000)?;
        check_setting("generations", schedule.generations, 0..=100_000)?;
        let individuals = schedule.islands * schedule.population;
        if individuals > MAX_INDIVIDUALS {
            let cause =
                format!("{individuals} individuals are over the limit of {MAX_INDIVIDUALS}");
            return Err(Error::new(cause).with_remedy("lower --population or --islands"));
        }
        Ok(schedule)
    }

    fn goal(&self, base: Option<Goal>, default: Option<Goal>) -> Option<Goal> {
        self.height.zip(default).map(|(height, goal)| Goal { height, ..goal }).or(base)
    }
}

impl Generator {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::FreeForm(_) => "free-form",
            Self::Composites { .. } => "composites",
        }
    }
}

impl Evolution {
    /// The levels that stand, the best first. There may be fewer than were asked for.
    pub fn levels(&self) -> &[Evolved] {
        &self.levels
    }

    /// The figures of each generation, the founders first.
    pub fn history(&self) -> &[Generation] {
        &self.history
    }

    /// The rule that ended it.
    pub fn stop(&self) -> Stop {
        self.stop
    }

    /// For composites: the library with all that was harvested.
    pub fn library(&self) -> Option<&Library> {
        match &self.generator {
            Generator::FreeForm(_) => None,
            Generator::Composites { library, .. } => Some(library),
        }
    }
}
