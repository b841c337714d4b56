//! ZIP files. A file in one goes by a path through it, such as `pack.zip/level-04.xml`.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Component, Path};
use std::time::SystemTime;

use encoding_rs::WINDOWS_1252;
use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;
use itertools::Itertools;
use rawzip::time::UtcDateTime;
use rawzip::{
    CompressionMethod, RECOMMENDED_BUFFER_SIZE, ReaderAt, ZipArchive, ZipArchiveWriter,
    ZipFileHeaderRecord,
};

use crate::error::{Error, Result};

/// Room for the most levels that one run makes, each with its solution.
const MAX_ENTRIES: usize = 12_000;
const MAX_UNPACKED_MEGABYTES: u64 = 256;

/// Contents by name, with `/` between a name's parts.
type Files = BTreeMap<String, Vec<u8>>;

/// Whether the bytes start as a ZIP does, with an entry or with the end of an empty one.
pub(crate) fn starts_as_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// Goes by the contents, whatever the name. A pipe is not looked into, since that would drain it.
pub(crate) fn is_zip(path: &Path) -> bool {
    let mut start = [0; 4];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && starts_as_zip(&start)
}

/// Every file in a ZIP that is not hidden. Errors call the ZIP `path`.
pub(crate) fn unzip(path: &Path, bytes: &[u8]) -> Result<Files> {
    let archive = ZipArchive::from_slice(bytes).map_err(damaged);
    let files = archive.and_then(|archive| unpack(&archive.into_reader_archive(), |_| true));
    files.map_err(|error| error.in_file(path))
}

/// The file at a path that leads through a ZIP, if there is one.
pub(super) fn read_zipped(path: &Path) -> Result<Option<Vec<u8>>> {
    let Some(zip) = path.ancestors().skip(1).find(|above| is_zip(above)) else { return Ok(None) };
    let wanted = path.iter().skip(zip.iter().count()).map(|part| part.to_string_lossy()).join("/");
    let file = File::open(zip).map_err(|error| Error::io("read", zip, &error))?;
    let archive = ZipArchive::from_file(file, &mut vec![0; RECOMMENDED_BUFFER_SIZE]);
    let files = archive.map_err(damaged).and_then(|it| unpack(&it, |name| name == wanted));
    Ok(files.map_err(|error| error.in_file(zip))?.into_values().next())
}

