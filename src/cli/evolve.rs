//! `drystone evolve`

use super::Outcome;
use crate::text::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        Err(Error::new("`evolve` is not built yet"))
    }
}
