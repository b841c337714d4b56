//! The TOML form: piecewise boundaries, polygons with holes, and several parts.

use std::sync::Arc;

use geo::{Coord, CoordsIter, MultiPolygon};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::boundary::Boundary;
use super::colours::{Colours, LETTERS};
use super::grid::Grid;
use super::node::{Node, Table};
use super::{Silhouette, region};
use crate::error::{Error, Result};
use crate::game::Bounds;
use crate::text::Source;

const FILE_KEYS: [&str; 7] = ["axis", "left", "right", "outline", "holes", "part", "materials"];
const PART_KEYS: [&str; 5] = ["axis", "left", "right", "outline", "holes"];
const PIECE_KEYS: [&str; 3] = ["x", "from", "to"];
const MATERIALS_KEYS: [&str; 2] = ["box", "rows"];
const MAX_MATERIALS_SIDE: usize = 500;
const A_PIECE: &str = "a piece such as { x = \"2*y\", to = 1.5 }";

/// The shape, and where in the text it starts.
pub(super) fn read(source: &Source) -> Result<(Silhouette, usize)> {
    let document = DeTable::parse(&source.text).map_err(|error| syntax_error(source, &error))?;
    let root = Spanned::new(document.span(), DeValue::Table(document.into_inner()));
    let file = Node { source, value: &root }.table(&FILE_KEYS, "a table")?;
    let mut parts = Vec::new();
    if PART_KEYS.iter().any(|key| file.get(key).is_some()) || file.get("part").is_none() {
        parts.push(part(&file)?);
    }
    let mut points = 0;
    for node in file.get("part").map_or(Ok(Vec::new()), |node| node.list("[[part]] tables"))? {
        let part = part(&node.table(&PART_KEYS, "a [[part]] table")?)?;
        points += part.coords_count();
        node.blame(region::check_points(points))?;
        parts.push(part);
    }
    let start = ["outline", "left", "right", "part"].iter().find_map(|key| file.get(key));
    let start = start.unwrap_or(file.node);
    let shape = Silhouette::from_parts("", start.blame(region::union(&parts))?);
    let colours = file.get("materials").map(|node| materials(node, shape.bounds())).transpose()?;
    Ok((shape.pictured(colours, None), start.value.span().start))
}

fn syntax_error(source: &Source, error: &toml::de::Error) -> Error {
    let start = error.span().map_or(0, |span| span.start);
    let line = source.text.lines().nth(source.line_of(start) - 1).unwrap_or_default();
    let (cause, remedy) = slip_in(line, &source.text).unwrap_or((
        error.message(),
        "put formulas in quotes and commas between items, and write decimals with a point",
    ));
    source.error_at(start, format!("this is not valid TOML: {cause}")).with_remedy(remedy)
}

/// The usual slip that a faulty line shows, if any, and its remedy.
fn slip_in(line: &str, text: &str) -> Option<(&'static str, &'static str)> {
    const POINTS: &str = "put each point in square brackets: [[0, 0], [4, 0], [2, 3]]";
    // Without comments and quoted formulas.
    let bare = |line: &str| -> String {
        line.split('#').next().unwrap_or_default().split(['"', '\'']).step_by(2).collect()
    };
    let line = bare(line);
    let has_pair = |open: char, close: char| {
        let is_number = |cell: &str| cell.trim().parse::<f64>().is_ok();
        let mut insides =
            line.split(open).skip(1).filter_map(|rest| rest.split(close).next()?.split_once(','));
        insides.any(|(x, y)| is_number(x) && is_number(y))
    };
    let count =
        |bracket: char| text.lines().map(|line| bare(line).matches(bracket).count()).sum::<usize>();
    let tight = line.replace(char::is_whitespace, "");
    let slips = [
        (
            line.contains(['“', '”', '‘', '’']),
            "these quotes are curly",
            "put formulas in straight quotes (\")",
        ),
        (has_pair('(', ')'), "the points are in round brackets", POINTS),
        (has_pair('{', '}'), "the points are in curly brackets", POINTS),
        (line.contains(':') && !line.contains('='), "a colon follows a key", "write `key = value`"),
        (
            line.contains(';'),
            "there is a semicolon",
            "put commas between items, and nothing at the end of a line",
        ),
        (
            tight.contains("][") || tight.contains("}{"),
            "a comma is missing",
            "put one between each two items",
        ),
        (count('[') > count(']'), "a `[` is never closed", "add the missing `]`"),
        (count('[') < count(']'), "a `]` closes nothing", "take it out, or add the missing `[`"),
        (
            tight.contains("=[") && tight.contains("],[") && !tight.contains("[["),
            "the list of points has no brackets of its own",
            POINTS,
        ),
    ];
    slips.into_iter().find(|slip| slip.0).map(|(_, cause, remedy)| (cause, remedy))
}

