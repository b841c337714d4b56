//! Likeness and style, with their weights.

pub(super) mod bonds;
pub(super) mod prices;
pub(super) mod table;
pub(super) mod taste;
