//! What fits where: the shape as lines, its limbs, and the room for each row.

pub(super) mod bands;
pub(super) mod limbs;
pub(super) mod outlook;
pub(super) mod plot;
pub(super) mod region;
pub(super) mod site;
