//! Bytes to text in any usual encoding.

mod json;
mod number;
mod source;
mod table;

pub(crate) use number::point;
pub(crate) use source::{Source, read_bytes};
pub(crate) use table::{Row, Table};
