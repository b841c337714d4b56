//! Whole levels at a chosen difficulty. `docs/compose.md` explains the method.
//!
//! The folders are its steps. A `plan` marks out sites, and each gets `offers` of structures. The
//! `search` picks the best layout of those, which then gets a `discovery`. A `run` repeats this
//! until a level can be given its birds and its solution.

mod competition;
mod composer;
mod composition;
mod discovery;
mod offers;
mod plan;
mod run;
mod search;
#[cfg(test)]
mod tests;
mod tuning;
mod unplayed;

pub use competition::{Competition, Round};
pub use composer::Composer;
pub use composition::Composition;
pub use discovery::Discovery;
pub use plan::terrain::Terrain;
pub(crate) use search::heuristics::Score;
pub(crate) use search::{LayoutSearch, Method};
