//! The row graph; listing and drawing rows.

pub(super) mod drawer;
pub(super) mod graph;
pub(super) mod plain;
pub(super) mod positions;
pub(super) mod weights;
