//! Level files as they exist: unclosed tags, old element names, missing attributes, forks' extras.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::contact::near_pairs;
use super::xml::{XmlNode, nodes};
use super::{
    BirdType, BlockType, Camera, Game, Kind, Level, Material, Piece, PigType, answer, loader,
};
use crate::error::{Error, Result};
use crate::text::Source;

const MAX_PIECES: usize = 10_000;
pub(crate) const MAX_BIRDS: usize = 100;
/// For positions, scales and the camera. Further out, the physics loses its precision.
const MAX_COORDINATE: f64 = 1000.0;
const MAX_DEGREES: f64 = 1e6;
const MAX_WIDTH: f64 = 100.0;
/// Pieces heaped on one spot would need a contact for every pair of them.
const MAX_TOUCHING_PAIRS: usize = 100_000;
/// How many different things one message lists.
const MOST_NAMED: usize = 20;

/// A level, and what its file showed.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct LevelFile {
    /// The level, in the version that its file records, or else classic.
    pub level: Level,
    /// What was left out or assumed.
    pub warnings: Vec<String>,
    pub(super) path: PathBuf,
    /// Why a loader would not read it: one that skips the `Score`, and one that needs it.
    loader_faults: [Option<String>; 2],
    /// Whether `level` has all that the file had, or was meant to have.
    pub(crate) is_whole: bool,
    pub(crate) is_game_known: bool,
    /// Whether it is a model's answer in the LLMs4PCG competition, and not XML.
    pub(crate) is_answer: bool,
    pub(super) has_high_score: bool,
}

impl Level {
    /// Reads a level file in any of the dialects and encodings in circulation.
    ///
    /// Elements that the game does not have are skipped. A piece of an unknown type is an error.
    /// A model's answer in the LLMs4PCG competition gives the level that the organisers make of it.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        LevelFile::read(path).map(|file| file.level)
    }

    /// Reads a level from its XML, as [`Level::read`] does.
    pub fn from_xml(text: &str) -> Result<Self> {
        LevelFile::parse(&Source::decode("level", text.as_bytes())).map(|file| file.level)
    }
}

impl LevelFile {
    /// Reads a file as [`Level::read`] does, and keeps what it noticed.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::parse(&Source::read(path.as_ref())?)
    }

    /// The same file, taken to be for this version of the game.
    #[must_use]
    pub fn in_game(self, game: Game) -> Self {
        Self { level: self.level.in_game(game), is_game_known: true, ..self }
    }

    /// The line that would stop the loader of its version of the game, and why.
    pub fn loader_fault(&self) -> Option<&str> {
        self.loader_faults[usize::from(self.level.game.table().needs_score)].as_deref()
    }

    pub(crate) fn parse(source: &Source) -> Result<Self> {
        if answer::is_answer(&source.text) {
            return Self::of_answer(source);
        }
        let nodes = nodes(source)?;
        if !nodes.iter().any(|node| node.opens("GameObjects")) {
            let remedy = "give a Science Birds level, such as one that `drystone build` wrote";
            return Err(source.error("there is no <GameObjects> in it").with_remedy(remedy));
        }
        let mut partial = PartialLevel::new(source);
        for (place, node) in nodes.iter().enumerate() {
            partial.element(node, nodes.get(place + 1))?;
        }
        if !nodes.iter().any(|node| node.closes("GameObjects") || node.closes("Level")) {
            let warning = "the level is never closed, so the file may have been cut short";
            partial.warnings.note(warning.into(), source.text.len().saturating_sub(1));
            partial.is_whole = false;
        }
        partial.finish(&nodes)
    }

    fn of_answer(source: &Source) -> Result<Self> {
        let (level, warnings) = answer::parse(source)?;
        let fault = Some("it is a model's answer, and not XML".to_owned());
        Ok(Self {
            level,
            warnings,
            path: source.path.clone(),
            loader_faults: [fault.clone(), fault],
            is_whole: true,
            is_game_known: true,
            is_answer: true,
            has_high_score: false,
        })
    }
}

/// A level that is partly read.
struct PartialLevel<'a> {
    source: &'a Source,
    level: Level,
    warnings: Remarks,
    unknown: Remarks,
    is_whole: bool,
}

impl<'a> PartialLevel<'a> {
    fn new(source: &'a Source) -> Self {
        // Without a `width`, the game lays one tile of ground.
        let level = Level { width: 1, ..Level::new(Vec::new(), Vec::new()) };
        Self {
            source,
            level,
            warnings: Remarks::default(),
            unknown: Remarks::default(),
            is_whole: true,
        }
    }

