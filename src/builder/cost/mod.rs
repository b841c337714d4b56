//! What a row costs: lost area, support and style.

pub(super) mod bond_costs;
pub(super) mod bonds;
pub(super) mod prices;
pub(super) mod table;
