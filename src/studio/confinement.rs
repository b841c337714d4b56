//! Keeps writes inside a folder, whatever links lie in it.

use std::path::Path;

use crate::{Error, Result};

/// Whether a path, with its links followed as far as it exists, lies under the root.
pub(super) fn is_under(root: &Path, path: &Path) -> bool {
    let path = std::path::absolute(path).unwrap_or_default();
    let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok());
    existing.and_then(|part| part.canonicalize().ok()).is_some_and(|part| part.starts_with(root))
}

pub(super) fn confined(root: &Path, path: &Path) -> Result<()> {
    if is_under(root, path) {
        return Ok(());
    }
    Err(Error::new("a link leads this out of the folder that the studio was started in or given")
        .in_file(path)
        .with_remedy("it was left as it is; start the studio in the folder to write to"))
}