/// Rows of letters, stretched over their `box` or else over the shape's.
fn materials(node: Node, shape: Bounds) -> Result<Colours> {
    const ROWS: &str =
        "rows = [\"iiii\", \"wwww\", \"ssss\"], from the top: w is wood, i is ice, s is stone";
    let table = node.table(&MATERIALS_KEYS, "a [materials] table")?;
    let row = |node: Node| {
        let cell = |letter: char| match LETTERS
            .iter()
            .find(|known| known.1 == letter.to_ascii_lowercase())
        {
            Some(&(material, _)) => Ok(Some(material)),
            None if matches!(letter, '.' | ' ') => Ok(None),
            None => Err(node.error(format!("{letter:?} is no material"), format!("write {ROWS}"))),
        };
        node.value
            .get_ref()
            .as_str()
            .ok_or_else(|| node.expected(ROWS))?
            .chars()
            .map(cell)
            .collect()
    };
    let rows = table.get("rows").map_or(Ok(Vec::new()), |rows| rows.list(ROWS))?;
    let rows: Vec<Vec<_>> = rows.into_iter().map(row).collect::<Result<_>>()?;
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    if width == 0 || width.max(rows.len()) > MAX_MATERIALS_SIDE {
        let cause = format!(
            "there are no `rows`, or over the limit of {MAX_MATERIALS_SIDE} letters each way"
        );
        return Err(node.error(cause, format!("write {ROWS}")));
    }
    let cells = Grid::from_fn(width, rows.len(), |x, y| rows[y].get(x).copied().flatten());
    Ok(Colours { bounds: table.get("box").map_or(Ok(shape), corners)?, cells: Arc::new(cells) })
}

fn corners(node: Node) -> Result<Bounds> {
    const FORM: &str = "box = [[left, bottom], [right, top]]";
    match node.list(FORM)?.into_iter().map(point).collect::<Result<Vec<_>>>()?[..] {
        [low, high] if low.x < high.x && low.y < high.y => {
            Ok(Bounds { left: low.x, bottom: low.y, right: high.x, top: high.y })
        }
        _ => Err(node.error("these are not two opposite corners", format!("write {FORM}"))),
    }
}

fn part(table: &Table) -> Result<MultiPolygon> {
    let side = ["left", "right", "axis"].iter().find_map(|key| table.get(key));
    let whole = match (table.get("outline"), side) {
        (Some(outline), None) => polygon(outline.nested(2, "outline = [[0, 0], [4, 0], [2, 3]]")?)?,
        (None, Some(side)) => between_sides(table, side)?,
        (Some(_), Some(side)) => {
            return Err(side.error(
                "the shape has both an `outline` and sides",
                "keep one, or give each its own [[part]]",
            ));
        }
        (None, None) => {
            return Err(table.node.error(
                "there is no shape here",
                "give an `outline`, or `left` pieces with an `axis` or `right` pieces",
            ));
        }
    };
    let Some(holes) = table.get("holes") else { return Ok(whole) };
    let holes = holes.nested(3, "holes = [[[1, 1], [2, 1], [2, 2]]], even for one hole")?;
    let rings = holes.list("a list of holes, each a list of points")?;
    let points = rings.iter().filter_map(|ring| ring.value.get_ref().as_array());
    holes.blame(region::check_points(points.map(|ring| ring.len()).sum()))?;
    let rings = rings.into_iter().map(polygon).collect::<Result<Vec<_>>>()?;
    holes.blame(region::pierced(whole, &rings))
}

fn polygon(node: Node) -> Result<MultiPolygon> {
    let points = node.list("a list of points such as [[0, 0], [2, 0], [1, 3]]")?;
    node.blame(region::simple(points.into_iter().map(point).collect::<Result<_>>()?))
}

fn point(node: Node) -> Result<Coord> {
    match node.list("a point [x, y]")?[..] {
        [x, y] => Ok(Coord { x: x.number()?, y: y.number()? }),
        ref other => Err(node.error(
            format!("a point has two numbers, and this has {}", other.len()),
            "write it as [x, y], with a point for decimals",
        )),
    }
}

