//! Points and upright boxes.

/// A position or a size in game units, `[x, y]`, with y up.
pub(crate) type Point = [f64; 2];

/// An upright box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bounds {
    pub(crate) left: f64,
    pub(crate) bottom: f64,
    pub(crate) right: f64,
    pub(crate) top: f64,
}

impl Bounds {
    /// The smallest box around some points, if there are any.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let boxes = points.into_iter().map(|[x, y]| Self { left: x, bottom: y, right: x, top: y });
        boxes.reduce(Self::union)
    }

    pub(crate) fn centred([x, y]: Point, [width, height]: Point) -> Self {
        let (u, v) = (width / 2.0, height / 2.0);
        Self { left: x - u, bottom: y - v, right: x + u, top: y + v }
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            bottom: self.bottom.min(other.bottom),
            right: self.right.max(other.right),
            top: self.top.max(other.top),
        }
    }

    pub(crate) fn moved(self, [dx, dy]: Point) -> Self {
        Self {
            left: self.left + dx,
            bottom: self.bottom + dy,
            right: self.right + dx,
            top: self.top + dy,
        }
    }

    /// The same box with a margin on every side.
    pub(crate) fn grown(self, margin: f64) -> Self {
        Self::centred(self.centre(), [self.width(), self.height()].map(|side| side + 2.0 * margin))
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.bottom < other.top
            && other.bottom < self.top
    }

    pub(crate) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(crate) fn height(&self) -> f64 {
        self.top - self.bottom
    }

    pub(crate) fn centre(&self) -> Point {
        [(self.left + self.right) / 2.0, (self.bottom + self.top) / 2.0]
    }
}
