//! Parsers for the values of options.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

/// Parses a number, and names its limits if it is outside them.
pub(super) fn within<T: FromStr + PartialOrd + Display + Clone>(
    limits: RangeInclusive<T>,
) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        let number = text.trim().parse().ok().filter(|number| limits.contains(number));
        number.ok_or_else(|| {
            format!("give a number within the limits {} to {}", limits.start(), limits.end())
        })
    }
}

/// Parses `MIN,MAX`, or one number for both.
pub(super) fn pair(
    limits: RangeInclusive<usize>,
) -> impl Fn(&str) -> Result<[usize; 2], String> + Clone {
    let number = within(limits);
    move |text| {
        let (least, most) = text.split_once(',').unwrap_or((text, text));
        let pair = [number(least)?, number(most)?];
        pair.is_sorted().then_some(pair).ok_or_else(|| "give the smaller number first".to_owned())
    }
}
