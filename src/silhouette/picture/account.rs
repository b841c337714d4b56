//! The last stage: compares the shape with the ink, and says what was left out.

use super::regions::Regions;
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};

/// As a share of the shape's size. Ink this near is the shape's own outline.
const NEAR: f64 = 0.025;
/// Shares of the ink. Less than the first is not worth a word, and the second is a warning.
const NOTABLE: f64 = 0.01;
const MUCH: f64 = 0.1;

/// The ink of the whole page that lies outside the shape. Clutter has been named already, so the
/// note is about the rest.
pub(super) fn left_out(page: &Mask, regions: &Regions, notes: &mut Vec<Note>) -> Mask {
    let near = regions.shape.under(page).grown((NEAR * regions.shape.size() as f64) as usize + 1);
    let drawing = regions.ink.under(page);
    match drawing.without(&near).count() as f64 / drawing.count() as f64 {
        share @ MUCH.. => notes.push(Note::InkLeftOut(share)),
        NOTABLE.. => notes.push(Note::LeftOut(Clutter::Marks)),
        _ => {}
    }
    page.without(&near)
}
