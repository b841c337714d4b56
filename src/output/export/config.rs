//! Adding levels to a game's `config.xml`. Every byte that it had stays, in its own encoding.

use std::path::{Path, PathBuf};

use itertools::Itertools;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::error::{Error, Result};
use crate::text::read_bytes;

const SET_TAG: &str = "game_level_set";

/// A `config.xml`, and the place in it where its first set of levels ends.
pub(super) struct Config {
    path: PathBuf,
    bytes: Vec<u8>,
    /// How a character of ASCII is written: the zeros before it, and after.
    padding: [usize; 2],
    /// A character for each of the file's, with `?` for those outside ASCII.
    text: String,
    listed: Vec<String>,
    end: ElementEnd,
}

/// Offsets into the text.
#[derive(Clone, Copy)]
enum ElementEnd {
    /// Where the closing tag starts.
    Tag(usize),
    /// Where the `/>` of an empty set starts.
    Slash(usize),
}

impl Config {
    pub(super) fn read(path: &Path) -> Result<Self> {
        Self::parse(path, read_bytes(path)?)
    }

    fn parse(path: &Path, bytes: Vec<u8>) -> Result<Self> {
        let padding = match bytes[..] {
            [0xff, 0xfe, ..] | [_, 0, ..] => [0, 1],
            [0xfe, 0xff, ..] | [0, ..] => [1, 0],
            _ => [0, 0],
        };
        let ascii = |unit: &[u8]| match unit.iter().filter(|&&byte| byte != 0).exactly_one() {
            Ok(&byte) if byte.is_ascii() && unit.get(padding[0]) == Some(&byte) => char::from(byte),
            _ => '?',
        };
        let text: String = bytes.chunks(1 + padding[0] + padding[1]).map(ascii).collect();
        let (listed, end) = first_set(&text).ok_or_else(|| {
            Error::new(format!("there is no whole <{SET_TAG}> in it to list the levels in"))
                .in_file(path)
                .with_remedy("nothing was changed; restore the file that came with the game")
        })?;
        Ok(Self { path: path.to_owned(), bytes, padding, text, listed, end })
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// The file with those of the levels added that its first set lacks, and how many they are.
    pub(super) fn with<'a>(&self, levels: impl Iterator<Item = &'a Path>) -> (Vec<u8>, usize) {
        let paths = levels.unique().filter_map(|level| self.entry(level)).collect_vec();
        let line_end = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
        let (ElementEnd::Tag(at) | ElementEnd::Slash(at)) = self.end;
        let line = self.text[..at].rsplit('\n').next().unwrap_or_default();
        let indent = &line[..line.len() - line.trim_start().len()];
        let entry = |path| format!(r#"  <game_levels level_path="{path}" />{line_end}{indent}"#);
        let entries: String = paths.iter().map(entry).collect();
        let (added, removed) = match self.end {
            ElementEnd::Tag(_) => (entries, 0),
            ElementEnd::Slash(_) => {
                (format!(">{line_end}{indent}{entries}</{SET_TAG}>"), "/>".len())
            }
        };
        let [before, after] = self.padding.map(|zeros| vec![0; zeros]);
        let added = added.bytes().flat_map(|byte| [&before[..], &[byte], &after].concat());
        let unit = 1 + before.len() + after.len();
        let mut bytes = self.bytes.clone();
        bytes.splice(at * unit..(at + removed) * unit, added);
        (bytes, paths.len())
    }

    /// A level's path as the file should give it, unless it is listed already.
    fn entry(&self, level: &Path) -> Option<String> {
        let from_here = level.strip_prefix(self.path.parent()?).ok()?;
        let parts = from_here.iter().map(|part| escaped(&part.to_string_lossy())).collect_vec();
        // `novelty_level_N/typeN/Levels/NAME` says which level it is, however the path begins.
        let (name, folders) = parts[parts.len().saturating_sub(4)..].split_last()?;
        let folder = folders.join("/") + "/";
        let neighbours = self
            .listed
            .iter()
            .filter_map(|it| Some(it.split_at(it.rfind(&folder)? + folder.len())));
        let neighbours = neighbours.collect_vec();
        if neighbours.iter().any(|(_, other)| other.eq_ignore_ascii_case(name)) {
            return None;
        }
        let start =
            neighbours.first().map(|(start, _)| *start).filter(|it| !it.contains(['?', '"']));
        Some(start.map_or_else(|| parts.join("/"), |start| format!("{start}{name}")))
    }
}

/// The paths that the first set lists, and its end.
fn first_set(text: &str) -> Option<(Vec<String>, ElementEnd)> {
    let mut reader = Reader::from_str(text);
    let (mut listed, is_set) = (Vec::new(), |name: &str| name == SET_TAG);
    loop {
        let start = reader.buffer_position() as usize;
        match reader.read_event().ok()? {
            Event::Eof => return None,
            Event::End(tag) if is_set(tag.name().into_inner()) => {
                return Some((listed, ElementEnd::Tag(start)));
            }
            Event::Empty(tag) if is_set(tag.name().into_inner()) => {
                return Some((
                    listed,
                    ElementEnd::Slash(reader.buffer_position() as usize - "/>".len()),
                ));
            }
            Event::Start(tag) | Event::Empty(tag) => listed.extend(level_path(&tag)),
            _ => {}
        }
    }
}

fn level_path(tag: &BytesStart) -> Option<String> {
    Some(tag.try_get_attribute("level_path").ok()??.value.replace('\\', "/"))
}

/// As an attribute's value, in ASCII.
fn escaped(text: &str) -> String {
    let is_plain = |c: char| c == ' ' || c.is_ascii_graphic() && !"&<>\"'".contains(c);
    text.chars()
        .map(|c| if is_plain(c) { c.to_string() } else { format!("&#{};", u32::from(c)) })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const FOLDER: &str = "Levels/novelty_level_1/type1/Levels";

    fn with_level(bytes: Vec<u8>) -> (Vec<u8>, usize) {
        let level = format!("game/{FOLDER}/level-04.xml");
        Config::parse("game/config.xml".as_ref(), bytes).unwrap().with([level.as_ref()].into_iter())
    }

    #[test]
    fn a_level_is_listed_once_like_its_neighbours_in_any_encoding() {
        let entry = |name| format!("    <game_levels level_path=\"./{FOLDER}/{name}.xml\" />\r\n");
        let file = |entries: &str| {
            format!(
                "<a><!-- Zoë </{SET_TAG}> -->\r\n  <{SET_TAG}>\r\n{entries}  </{SET_TAG}><{SET_TAG}/></a>"
            )
        };
        let (before, after) = (file(&entry("own")), file(&(entry("own") + &entry("level-04"))));
        let encodings: [fn(&str) -> Vec<u8>; 4] = [
            |text| text.into(),
            |text| format!("\u{feff}{text}").into(),
            |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ];
        for encode in encodings {
            assert_eq!(with_level(encode(&before)), (encode(&after), 1));
            assert_eq!(with_level(encode(&after)), (encode(&after), 0));
        }
    }

    #[test]
    fn an_empty_set_is_opened_and_a_missing_one_is_an_error() {
        let (bytes, _) = with_level(format!("<a><{SET_TAG} mode=\"x\"/></a>").into());
        let entry = format!("<game_levels level_path=\"{FOLDER}/level-04.xml\" />");
        assert_eq!(
            String::from_utf8(bytes).unwrap(),
            format!("<a><{SET_TAG} mode=\"x\">\n  {entry}\n</{SET_TAG}></a>")
        );
        for text in ["", "<a></a>", "<game_level_set>", "<\0a"] {
            assert!(Config::parse("config.xml".as_ref(), text.into()).is_err(), "{text}");
        }
    }
}
