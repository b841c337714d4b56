//! Runs a job again whenever its file is saved.

use std::path::Path;
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use super::{Outcome, terminal};
use crate::error::{Error, Result};

/// Polling follows the name, so it also sees an editor that saves by renaming, and network drives.
const POLL_INTERVAL: Duration = Duration::from_millis(150);

/// When a file was last written, and its length.
type FileStamp = (Option<SystemTime>, u64);

/// Goes on until it is interrupted. A job that fails is reported, and run again on the next save.
pub(super) fn watch(path: &Path, mut job: impl FnMut() -> Result<Outcome>) -> Result<Outcome> {
    let mut stamp = stamp_of(path).map_err(|error| {
        Error::io("watch", path, &error)
            .with_remedy("give a file; `drystone new NAME` writes one from a preset")
    })?;
    loop {
        if let Err(error) = job() {
            terminal::fail(&error);
        }
        terminal::check_output()?;
        terminal::note(format_args!("Watching {}; Ctrl-C ends it.", path.display()));
        stamp = next_stamp(path, stamp);
    }
}

/// Waits for a change, and then for the editor to finish writing.
fn next_stamp(path: &Path, last: FileStamp) -> FileStamp {
    let mut before = None;
    loop {
        sleep(POLL_INTERVAL);
        match stamp_of(path).ok() {
            Some(now) if now != last && before == Some(now) => return now,
            now => before = now,
        }
    }
}

fn stamp_of(path: &Path) -> std::io::Result<FileStamp> {
    path.metadata().map(|file| (file.modified().ok(), file.len()))
}
