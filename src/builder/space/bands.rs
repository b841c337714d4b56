//! The room for a row in a limb, and what coping will add beside it.

use super::region::{Region, Spans, both, width, without};
use crate::builder::block::{BALANCE_MARGIN, SEAM, SIDE_JOINT, area};
use crate::builder::cost::table;
use crate::builder::kit::Course;
use crate::silhouette::spans::{Milli, Span};

/// Further back from a slope, the floor above would overhang its pillars too much.
const FURTHEST_SETBACK: Milli = 260;

/// The room for a row of one course at one height.
#[derive(Debug, Default)]
pub(in crate::builder) struct Band {
    /// Inside the limb, less the room left for coping under slopes.
    pub(in crate::builder) spans: Spans,
    /// The area of those spans.
    pub(in crate::builder) area: f32,
    /// The area beside the row that coping will cover.
    pub(in crate::builder) flanks: f32,
    /// Whether a floor fits over nearly all of it, so that it can have rooms.
    pub(in crate::builder) is_roofed: bool,
}

/// What decides the bands of one limb.
pub(in crate::builder) struct BandRules<'a> {
    pub(in crate::builder) windows: &'a Region,
    pub(in crate::builder) planks: &'a Course,
    pub(in crate::builder) has_coping: bool,
    pub(in crate::builder) has_ledges: bool,
}

impl BandRules<'_> {
    /// `free` is where the course fits in the whole shape.
    pub(in crate::builder) fn band(&self, height: Milli, course: &Course, free: &[Span]) -> Band {
        let mut spans = both(free, self.windows.at(height));
        if spans.is_empty() {
            return Band::default();
        }
        let flanks = if self.has_coping && course.index > 0 {
            self.flanks(height, course, &mut spans)
        } else {
            0.0
        };
        let roof = both(&spans, self.windows.at(height + course.rise()));
        Band {
            area: area(width(&spans), course.rise()),
            flanks,
            is_roofed: 5 * width(&roof) > 4 * width(&spans),
            spans,
        }
    }

    /// Sets a tall row back from its slopes, and returns the area that coping covers beside it.
    fn flanks(&self, height: Milli, course: &Course, spans: &mut Spans) -> f32 {
        let rise = self.planks.rise();
        let lifts = (0..course.rise() / rise).map(|step| self.windows.at(height + step * rise));
        let beside: i32 = lifts.clone().map(|line| self.usable(without(line, spans))).sum();
        let floor = both(self.windows.at(height), self.windows.at((height - rise).max(0)));
        let (mut standing, mut coped) = (0, 0.0);
        for shelf in without(&floor, spans) {
            let steps = steps_on(shelf, lifts.clone());
            let plain = self.usable(steps.iter().copied());
            standing += plain;
            let is_slope = |wall: &&mut Span| {
                let at_wall = |step: &Span| step.right == wall.left || step.left == wall.right;
                at_wall(&shelf) && steps.iter().all(at_wall)
            };
            coped += spans.iter_mut().find(is_slope).map_or(area(plain, rise), |wall| {
                let (setback, coped) = best_setback(&steps, course, self.planks);
                if wall.left == shelf.right {
                    wall.left += setback
                } else {
                    wall.right -= setback
                }
                coped
            });
        }
        let hanging = if self.has_ledges { area(beside - standing, rise) } else { 0.0 };
        coped * (table::COPING_YIELD - table::COPING_LOSS * area(1000, course.rise()))
            + table::HANGING_YIELD * hanging
    }

    /// The width of those steps that hold a block.
    fn usable(&self, steps: impl IntoIterator<Item = Span>) -> Milli {
        steps
            .into_iter()
            .map(Span::width)
            .filter(|&width| width >= self.planks.narrowest() + SIDE_JOINT)
            .sum()
    }
}

/// The room over a shelf on each of some lines, narrowing upward.
fn steps_on<'a>(shelf: Span, lines: impl Iterator<Item = &'a [Span]>) -> Spans {
    let steps = lines.scan(shelf, |step, line| {
        let above = line.iter().map(|span| span.shared(*step));
        *step = above.max_by_key(|span| span.width()).filter(|span| span.width() > 0)?;
        Some(*step)
    });
    steps.collect()
}

/// How far to set a row back so that coping climbs the slope in full steps, and the area of those.
fn best_setback(steps: &[Span], course: &Course, planks: &Course) -> (Milli, f32) {
    let sloped = steps.first().is_some_and(|step| step.width() >= SEAM / 2);
    let setbacks = (0..=if sloped { FURTHEST_SETBACK } else { 0 }).step_by(10);
    let gain = |&(setback, coped): &(Milli, f32)| coped - area(setback, course.rise());
    let tried = setbacks.map(|setback| (setback, staircase(steps, setback, planks)));
    tried.min_by(|a, b| gain(b).total_cmp(&gain(a))).unwrap_or((0, 0.0))
}

/// The area covered by steps that are each as near the outline as the one below allows.
fn staircase(steps: &[Span], setback: Milli, planks: &Course) -> f32 {
    // Distances are from the row's end: the outer and the inner side of the last step.
    let (mut outer, mut inner, mut covered) = (Milli::MAX, 0, 0);
    for room in steps.iter().map(|step| step.width() + setback) {
        let reach = room.min(outer);
        let widths = planks.variants.iter().map(|variant| variant.width());
        let Some(width) = widths.rev().find(|width| width + SIDE_JOINT <= reach) else { break };
        // With room for a second block, the gap to the row is filled or sealed.
        let (reach, width) = match reach - width {
            gap if gap < SEAM => (reach, width),
            gap if gap >= SEAM + 2 * SIDE_JOINT => (reach, reach),
            _ => (width + SEAM - 10, width),
        };
        if reach - width / 2 < inner + BALANCE_MARGIN {
            break;
        }
        (outer, inner) = (reach, reach - width);
        covered += reach;
    }
    area(covered, planks.rise())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builder::tests::kit;

    #[test]
    fn a_row_steps_back_from_a_slope_until_whole_blocks_fit_beside_it() {
        let kit = kit();
        let best = |widths: [Milli; 3]| {
            best_setback(&widths.map(|width| Span::new(0, width)), &kit.courses[3], kit.planks())
        };
        assert_eq!(best([0, 0, 0]), (0, 0.0));
        // Steps of 0.43, 0.43 and 0.21 fit once the second has 0.45 of room.
        assert_eq!(best([440, 280, 110]), (170, area(610 + 450 + 280, 235)));
    }
}
