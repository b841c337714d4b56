//! `drystone evolve`

mod common;
mod composites;
mod free_form;

use super::Outcome;
use crate::error::Result;

/// Evolve structures without a silhouette
#[derive(clap::Args)]
#[command(after_help = "Examples:
  drystone evolve free-form --seed 3
  drystone evolve composites --mask castle")]
pub(super) struct Args {
    #[command(subcommand)]
    generator: GeneratorCommand,
}

#[derive(clap::Subcommand)]
enum GeneratorCommand {
    FreeForm(free_form::Args),
    Composites(composites::Args),
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        match self.generator {
            GeneratorCommand::FreeForm(args) => args.run(),
            GeneratorCommand::Composites(args) => args.run(),
        }
    }
}
