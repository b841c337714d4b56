//! Whole levels at a chosen difficulty. `docs/compose.md` explains the method.
//!
//! A `plan` marks out sites, and a `supply` offers structures for each. The `search` picks the
//! `layout` that the `heuristics` like best, and a `draft` of it gets its `discovery`. An
//! `audition` then finds its birds and its solution. A `run` repeats this until a level will do.

mod arc;
mod audition;
mod birds;
mod competition;
mod composer;
mod composition;
mod difficulty;
mod discovery;
mod draft;
mod heuristics;
mod layout;
mod library;
mod look;
mod outline;
mod plan;
mod run;
mod search;
mod secret;
mod shape;
mod site;
mod structure;
mod supply;
mod terrain;
#[cfg(test)]
mod tests;
mod theme;

pub(crate) use birds::NAIVE_PLAYS;
pub use competition::{Competition, Round};
pub use composer::Composer;
pub use composition::Composition;
pub use difficulty::Difficulty;
pub use discovery::Discovery;
pub(crate) use heuristics::Score;
pub(crate) use search::{Method, Search};
pub use terrain::Terrain;
