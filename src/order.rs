//! Keys for sorting by a floating-point number.
//!
//! They go with `sort_by_cached_key`, whose callers share one compiled sort. `sort_by` compiles
//! another for each caller, which lengthens a clean build.

use ordered_float::OrderedFloat;

/// Puts the lowest number first.
pub(crate) fn rising(number: impl Into<f64>) -> OrderedFloat<f64> {
    OrderedFloat(number.into())
}

/// Puts the highest number first.
pub(crate) fn falling(number: impl Into<f64>) -> OrderedFloat<f64> {
    -rising(number)
}
