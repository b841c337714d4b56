//! One run at a time in a folder. The system frees a lock when its process ends, however it ends.

use std::fs::{File, TryLockError};
use std::path::Path;

use crate::error::{Error, Result};

/// Stands in for a folder that cannot itself be locked: on Windows, and on some network drives.
const LOCK_FILE: &str = ".drystone-lock";

/// Held until it is dropped, which leaves no file behind.
pub(super) struct Lock {
    _file: Option<LockFile>,
    _folder: Option<File>,
}

impl Lock {
    pub(super) fn take(dir: &Path) -> Result<Self> {
        Self::try_take(dir).map_err(|error| match error {
            TryLockError::WouldBlock => {
                Error::occupied("another drystone run is writing into this folder")
                    .in_file(dir)
                    .with_remedy("wait for it to end, or choose another --out")
            }
            TryLockError::Error(error) => Error::io("lock", dir, &error),
        })
    }

    fn try_take(dir: &Path) -> std::result::Result<Self, TryLockError> {
        let folder = match File::open(dir).map(|folder| (folder.try_lock(), folder)) {
            Ok((Ok(()), folder)) => Some(folder),
            Ok((Err(TryLockError::WouldBlock), _)) => return Err(TryLockError::WouldBlock),
            _ => None,
        };
        // One that is there already belongs to a run on another system, or was left by one.
        let path = dir.join(LOCK_FILE);
        let file = (folder.is_none() || path.is_file()).then(|| LockFile::take(&path));
        Ok(Self { _file: file.transpose()?, _folder: folder })
    }
}

/// Nobody else can open it, and Windows deletes it when it is closed.
#[cfg(windows)]
struct LockFile {
    _handle: File,
}

#[cfg(windows)]
impl LockFile {
    fn take(path: &Path) -> std::result::Result<Self, TryLockError> {
        use std::os::windows::fs::OpenOptionsExt;

        const DELETE_ON_CLOSE: u32 = 0x0400_0000;
        const SHARING_VIOLATION: i32 = 32;
        let mut options = File::options();
        options.create(true).write(true).truncate(false);
        match options.share_mode(0).custom_flags(DELETE_ON_CLOSE).open(path) {
            Ok(handle) => Ok(Self { _handle: handle }),
            Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => {
                Err(TryLockError::WouldBlock)
            }
            Err(error) => Err(TryLockError::Error(error)),
        }
    }
}

#[cfg(not(windows))]
struct LockFile {
    path: std::path::PathBuf,
    _handle: File,
}

#[cfg(not(windows))]
impl LockFile {
    fn take(path: &Path) -> std::result::Result<Self, TryLockError> {
        use std::os::unix::fs::MetadataExt;

        let handle = File::options().create(true).write(true).truncate(false).open(path);
        let handle = handle.map_err(TryLockError::Error)?;
        handle.try_lock()?;
        // The run that held it may have removed it since it was opened, and a third made another.
        match [handle.metadata(), path.metadata()].map(|file| file.ok().map(|file| file.ino())) {
            [held, named] if held == named => Ok(Self { path: path.to_owned(), _handle: handle }),
            _ => Err(TryLockError::WouldBlock),
        }
    }
}

#[cfg(not(windows))]
impl Drop for LockFile {
    fn drop(&mut self) {
        // If it stays, the next run removes it.
        let _ = std::fs::remove_file(&self.path);
    }
}