fn between_sides(table: &Table, first: Node) -> Result<MultiPolygon> {
    let side = |key| table.get(key).map(Side::read).transpose();
    let axis = table.get("axis").map(Node::number).transpose()?;
    let (left, right) = match (side("left")?, side("right")?, axis) {
        (Some(left), Some(right), None) => (left, right),
        (Some(left), None, Some(axis)) => (left.clone(), left.mirrored(axis)),
        (None, Some(right), Some(axis)) => (right.clone().mirrored(axis), right),
        _ => {
            return Err(first.error(
                "the shape needs exactly two of `left`, `right` and `axis`",
                "give `left` and `right`, or one side and the `axis` to mirror it about",
            ));
        }
    };
    let ([low, high], [right_low, right_high]) = (left.boundary.reach(), right.boundary.reach());
    if (low - right_low).abs().max((high - right_high).abs()) > 1e-9 {
        let cause = format!(
            "`left` runs from y = {low} to {high}, but `right` from {right_low} to {right_high}"
        );
        return Err(right
            .piece_at(right_high)
            .unwrap_or(first)
            .error(cause, "start and end both sides at the same heights"));
    }
    if let Some(y) = left.boundary.crossing(&right.boundary) {
        let remedy = match axis {
            Some(axis) => {
                format!("keep the side from passing the axis at x = {axis}, or end it lower")
            }
            None => "keep `left` to the left of `right`, or end both lower".to_owned(),
        };
        let cause = format!("the left and right boundaries cross at y = {y:.2}");
        return Err(left.piece_at(y).unwrap_or(first).error(cause, remedy));
    }
    first.blame(region::enclosed(left.boundary.outline(&right.boundary)))
}

/// A boundary, with the top of each piece and where it was written.
#[derive(Clone, Default)]
struct Side<'a> {
    boundary: Boundary,
    pieces: Vec<(f64, Node<'a>)>,
}

impl<'a> Side<'a> {
    fn read(list: Node<'a>) -> Result<Self> {
        let mut side = Self::default();
        for node in list.list("a list of pieces")? {
            side.add(&node.table(&PIECE_KEYS, A_PIECE)?)?;
        }
        if side.pieces.is_empty() {
            return Err(list.error("this side has no pieces", format!("add {A_PIECE}")));
        }
        Ok(side)
    }

    fn add(&mut self, piece: &Table<'a>) -> Result<()> {
        let need = |key| {
            let missing = || {
                piece.node.error(format!("the piece has no `{key}`"), format!("write {A_PIECE}"))
            };
            piece.get(key).ok_or_else(missing)
        };
        let (x, to) = (need("x")?, need("to")?.number()?);
        let below = self.pieces.last().map(|&(top, _)| top);
        let from = piece.get("from").map(Node::number).transpose()?.or(below).unwrap_or(0.0);
        if let Some(below) = below.filter(|&below| below != from) {
            let cause =
                format!("the piece starts at y = {from}, but the one before ends at {below}");
            return Err(piece
                .node
                .error(cause, "leave `from` out: each piece starts where the last one ends"));
        }
        if to <= from {
            let cause = format!("the pieces are out of order: `to = {to}` is not above {from}");
            return Err(piece
                .node
                .error(cause, "list the pieces from the ground up, each with a greater `to`"));
        }
        x.blame(self.boundary.follow(&x.formula()?, from, to))?;
        self.pieces.push((to, piece.node));
        Ok(())
    }

    fn mirrored(self, axis: f64) -> Self {
        Self { boundary: self.boundary.mirrored(axis), ..self }
    }

    fn piece_at(&self, y: f64) -> Option<Node<'a>> {
        self.pieces.iter().find(|&&(top, _)| top > y).or(self.pieces.last()).map(|&(_, node)| node)
    }
}

#[cfg(test)]
mod tests {
    use crate::Silhouette;

    fn area(text: &str) -> f64 {
        Silhouette::from_toml(text).unwrap().area()
    }

    #[test]
    fn tower_is_the_polygon_of_its_equation() {
        let tower = Silhouette::from_toml(include_str!("../../silhouettes/tower.toml")).unwrap();
        let polygon = "outline = [[0, 0], [4, 0], [3.12, 0.88], [3.12, 5.88], [2, 6.44], [0.88, 5.88], [0.88, 0.88]]";
        assert_eq!(tower, Silhouette::from_toml(polygon).unwrap());
        assert!((tower.area() - (3.12 * 0.88 + 2.24 * 5.0 + 1.12 * 0.56)).abs() < 1e-6);
    }

    #[test]
    fn parts_that_touch_leave_no_crack() {
        let cathedral =
            Silhouette::from_toml(include_str!("../../silhouettes/cathedral.toml")).unwrap();
        assert_eq!(
            Vec::from_iter(cathedral.parts().iter().map(|part| part.interiors().len())),
            [3]
        );
    }

