//! Making a file, and saying why that failed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use serde::Serialize;

use crate::error::{Error, Result};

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
    let cure = match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => "free some space, or ",
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => {
            "make the folder writable, or "
        }
        io::ErrorKind::NotADirectory => "move the file that has a folder's name, or ",
        _ => "",
    };
    Error::io("write", path, error)
        .with_remedy(format!("the earlier results are unchanged; {cure}choose another --out"))
}
