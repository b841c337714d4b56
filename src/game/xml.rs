//! A level file as a flat list of nodes. Most levels are not well-formed, so there is no tree.
//!
//! Entities are never expanded, and nothing that a file refers to is opened.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::error::Result;
use crate::text::Source;

/// Far more than the largest level has, and few enough to keep in memory.
const MAX_NODES: usize = 200_000;

/// One node, and the byte at which it starts.
pub(super) struct XmlNode<'a> {
    pub(super) offset: usize,
    pub(super) event: Event<'a>,
}

pub(super) fn nodes(source: &Source) -> Result<Vec<XmlNode<'_>>> {
    refuse_binary(source)?;
    let mut reader = Reader::from_str(&source.text);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    let mut nodes = Vec::new();
    while nodes.len() < MAX_NODES {
        let offset = reader.buffer_position() as usize;
        match reader.read_event() {
            Ok(Event::Eof) => return refuse_several(source, &nodes).map(|()| nodes),
            Ok(event) => nodes.push(XmlNode { offset, event }),
            Err(fault) => {
                let error = source.error_at(offset, format!("this is not XML: {fault}"));
                return Err(error.with_remedy("check that the file is whole, and is a level"));
            }
        }
    }
    Err(source.error(format!("the file is over the limit of {MAX_NODES} XML nodes")))
}

/// An archive or a document may hold a level's text among other bytes.
fn refuse_binary(source: &Source) -> Result<()> {
    // Old editors pad a file's end with these.
    let text = source.text.trim_end_matches(['\0', '\u{1a}', '\n']);
    let is_binary = |byte: u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    if text.bytes().any(is_binary) || ["%PDF", "{\\rtf"].iter().any(|it| text.starts_with(it)) {
        let error = source.error("this is not a level: it is not plain text");
        return Err(error.with_remedy("give .xml files, a folder of them, or a ZIP of them"));
    }
    Ok(())
}

fn refuse_several(source: &Source, nodes: &[XmlNode]) -> Result<()> {
    let second = |name| nodes.iter().filter(|node| node.opens(name)).nth(1);
    match second("GameObjects") {
        Some(objects) => Err(source
            .error_at(second("Level").unwrap_or(objects).offset, "a second level starts here")
            .with_remedy("give each level a file of its own")),
        None => Ok(()),
    }
}

impl<'a> XmlNode<'a> {
    /// The name of the element that this opens.
    pub(super) fn name(&self) -> Option<&str> {
        self.tag().map(|tag| tag.local_name().into_inner())
    }

    pub(super) fn opens(&self, name: &str) -> bool {
        self.name().is_some_and(|own| own.eq_ignore_ascii_case(name))
    }

    pub(super) fn closes(&self, name: &str) -> bool {
        matches!(&self.event, Event::End(tag) if tag.trim().eq_ignore_ascii_case(name))
    }

    pub(super) fn text(&self) -> Option<&str> {
        match &self.event {
            Event::Text(text) => Some(text.trim()),
            _ => None,
        }
    }

    /// An attribute named in any letter case, trimmed. An empty one counts as missing.
    pub(super) fn get(&self, name: &str) -> Option<String> {
        let value = self.find(|key| key.eq_ignore_ascii_case(name))?;
        Some(value.trim().to_owned()).filter(|value| !value.is_empty())
    }

    /// An attribute as the game would see it.
    pub(super) fn get_exactly(&self, name: &str) -> Option<String> {
        self.find(|key| key == name)
    }

    fn find(&self, wanted: impl Fn(&str) -> bool) -> Option<String> {
        let mut attributes = self.tag()?.html_attributes();
        attributes.with_checks(false);
        let found =
            attributes.map_while(|each| each.ok()).find(|each| wanted(each.key.into_inner()));
        found.map(|attribute| attribute.value.into_owned())
    }

    /// Whether every attribute has a name of its own and a quoted value.
    pub(super) fn is_well_formed(&self) -> bool {
        // The check for repeated names is quadratic, and no element of a level has this many.
        const MAX_CHECKED: usize = 64;
        self.tag().is_none_or(|tag| tag.attributes().take(MAX_CHECKED).all(|each| each.is_ok()))
    }

    fn tag(&self) -> Option<&BytesStart<'a>> {
        match &self.event {
            Event::Start(tag) | Event::Empty(tag) => Some(tag),
            _ => None,
        }
    }
}
