//! The `left` and `right` of a shape, each a list of points and pieces.

use geo::{Coord, MultiPolygon};

use super::node::{KnownTable, Node};
use crate::error::Result;
use crate::silhouette::region;
use crate::silhouette::side::Side;

const PIECE_KEYS: [&str; 5] = ["x", "y", "from", "to", "points"];
const PIECE_FORM: &str = "a piece such as { x = \"2*y\", to = 1.5 }, or a point [x, y]";

/// An error that belongs to no one piece is placed at `start`.
pub(super) fn region_between<'a>(
    fields: &KnownTable<'a>,
    start: Node<'a>,
    outer_axis: Option<Node<'a>>,
) -> Result<MultiPolygon> {
    let side = |key| fields.get(key).map(WrittenSide::read).transpose();
    let (left, right) = (side("left")?, side("right")?);
    let axis = fields.get("axis").or(outer_axis.filter(|_| left.is_none() || right.is_none()));
    let axis = axis.map(Node::number).transpose()?;
    let (left, right) = match (left, right, axis) {
        (Some(left), Some(right), None) => (left, right),
        (Some(left), None, Some(axis)) => (left.clone(), left.mirrored(axis)),
        (None, Some(right), Some(axis)) => (right.clone().mirrored(axis), right),
        _ => {
            return Err(start.error(
                "the shape needs exactly two of `left`, `right` and `axis`",
                "give `left` and `right`, or one side and the `axis` to mirror it about",
            ));
        }
    };
    let ([low, high], [right_low, right_high]) = (left.side.y_range(), right.side.y_range());
    if (low - right_low).abs().max((high - right_high).abs()) > 1e-9 {
        let cause = format!(
            "`left` runs from y = {low} to {high}, but `right` from {right_low} to {right_high}"
        );
        let piece = right.piece_at(right_high).unwrap_or(start);
        return Err(piece.error(cause, "start and end both sides at the same heights"));
    }
    if let Some(y) = left.side.crossing(&right.side) {
        let remedy = match axis {
            Some(axis) => {
                format!("keep the side from passing the axis at x = {axis}, or end it lower")
            }
            None => "keep `left` to the left of `right`, or end both lower".to_owned(),
        };
        let cause = format!("the left and right boundaries cross at y = {y:.2}");
        return Err(left.piece_at(y).unwrap_or(start).error(cause, remedy));
    }
    start.locate(region::enclosed(left.side.outline(&right.side)))
}

/// An item of a side's list. One without `from` starts where the last one ends.
enum SidePiece<'a> {
    /// Corners with straight lines between them.
    Points(Vec<Coord>),
    /// x as a formula in y, or as its values at the two ends.
    Curve { x: Node<'a>, from: Option<f64>, to: f64 },
}

impl<'a> SidePiece<'a> {
    fn read(node: Node<'a>) -> Result<Self> {
        if node.is_table() {
            return Self::of_fields(&node.table(&PIECE_KEYS, PIECE_FORM)?);
        }
        match node.list(PIECE_FORM)?.first() {
            Some(first) if first.is_list() => node.points().map(Self::rising),
            _ => Ok(Self::Points(vec![node.point()?])),
        }
    }

    fn of_fields(fields: &KnownTable<'a>) -> Result<Self> {
        let node = fields.node;
        if let Some(points) = fields.get("points") {
            return match fields.first_of(&["x", "y", "from", "to"]) {
                Some(other) => Err(other.error("`points` is a whole piece", "give it alone")),
                None => points.points().map(Self::rising),
            };
        }
        let x = fields.get("x").ok_or_else(|| {
            node.error("the piece has no `x`", format!("give x as a formula in y: {PIECE_FORM}"))
        })?;
        match (fields.get("y"), fields.get("from"), fields.get("to")) {
            (Some(y), None, None) => Self::of_x_and_y(x, y),
            (None, from, Some(to)) => {
                Ok(Self::Curve { x, from: from.map(Node::number).transpose()?, to: to.number()? })
            }
            (None, _, None) => {
                Err(node.error("the piece has no `to`", format!("write {PIECE_FORM}")))
            }
            (Some(y), ..) => Err(y.error("the piece gives its heights twice", "keep `y` or `to`")),
        }
    }

