//! Closes the gaps in outlines, and leaves doorways and the spaces between legs open.

use super::InkDrawing;
use crate::silhouette::grid::sides;
use crate::silhouette::mask::Mask;
use crate::silhouette::patch::Patch;
use crate::silhouette::picture::regions::{ground, rooms, strokes};
use crate::silhouette::picture::tuning::{HALF_LIMB, LARGEST_BALL, LARGEST_EYE, WIDEST_GAP};

impl InkDrawing {
    /// The lines with their gaps closed, and the rooms in them.
    pub(super) fn with_gaps_closed(&self, solid: &Mask, closed: &Mask) -> (Mask, Mask) {
        let middles = strokes::thinned(&self.strokes, self.reach);
        let mut ends = strokes::ends(&middles, self.pixels(0.025).max(2 * self.width));
        let near_solid = solid.grown(self.width + 2);
        ends.retain(|end| !near_solid[[end.at.x as usize, end.at.y as usize]]);
        let lines = strokes::joined(&self.lines.or(solid), &ends, WIDEST_GAP * self.size);
        let closed = closed.without(&lines).or(&rooms::closed(&lines));
        let floor = ground::floor(&lines, &ends);
        // Eyes and buttons would stop a ball.
        let is_eye = |it: &Patch| {
            it.size() < self.pixels(LARGEST_EYE) && 2 * it.filled_area > it.size().pow(2)
        };
        let floored = lines.or(&floor).select(|it| it.is_set && !is_eye(it));
        let rooms = self.with_leaky_rooms(closed.clone(), &lines, &floored, solid);
        let rooms =
            rooms.without(&self.open_below(&rooms.without(&closed), &rooms, &floored, solid));
        let lines = lines.or(&floor.and(&rooms.grown(1)));
        (lines.clone(), rooms.or(&rooms::closed(&lines.or(&rooms))))
    }

    /// Adds the rooms that trap ever larger balls among `barriers`, while loose strokes are left.
    fn with_leaky_rooms(
        &self,
        mut rooms: Mask,
        lines: &Mask,
        barriers: &Mask,
        solid: &Mask,
    ) -> Mask {
        let clearance = barriers.distances();
        // Walls are measured by their rims, so that a thick one counts no more than a thin one.
        let walls = lines.rim(1);
        let mut loose = self.loose(&rooms.or(solid)).and(&walls);
        let balls =
            std::iter::successors(Some(0), |ball| Some(ball + ball / 3 + 1 + self.width / 4));
        for ball in balls.take_while(|&ball| ball <= self.pixels(LARGEST_BALL)) {
            if loose.count() < self.pixels(2.0 * HALF_LIMB) {
                break;
            }
            let found = rooms::trapping_ball(barriers, &rooms, &clearance, ball);
            let mut taken = found.patches();
            taken.sort_by_cached_key(|room| room.area);
            // A bay between walls that already have a room behind them is no room.
            taken.retain(|room| {
                room.is_set
                    && self.takes_walls(
                        &found.isolated(room, 2 * self.width + 3),
                        &walls,
                        &mut loose,
                    )
            });
            rooms = rooms.or(&found.only(&taken));
        }
        rooms
    }

    /// Whether enough of a room's walls are loose strokes. If so, they no longer are.
    fn takes_walls(&self, room: &Mask, walls: &Mask, loose: &mut Mask) -> bool {
        let near = room.grown(2 * self.width + 2);
        let own = loose.aligned_to(room).and(&near);
        let is_room = 8 * own.count() > walls.aligned_to(room).and(&near).count();
        if is_room {
            *loose = loose.without(&own.aligned_to(loose));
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
        let is_room = |it: &&Patch| it.is_set && it.size() > self.pixels(LARGEST_EYE);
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
            room.is_set && are_legs && width > self.pixels(3.0 * HALF_LIMB)
        }))
    }
}
