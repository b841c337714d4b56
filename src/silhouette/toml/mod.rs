//! The TOML form: piecewise boundaries, polygons with holes, and several parts.

mod materials;
mod node;
mod sides;
mod syntax;

use geo::{CoordsIter, MultiPolygon};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Silhouette, region};
use crate::error::Result;
use crate::text::Source;
use node::{FILE_KEYS, KnownTable, Node};

const PART_KEYS: [&str; 5] = ["axis", "left", "right", "outline", "holes"];
const SHAPE_KEYS: [&str; 4] = ["outline", "left", "right", "axis"];

/// The shape, and where in the text it starts.
pub(super) fn read(source: &Source) -> Result<(Silhouette, usize)> {
    let document = DeTable::parse(&source.text).map_err(|error| syntax::error(source, &error))?;
    let root = Spanned::new(document.span(), DeValue::Table(document.into_inner()));
    let file = Node { source, value: &root }.table(&FILE_KEYS, "a table")?;
    // First, since a shape that was typed after this table has become part of it.
    file.get("materials").map(materials::fields).transpose()?;
    let start = file.first_of(&["outline", "left", "right", "part"]).unwrap_or(file.node);
    let shape = Silhouette::from_parts("", all_parts(&file, start)?);
    let colours = file.get("materials").map(|node| materials::read(node, shape.bounds()));
    Ok((shape.with_picture(colours.transpose()?, None), start.value.span().start))
}

/// Holes at the top of a file belong to the shape there, and without one to all of its parts.
fn all_parts(file: &KnownTable, start: Node) -> Result<MultiPolygon> {
    let tables = file.get("part").map_or(Ok(Vec::new()), |node| node.items("[[part]] tables"))?;
    let has_own_shape = file.first_of(&SHAPE_KEYS).is_some() || file.get("part").is_none();
    let mut parts = Vec::from_iter(has_own_shape.then(|| part(file)).transpose()?);
    parts.extend(regions(tables, |node| part(&node.table(&PART_KEYS, "a [[part]] table")?))?);
    let whole = start.locate(region::union(&parts))?;
    if has_own_shape { Ok(whole) } else { cut_holes(whole, file) }
}

fn part(fields: &KnownTable) -> Result<MultiPolygon> {
    cut_holes(shape(fields, None)?, fields)
}

/// A hole is a list of points, or a table like a part's.
fn cut_holes(whole: MultiPolygon, fields: &KnownTable) -> Result<MultiPolygon> {
    const FORM: &str = "holes = [[[1, 1], [2, 1], [2, 2]]], even for one hole";
    let Some(holes) = fields.get("holes") else { return Ok(whole) };
    let hole = |node: Node| match node.is_table() {
        true => shape(&node.table(&SHAPE_KEYS, "a hole")?, fields.get("axis")),
        false => polygon(node.with_depth(2, FORM)?),
    };
    let cuts = regions(holes.with_depth(3, FORM)?.items(FORM)?, hole)?;
    holes.locate(region::with_holes(whole, &cuts))
}

/// Stops at the limit of points, since a few bytes of formula can make thousands.
fn regions<'a>(
    nodes: Vec<Node<'a>>,
    read: impl Fn(Node<'a>) -> Result<MultiPolygon>,
) -> Result<Vec<MultiPolygon>> {
    let mut points = 0;
    let counted = |node| {
        let region = read(node)?;
        points += region.coords_count();
        node.locate(region::check_points(points)).map(|()| region)
    };
    nodes.into_iter().map(counted).collect()
}

/// An outline, or what lies between two sides. A lone side is mirrored about `outer_axis`.
fn shape<'a>(fields: &KnownTable<'a>, outer_axis: Option<Node<'a>>) -> Result<MultiPolygon> {
    match (fields.get("outline"), fields.first_of(&["left", "right", "axis"])) {
        (Some(outline), None) => {
            polygon(outline.with_depth(2, "outline = [[0, 0], [4, 0], [2, 3]]")?)
        }
        (None, Some(side)) => sides::region_between(fields, side, outer_axis),
        (Some(_), Some(side)) => Err(side.error(
            "the shape has both an `outline` and sides",
            "keep one, or give each its own [[part]]",
        )),
        (None, None) => Err(fields.node.error(
            "there is no shape here",
            "give an `outline`, or `left` pieces with an `axis` or `right` pieces",
        )),
    }
}

fn polygon(node: Node) -> Result<MultiPolygon> {
    node.locate(region::simple(node.points()?))
}

#[cfg(test)]
mod tests;
