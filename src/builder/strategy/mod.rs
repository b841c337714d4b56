//! The two ways to steer the search: by likeness and style, or blindly as the thesis does.

pub(super) mod ranked;
pub(super) mod uniform;
