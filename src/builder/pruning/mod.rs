//! Row vectors, and what survives.

pub(super) mod beam;
pub(super) mod vectors;
