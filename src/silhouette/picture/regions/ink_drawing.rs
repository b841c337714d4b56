//! Fills a drawing of strokes. Constants are shares of its size.

use itertools::Itertools;

use super::{ground, rooms, strokes};
use crate::silhouette::grid::sides;
use crate::silhouette::mask::Mask;
use crate::silhouette::note::Note;
use crate::silhouette::patch::Patch;

/// A stroke this fine is a pen's, and its middle is the edge that was meant.
pub(super) const WIDEST_PEN: f64 = 0.012;
/// With a shorter length of strokes than this, a solid drawing is its own shape.
const LEAST_STROKES: f64 = 0.4;
/// A loop with less room than this, squared, is a knot in a stroke.
const SMALLEST_ROOM: f64 = 0.04;
/// Round marks no larger than this are eyes and buttons.
const DOT: f64 = 0.07;
/// Between two ends that head for each other.
const WIDEST_GAP: f64 = 0.14;
/// The radius of the largest ball that is tried in rooms with other gaps.
const LARGEST_BALL: f64 = 0.12;
/// Half the distances between strokes that shade an area.
const HATCHINGS: [f64; 4] = [0.008, 0.015, 0.025, 0.04];
/// How far the edge strays from the one that was meant: along a line, and at the ends of hatching.
const WOBBLE: f64 = 0.005;
pub(super) const RAGGEDNESS: f64 = 0.02;
/// Half the width of a limb. At the usual size, two of the smallest blocks fit across it.
const LIMB: f64 = 0.022;
/// In game units: the width of a limb however small the shape is built.
const THINNEST_LIMB: f64 = 0.3;
/// Pieces drawn one by one are meant to touch if they are this near. No block fits between them.
const JOINT: f64 = 0.024;

/// A drawing with a wide, clear margin. Its measures are in pixels.
pub(super) struct InkDrawing {
    lines: Mask,
    /// The ink that is thick enough for blocks, and the rest.
    solid: Mask,
    strokes: Mask,
    size: f64,
    /// Of the strokes, on average.
    width: usize,
    /// Half the width of the widest stroke.
    reach: usize,
    /// Half the width of a limb.
    limb: usize,
}

impl InkDrawing {
    /// None if it has hardly any strokes, which are no wider than `widest`.
    pub(super) fn of(ink: &Mask, widest: f64, height: Option<f64>) -> Option<Self> {
        let size = ink.size() as f64;
        let reach = (widest * size / 2.0) as usize;
        let thin = ink.without(&ink.opened(reach).grown(2));
        if (thin.count() as f64) <= LEAST_STROKES * size * thin.thickness() {
            return None;
        }
        let ink = ink.cropped((1.1 * LARGEST_BALL * size) as usize + 2 * reach + 4);
        // Strokes that were gone over twice, and cross-hatching, leave small or narrow rooms.
        let wide = rooms::closed(&ink).opened((WIDEST_PEN / 2.0 * size) as usize);
        let is_knot = |room: &Patch| {
            (room.area as f64) < (SMALLEST_ROOM * size).powi(2) || !room.spots().any(|it| wide[it])
        };
        let lines = ink.select(|patch| patch.is_set || patch.depth > 0 && is_knot(patch));
        let solid = lines.opened(reach).grown(2).and(&lines);
        let strokes = lines.without(&solid);
        let width = (strokes.thickness().round() as usize).max(1);
        let unit = sides(ink.extent()?)[1] as f64 / height.unwrap_or(f64::INFINITY);
        let limb =
            (THINNEST_LIMB / 2.0 * unit).max(LIMB * size).min(LARGEST_BALL / 2.0 * size).ceil()
                as usize;
        Some(Self { lines, solid, strokes, size, width, reach, limb })
    }

    fn pixels(&self, share: f64) -> usize {
        (share * self.size).ceil() as usize
    }

    /// The strokes that are not part of a body, or of its outline.
    fn loose(&self, body: &Mask) -> Mask {
        self.strokes.without(&body.grown(3 * self.width / 2 + 2))
    }

    /// If so it is a figure, and has neither windows nor a trunk.
    fn has_limbs(&self, body: &Mask) -> bool {
        let limbs = self.loose(body).touching(&body.grown(self.pixels(0.05)));
        limbs.count() > self.pixels(0.75 * LEAST_STROKES) * self.width
    }

