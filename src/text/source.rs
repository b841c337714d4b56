//! A file's text, whatever its encoding and line ends.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::zip::read_zipped;
use crate::error::{Error, Result};

const MAX_FILE_MEGABYTES: u64 = 64;

/// Reads a whole file, on the disk or in a ZIP, unless it is over the size limit.
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let limit = MAX_FILE_MEGABYTES << 20;
    let mut bytes = Vec::new();
    if let Err(error) = File::open(path).and_then(|it| it.take(limit + 1).read_to_end(&mut bytes)) {
        bytes = read_zipped(path)?.ok_or_else(|| Error::io("read", path, &error))?;
    }
    if bytes.len() as u64 > limit {
        let cause = format!("the file is over the size limit of {MAX_FILE_MEGABYTES} MB");
        return Err(Error::new(cause).in_file(path));
    }
    Ok(bytes)
}

/// Whether there is such a file, on the disk or in a ZIP.
pub(crate) fn exists(path: &Path) -> bool {
    path.exists() || !matches!(read_zipped(path), Ok(None))
}

/// Decoded text with `\n` line ends, and the name that errors give it.
#[derive(Debug, Clone)]
pub(crate) struct Source {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
}

impl Source {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        Ok(Self::decode(path, &read_bytes(path)?))
    }

    /// Trusts the bytes, not what the file declares: most levels say UTF-16 over ASCII.
    pub(crate) fn decode(path: impl Into<PathBuf>, bytes: &[u8]) -> Self {
        let (text, _, _) = encoding_of(bytes).decode(bytes);
        Self { path: path.into(), text: text.replace("\r\n", "\n").replace('\r', "\n") }
    }

    /// An error about the file as a whole.
    pub(crate) fn error(&self, cause: impl Into<String>) -> Error {
        Error::new(cause).in_file(&self.path)
    }

    /// An error on a line, counted from 1.
    pub(crate) fn error_on_line(&self, line: usize, cause: impl Into<String>) -> Error {
        self.place_on_line(line, Error::new(cause))
    }

    /// Gives an error this file, and the line that holds a byte offset into the text.
    pub(crate) fn place(&self, offset: usize, error: Error) -> Error {
        self.place_on_line(self.line_of(offset), error)
    }

    pub(super) fn place_on_line(&self, line: usize, error: Error) -> Error {
        let text = self.text.lines().nth(line.saturating_sub(1));
        error.in_file(&self.path).on_line(line, text.unwrap_or_default())
    }

    /// An error on the line that holds a byte offset into the text.
    pub(crate) fn error_at(&self, offset: usize, cause: impl Into<String>) -> Error {
        self.error_on_line(self.line_of(offset), cause)
    }

    pub(crate) fn line_of(&self, offset: usize) -> usize {
        1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }
}

/// The encoding to assume if there is no byte-order mark.
fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&b| b == 0).count();
    if zeros(1) > head.len() / 4 {
        UTF_16LE
    } else if zeros(0) > head.len() / 4 {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
