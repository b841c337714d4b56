//! The two genetic generators.