    /// The shape, and how ragged its edge is.
    pub(super) fn shape(&self, is_marker: bool, notes: &mut Vec<Note>) -> (Mask, f64) {
        let closed = rooms::closed(&self.lines);
        let solid = self.solid.or(&self.shaded(&self.loose(&closed)));
        let (lines, rooms) = self.enclosure(&solid, &closed);
        let filled = lines.or(&rooms);
        let body = filled.and(&rooms.grown(self.width + 1).or(&filled.opened(self.reach).grown(2)));
        let body = match is_marker {
            true => body.or(&self.lines),
            // Pieces that were drawn one by one are slender, and need their outlines.
            false if self.width <= self.pixels(WIDEST_PEN) && self.jointed(&body).is_none() => {
                body.shrunk(self.width / 2).or(&solid)
            }
            false => body.or(&solid),
        };
        let is_shaded =
            2 * solid.without(&self.lines).count() > rooms.count().max(solid.count() / 10);
        // A hole in solid ink is a window too, unless something is drawn in it.
        let is_window = |it: &Patch| {
            !it.is_set && it.depth > 0 && rooms::is_empty(it) && rooms::is_square(&solid, it)
        };
        let least = self.pixels(if is_shaded { SMALLEST_ROOM } else { SMALLEST_ROOM / 2.0 });
        let holes = solid.select(is_window).without(&lines).opened(least);
        let is_figure = self.has_limbs(&body);
        let windows = match is_figure {
            true => holes.clone(),
            false => {
                rooms::windows(&lines, &body).grown(if is_marker { 0 } else { self.width / 2 })
            }
        };
        let limbs = self.limbs(&body);
        let shape = self.pieces(&body, &limbs).without(&windows.or(&holes));
        notes.extend((rooms.count() > 0 || solid != self.solid).then_some(Note::Filled));
        notes.extend((limbs.and(&shape).count() > 0).then_some(Note::Thickened));
        // To straighten one side of a limb would taper it.
        let wobble =
            if is_shaded { RAGGEDNESS } else { WOBBLE / if is_figure { 2.0 } else { 1.0 } };
        (shape.without_specks(self.pixels(SMALLEST_ROOM / 2.0).pow(2)), wobble)
    }

    /// The areas that many strokes cover, side by side.
    fn shaded(&self, loose: &Mask) -> Mask {
        let ink = loose.or(&self.solid);
        let shading = |share: f64| {
            let reach = self.pixels(share);
            let dense = ink.closed(reach).and(&loose.grown(2 * reach).or(&self.solid));
            dense.opened(2 * reach + self.width).grown(2 * reach).and(&dense)
        };
        // Wide spacing counts only if it explains most of the drawing. A row of legs does not.
        let is_enough =
            |&share: &f64| 10 * shading(share).and(&ink).count() > 8 * self.lines.count();
        let all = HATCHINGS
            .into_iter()
            .filter(|_| 10 * ink.count() > 8 * self.lines.count())
            .find(is_enough);
        let Some(share) = all else { return shading(HATCHINGS[1]) };
        let dense = ink.closed(self.pixels(1.5 * share.max(HATCHINGS[1])));
        dense.opened(self.reach).grown(2 * self.reach).and(&dense)
    }

    /// The lines with their gaps closed, and the rooms in them.
    fn enclosure(&self, solid: &Mask, closed: &Mask) -> (Mask, Mask) {
        let middles = strokes::thinned(&self.strokes, self.reach);
        let mut ends = strokes::ends(&middles, self.pixels(0.025).max(2 * self.width));
        let near_solid = solid.grown(self.width + 2);
        ends.retain(|end| !near_solid[[end.at.x as usize, end.at.y as usize]]);
        let lines = strokes::joined(&self.lines.or(solid), &ends, WIDEST_GAP * self.size);
        let closed = closed.without(&lines).or(&rooms::closed(&lines));
        let floor = ground::floor(&lines, &ends);
        // Eyes and buttons would stop a ball.
        let is_dot =
            |it: &Patch| it.size() < self.pixels(DOT) && 2 * it.filled_area > it.size().pow(2);
        let floored = lines.or(&floor).select(|it| it.is_set && !is_dot(it));
        let (mut rooms, clearance) = (closed.clone(), floored.distances());
        // Walls are measured by their rims, so that a thick one counts no more than a thin one.
        let walls = lines.rim(1);
        let mut loose = self.loose(&rooms.or(solid)).and(&walls);
        let balls =
            std::iter::successors(Some(0), |ball| Some(ball + ball / 3 + 1 + self.width / 4));
        for ball in balls.take_while(|&ball| ball <= self.pixels(LARGEST_BALL)) {
            if loose.count() < self.pixels(2.0 * LIMB) {
                break;
            }
            let found = rooms::trapping(&floored, &rooms, &clearance, ball);
            let mut taken = found.patches();
            taken.sort_by_key(|room| room.area);
            // A bay between walls that already have a room behind them is no room.
            taken.retain(|room| {
                room.is_set
                    && self.claims(&found.around(room, 2 * self.width + 3), &walls, &mut loose)
            });
            rooms = rooms.or(&found.only(&taken));
        }
        let rooms =
            rooms.without(&self.open_below(&rooms.without(&closed), &rooms, &floored, solid));
        let lines = lines.or(&floor.and(&rooms.grown(1)));
        (lines.clone(), rooms.or(&rooms::closed(&lines.or(&rooms))))
    }

    /// Whether enough of a room's walls are loose strokes. If so, they no longer are.
    fn claims(&self, room: &Mask, walls: &Mask, loose: &mut Mask) -> bool {
        let near = room.grown(2 * self.width + 2);
        let own = loose.under(room).and(&near);
        let is_room = 8 * own.count() > walls.under(room).and(&near).count();
        if is_room {
            *loose = loose.without(&own.under(loose));
        }
        is_room
    }

