//! Single files, written whole or not at all: first as a hidden draft, which is then renamed.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use super::writing::with_retries;
use crate::error::{Error, Result};

/// A draft's name is this, and then `RANDOM_LETTERS` letters and digits.
pub(super) const DRAFT_PREFIX: &str = ".drystone-draft-";
const RANDOM_LETTERS: usize = 6;

/// Writes a new file, and the folders on the way to it. It never replaces one.
pub(crate) fn create_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    remove_drafts(folder_of(path), DRAFT_PREFIX);
    create(path, bytes).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists if path.symlink_metadata().is_ok() => {
            Error::occupied("the file already exists")
                .in_file(path)
                .with_remedy("it was left as it is; choose another name")
        }
        _ => Error::io("write", path, &error),
    })
}

/// Gives a file new bytes, and leaves it its permissions. A link to it stays a link.
pub(crate) fn replace_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|error| Error::io("write", path, &error))
}

pub(super) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    rename(draft(path, bytes)?, |draft| draft.persist_noclobber(path))
}

pub(super) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let (target, permissions) = (path.canonicalize()?, path.metadata()?.permissions());
    if permissions.readonly() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    remove_drafts(folder_of(&target), DRAFT_PREFIX);
    let draft = draft(&target, bytes)?;
    draft.as_file().set_permissions(permissions)?;
    rename(draft, |draft| draft.persist(&target))
}

/// Removes the drafts that killed runs have left. A living run holds a lock on its own.
pub(super) fn remove_drafts(folder: &Path, prefix: &str) {
    let is_draft = |entry: &fs::DirEntry| {
        let name = entry.file_name();
        let letters = name.to_str().and_then(|name| name.strip_prefix(prefix)).unwrap_or_default();
        letters.len() == RANDOM_LETTERS
            && letters.bytes().all(|letter| letter.is_ascii_alphanumeric())
            && entry.file_type().is_ok_and(|kind| kind.is_file())
    };
    for entry in fs::read_dir(folder).into_iter().flatten().flatten().filter(is_draft) {
        if let Ok(file) = File::options().write(true).open(entry.path())
            && file.try_lock().is_ok()
        {
            // One that stays harms nothing, and the next run tries again.
            let _ = fs::remove_file(entry.path());
        }
    }
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The bytes on the disk, under a hidden name beside `path`.
fn draft(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // Opened here, because a temporary file's own permissions would hide it from other users.
    let open = |path: &Path| {
        let file = File::create_new(path)?;
        // Where files cannot be locked, `remove_drafts` removes none.
        let _ = file.lock();
        // Another run may have removed it before the lock. This error asks for another name.
        if path.exists() { Ok(file) } else { Err(ErrorKind::AlreadyExists.into()) }
    };
    fs::create_dir_all(folder_of(path))?;
    let mut names = tempfile::Builder::new();
    let draft =
        names.prefix(DRAFT_PREFIX).rand_bytes(RANDOM_LETTERS).make_in(folder_of(path), open)?;
    draft.as_file().write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

fn rename(
    draft: NamedTempFile,
    persist: impl Fn(NamedTempFile) -> std::result::Result<File, tempfile::PersistError>,
) -> io::Result<()> {
    let mut waiting = Some(draft);
    with_retries(|| match waiting.take().map(&persist) {
        Some(Err(failure)) => {
            waiting = Some(failure.file);
            Err(failure.error)
        }
        _ => Ok(()),
    })
}
