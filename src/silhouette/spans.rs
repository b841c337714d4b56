//! The free spans of a horizontal band.
