//! Bytes to text in any usual encoding, and errors that point at a line.

mod error;
mod number;
mod source;
mod table;

pub(crate) use error::did_you_mean;
pub use error::{Error, Result};
pub(crate) use number::point;
pub(crate) use source::{Source, read_bytes};
pub(crate) use table::{Row, Table};