/// A ZIP of these files, dated now.
///
/// They are deflated, because a reader that streams, as Java's does, cannot find the end of a
/// stored entry whose size comes after it.
#[cfg_attr(not(feature = "studio"), allow(dead_code))]
pub(crate) fn zip(files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<Vec<u8>> {
    let seconds = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
    let write = || -> std::result::Result<Vec<u8>, rawzip::Error> {
        let mut archive = ZipArchiveWriter::new(Vec::new());
        for (name, bytes) in files {
            let (mut entry, checksum) = archive
                .new_file(name.as_ref())
                .compression_method(CompressionMethod::DEFLATE)
                .last_modified(UtcDateTime::from_unix(seconds as i64))
                .start()?;
            let mut writer = checksum.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
            writer.write_all(bytes.as_ref())?;
            let (encoder, descriptor) = writer.finish()?;
            encoder.finish()?;
            entry.finish(descriptor)?;
        }
        archive.finish()
    };
    write().map_err(|error| Error::new(format!("cannot write a ZIP: {error}")))
}

fn unpack(archive: &ZipArchive<impl ReaderAt>, is_wanted: impl Fn(&str) -> bool) -> Result<Files> {
    let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
    let mut entries = archive.entries(&mut buffer);
    let (mut files, mut count, mut size) = (Files::new(), 0, 0_u64);
    while let Some(entry) = entries.next_entry().map_err(damaged)? {
        (count, size) = (count + 1, size.saturating_add(entry.uncompressed_size_hint()));
        if count > MAX_ENTRIES || size > MAX_UNPACKED_MEGABYTES << 20 {
            return Err(Error::new(format!(
                "the ZIP is over the limit of {MAX_ENTRIES} files or {MAX_UNPACKED_MEGABYTES} MB unpacked"
            ))
            .with_remedy("unpack it, and name the folder"));
        }
        let Some(name) = name_of(&entry)?.filter(|name| is_wanted(name)) else { continue };
        let bytes = contents(archive, &entry, &name)?;
        if files.insert(name.clone(), bytes).is_some() {
            return Err(damaged(format_args!("two files are called {name:?}")));
        }
    }
    Ok(files)
}

/// `None` for a folder, and for a hidden file such as those that macOS adds.
fn name_of(entry: &ZipFileHeaderRecord) -> Result<Option<String>> {
    let raw = entry.file_path().as_bytes();
    // Windows writes names in a local encoding that it does not record, and at times with `\`.
    let name = str::from_utf8(raw).map_or_else(|_| WINDOWS_1252.decode(raw).0, Into::into);
    let parts = name.split(['/', '\\']).filter(|part| !["", "."].contains(part)).collect_vec();
    let is_plain = |part: &&str| {
        Path::new(part).components().eq([Component::Normal(part.as_ref())])
            && !part.contains(char::is_control)
    };
    let is_hidden = |part: &&str| *part != ".." && part.starts_with('.');
    if name.ends_with(['/', '\\']) || parts.is_empty() || parts.iter().any(is_hidden) {
        Ok(None)
    } else if parts.iter().all(is_plain) {
        Ok(Some(parts.join("/")))
    } else {
        Err(damaged(format_args!("{name:?} is not a name for a file inside it")))
    }
}

fn contents(
    archive: &ZipArchive<impl ReaderAt>,
    entry: &ZipFileHeaderRecord,
    name: &str,
) -> Result<Vec<u8>> {
    let unreadable = |why: &str| {
        Error::new(format!("{name:?} in the ZIP {why}"))
            .with_remedy("unpack it, and name the folder")
    };
    let packed = archive.get_entry(entry.wayfinder()).map_err(damaged)?;
    let reader: Box<dyn Read> = match entry.compression_method() {
        _ if entry.flags().is_encrypted() => return Err(unreadable("needs a password")),
        CompressionMethod::STORE => Box::new(packed.reader()),
        CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(packed.reader())),
        _ => return Err(unreadable("is neither stored nor deflated")),
    };
    // The check fails as soon as more comes than the size that was counted against the limit.
    let mut bytes = Vec::new();
    io::copy(&mut packed.verifying_reader(reader), &mut bytes)
        .map_err(|error| damaged(format_args!("{name:?}: {error}")))?;
    Ok(bytes)
}

fn damaged(fault: impl Display) -> Error {
    Error::new(format!("the ZIP is damaged: {fault}")).with_remedy("download or make it again")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(files: &[&str]) -> Result<Vec<String>> {
        let bytes = zip(&files.iter().map(|name| (name, "text")).collect_vec())?;
        Ok(unzip("a.zip".as_ref(), &bytes)?.into_keys().collect())
    }

    #[test]
    fn hidden_files_are_left_out_and_a_name_cannot_come_twice() {
        let found = names(&["b/塔.xml", "__MACOSX/b/._塔.xml", ".git/a.xml", "a.xml"]);
        assert_eq!(found.unwrap(), ["a.xml", "b/塔.xml"]);
        assert!(names(&["a.xml", "a.xml"]).unwrap_err().cause().contains("two files"));
    }

    #[test]
    fn a_changed_byte_gives_an_error_or_the_same_contents() {
        let text = "<Level>".repeat(40);
        let whole = zip(&[("a.xml", &text)]).unwrap();
        let outcomes = (0..whole.len()).map(|at| {
            let mut bytes = whole.clone();
            bytes[at] ^= 0x55;
            unzip("a.zip".as_ref(), &bytes)
        });
        let (read, refused): (Vec<Files>, Vec<Error>) = outcomes.partition_result();
        assert!(read.iter().any(|files| !files.is_empty()) && !refused.is_empty());
        assert!(read.iter().flat_map(Files::values).all(|bytes| bytes == text.as_bytes()));
    }
}
