//! The free spans of a horizontal band, in whole thousandths of a unit.

use crate::game::Point;

/// A length or a position in thousandths of a unit, so that "level" and "flush" are exact.
pub(crate) type Milli = i32;

pub(crate) fn milli(units: f64) -> Milli {
    (units * 1000.0).round() as Milli
}

pub(crate) fn units(milli: Milli) -> f64 {
    f64::from(milli) / 1000.0
}

/// A stretch of x. It is empty if its width is not positive.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub(crate) left: Milli,
    pub(crate) right: Milli,
}

impl Span {
    pub(crate) const fn new(left: Milli, right: Milli) -> Self {
        Self { left, right }
    }

    pub(crate) fn width(self) -> Milli {
        self.right - self.left
    }

    pub(crate) fn middle(self) -> Milli {
        (self.left + self.right) / 2
    }

    pub(crate) fn shared(self, other: Self) -> Self {
        Self::new(self.left.max(other.left), self.right.min(other.right))
    }

    /// The length that the two have in common.
    pub(crate) fn overlap(self, other: Self) -> Milli {
        self.shared(other).width().max(0)
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.left.min(other.left), self.right.max(other.right))
    }

    pub(crate) fn contains(self, other: Self) -> bool {
        self.left <= other.left && other.right <= self.right
    }

    pub(crate) fn widened(self, by: Milli) -> Self {
        Self::new(self.left - by, self.right + by)
    }

    pub(crate) fn mirrored(self, axis: Milli) -> Self {
        Self::new(2 * axis - self.right, 2 * axis - self.left)
    }

    /// What is left of this span without the `cuts`, which come in order of their left ends.
    pub(crate) fn without(
        self,
        cuts: impl IntoIterator<Item = Self>,
    ) -> impl Iterator<Item = Self> {
        let mut from = self.left;
        let end = Self::new(self.right, Milli::MAX);
        cuts.into_iter().chain([end]).filter_map(move |cut| {
            let piece = Self::new(from, cut.left.min(self.right));
            from = from.max(cut.right);
            (piece.left < piece.right).then_some(piece)
        })
    }
}

/// A silhouette's edges in thousandths, each from its lower end, for asking what fits where.
#[derive(Debug, Clone)]
pub(crate) struct Boundary {
    edges: Vec<[Point; 2]>,
}

/// Rounding error that does not count as crossing an edge.
const CROSSING_TOLERANCE: f64 = 1e-3;

impl Boundary {
    pub(super) fn around(rings: impl Iterator<Item = Vec<Point>>) -> Self {
        let mut edges = Vec::new();
        for ring in rings {
            for pair in ring.windows(2) {
                let [a, b] = [pair[0], pair[1]].map(|point| point.map(|value| value * 1000.0));
                edges.push(if a[1] <= b[1] { [a, b] } else { [b, a] });
            }
        }
        Self { edges }
    }

    /// The spans that are inside over the whole band, from left to right.
    pub(crate) fn free_spans(&self, bottom: Milli, top: Milli) -> Vec<Span> {
        let (bottom, top) = (f64::from(bottom), f64::from(top));
        let near = self.edges.iter().filter(|[low, high]| {
            high[1] > bottom + CROSSING_TOLERANCE && low[1] < top - CROSSING_TOLERANCE
        });
        let mut crossed: Vec<Span> = near.map(|edge| crossed_span(edge, bottom, top)).collect();
        crossed.sort_unstable();
        let inside = self.inside_at((bottom + top) / 2.0).into_iter();
        let spans = inside.map(|[from, to]| Span::new(from.floor() as Milli, to.ceil() as Milli));
        spans.flat_map(|span| span.without(crossed.iter().copied())).collect()
    }

    /// The stretches of the line at this height that are inside.
    pub(crate) fn inside_at(&self, y: f64) -> Vec<[f64; 2]> {
        let crossed = self.edges.iter().filter(|[low, high]| low[1] <= y && y < high[1]);
        let mut xs: Vec<f64> = crossed.map(|edge| x_at(edge, y)).collect();
        xs.sort_by(f64::total_cmp);
        xs.as_chunks().0.to_vec()
    }
}

/// The stretch of x that an edge crosses within a band.
fn crossed_span(edge: &[Point; 2], bottom: f64, top: f64) -> Span {
    let [a, b] =
        edge.map(
            |[x, y]| if (bottom..=top).contains(&y) { x } else { x_at(edge, y.clamp(bottom, top)) },
        );
    Span::new(
        (a.min(b) + CROSSING_TOLERANCE).floor() as Milli,
        (a.max(b) - CROSSING_TOLERANCE).ceil() as Milli,
    )
}

fn x_at([a, b]: &[Point; 2], y: f64) -> f64 {
    a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::silhouette::Silhouette;

    fn boundary(toml: &str) -> Boundary {
        Boundary::of(&Silhouette::from_toml(toml).unwrap())
    }

    #[test]
    fn a_band_is_as_narrow_as_its_narrowest_height() {
        let pyramid = boundary("outline = [[0, 0], [4, 0], [2, 2]]");
        assert_eq!(pyramid.free_spans(500, 720), [Span::new(720, 3280)]);
        assert_eq!(pyramid.free_spans(1900, 2120), []);
    }

    #[test]
    fn a_window_splits_only_the_bands_that_it_enters() {
        let wall = boundary(
            "outline = [[0, 0], [4, 0], [4, 3], [0, 3]]\nholes = [[[1, 1], [2, 1], [2, 1.1], [1, 1.1]]]",
        );
        assert_eq!(wall.free_spans(900, 1750), [Span::new(0, 1000), Span::new(2000, 4000)]);
        assert_eq!(wall.free_spans(780, 1000), [Span::new(0, 4000)]);
        assert_eq!(wall.free_spans(1100, 1320), [Span::new(0, 4000)]);
    }
}
