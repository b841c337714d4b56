//! The shots that win a level, and their file.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::game::{Level, MAX_BIRDS};
use crate::physics::{Shot, World};
use crate::text::Source;

/// The latest version of the solution file, which added `delay`. Files without one are of the first.
const FORMAT: u32 = 2;

/// Shots that kill every pig of a level.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Solution {
    /// A shot for each bird, in order. Birds that are not needed have none.
    pub shots: Vec<Shot>,
    /// The share of replays that still win with the angles and the pieces nudged, if measured.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
}

#[derive(Serialize)]
struct Versioned<'a> {
    format: u32,
    #[serde(flatten)]
    solution: &'a Solution,
}

#[derive(Deserialize)]
struct Header {
    format: Option<u32>,
}

impl Solution {
    /// Reads a `.solution.json` file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::parse(&Source::read(path.as_ref())?)
    }

    /// The text of its `.solution.json` file.
    pub fn to_json(&self) -> String {
        // A release that knows no delays must refuse them, and can still read the rest.
        let is_timed = self.shots.iter().any(|shot| shot.delay.is_some());
        let file = Versioned { format: if is_timed { FORMAT } else { 1 }, solution: self };
        // Plain numbers under plain names always serialise.
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Whether the shots kill every pig of this level. One that dies as the level loads spoils it.
    pub fn wins(&self, level: &Level) -> bool {
        let mut world = World::settled(level);
        let is_fair = world.is_fair();
        world.play(&level.birds, &self.shots, |world| !world.is_won());
        is_fair && world.is_won()
    }

    /// Where the solution of a level file lies.
    pub(crate) fn path_beside(level: &Path) -> PathBuf {
        level.with_extension("solution.json")
    }

    pub(crate) fn parse(source: &Source) -> Result<Self> {
        let shape = r#"write it as {"shots": [{"angle": 31.5, "power": 1.0, "tap": null}]}"#;
        let malformed = |error: Error| error.with_remedy(shape);
        let Header { format } = source.json().map_err(malformed)?;
        if let Some(newer) = format.filter(|&format| format > FORMAT) {
            let cause = format!("its format is {newer}, and this drystone reads up to {FORMAT}");
            return Err(source.error(cause).with_remedy("update drystone"));
        }
        let solution: Self = source.json().map_err(malformed)?;
        solution.validate().map_err(|error| error.in_file(&source.path))?;
        Ok(solution)
    }

    fn validate(&self) -> Result<()> {
        if self.shots.len() > MAX_BIRDS {
            return Err(Error::new(format!("it is over the limit of {MAX_BIRDS} shots")));
        }
        (1..).zip(&self.shots).try_for_each(|(number, shot)| shot.validate(number))
    }
}