    fn element(&mut self, node: &XmlNode, next: Option<&XmlNode>) -> Result<()> {
        let Some(name) = node.name() else { return Ok(()) };
        match name.to_ascii_lowercase().as_str() {
            "level" => {
                let width = self.number(node, "width", Some(1.0), MAX_WIDTH)?;
                self.level.width = width.round().max(1.0) as u32;
                if let Some(name) = node.get("game") {
                    self.level.game = excerpt(&name).parse().map_err(|error: Error| {
                        let remedy = "correct the `game` attribute, or remove it";
                        self.source.error_at(node.offset, error.cause()).with_remedy(remedy)
                    })?;
                }
            }
            "camera" => self.level.camera = self.camera(node)?,
            "slingshot" => {
                let [x, y] = self.level.slingshot;
                self.level.slingshot = [self.length(node, "x", x)?, self.length(node, "y", y)?];
            }
            "bird" => {
                let bird = self.known(node, "type", BirdType::from_name, Some(BirdType::Red));
                self.level.birds.extend(bird);
            }
            "birdsamount" => self.birds_amount(node, next)?,
            "block" | "pig" | "tnt" | "platform" => self.piece(node)?,
            "birds" | "gameobjects" | "score" => {}
            _ => {
                let remark = format!("skipped <{}>, which the game does not have", excerpt(name));
                self.warnings.note(remark, node.offset);
                self.is_whole = false;
            }
        }
        self.within_limit(node, self.level.pieces.len(), MAX_PIECES, "pieces")?;
        self.within_limit(node, self.level.birds.len(), MAX_BIRDS, "birds")
    }

    fn camera(&self, node: &XmlNode) -> Result<Camera> {
        let usual = Camera::default();
        Ok(Camera {
            x: self.length(node, "x", usual.x)?,
            y: self.length(node, "y", usual.y)?,
            min_width: self.length(node, "minWidth", usual.min_width)?,
            max_width: self.length(node, "maxWidth", usual.max_width)?,
        })
    }

    /// Old levels give only a number of birds, all red.
    fn birds_amount(&mut self, node: &XmlNode, next: Option<&XmlNode>) -> Result<()> {
        let count = next.and_then(XmlNode::text).and_then(|text| text.parse().ok());
        let count = count.ok_or_else(|| {
            let error = self.source.error_at(node.offset, "<BirdsAmount> has no whole number");
            error.with_remedy("write it as <BirdsAmount>3</BirdsAmount>")
        })?;
        self.within_limit(node, count, MAX_BIRDS, "birds")?;
        self.level.birds = vec![BirdType::Red; count];
        Ok(())
    }

    fn piece(&mut self, node: &XmlNode) -> Result<()> {
        let kind = if node.opens("Block") {
            let block = self.known(node, "type", BlockType::from_name, None);
            let material = self.known(node, "material", Material::from_name, Some(Material::Wood));
            block.zip(material).map(|(block, material)| Kind::Block(block, material))
        } else if node.opens("Pig") {
            self.known(node, "type", PigType::from_name, None).map(Kind::Pig)
        } else if node.opens("TNT") {
            self.check_sole_type(node, "TNT").map(|()| Kind::Tnt)
        } else {
            let scale = [self.length(node, "scaleX", 1.0)?, self.length(node, "scaleY", 1.0)?];
            self.check_sole_type(node, "Platform").map(|()| Kind::Platform(scale))
        };
        let [x, y] = ["x", "y"].map(|name| self.number(node, name, None, MAX_COORDINATE));
        let (x, y, rotation) = (x?, y?, self.number(node, "rotation", Some(0.0), MAX_DEGREES)?);
        self.level.pieces.extend(kind.map(|kind| Piece::new(kind, x, y).turned(rotation)));
        Ok(())
    }

    /// The game's thing that an attribute names. Any other name is kept for the error.
    fn known<T: std::fmt::Display>(
        &mut self,
        node: &XmlNode,
        attribute: &str,
        from_name: fn(&str) -> Option<T>,
        usual: Option<T>,
    ) -> Option<T> {
        let element = node.name().unwrap_or_default();
        match (node.get(attribute), usual) {
            (Some(name), _) => from_name(&name).or_else(|| {
                self.unknown
                    .note(format!("{element} {attribute} `{}`", excerpt(&name)), node.offset);
                None
            }),
            (None, Some(usual)) => {
                let remark = format!("took a {element} without a {attribute} to be {usual}");
                self.warnings.note(remark, node.offset);
                Some(usual)
            }
            (None, None) => {
                self.unknown.note(format!("a {element} without a {attribute}"), node.offset);
                None
            }
        }
    }

