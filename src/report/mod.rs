//! CSV, pictures, the HTML page, and safe writing of an output folder.

pub(crate) mod build;
pub(crate) mod evolution;
pub(crate) mod preview;
pub(crate) mod replay;
