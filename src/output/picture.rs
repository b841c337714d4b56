//! One picture that the user named. It carries its own checksum, so no manifest lies beside it.

use std::fs;
use std::io;
use std::path::Path;

use super::file::{DRAFT_PREFIX, create, folder_of, remove_drafts, replace};
use super::writing::write_error;
use crate::error::{Error, Result};
use crate::text::read_bytes;

/// The closing chunk of every PNG.
const PNG_END: &[u8] = b"\0\0\0\0IEND\xae\x42\x60\x82";

/// Writes a file whole or not at all. It replaces only an empty file, an equal one, or an unedited
/// PNG or SVG that this function wrote.
pub(crate) fn write_file(path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
    let (path, bytes) = (path.as_ref(), with_checksum(bytes.as_ref()));
    if path.exists() && !path.is_file() {
        // A device or a pipe holds nothing to lose; a folder gives the right error.
        return match fs::write(path, bytes) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::io("write", path, &error))
            }
            _ => Ok(()),
        };
    }
    let written = if path.symlink_metadata().is_ok() {
        let present = read_bytes(path)?;
        if !(present.is_empty() || present == bytes || has_valid_checksum(&present)) {
            return Err(Error::occupied(
                "this file is not drystone's, or was edited after it was written",
            )
            .in_file(path)
            .with_remedy("nothing was changed; move it away, or choose another --out"));
        }
        replace(path, &bytes)
    } else {
        remove_drafts(folder_of(path), DRAFT_PREFIX);
        create(path, &bytes)
    };
    written.map_err(|error| write_error(path, &error))
}

/// A picture with a comment that holds its checksum. Anything else is left as it is.
fn with_checksum(bytes: &[u8]) -> Vec<u8> {
    let (body, end) = split(bytes);
    [body, &checksum_comment(body, end), end].concat()
}

fn has_valid_checksum(bytes: &[u8]) -> bool {
    let (body, end) = split(bytes);
    let length = checksum_comment(body, end).len();
    let (body, found) = body.split_at(body.len().saturating_sub(length));
    length > 0 && checksum_comment(body, end) == found
}

/// What comes before the checksum's comment, and what after.
fn split(bytes: &[u8]) -> (&[u8], &[u8]) {
    bytes.strip_suffix(PNG_END).map_or((bytes, &[]), |body| (body, PNG_END))
}

fn checksum_comment(body: &[u8], end: &[u8]) -> Vec<u8> {
    let mark = format!("drystone {:08x}", crc32fast::hash(body));
    if end == PNG_END {
        let chunk = format!("tEXtComment\0{mark}").into_bytes();
        let length = (chunk.len() - "tEXt".len()) as u32;
        [&length.to_be_bytes(), &chunk[..], &crc32fast::hash(&chunk).to_be_bytes()].concat()
    } else if body.starts_with(b"<") {
        format!("<!-- {mark} -->\n").into_bytes()
    } else {
        Vec::new()
    }
}