    #[test]
    fn every_form_has_its_area() {
        for (text, expected) in [
            ("axis = 3\nleft = [{x = '3 - sqrt(9 - y^2)', to = 3}]", 4.5 * std::f64::consts::PI),
            ("AXIS = 0\nRight = [{X = 2, To = 1}, {x = 1, to = 3}]", 8.0),
            ("left = [{x = 0, to = 2}]\nright = [{x = 3, to = 1}, {x = 1, to = 2}]", 4.0),
            ("axis = 0\nright = [{x = '3 - floor(y)', to = 3}]", 12.0),
            ("axis = 0\nright = [{x = 'abs(y - 1)', to = 2}]", 2.0),
            ("outline = [[0,0],[0,3],[3,3],[3,0],[0,0]]\nholes = [[[1,0],[2,0],[2,2],[1,2]]]", 7.0),
            (
                "[[part]]\noutline = [[0,0],[2,0],[2,2],[0,2]]\n[[part]]\naxis = 2\nleft = [{x = 1, from = 1, to = 3}]",
                7.0,
            ),
        ] {
            assert!((area(text) - expected).abs() < 0.01, "{text}: {}", area(text));
        }
    }

    #[test]
    fn errors_name_the_line_the_cause_and_a_remedy() {
        for (text, line, message) in [
            ("axis = 2\nleft = [\n{x = 0, to = 2},\n{x = 1, to = 1}]", 4, "out of order"),
            ("axis = 2\nleft = [\n{x = 0, to = 1},\n{x = 'y', to = 3}]", 4, "cross at y = 2.00"),
            ("axis = 2\nleft = [{x = 'y +', to = 1}]", 2, "does not parse"),
            ("axis = 2\nleft = [{x = 'sqrt(1 - y)', to = 2}]", 2, "not finite"),
            ("axis = 2\nleft = [{x = nan, to = 2}]", 2, "not finite"),
            ("\naxsi = 2", 2, "did you mean `axis`"),
            ("\nleft = [{x = 0, X = 1, to = 1}]", 2, "twice"),
            ("\nleft = [{x = 0, to = 1}]", 2, "exactly two"),
            ("left = [{x = 0, to = 1}]\nright = [{x = 1, to = 2}]", 2, "same heights"),
            ("\noutline = [[0,1],[2,1],[1,3]]", 2, "off the ground"),
            ("\noutline = [[0,-1],[2,-1],[1,3]]", 2, "below the ground"),
            ("\noutline = [[0,0],[0.1,0],[0.1,3]]", 2, "too small for any block"),
            ("\noutline = [[0,0],[400,0],[0,3]]", 2, "size limit"),
            ("outline = [[0,0],[2,2],[2,0],[0,2]]", 1, "crosses itself at (1.00, 1.00)"),
            ("outline = [[0,0],[2,0],[0,2]]\nholes = [[[5,0],[6,0],[5,1]]]", 2, "outside"),
            ("outline = [[0,0],\n[2,5,0],[0,2]]", 2, "point for decimals"),
            ("axis = 9\nleft = [{x = '0.02*sin(900*y)', to = 40}]", 2, "limit of 10000 points"),
            ("axis = 2\nleft = [{x = 2*y, to = 1}]", 2, "in quotes"),
            (
                "outline = [[0,0],[4,0],[0,4]]\nholes = [[1,1],[2,1],[1,2]]",
                2,
                "brackets is missing",
            ),
            ("outline = [0,0,4,0,0,4]", 1, "brackets is missing"),
            ("outline = [[[0,0],[4,0],[0,4]]]", 1, "brackets too many"),
            ("outline = [0,0], [4,0], [0,4]", 1, "no brackets of its own"),
            ("outline = [(0,0),(4,0),(0,4)]", 1, "round brackets"),
            ("outline = [\n(0.5, 0),\n(4, 0), (0, 4)]", 2, "round brackets"),
            ("outline = [{0,0},{4,0},{0,4}]", 1, "curly brackets"),
            ("outline = [[0,0] [4,0] [0,4]]", 1, "comma is missing"),
            ("outline = [[0,0],[4,0],[0,4]", 1, "never closed"),
            ("outline: [[0,0],[4,0],[0,4]]", 1, "key = value"),
            ("outline = [[0,0],[4,0],[0,4]]\n[materials]\nrows = ['wx']", 3, "'x' is no material"),
            ("", 1, "no shape"),
        ] {
            let error = Silhouette::from_toml(text).map(drop).expect_err(text);
            let shown = error.to_string();
            assert!(shown.contains(message) && shown.contains("help: "), "{text}: {shown}");
            assert_eq!(error.line(), Some(line), "{text}: {shown}");
        }
    }
}
