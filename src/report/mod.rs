//! CSV, pictures and the HTML page.

pub(crate) mod build;
pub(crate) mod comparison;
pub(crate) mod composition;
pub(crate) mod evolution;
pub(crate) mod findings;
pub(crate) mod gallery;
pub(crate) mod page;
pub(crate) mod picture;
pub(crate) mod preview;
pub(crate) mod replay;
pub(crate) mod table;
