//! Furnishing, agents and solutions.

pub(crate) mod furnish;