    /// Of the rooms that were not drawn closed, the doorways and the spaces between legs.
    fn open_below(&self, new: &Mask, rooms: &Mask, lines: &Mask, solid: &Mask) -> Mask {
        let [[left, top], [right, bottom]] = lines.extent().unwrap_or_default();
        let is_lying = right - left > bottom - top;
        let low = new.select(|it| it.is_set && it.extent[1][1] + self.pixels(0.05) > bottom);
        let doorways = ground::doorways(&low, &lines.or(rooms), 2 * self.width + 3);
        let (low, body) = (low.without(&doorways), rooms.without(&low).or(solid));
        let has_arms = self.has_limbs(&rooms.or(solid));
        let is_small = 5 * low.count() < 3 * body.count();
        let is_room = |it: &&Patch| it.is_set && it.size() > self.pixels(DOT);
        let has_several = low.patches().iter().filter(is_room).count() > 1;
        doorways.or(&low.select(|room| {
            let [width, height] = sides(room.extent);
            let foot = room.runs.iter().rev().take(height / 4).map(|run| run.xs.len()).max();
            let is_fork = foot > Some(9 * width / 10) && 5 * room.area < 4 * width * height;
            let are_legs = match has_several {
                // Four lines are the legs of a beast, or the outlines of two of a person's.
                true => is_small && is_lying && 4 * width > height,
                false => has_arms && is_small,
            };
            let are_legs = are_legs || has_arms && is_fork && rooms::is_empty(room);
            room.is_set && are_legs && width > self.pixels(3.0 * LIMB)
        }))
    }

    /// The strokes that reach well out of the body, as thick as blocks need.
    fn limbs(&self, body: &Mask) -> Mask {
        let (reach, [start, end]) = (self.limb, self.lines.extent().unwrap_or_default());
        let far = self.strokes.without(&body.grown(reach - 1));
        let far = far.select(|patch| patch.is_set && patch.size() > reach + self.width);
        let mut limbs = far.map(|_| false);
        for spot in strokes::thinned(&self.strokes, self.reach).and(&far.grown(reach)).spots() {
            // The drawing grows no larger by it.
            limbs[[0, 1]
                .map(|i| spot[i].min(end[i].saturating_sub(reach + 1)).max(start[i] + reach))] =
                true;
        }
        limbs.grown(reach).or(&far)
    }

    /// The shape without its narrow gaps, if that joins any of its pieces.
    fn jointed(&self, shape: &Mask) -> Option<Mask> {
        let count = |mask: &Mask| mask.patches().iter().filter(|patch| patch.depth == 1).count();
        Some(shape.closed(self.pixels(JOINT / 2.0))).filter(|it| count(it) < count(shape))
    }

    /// The body and the limbs that touch it, or that are a large part of the drawing themselves.
    fn pieces(&self, body: &Mask, limbs: &Mask) -> Mask {
        let all = body.or(limbs);
        // A stroke between two parts may be too short to be a limb.
        let between = self.strokes.without(&all.grown(self.width / 2 + 3)).grown(self.limb);
        let all = all.or(&all.closed(2 * self.limb).and(&between));
        let all = self.jointed(&all).unwrap_or(all);
        let all = all.or(&necks(&all, self.limb / 2).grown(self.limb / 2));
        let (pieces, least) = (all.patches(), self.pixels(SMALLEST_ROOM).pow(2));
        let (bodies, lines): (Vec<&Patch>, Vec<_>) = (pieces.iter().filter(|it| it.is_set))
            .partition(|piece| piece.spots().filter(|&it| body[it]).count() > least);
        let most = bodies.iter().chain(&lines).map(|it| it.area).max().unwrap_or_default();
        let kept = all.only(bodies);
        // A line that is longer than the drawing and keeps away from it is the edge of the sheet.
        let (near, size) = (kept.grown(self.pixels(2.0 * JOINT)), kept.size());
        let is_edge =
            |it: &Patch| size > 0 && 3 * it.size() > 4 * size && !it.spots().any(|at| near[at]);
        kept.or(&all.only(lines.into_iter().filter(|it| 3 * it.area > most && !is_edge(it))))
    }
}

/// The places that join two parts of a shape, and are no wider than twice `reach`.
fn necks(shape: &Mask, reach: usize) -> Mask {
    let mut owners = shape.map(|_| 0_u16);
    for (number, core) in (1..=u16::MAX).zip(shape.shrunk(reach).patches()) {
        core.spots().filter(|_| core.is_set).for_each(|spot| owners[spot] = number);
    }
    let owners = owners.spread(reach, u16::max);
    let borders = owners.zip(&owners.spread(1, u16::max), |own, near| own > 0 && own != near);
    borders.grown(reach).and(shape).or(&shape.and(&owners.map(|it| it == 0)).select(|neck| {
        let beside = || neck.spots().flat_map(|spot| shape.neighbours(spot)).map(|it| owners[it]);
        neck.is_set && !beside().filter(|&owner| owner > 0).all_equal()
    }))
}
