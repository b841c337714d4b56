//! The candidates of a layer, as vectors and in words.

pub(super) mod candidates;
pub(super) mod vectors;
pub(super) mod words;
