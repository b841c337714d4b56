//! How far to set a tall row back from a slope, so that coping can climb it in full steps.

use super::block::{Course, SEAM, SIDE_JOINT, area};
use super::support::MARGIN;
use crate::silhouette::spans::Milli;

/// Further back, the floor above would overhang its pillars too much.
const FURTHEST: Milli = 260;
/// The share of a setback that is lost. The floor above closes the rest in.
const SETBACK_LOSS: f32 = 0.92;

/// The best setback, and the area that coping then covers. `ledges` holds, for each plank's
/// height from the bottom up, how far the outline is beyond the row's end.
pub(super) fn best_setback(ledges: &[Milli], course: Course) -> (Milli, f32) {
    let sloped = ledges.first().is_some_and(|&ledge| ledge >= SEAM / 2);
    let setbacks = (0..=if sloped { FURTHEST } else { 0 }).step_by(10);
    let gain =
        |&(setback, coped): &(Milli, f32)| coped - SETBACK_LOSS * area(setback, course.rise());
    let tried = setbacks.map(|setback| (setback, staircase(ledges, setback)));
    tried.min_by(|a, b| gain(b).total_cmp(&gain(a))).unwrap_or((0, 0.0))
}

/// The area covered by steps that are each as near the outline as the one below allows.
fn staircase(ledges: &[Milli], setback: Milli) -> f32 {
    // Distances are from the row's end: the outer and the inner side of the last step.
    let (mut outer, mut inner, mut covered) = (Milli::MAX, 0, 0);
    for room in ledges.iter().map(|ledge| ledge + setback) {
        let reach = room.min(outer);
        let widths = Course::PLANKS.variants().iter().map(|variant| variant.width());
        let Some(width) = widths.rev().find(|width| width + SIDE_JOINT <= reach) else { break };
        // With room for a second block, the gap to the row is filled or sealed.
        let (reach, width) = match reach - width {
            gap if gap < SEAM => (reach, width),
            gap if gap >= SEAM + 2 * SIDE_JOINT => (reach, reach),
            _ => (width + SEAM - 10, width),
        };
        if reach - width / 2 < inner + MARGIN {
            break;
        }
        (outer, inner) = (reach, reach - width);
        covered += reach;
    }
    area(covered, Course::PLANKS.rise())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_steps_back_from_a_slope_until_whole_blocks_fit_beside_it() {
        let storey = Course::all().nth(3).unwrap();
        assert_eq!(best_setback(&[0, 0, 0], storey), (0, 0.0));
        // Steps of 0.43, 0.43 and 0.21 fit once the second has 0.45 of room.
        let (setback, coped) = best_setback(&[440, 280, 110], storey);
        assert_eq!((setback, coped), (170, area(610 + 450 + 280, 235)));
    }
}
