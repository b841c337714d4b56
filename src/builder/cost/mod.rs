//! Likeness and style, with their weights in one table.

pub(super) mod prices;
pub(super) mod table;
pub(super) mod taste;
