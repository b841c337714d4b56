//! Bytes to text in any usual encoding.

mod formats;
mod json;
mod number;
mod source;
mod table;
pub(crate) mod zip;

pub(crate) use formats::other_format;
pub(crate) use number::{half_width, point, rounded, to_thousandths};
pub(crate) use source::{Source, exists, read_bytes};
pub(crate) use table::{Table, TableRow};
