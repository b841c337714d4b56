//! Names for results that join those of earlier runs.

use std::ffi::OsString;
use std::iter::repeat_n;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::Output;
use super::manifest::{FileRecord, Name};
use crate::error::Result;

impl Output {
    /// The name for the main result of an input: `wanted`, or `NAME-2` and so on if that holds the
    /// result of another input. Only the same input replaces its own results.
    pub(crate) fn claim(&mut self, wanted: &Path, input: &Path) -> Result<PathBuf> {
        let source = relative_path(self.dir(), input);
        for number in 1.. {
            let path = numbered(wanted, number);
            let name = Name::of(&path)?;
            let is_anothers = |entry: &FileRecord| {
                entry.command == self.target.command && entry.source.as_ref() != Some(&source)
            };
            // Some file systems ignore letter case.
            let mut earlier =
                self.target.previous.files.iter().filter(|(other, _)| other.is_like(&name));
            let is_taken = earlier
                .any(|(other, entry)| is_anothers(entry) && other.under(self.dir()).exists());
            if source == name.as_str()
                || !is_taken && !self.claims.keys().any(|it| it.is_like(&name))
            {
                self.claims.insert(name, source);
                return Ok(path);
            }
        }
        Ok(wanted.to_owned())
    }

    /// Whether a name in the folder is this very file.
    pub(crate) fn holds(&self, name: &Path, file: &Path) -> bool {
        Name::of(name).is_ok_and(|name| name.as_str() == relative_path(self.dir(), file))
    }
}

fn numbered(path: &Path, number: usize) -> PathBuf {
    if number == 1 {
        return path.to_owned();
    }
    let mut name = OsString::from(path.file_stem().unwrap_or_default());
    name.push(format!("-{number}."));
    name.push(path.extension().unwrap_or_default());
    path.with_file_name(name)
}

/// The path from a folder to a file, which stays true when both are moved together.
fn relative_path(from: &Path, to: &Path) -> String {
    let [from, to] = [from, to].map(resolved);
    let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
    let down = to.iter().skip(shared).map(|part| part.to_string_lossy());
    repeat_n("..".into(), from.iter().count() - shared).chain(down).join("/")
}

/// Absolute and without links, as far as it exists: the rest may lie in a ZIP.
fn resolved(path: &Path) -> PathBuf {
    let resolve = |start: &Path| {
        let rest = path.strip_prefix(start).ok()?;
        Some(rest.iter().fold(start.canonicalize().ok()?, |path, part| path.join(part)))
    };
    path.ancestors().find_map(resolve).unwrap_or_else(|| path.to_owned())
}