    /// As many values of x as of y are points. One x over two of y is a curve over that range.
    fn of_x_and_y(x: Node<'a>, y: Node<'a>) -> Result<Self> {
        const RANGE: &str = "write the range of heights as y = [2, 4]";
        let ys = numbers(y).map_err(|error| error.with_remedy(RANGE))?;
        match ys[..] {
            [a, b] if !x.is_list() => Ok(Self::Curve { x, from: Some(a.min(b)), to: a.max(b) }),
            _ if !x.is_list() && (y.is_list() || x.number().is_err()) => {
                Err(y.error("a range has two heights", RANGE))
            }
            _ => match numbers(x)? {
                xs if xs.len() == ys.len() => {
                    Ok(Self::rising(xs.into_iter().zip(ys).map(Coord::from).collect()))
                }
                xs => Err(x.error(
                    format!("there are {} values of `x`, and {} of `y`", xs.len(), ys.len()),
                    "give one of each for every point",
                )),
            },
        }
    }

    fn rising(mut points: Vec<Coord>) -> Self {
        if points.first().map(|point| point.y) > points.last().map(|point| point.y) {
            points.reverse();
        }
        Self::Points(points)
    }

    /// The height at which it starts, if it says so.
    fn bottom(&self) -> Option<f64> {
        match self {
            Self::Points(points) => points.first().map(|point| point.y),
            Self::Curve { from, .. } => *from,
        }
    }
}

/// A list of numbers, or one alone.
fn numbers(node: Node) -> Result<Vec<f64>> {
    let items = if node.is_list() { node.list("numbers")? } else { vec![node] };
    items.into_iter().map(Node::number).collect()
}

/// A side, with the top of each piece and where it was written.
#[derive(Clone, Default)]
struct WrittenSide<'a> {
    side: Side,
    pieces: Vec<(f64, Node<'a>)>,
}

impl<'a> WrittenSide<'a> {
    /// Pieces that all give their own heights may be listed from the top down.
    fn read(list: Node<'a>) -> Result<Self> {
        let nodes = list.items("a list of pieces or points")?;
        let pieces = nodes.into_iter().map(|node| Ok((SidePiece::read(node)?, node)));
        let mut pieces = pieces.collect::<Result<Vec<_>>>()?;
        let bottoms: Option<Vec<f64>> = pieces.iter().map(|(piece, _)| piece.bottom()).collect();
        if bottoms.is_some_and(|bottoms| bottoms.first() > bottoms.last()) {
            pieces.reverse();
        }
        let mut written = Self::default();
        for (piece, node) in pieces {
            match piece {
                SidePiece::Points(points) => written.add_points(&points, node)?,
                SidePiece::Curve { x, from, to } => written.add_curve(x, from, to, node)?,
            }
        }
        match written.side.y_range() {
            [low, high] if low < high => Ok(written),
            _ => Err(list.error("this side has no height", format!("add {PIECE_FORM}"))),
        }
    }

    fn add_points(&mut self, points: &[Coord], node: Node<'a>) -> Result<()> {
        for &Coord { x, y } in points {
            if let Some(top) = self.top().filter(|&top| y < top) {
                return Err(node.error(
                    format!("the side turns back, from y = {top} to {y}"),
                    "list its points by height, or give the whole shape as an `outline`",
                ));
            }
            self.side.push(x, y);
            self.pieces.push((y, node));
        }
        node.locate(region::check_points(self.side.len()))
    }

    fn add_curve(&mut self, x: Node, from: Option<f64>, to: f64, node: Node<'a>) -> Result<()> {
        let from = from.or(self.top()).unwrap_or(0.0);
        if let Some(top) = self.top().filter(|&top| top != from) {
            let cause = format!("the piece starts at y = {from}, but the one before ends at {top}");
            return Err(node.error(cause, "start it there, or give only its `to`"));
        }
        if to <= from {
            let cause = format!("the pieces are out of order: y = {to} is not above {from}");
            let remedy = "list the pieces from the ground up, each with a greater `to`";
            return Err(node.error(cause, remedy));
        }
        if x.is_list() {
            let [low, high] = numbers(x)?[..] else {
                return Err(x.expected("a formula, or x at both ends, such as [0, 1.5]"));
            };
            return self.add_points(&[(low, from).into(), (high, to).into()], node);
        }
        x.locate(self.side.follow(&x.formula()?, from, to))?;
        self.pieces.push((to, node));
        Ok(())
    }

    fn top(&self) -> Option<f64> {
        self.pieces.last().map(|&(top, _)| top)
    }

    fn mirrored(self, axis: f64) -> Self {
        Self { side: self.side.mirrored(axis), ..self }
    }

    fn piece_at(&self, y: f64) -> Option<Node<'a>> {
        self.pieces.iter().find(|&&(top, _)| top > y).or(self.pieces.last()).map(|&(_, node)| node)
    }
}
