//! Bytes to text in any usual encoding.

mod json;
mod number;
mod source;
mod table;
pub(crate) mod zip;

pub(crate) use number::point;
pub(crate) use source::{Source, exists, read_bytes};
pub(crate) use table::{Row, Table};
