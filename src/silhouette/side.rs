//! The left and right sides of a shape, as x against y.

use geo::{Coord, Line, LineString, Simplify};

use super::formula::Formula;
use super::region::{self, MAX_COORDINATE};
use crate::error::{Error, Result};

/// How far a chord may stray from its curve: once when sampling, and again when simplifying.
const CHORD_TOLERANCE: f64 = 0.0007;
/// Chords to start with. A prime, so that no wave of a round period hides between them.
const FIRST_CHORDS: u32 = 97;
/// Sides that pass each other by less than this only touch.
const TOUCH_TOLERANCE: f64 = 0.002;

/// One side of a shape, from the bottom up. Two points at one height make a step.
#[derive(Debug, Clone, Default)]
pub(super) struct Side(Vec<Coord>);

impl Side {
    pub(super) fn push(&mut self, x: f64, y: f64) {
        self.0.push(Coord { x, y });
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// Continues along `formula` between two heights.
    pub(super) fn follow(&mut self, formula: &Formula, from: f64, to: f64) -> Result<()> {
        let heights =
            (0..FIRST_CHORDS).map(|i| from + (to - from) * f64::from(i) / f64::from(FIRST_CHORDS));
        let points = heights.chain([to]).map(|y| point_on(formula, y));
        let mut ahead = points.collect::<Result<Vec<_>>>()?;
        ahead.reverse();
        let mut curve = Vec::from_iter(ahead.pop());
        while let (Some(&start), Some(&end)) = (curve.last(), ahead.last()) {
            let middle = point_on(formula, (start.y + end.y) / 2.0)?;
            if distance(middle, Line::new(start, end)) > CHORD_TOLERANCE {
                ahead.push(middle);
            } else {
                curve.extend(ahead.pop());
            }
            region::check_points(self.0.len() + curve.len())?;
        }
        self.0.extend(LineString::new(curve).simplify(CHORD_TOLERANCE));
        Ok(())
    }

    pub(super) fn mirrored(&self, axis: f64) -> Self {
        Self(self.0.iter().map(|point| Coord { x: 2.0 * axis - point.x, y: point.y }).collect())
    }

    /// Its lowest and highest y.
    pub(super) fn y_range(&self) -> [f64; 2] {
        [self.0.first(), self.0.last()].map(|end| end.map_or(0.0, |point| point.y))
    }

    /// The first height at which it is found on the wrong side of `right`.
    pub(super) fn crossing(&self, right: &Self) -> Option<f64> {
        let mut heights: Vec<f64> = self.0.iter().chain(&right.0).map(|point| point.y).collect();
        heights.sort_by(f64::total_cmp);
        heights.dedup();
        heights.windows(2).find_map(|band| {
            let (left, right) = (self.edge_above(band[0])?, right.edge_above(band[0])?);
            let [low, high] = [band[0], band[1]].map(|y| x_on(left, y) - x_on(right, y));
            let share = if low < 0.0 { low / (low - high) } else { 0.0 };
            (low.max(high) > TOUCH_TOLERANCE).then(|| band[0] + share * (band[1] - band[0]))
        })
    }

    /// The outline between it and `right`.
    pub(super) fn outline(&self, right: &Self) -> Vec<Coord> {
        right.0.iter().chain(self.0.iter().rev()).copied().collect()
    }

    fn edge_above(&self, y: f64) -> Option<Line> {
        let end = self.0.partition_point(|point| point.y <= y);
        Some(Line::new(*self.0.get(end.checked_sub(1)?)?, *self.0.get(end)?))
    }
}

fn point_on(formula: &Formula, y: f64) -> Result<Coord> {
    let x = formula.at(y);
    if x.abs() <= MAX_COORDINATE {
        return Ok(Coord { x, y });
    }
    Err(Error::new(format!("the formula is not finite at y = {y:.3}")).with_remedy(
        "end the piece before it divides by zero or takes the root of a negative number",
    ))
}

fn distance(point: Coord, chord: Line) -> f64 {
    let (along, off) = (chord.delta(), point - chord.start);
    (along.x * off.y - along.y * off.x).abs() / along.x.hypot(along.y)
}

fn x_on(edge: Line, y: f64) -> f64 {
    edge.start.x + edge.dx() * (y - edge.start.y) / edge.dy()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chords_stay_within_two_thousandths_of_a_circle() {
        let mut side = Side::default();
        side.follow(&Formula::parse("-sqrt(9 - y^2)").unwrap(), 0.0, 3.0).unwrap();
        assert!((2..100).contains(&side.len()));
        assert_eq!(side.y_range(), [0.0, 3.0]);
        for chord in side.0.windows(2) {
            let middle = (chord[0] + chord[1]) / 2.0;
            assert!((middle.x.hypot(middle.y) - 3.0).abs() < 0.002, "{middle:?}");
        }
    }
}
