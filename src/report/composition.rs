//! The files of a composition.
