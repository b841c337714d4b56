//! Masks: how many composites go into each of seven columns.

use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

use crate::error::{Error, Result};
use crate::seed::Random;

pub(super) const COLUMNS: usize = 7;
pub(super) type ColumnCounts = [usize; COLUMNS];

const NAMED_SHAPES: [(&str, [u8; COLUMNS]); 5] = [
    ("castle", [3, 1, 1, 2, 1, 1, 3]),
    ("house", [0, 2, 2, 3, 2, 2, 0]),
    ("pyramid", [1, 1, 2, 3, 2, 1, 1]),
    ("tower", [0, 0, 1, 3, 1, 0, 0]),
    ("wall", [2, 3, 2, 3, 2, 3, 2]),
];

/// The filled cells in each column of a grid, which is three high in the named shapes.
///
/// It is parsed from `castle`, `house`, `pyramid`, `tower`, `wall`, or seven heights such as `3,1,1,2,1,1,3`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub struct Shape([u8; COLUMNS]);

/// Any way to share `count` composites among the columns is as likely as any other.
pub(super) fn random_mask(count: usize, random: &mut Random) -> ColumnCounts {
    let places = count + COLUMNS - 1;
    let bars = rand::seq::index::sample(random, places, COLUMNS - 1).into_iter().sorted();
    let (mut mask, mut start) = ([0; COLUMNS], 0);
    for (height, bar) in mask.iter_mut().zip(bars.chain([places])) {
        (*height, start) = (bar - start, bar + 1);
    }
    mask
}

impl Shape {
    /// Shares out `count` composites in proportion to the cells.
    pub(super) fn mask(self, count: usize) -> ColumnCounts {
        let cells =
            |columns: usize| self.0[..columns].iter().map(|&n| usize::from(n)).sum::<usize>();
        let before = |column| (2 * count * cells(column) + cells(COLUMNS)) / (2 * cells(COLUMNS));
        std::array::from_fn(|column| before(column + 1) - before(column))
    }

    /// A column's height, as a share of the tallest.
    pub(super) fn height(self, column: usize) -> f64 {
        f64::from(self.0[column]) / f64::from(self.0.into_iter().max().unwrap_or(1))
    }
}

impl FromStr for Shape {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let named = NAMED_SHAPES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text.trim()));
        let cells: Option<Vec<u8>> =
            text.split(',').map(|it| it.trim().parse::<u8>().ok()).collect();
        let typed = cells.and_then(|cells| cells.try_into().ok()).filter(|it| it != &[0; COLUMNS]);
        named.map(|&(_, cells)| cells).or(typed).map(Self).ok_or_else(|| {
            let names = NAMED_SHAPES.iter().map(|(name, _)| name).join(", ");
            Error::new(format!("`{text}` is not a mask"))
                .with_remedy(format!("give one of {names}, or seven heights such as 3,1,1,2,1,1,3"))
        })
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_random_mask_places_every_composite_and_favours_no_column() {
        let random = &mut crate::seed::stream(0, &[]);
        let masks = (0..2000).map(|_| random_mask(21, random)).collect_vec();
        assert!(masks.iter().all(|mask| mask.iter().sum::<usize>() == 21));
        for column in 0..COLUMNS {
            let total: usize = masks.iter().map(|mask| mask[column]).sum();
            assert!((5600..6400).contains(&total), "{total}");
        }
    }

    #[test]
    fn a_shaped_mask_follows_its_shape() {
        assert_eq!("Castle".parse::<Shape>().unwrap().mask(24), [6, 2, 2, 4, 2, 2, 6]);
        assert_eq!("0,0,1, 3,1,0,0".parse::<Shape>().unwrap().mask(11), [0, 0, 2, 7, 2, 0, 0]);
        for bad in ["0,0,0,0,0,0,0", "1,2,3", "1,1,1,1,1,1,-1", "fort"] {
            assert!(bad.parse::<Shape>().is_err(), "{bad}");
        }
    }
}
