//! A sheet, board or canvas within a picture, and the view of it from straight above.

use geo::{ConvexHull, Coord, Line, MultiPoint, Simplify, Vector2DOps};
use itertools::Itertools;

use super::areas::{Areas, EDGE, MARGIN, is_like_paper};
use crate::silhouette::mask::Mask;
use crate::silhouette::pixels::{Colour, chroma, light};

/// A phone's focal length, as a share of the picture's diagonal. It sets how much a slant shortens.
const FOCAL_LENGTH: f64 = 0.7;

/// All in the cells of the [`Areas`].
pub(super) struct Sheet {
    pub(super) bare: Mask,
    /// The convex hull of what is bare, without anything that lies across its edge.
    pub(super) inside: Mask,
    /// Clockwise from the top left, if two sides that meet are in view.
    pub(super) corners: Option<[Coord; 4]>,
    pub(super) colour: Colour,
    /// Than what it lies on.
    pub(super) is_lighter: bool,
    /// Whether what lies beside it may be more of it, in shadow. If so, a stroke that crosses its edge tells.
    pub(super) may_go_on: bool,
}

impl Sheet {
    /// The sheet of which these cells are the bare paper, if they look like one.
    pub(super) fn of(bare: Mask, areas: &Areas, is_photo: bool) -> Option<Self> {
        let reach = bare.grown(MARGIN - 2);
        let rim = reach.rim(1);
        let points: MultiPoint = rim.spots().map(|[x, y]| (x as f64, y as f64)).collect();
        let hull = points.convex_hull().into_inner().0;
        let inside = Mask::from_fn(bare.width, bare.height, |x, y| {
            let cell = Coord { x: x as f64, y: y as f64 };
            hull.lines().all(|side| side.delta().wedge_product(cell - side.start) >= 0.0)
        });
        let (outside, edge) = (inside.inverted(), inside.without(&inside.shrunk(1)));
        if 100 * outside.count() < outside.cells.len()
            || 3 * edge.and(&reach.grown(MARGIN)).count() < edge.count()
        {
            return None;
        }
        let lies_across = areas.patches.iter().filter(|patch| {
            let out = patch.spots().filter(|&cell| outside[cell]).count();
            out > patch.area / 4 && out < patch.area
        });
        let across = bare.only(lies_across);
        let border = outside.edges().concat().into_iter().filter(|&cell| outside[cell]);
        let plain = outside
            .and(&bare.only(areas.patches.iter().filter(|it| 100 * it.area > bare.cells.len())));
        let is_busy = 4 * plain.count() < outside.count();
        let (colour, table) = (areas.usual(bare.spots()), areas.usual(border));
        let sides = hull.simplify(0.02 * bare.size() as f64).lines().collect_vec();
        let corners = corners(&sides, &bare);
        let is_lighter = light(colour) > light(table).saturating_add(EDGE)
            || is_photo && is_busy && is_like_paper(colour);
        let is_sheet = match (is_lighter, is_photo) {
            (true, true) => corners.is_some() || 3 * inside.count() > inside.cells.len(),
            // In a photograph a hand may lie across the edge. Here it is the shape, on its base.
            (true, false) => {
                50 * across.and(&inside).count() < inside.count()
                    && (corners.is_some() || 4 * inside.rim(1).count() > 5 * edge.count())
            }
            (false, _) => corners.is_some() && chroma(colour) < 60,
        };
        let inside = inside.without(&across.grown(MARGIN + 1));
        is_sheet.then_some(Self { bare, inside, corners, colour, is_lighter, may_go_on: false })
    }
}

/// Where the longest sides that face up, right, down and left meet, if they make up the outline.
fn corners(sides: &[Line], grid: &Mask) -> Option<[Coord; 4]> {
    let length = |side: &Line| side.delta().magnitude();
    let is_in_view = |side: &&Line| {
        let middle = (side.start + side.end) / 2.0;
        middle.x.min(middle.y) > 1.0
            && (grid.width as f64 - middle.x).min(grid.height as f64 - middle.y) > 2.0
    };
    let seen = sides.iter().filter(is_in_view).copied().collect_vec();
    let found = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(|heading| {
        let heads = |side: &&Line| side.delta().dot_product(heading.into()) > 0.71 * length(side);
        let longest = seen.iter().filter(heads).max_by(|a, b| length(a).total_cmp(&length(b)));
        longest.copied().filter(|side| 8.0 * length(side) > grid.size() as f64)
    });
    let total: f64 = found.iter().flatten().map(length).sum();
    if total < 0.85 * seen.iter().map(length).sum::<f64>() {
        return None;
    }
    // A side that is out of view is taken to be parallel to the opposite one.
    let side = |index: usize| {
        found[index % 4].or_else(|| {
            let along = found[(index + 2) % 4]?.delta();
            let depth = |point: &Coord| along.wedge_product(*point);
            let ends = sides.iter().map(|side| side.start);
            ends.max_by(|a, b| depth(a).total_cmp(&depth(b))).map(|far| Line::new(far, far - along))
        })
    };
    let meeting = |index: usize| {
        let (a, b) = (side(index + 3)?, side(index)?);
        let turn = Some(a.delta().wedge_product(b.delta()))
            .filter(|&turn| turn > 0.5 * length(&a) * length(&b))?;
        Some(a.start + a.delta() * (b.start - a.start).wedge_product(b.delta()) / turn)
    };
    Some([meeting(0)?, meeting(1)?, meeting(2)?, meeting(3)?])
}

/// The sides of the sheet with these corners as seen from above, and where each of its points lies
/// in the picture. The mapping is from Heckbert, "Fundamentals of Texture Mapping and Image Warping".
pub(super) fn from_above(
    [a, b, c, d]: [Coord; 4],
    picture: Coord,
) -> ([usize; 2], impl Fn(Coord) -> Coord + Copy) {
    let (skew, right, down) = (a - b + c - d, b - c, d - c);
    let [g, h] = [skew.wedge_product(down), right.wedge_product(skew)]
        .map(|area| area / right.wedge_product(down));
    let axes = [(b * (1.0 + g) - a, g), (d * (1.0 + h) - a, h)];
    let [width, height] = axes.map(|(axis, depth)| {
        (axis - picture / 2.0 * depth).magnitude().hypot(FOCAL_LENGTH * picture.magnitude() * depth)
    });
    let longest = (c - a).magnitude().min(picture.magnitude()) / width.hypot(height);
    let sides = [width, height].map(|side| (side * longest).ceil());
    let place = move |point: Coord| {
        let (u, v) = (point.x / sides[0], point.y / sides[1]);
        (a + axes[0].0 * u + axes[1].0 * v) / (1.0 + g * u + h * v)
    };
    (sides.map(|side| side as usize), place)
}
