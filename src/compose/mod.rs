//! Whole levels from a library of structures, by Monte Carlo tree search.
