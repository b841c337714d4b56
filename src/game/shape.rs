//! The outlines of pieces and birds.

use std::f64::consts::TAU;

use super::Point;

/// A collider about its origin.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ColliderShape {
    /// Its width, and twice the depth of its base, so that it stands half of this above a floor.
    pub(crate) size: Point,
    pub(crate) profile: Profile,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Profile {
    Box,
    /// A circle with its centre here.
    Disc(Point),
    /// A box with its corners cut, so that its bottom is this wide.
    Cut(f64),
    /// The right half, from the bottom up.
    Mirrored(&'static [Point]),
    /// Every corner, anticlockwise.
    Polygon(&'static [Point]),
}

impl ColliderShape {
    pub(super) const fn new(size: Point, profile: Profile) -> Self {
        Self { size, profile }
    }

    pub(crate) const fn boxed(width: f64, height: f64) -> Self {
        Self::new([width, height], Profile::Box)
    }

    pub(super) const fn disc(radius: f64, centre: Point) -> Self {
        Self::new([2.0 * radius; 2], Profile::Disc(centre))
    }

    /// Its corners, anticlockwise.
    pub(crate) fn outline(&self) -> Vec<Point> {
        let [x, y] = self.size.map(|side| side / 2.0);
        match self.profile {
            Profile::Box => mirrored(&[[x, -y], [x, y]]),
            Profile::Disc(centre) => circle(centre, x),
            Profile::Cut(flat) => {
                let side = y * flat / self.size[0];
                mirrored(&[[flat / 2.0, -y], [x, -side], [x, side], [flat / 2.0, y]])
            }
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

fn circle([x, y]: Point, radius: f64) -> Vec<Point> {
    let turns = (0..16).map(|corner| (TAU * f64::from(corner) / 16.0).sin_cos());
    turns.map(|(sin, cos)| [x + radius * cos, y + radius * sin]).collect()
}

fn mirrored(right: &[Point]) -> Vec<Point> {
    right.iter().copied().chain(right.iter().rev().map(|&[x, y]| [-x, y])).collect()
}
