//! Whether the game's own loader would read a file. It streams, and forgives little.

use quick_xml::events::Event;

use super::xml::XmlNode;
use super::{BirdType, BlockType, Material, PigType};
use crate::text::Source;

/// Where the loader stops, and why.
type LoadFault = (usize, String);

/// The first thing that would stop the game from reading every bird and piece.
pub(super) fn fault(source: &Source, nodes: &[XmlNode], needs_score: bool) -> Option<String> {
    let (offset, cause) = load(nodes, needs_score).err()?;
    Some(format!("line {}: {cause}", source.line_of(offset)))
}

fn load<'a>(mut rest: &'a [XmlNode<'a>], needs_score: bool) -> Result<(), LoadFault> {
    if let Some(node) = rest.iter().find(|node| !node.is_well_formed()) {
        return Err((node.offset, "an attribute is unquoted or repeated".into()));
    }
    if let [first, XmlNode { event: Event::Decl(_), .. }, ..] = rest {
        return Err((
            first.offset,
            "the XML declaration is not the first thing in the file".into(),
        ));
    }
    let level = seek(&mut rest, "Level")?;
    numbers(level, &[], &["width"])?;
    whole(level, "width")?;
    numbers(seek(&mut rest, "Camera")?, &["x", "y", "minWidth", "maxWidth"], &[])?;
    if needs_score {
        let score = seek(&mut rest, "Score")?;
        numbers(score, &["highScore"], &[])?;
        whole(score, "highScore")?;
    }
    list(&mut rest, "Birds", bird)?;
    numbers(seek(&mut rest, "Slingshot")?, &["x", "y"], &[])?;
    list(&mut rest, "GameObjects", piece)
}

/// Skips to just past the next element of this name.
fn seek<'a>(rest: &mut &'a [XmlNode<'a>], name: &str) -> Result<&'a XmlNode<'a>, LoadFault> {
    let here = rest.first().map_or(0, |node| node.offset);
    let place = rest.iter().position(|node| node.name() == Some(name));
    let place = place.ok_or_else(|| (here, format!("no <{name}> follows")))?;
    let found = &rest[place];
    *rest = &rest[place + 1..];
    Ok(found)
}

/// The loader skips one node before each entry, which is meant to be the line break.
fn list<'a>(
    rest: &mut &'a [XmlNode<'a>],
    name: &str,
    entry: fn(&XmlNode) -> Result<(), LoadFault>,
) -> Result<(), LoadFault> {
    let start = seek(rest, name)?.offset;
    while let [skipped, node, after @ ..] = *rest {
        *rest = after;
        if skipped.text().is_none() || node.text().is_some() || is_comment(node) {
            let cause = format!("<{name}> needs one self-closed element a line, and no comments");
            return Err((skipped.offset, cause));
        }
        if node.closes(name) {
            return Ok(());
        }
        entry(node)?;
    }
    Err((start, format!("<{name}> is never closed")))
}

fn is_comment(node: &XmlNode) -> bool {
    matches!(node.event, Event::Comment(_))
}

fn bird(node: &XmlNode) -> Result<(), LoadFault> {
    self_closed(node)?;
    one_of(node, "type", BirdType::ALL.iter().map(|bird| bird.name()))
}

fn piece(node: &XmlNode) -> Result<(), LoadFault> {
    self_closed(node)?;
    match node.name().unwrap_or_default() {
        "Block" => {
            one_of(node, "type", BlockType::ALL.iter().map(|block| block.name()))?;
            one_of(node, "material", Material::ALL.iter().map(|material| material.name()))?;
        }
        "Pig" => one_of(node, "type", PigType::ALL.iter().map(|pig| pig.name()))?,
        "TNT" | "Platform" => {}
        name if ["block", "pig", "tnt", "platform"].contains(&&*name.to_lowercase()) => {
            return Err((
                node.offset,
                format!("names are case-sensitive, and there is no <{name}>"),
            ));
        }
        name => {
            let name: String = name.escape_debug().take(40).collect();
            return Err((node.offset, format!("<GameObjects> may not hold a <{name}>")));
        }
    }
    numbers(node, &["x", "y"], &["rotation", "scaleX", "scaleY"])
}

fn self_closed(node: &XmlNode) -> Result<(), LoadFault> {
    match node.event {
        Event::Empty(_) => Ok(()),
        _ => Err((node.offset, "an entry is not a self-closed element".into())),
    }
}

fn one_of<'a>(
    node: &XmlNode,
    attribute: &str,
    mut names: impl Iterator<Item = &'a str>,
) -> Result<(), LoadFault> {
    let value = node.get_exactly(attribute).unwrap_or_default();
    if names.any(|name| name == value) {
        return Ok(());
    }
    Err((node.offset, format!("the game has no {attribute} `{}`", value.escape_debug())))
}

fn whole(node: &XmlNode, name: &str) -> Result<(), LoadFault> {
    match node.get_exactly(name).map(|value| value.trim().parse::<i32>()) {
        Some(Err(_)) => Err((node.offset, format!("`{name}` is not written as a whole number"))),
        _ => Ok(()),
    }
}

fn numbers(node: &XmlNode, needed: &[&str], optional: &[&str]) -> Result<(), LoadFault> {
    for name in needed.iter().chain(optional) {
        match node.get_exactly(name) {
            None if optional.contains(name) && node.get(name).is_none() => {}
            None => return Err((node.offset, format!("`{name}` is missing"))),
            Some(value) if value.trim().parse::<f64>().is_ok() => {}
            Some(_) => return Err((node.offset, format!("`{name}` is not a number with a point"))),
        }
    }
    Ok(())
}
