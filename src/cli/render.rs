//! `drystone render`

use super::Outcome;
use crate::text::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        Err(Error::new("`render` is not built yet"))
    }
}
