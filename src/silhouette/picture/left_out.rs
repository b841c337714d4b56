//! The last stage: compares the shape with the ink, and says what was left out.

use super::regions::Regions;
use super::tuning::{LEFT_OUT_FOR_NOTE, LEFT_OUT_FOR_WARNING, OUTLINE_REACH};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};

/// The ink of the whole page that lies outside the shape. Clutter has been named already, so the
/// note is about the rest.
pub(super) fn of(ink: &Mask, regions: &Regions, notes: &mut Vec<Note>) -> Mask {
    let near = regions
        .shape
        .aligned_to(ink)
        .grown((OUTLINE_REACH * regions.shape.size() as f64) as usize + 1);
    let drawing = regions.ink.aligned_to(ink);
    match drawing.without(&near).count() as f64 / drawing.count() as f64 {
        share @ LEFT_OUT_FOR_WARNING.. => notes.push(Note::InkLeftOut(share)),
        LEFT_OUT_FOR_NOTE.. => notes.push(Note::LeftOut(Clutter::Marks)),
        _ => {}
    }
    ink.without(&near)
}
