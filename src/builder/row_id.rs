//! The id of a row, as it is written in the CSV files and given to `--keep`.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};

/// Names a row of a build, as `r07-012`: the twelfth row of the seventh layer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RowId {
    pub(crate) layer: usize,
    pub(crate) member: usize,
}

impl fmt::Display for RowId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "r{:02}-{:03}", self.layer + 1, self.member + 1)
    }
}

impl FromStr for RowId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        let numbers = text.trim().strip_prefix(['r', 'R']).and_then(|rest| rest.split_once('-'));
        let id = numbers.and_then(|(layer, member)| {
            Some(Self { layer: index(layer)?, member: index(member)? })
        });
        id.ok_or_else(|| {
            Error::new(format!("`{}` is not the id of a row", text.escape_debug()))
                .with_remedy("ids are in the first column of a row CSV, and look like r07-012")
        })
    }
}
