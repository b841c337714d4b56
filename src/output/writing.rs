//! Making a file, and saying why that failed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use serde::Serialize;

use crate::error::{Error, Result};

/// A virus scanner or a search indexer lets go of a file well within these two seconds.
const RETRY_PAUSES_MS: [u64; 6] = [10, 40, 150, 300, 500, 1000];

/// Tries again for a moment while another program has the file open.
pub(super) fn with_retries<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for pause in RETRY_PAUSES_MS {
        match attempt() {
            Err(error) if may_be_in_use(&error) => std::thread::sleep(Duration::from_millis(pause)),
            outcome => return outcome,
        }
    }
    attempt()
}

/// Windows and its shared drives refuse to move an open file, at times as if it were forbidden.
pub(super) fn may_be_in_use(error: &io::Error) -> bool {
    const SHARING_AND_LOCK_VIOLATIONS: [Option<i32>; 2] = [Some(32), Some(33)];
    matches!(error.kind(), io::ErrorKind::PermissionDenied | io::ErrorKind::ResourceBusy)
        || cfg!(windows) && SHARING_AND_LOCK_VIOLATIONS.contains(&error.raw_os_error())
}

pub(super) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    File::create_new(path)?.write_all(bytes)
}

pub(super) fn json(value: &impl Serialize) -> Result<String> {
    let text = serde_json::to_string_pretty(value);
    text.map(|text| text + "\n").map_err(|error| Error::new(format!("cannot write JSON: {error}")))
}

pub(super) fn write_error(path: &Path, error: &io::Error) -> Error {
    if error.kind() == io::ErrorKind::AlreadyExists {
        return Error::occupied("two results of this run have this name")
            .in_file(path)
            .with_remedy("give the inputs different names, or run them into different folders");
    }
    let remedy = remedy_for_writing(error).map_or(String::new(), |it| format!("{it}, or "));
    Error::io("write", path, error)
        .with_remedy(format!("the earlier results are unchanged; {remedy}choose another --out"))
}

pub(super) fn remedy_for_writing(error: &io::Error) -> Option<&'static str> {
    match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => Some("free some space"),
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
            Some("make the folder writable")
        }
        io::ErrorKind::NotADirectory => Some("move the file that has a folder's name"),
        _ => None,
    }
}
