//! Any level as the page shows it, and its pieces as the page edits them.

use std::collections::BTreeMap;
use std::path::Path;

use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::sprites::{Sprite, add_look};
use crate::game::Bounds;
use crate::text::Source;
use crate::{
    BirdType, BlockType, Error, Game, Kind, Level, LevelFile, Material, Piece, PigType, Result,
};

/// A piece in the words of a level file.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Item {
    r#type: String,
    material: Option<Material>,
    scale: Option<[f64; 2]>,
    x: f64,
    y: f64,
    rotation: f64,
}

/// Other pieces and birds for the level of `xml`.
#[derive(Debug, Deserialize)]
pub(super) struct Assembly {
    xml: String,
    items: Vec<Item>,
    birds: Vec<BirdType>,
}

/// A level of the page's.
pub(super) fn parse(xml: &str) -> Result<Level> {
    parse_file(Path::new("level"), xml)
}

/// Nobody can give `--game` here, so a level from another tool is taken for its likely version.
pub(super) fn parse_file(path: &Path, xml: &str) -> Result<Level> {
    let file = LevelFile::parse(&Source::decode(path, xml.as_bytes()))?;
    let is_own = file.level.to_xml() == xml;
    // The guess goes by the text alone, so that every request makes the same one.
    let guess = || LevelFile::parse(&Source::decode("level", xml.as_bytes())).ok()?.likely_game();
    Ok((!is_own).then(guess).flatten().into_iter().fold(file.level, Level::in_game))
}

/// The page keeps solutions and ratings under this, so any edit leaves them behind.
pub(super) fn id_of(xml: &str) -> String {
    format!("{:08x}-{}", crc32fast::hash(xml.as_bytes()), xml.len())
}

pub(super) fn shown(level: &Level, xml: &str) -> Value {
    let mut shown = json!({ "id": id_of(xml), "blocks": level.blocks().count(), "xml": xml });
    add_look(&mut shown, &level.pieces);
    shown
}

pub(super) fn contents(level: &Level) -> Value {
    let blocks = BlockType::ALL.iter().map(|&block| Kind::Block(block, Material::Wood));
    let pigs = PigType::ALL.iter().copied().map(Kind::Pig);
    let kinds = blocks.chain(pigs).chain([Kind::Tnt, Kind::Platform([1.0; 2])]);
    json!({
        "items": level.pieces.iter().map(Item::of).collect_vec(),
        "birds": level.birds,
        "slingshot": level.slingshot,
        "models": kinds.map(|kind| model(kind, level.game())).collect_vec(),
    })
}

fn model(kind: Kind, game: Game) -> Value {
    let piece = Piece::new(kind, 0.0, 0.0).in_game(game);
    let sprite = Sprite::of(&piece);
    let plain = sprite.number().filter(|_| piece.block().is_none()).map(|number| ("", number));
    let sprites: BTreeMap<_, _> = sprite.repainted().into_iter().chain(plain).collect();
    json!({ "type": Item::of(&piece).r#type, "outline": piece.outline(), "sprites": sprites })
}

/// The pieces that would not stay where they are.
pub(super) fn check(level: &Level) -> Value {
    let falling = level.check().motions.into_iter().positions(|it| it.broken || it.moved());
    let overlaps = level.overlaps().into_iter().flat_map(|it| [Some(it.piece), it.other]);
    json!({
        "falling": falling.collect_vec(),
        "overlapping": overlaps.flatten().unique().collect_vec(),
        "pigs": level.pigs().count(),
    })
}

impl Assembly {
    pub(super) fn level(self) -> Result<Value> {
        let base = parse(&self.xml)?;
        let pieces = self.items.iter().map(Item::piece).try_collect()?;
        let level = Level { pieces, birds: self.birds, ..base.clone() }.in_game(base.game());
        // Reading it back applies a file's limits, and only what is within them can be framed.
        parse(&level.to_xml())?;
        // The game's view grows only if the edit has made the level outgrow it.
        let needs = |it: &Level| it.clone().framed(Bounds::of(&it.pieces)?).into();
        let width = |it: &Option<Level>| it.as_ref().map_or(0.0, |it| it.camera.max_width);
        let (framed, before) = (needs(&level), needs(&base));
        let has_outgrown = width(&framed) > width(&before).max(base.camera.max_width);
        let xml = framed.filter(|_| has_outgrown).unwrap_or(level).to_xml();
        Ok(shown(&parse(&xml)?, &xml))
    }
}

impl Item {
    fn of(&Piece { kind, x, y, rotation, .. }: &Piece) -> Self {
        let (name, material, scale) = match kind {
            Kind::Block(block, material) => (block.name(), Some(material), None),
            Kind::Pig(pig) => (pig.name(), None, None),
            Kind::Tnt => ("TNT", None, None),
            Kind::Platform(scale) => ("Platform", None, Some(scale)),
        };
        Self { r#type: name.to_owned(), material, scale, x, y, rotation }
    }

    fn piece(&self) -> Result<Piece> {
        let kind = match (&*self.r#type, self.material, self.scale) {
            ("TNT", ..) => Some(Kind::Tnt),
            ("Platform", _, scale) => scale.map(Kind::Platform),
            (name, Some(material), _) => {
                BlockType::from_name(name).map(|block| Kind::Block(block, material))
            }
            (name, None, _) => PigType::from_name(name).map(Kind::Pig),
        };
        let kind = kind.ok_or_else(|| Error::new("the game has no such piece"))?;
        Ok(Piece::new(kind, self.x, self.y).turned(self.rotation))
    }
}
