//! `pack.json`: the order of a folder's levels, their names, and what each was made from.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::error::Result;
use crate::text::Source;

const FORMAT: u32 = 1;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct PackFile {
    /// The format. Its name tells this file from another program's `pack.json`.
    drystone_pack: u32,
    pub(crate) levels: Vec<PackEntry>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct PackEntry {
    /// From the pack's folder, with `/` between its parts. It is compared, and never opened.
    pub(crate) file: String,
    #[serde(default)]
    pub(crate) name: String,
    /// Stays the same while the level is renamed, moved and edited.
    #[serde(default)]
    pub(crate) key: String,
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub(crate) made_from: Value,
}

impl PackFile {
    pub(crate) const NAME: &str = "pack.json";

    /// `None` if it is another program's file.
    pub(crate) fn parse(source: &Source) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Header {
            drystone_pack: u32,
        }
        if !source.text.contains("\"drystone_pack\"") {
            return Ok(None);
        }
        let remedy = "correct it, or delete it to take the levels in the order of their names";
        let Header { drystone_pack } = source.json().map_err(|error| error.with_remedy(remedy))?;
        if drystone_pack > FORMAT {
            let cause =
                format!("its format is {drystone_pack}, and this drystone reads up to {FORMAT}");
            return Err(source.error(cause).with_remedy("update drystone"));
        }
        source.json().map_err(|error| error.with_remedy(remedy))
    }

    #[cfg(feature = "studio")]
    pub(crate) fn text(levels: Vec<PackEntry>) -> String {
        // Strings and JSON values always serialise.
        serde_json::to_string_pretty(&Self { drystone_pack: FORMAT, levels }).unwrap_or_default()
            + "\n"
    }
}
