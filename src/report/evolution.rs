//! The files of an evolution.
