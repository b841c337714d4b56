//! The outlines of pieces and birds.

use std::f64::consts::FRAC_PI_2;

use super::Point;

/// A collider about its origin.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Shape {
    /// Its width, and twice the depth of its base, so that it stands half of this above a floor.
    pub(crate) size: Point,
    pub(crate) profile: Profile,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Profile {
    Box,
    Disc,
    /// A box with its corners cut, so that its bottom is this wide.
    Cut(f64),
    /// An ellipse with a flat bottom of this width.
    Oval(f64),
    /// The right half, from the bottom up.
    Mirrored(&'static [Point]),
    /// Every corner, anticlockwise.
    Polygon(&'static [Point]),
}

impl Shape {
    pub(super) const fn new(size: Point, profile: Profile) -> Self {
        Self { size, profile }
    }

    pub(crate) const fn boxed(width: f64, height: f64) -> Self {
        Self::new([width, height], Profile::Box)
    }

    pub(super) const fn disc(radius: f64) -> Self {
        Self::new([2.0 * radius; 2], Profile::Disc)
    }

    /// Its corners, anticlockwise.
    pub(crate) fn outline(&self) -> Vec<Point> {
        let [x, y] = self.size.map(|side| side / 2.0);
        match self.profile {
            Profile::Box => mirrored(&[[x, -y], [x, y]]),
            Profile::Disc => oval([x, y], 0.2 * x),
            Profile::Cut(flat) => {
                let side = y * flat / self.size[0];
                mirrored(&[[flat / 2.0, -y], [x, -side], [x, side], [flat / 2.0, y]])
            }
            Profile::Oval(flat) => oval([x, y], flat / 2.0),
            Profile::Mirrored(right) => mirrored(right),
            Profile::Polygon(corners) => corners.to_vec(),
        }
    }

    pub(crate) fn area(&self) -> f64 {
        if self.profile == Profile::Box {
            return self.size[0] * self.size[1];
        }
        let outline = self.outline();
        let edges = outline.iter().zip(outline.iter().cycle().skip(1));
        edges.map(|(a, b)| a[0] * b[1] - b[0] * a[1]).sum::<f64>() / 2.0
    }
}

/// The ellipse that is `x` to its side, and is cut at depth `y` where it is `foot` to its side.
fn oval([x, y]: Point, foot: f64) -> Vec<Point> {
    const EDGES: usize = 6;
    let start = FRAC_PI_2 - (foot / x).asin();
    let corner = |place: usize| {
        let (sin, cos) = (start * (2.0 * place as f64 / EDGES as f64 - 1.0)).sin_cos();
        [x * cos, y * sin / start.sin()]
    };
    mirrored(&(0..=EDGES).map(corner).collect::<Vec<_>>())
}

fn mirrored(right: &[Point]) -> Vec<Point> {
    right.iter().copied().chain(right.iter().rev().map(|&[x, y]| [-x, y])).collect()
}