    /// TNT and platforms come in one type, which files may leave out.
    fn check_sole_type(&mut self, node: &XmlNode, name: &str) -> Option<()> {
        let other = node.get("type").filter(|given| !given.eq_ignore_ascii_case(name));
        let Some(other) = other else { return Some(()) };
        self.unknown.note(format!("{name} type `{}`", excerpt(&other)), node.offset);
        None
    }

    fn length(&self, node: &XmlNode, name: &str, usual: f64) -> Result<f64> {
        self.number(node, name, Some(usual), MAX_COORDINATE)
    }

    fn number(&self, node: &XmlNode, name: &str, usual: Option<f64>, limit: f64) -> Result<f64> {
        let refuse = |cause: String, remedy: &str| -> Error {
            self.source.error_at(node.offset, cause).with_remedy(remedy)
        };
        let Some(text) = node.get(name) else {
            let remedy = r#"give the piece's centre, as in x="3" y="-3.27""#;
            return usual.ok_or_else(|| refuse(format!("`{name}` is missing"), remedy));
        };
        match text.replace(',', ".").replace('\u{2212}', "-").parse::<f64>() {
            Ok(value) if value.abs() <= limit => Ok(value),
            Ok(value) if !value.is_nan() => Err(refuse(
                format!("`{name}` is {}, which is past the limit of ±{limit}", excerpt(&text)),
                "check the number's decimal point and its unit",
            )),
            _ => Err(refuse(
                format!("`{name}` is `{}`, which is not a number", excerpt(&text)),
                "write it as 1.25 or 1,25",
            )),
        }
    }

    fn within_limit(&self, node: &XmlNode, count: usize, limit: usize, what: &str) -> Result<()> {
        if count <= limit {
            return Ok(());
        }
        let cause = format!("the level is over the limit of {limit} {what}");
        Err(self.source.error_at(node.offset, cause).with_remedy(format!("use fewer {what}")))
    }

    fn finish(self, nodes: &[XmlNode]) -> Result<LevelFile> {
        let Self { source, level, warnings, unknown, is_whole } = self;
        let game = level.game;
        let level = level.in_game(game);
        if !unknown.0.is_empty() {
            let cause = format!("unknown to the game: {}", unknown.lines(source).join("; "));
            let remedy = "these come from another version of Science Birds, and a verdict without \
                          them would be wrong; replace or remove them";
            return Err(source.error(cause).with_remedy(remedy));
        }
        if near_pairs(&level.pieces, 0.05).nth(MAX_TOUCHING_PAIRS).is_some() {
            let cause = format!("it is over the limit of {MAX_TOUCHING_PAIRS} touching pairs");
            return Err(source.error(cause).with_remedy("look for pieces heaped on one spot"));
        }
        let given = |element, attribute| nodes.iter().find(|it| it.opens(element))?.get(attribute);
        Ok(LevelFile {
            level,
            warnings: warnings.lines(source),
            path: source.path.clone(),
            loader_faults: [false, true]
                .map(|needs_score| loader::fault(source, nodes, needs_score)),
            is_whole,
            is_game_known: given("Level", "game").is_some(),
            is_answer: false,
            has_high_score: given("Score", "highScore").is_some_and(|score| score != "0"),
        })
    }
}

/// Things to say once each, with the offset of their first place and their count.
#[derive(Default)]
struct Remarks(BTreeMap<String, (usize, usize)>);

impl Remarks {
    fn note(&mut self, remark: String, offset: usize) {
        self.0.entry(remark).or_insert((offset, 0)).1 += 1;
    }

    fn lines(&self, source: &Source) -> Vec<String> {
        let in_order = self.0.iter().sorted_by_cached_key(|(_, (offset, _))| *offset);
        let named = in_order.take(MOST_NAMED).map(|(remark, &(offset, count))| {
            let more = if count > 1 { format!(" and {} more", count - 1) } else { String::new() };
            format!("{remark} (line {}{more})", source.line_of(offset))
        });
        let unnamed = self.0.len().saturating_sub(MOST_NAMED);
        named.chain((unnamed > 0).then(|| format!("and {unnamed} others"))).collect()
    }
}

/// Enough of a file's own text to recognise it by, and safe to print.
fn excerpt(text: &str) -> String {
    text.chars().filter(|c| !c.is_control()).take(40).collect()
}

#[cfg(test)]
mod tests;
