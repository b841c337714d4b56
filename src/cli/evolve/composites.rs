//! `drystone evolve composites`

use std::path::PathBuf;

use super::common::Common;
use crate::cli::values::{choices, within};
use crate::cli::{Outcome, levels, terminal};
use crate::error::Result;
use crate::evolve::composites::{Crossover, Library, MAX_GENES, Mutation, Preset, Settings, Shape};
use crate::evolve::{Evolver, Selection};
use crate::game::Level;

/// Evolve columns of composites, and harvest new composites on the way
#[derive(clap::Args)]
#[command(after_help = "A run's summary.json lists the value that each option took.

Examples:
  drystone evolve composites --mask castle
  drystone evolve composites --library out/composites/library.json --seed 1
  drystone evolve composites --from out/tower")]
pub(super) struct Args {
    /// The thesis's parameters; other options change them
    #[arg(long)]
    preset: Option<Preset>,

    /// A shape for all: castle, house, pyramid, tower, wall, or seven heights such as 3,1,1,2,1,1,3
    #[arg(long, value_name = "SHAPE")]
    mask: Option<Shape>,

    #[command(flatten)]
    common: Common,

    /// Start from the library.json of an earlier run, in place of the built-in composites
    #[arg(long, value_name = "FILE", help_heading = "Library")]
    library: Option<PathBuf>,

    /// Add the structures of these level files or folders, and their parts, to the library
    #[arg(long, value_name = "LEVELS", num_args = 1.., help_heading = "Library")]
    from: Vec<PathBuf>,

    /// Whether groups that stand join the library during the run
    #[arg(long, value_name = "BOOL", help_heading = "Library", num_args = 0..=1)]
    #[arg(default_missing_value = "true")]
    harvest: Option<bool>,

    /// Composites in each individual of the first generation
    #[arg(long, value_name = "N", help_heading = "Operators", value_parser = within(1..=MAX_GENES))]
    length: Option<usize>,

    /// How a parent is chosen
    #[arg(long, help_heading = "Operators")]
    selection: Option<Selection>,

    /// How two parents are crossed, in their composites and in their masks
    #[arg(long, help_heading = "Operators")]
    crossover: Option<Crossover>,

    /// Parents in a generation, as a share of the population
    #[arg(long, value_name = "SHARE", help_heading = "Operators", value_parser = within(0.0..=1.0))]
    crossover_rate: Option<f64>,

    /// The mutations to use, with commas between them
    #[arg(long, value_name = "KINDS", help_heading = "Operators", value_delimiter = ',')]
    mutations: Option<Vec<Mutation>>,

    /// The share of children that get each mutation
    #[arg(long, value_name = "SHARE", help_heading = "Operators", value_parser = within(0.0..=1.0))]
    mutation_rate: Option<f64>,

    /// The share of a child's composites that a mutation touches
    #[arg(long, value_name = "SHARE", help_heading = "Operators", value_parser = within(0.0..=1.0))]
    gene_rate: Option<f64>,

    /// The size of the elite archive
    #[arg(long, value_name = "N", help_heading = "Operators", value_parser = within(0..=1000_usize))]
    elite: Option<usize>,

    /// The share of the fitness that comes from diversity
    #[arg(long, value_name = "SHARE", help_heading = "Fitness", value_parser = within(0.0..=1.0))]
    diversity: Option<f64>,
}

choices!(Preset {
    Paper = "paper": "Table 6.1 of the thesis, with 20 individuals for 10 generations",
});
choices!(Crossover {
    OnePoint = "one-point": "The children trade their ends",
    TwoPoint = "two-point": "The children trade their middles",
});
choices!(Mutation {
    Count = "count": "Add or remove composites",
    Material = "material": "Give composites another material",
    Composite = "composite": "Trade composites for others of the library",
    Position = "position": "Shift composites a little",
});
choices!(Selection {
    Tournament = "tournament": "The fitter of two",
    Roulette = "roulette": "With a chance in proportion to its fitness",
});

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        self.common.run("composites", Evolver::composites(self.settings(), self.library()?))
    }

    fn settings(&self) -> Settings {
        let base = self.preset.map_or_else(Settings::default, Settings::from);
        let base = self.mask.into_iter().fold(base, Settings::under);
        Settings {
            length: self.length.unwrap_or(base.length),
            selection: self.selection.unwrap_or(base.selection),
            crossover: self.crossover.unwrap_or(base.crossover),
            crossover_rate: self.crossover_rate.unwrap_or(base.crossover_rate),
            mutations: self.mutations.clone().unwrap_or(base.mutations),
            mutation_rate: self.mutation_rate.unwrap_or(base.mutation_rate),
            gene_rate: self.gene_rate.unwrap_or(base.gene_rate),
            elite: self.elite.unwrap_or(base.elite),
            diversity: self.diversity.unwrap_or(base.diversity),
            harvest: self.harvest.unwrap_or(base.harvest),
            ..base
        }
    }

    /// Its version is the one given, or else that of `--library`, or else that of `--from`.
    fn library(&self) -> Result<Library> {
        let inputs = levels::gather(&self.from, None)?;
        let first = inputs.first().map(|input| Level::read(&input.path)).transpose()?;
        let given = self.common.game.given;
        let mut library = match &self.library {
            Some(file) => given.into_iter().try_fold(Library::read(file)?, Library::in_game)?,
            None => Library::starter(given.or(first.map(|it| it.game())).unwrap_or_default()),
        };
        let bar = terminal::progress("importing", inputs.len() as u64);
        let mut unused = Vec::new();
        for input in bar.wrap_iter(inputs.iter()) {
            if library.import(&Level::read(&input.path)?) == 0 {
                unused.push(input.path.display());
            }
        }
        drop(bar);
        if let Some(first) = unused.first() {
            terminal::warn(format_args!(
                "{} of {} levels, {first} first, added no composite: their blocks do not stand \
                 alone or are in the library already, or the library is full",
                unused.len(),
                inputs.len()
            ));
        }
        Ok(library)
    }
}
