//! The page's data as compact JSON. The typedefs in the scripts describe it.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::{Entry, Section, ShownLayer};
use crate::game::{BirdType, Bounds, GROUND_Y, Piece, Point};
use crate::report::picture::{Picture, SPRITE_SCALE, view_of};
use crate::text::to_thousandths;

/// Room for the slingshot with its longest queue of birds.
const SLINGSHOT_BOX: Point = [16.0, 3.0];

pub(super) fn json(sections: &[Section]) -> String {
    let mut packer = Packer::default();
    let sections: Vec<Value> = sections.iter().map(|section| packer.section(section)).collect();
    let sprites: Vec<Value> = packer.sprites.iter().map(PageSprite::drawn).collect();
    let mut data = json!({ "ground": GROUND_Y, "sprites": sprites, "steps": packer.steps });
    data["sections"] = sections.into();
    data.to_string()
}

/// Something that is drawn once, by `Picture`, and placed many times.
#[derive(PartialEq)]
enum PageSprite {
    /// At (0, 0), unturned.
    Piece(Piece),
    Slingshot(Vec<BirdType>),
    /// All of a level's earth in its place, since turf grows only on the outermost platforms.
    Earth(Vec<Piece>),
}

/// A sprite, its rotation in tenths of a degree, and its offset from the last in thousandths.
/// Rows repeat the same few steps, so a block takes one short number.
type PackedPiece = [i64; 4];

#[derive(Default)]
struct Packer {
    sprites: Vec<PageSprite>,
    steps: Vec<PackedPiece>,
    step_numbers: HashMap<PackedPiece, usize>,
}

impl Packer {
    fn section(&mut self, section: &Section) -> Value {
        let levels =
            view_of(section.entries.iter().map(|entry| &entry.level), section.shows_slingshot);
        let outline = Bounds::around(section.outline.iter().flatten().copied());
        let view = match outline.map(Bounds::with_scenery) {
            Some(outline) if section.entries.is_empty() => outline,
            outline => outline.into_iter().fold(levels, Bounds::union),
        };
        let view = [view.left, view.bottom, view.right, view.top].map(to_thousandths);
        let mut packed = json!({
            "title": section.title,
            "summary": section.summary,
            "view": view,
            "outline": lines(&section.outline),
            "figures": section.figures,
            "folder": section.folder,
        });
        packed["entries"] = section
            .entries
            .iter()
            .map(|entry| self.entry(entry, section.shows_slingshot))
            .collect();
        packed["clusterings"] =
            section.clusterings.iter().map(|each| self.clustering(each)).collect();
        packed
    }

    fn entry(&mut self, entry: &Entry, with_slingshot: bool) -> Value {
        let level = &entry.level;
        let slingshot = with_slingshot
            .then(|| (PageSprite::Slingshot(level.birds.clone()), level.slingshot, 0.0));
        let (earth, rest): (Vec<Piece>, Vec<Piece>) =
            level.pieces.iter().partition(|piece| piece.is_earth());
        let earth = (!earth.is_empty()).then_some((PageSprite::Earth(earth), [0.0; 2], 0.0));
        json!({
            "name": entry.name,
            "pieces": self.steps(slingshot.into_iter().chain(earth).chain(rest.iter().map(placed))),
            "measures": entry.measures,
            "style": entry.style,
            "note": entry.note,
            "paths": lines(&entry.paths),
            "xml": level.to_xml(),
            "solution": entry.solution,
            "rows": entry.rows,
        })
    }

    fn clustering(&mut self, clustering: &ShownLayer) -> Value {
        let mut packed = json!({
            "name": clustering.name,
            "pass": clustering.pass,
            "note": clustering.note,
            "kinds": clustering.kinds,
            "scores": clustering.scores,
        });
        let candidates = clustering.candidates.iter().map(|row| {
            let blocks = self.steps(row.blocks.iter().map(placed));
            json!([
                row.id,
                row.parent,
                row.previous,
                row.cluster,
                u8::from(row.is_medoid),
                to_thousandths(row.score),
                blocks
            ])
        });
        packed["candidates"] = candidates.collect();
        packed
    }

    fn steps(&mut self, things: impl Iterator<Item = (PageSprite, Point, f64)>) -> Vec<usize> {
        let mut last = [0; 2];
        let step_number = |(sprite, centre, rotation): (PageSprite, Point, f64)| {
            let [x, y] = centre.map(|value| i64::from((value * 1000.0).round() as i32));
            let step = [
                self.sprite(sprite) as i64,
                (rotation * 10.0).round() as i64,
                x - last[0],
                y - last[1],
            ];
            last = [x, y];
            *self.step_numbers.entry(step).or_insert_with(|| {
                self.steps.push(step);
                self.steps.len() - 1
            })
        };
        things.map(step_number).collect()
    }

    fn sprite(&mut self, sprite: PageSprite) -> usize {
        self.sprites.iter().position(|known| *known == sprite).unwrap_or_else(|| {
            self.sprites.push(sprite);
            self.sprites.len() - 1
        })
    }
}

impl PageSprite {
    fn drawn(&self) -> Value {
        let size = match self {
            Self::Piece(piece) => piece.size(),
            Self::Slingshot(_) => SLINGSHOT_BOX,
            Self::Earth(earth) => Bounds::of(earth).map_or([1.0; 2], |all| {
                [all.right.max(-all.left), all.top.max(-all.bottom)].map(|reach| 2.0 * reach)
            }),
        };
        let mut picture = Picture::new(Bounds::centred([0.0; 2], size), SPRITE_SCALE);
        match self {
            Self::Piece(piece) => picture.pieces([piece]),
            Self::Earth(earth) => picture.pieces(earth),
            Self::Slingshot(birds) => picture.slingshot([0.0; 2], birds),
        }
        json!({ "size": size, "scale": picture.scale(), "svg": picture.to_svg() })
    }
}

fn placed(piece: &Piece) -> (PageSprite, Point, f64) {
    (
        PageSprite::Piece(Piece { x: 0.0, y: 0.0, rotation: 0.0, ..*piece }),
        [piece.x, piece.y],
        piece.rotation,
    )
}

fn lines(lines: &[Vec<Point>]) -> Vec<Vec<Point>> {
    lines.iter().map(|line| line.iter().map(|point| point.map(to_thousandths)).collect()).collect()
}
