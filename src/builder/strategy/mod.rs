//! The two ways to draw rows: good ones in a bond, or any, as the thesis does.

pub(super) mod ranked;
pub(super) mod uniform;
