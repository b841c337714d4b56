//! The third stage: from ink to the shape that it stands for.

mod ground;
mod ink_drawing;
mod rooms;
mod strokes;

use super::tuning::{HATCHING_WOBBLE, WIDEST_MARKER, WIDEST_PEN, WIDEST_STROKE};
use crate::silhouette::mask::Mask;
use crate::silhouette::note::{Clutter, Note};
use ink_drawing::InkDrawing;

/// What is known of the ink beforehand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Medium {
    Transparent,
    Digital,
    Photo,
    /// The user calls it outlines.
    Outlines,
}

pub(super) struct Regions {
    pub(super) shape: Mask,
    /// The ink that is no clutter. Any of it outside the shape is reported.
    pub(super) ink: Mask,
    /// If it was drawn by hand: how far its edge may stray, as a share of its size.
    pub(super) wobble: Option<f64>,
    pub(super) notes: Vec<Note>,
}

impl Regions {
    /// The ink is its own shape.
    pub(super) fn plain(ink: &Mask) -> Self {
        Self { shape: ink.clone(), ink: ink.clone(), wobble: None, notes: Vec::new() }
    }

    /// `height` is the one that the user asked for, which sets how thick a limb must be.
    pub(super) fn of(ink: &Mask, medium: Medium, height: Option<f64>) -> Self {
        let first = Self::filled(ink, medium, height);
        let near = ink.touching(&first.shape.aligned_to(ink).grown(first.shape.size() / 20));
        if near.extent() == ink.extent() || near.count() == 0 {
            return first;
        }
        // Marks far from the shape gave a wrong size, and may have hidden the ground.
        let second = Self::filled(&near, medium, height);
        Self { ink: ink.without(&near).or(&second.ink), ..second }
    }

    fn filled(ink: &Mask, medium: Medium, height: Option<f64>) -> Self {
        let mean = ink.thickness() / ink.size() as f64;
        // A drawing of strokes may have some that are much wider. In a solid one only fine
        // lines count, and on a transparent background none do.
        let widest = match medium {
            Medium::Photo if mean > 1.5 * WIDEST_STROKE => 0.8 * WIDEST_STROKE,
            Medium::Digital if mean > WIDEST_STROKE => 0.5 * WIDEST_STROKE,
            Medium::Transparent if mean > WIDEST_STROKE => 0.0,
            _ => (1.5 * WIDEST_STROKE).max(2.0 * mean),
        };
        let grounded = ground::without_line(ink).filter(|rest| widest > 0.0 && rest.count() > 0);
        let mut regions = Self::plain(grounded.as_ref().unwrap_or(ink));
        regions.notes.extend(grounded.map(|_| Note::LeftOut(Clutter::Ground)));
        if let Some(sketch) = InkDrawing::of(&regions.ink, widest, height) {
            let is_marker = medium == Medium::Outlines && mean > WIDEST_PEN;
            let (shape, wobble) = sketch.shape(is_marker, &mut regions.notes);
            (regions.shape, regions.wobble) = (shape, (!is_marker).then_some(wobble));
        } else if let Some(even) = evened(&regions.ink).filter(|_| medium == Medium::Photo) {
            (regions.shape, regions.wobble) = (even, Some(HATCHING_WOBBLE));
            regions.notes.push(Note::Filled);
        } else if mean <= WIDEST_MARKER && 5 * ink.enclosed().count() > 2 * ink.count() {
            regions.notes.push(Note::MayBeOutline);
        }
        regions
    }
}

/// Solid ink without the slits and the fringe that crayon leaves, if it has them.
fn evened(ink: &Mask) -> Option<Mask> {
    let (ink, reach) = (ink.cropped(1), ink.size() / 100);
    let even = ink.closed(reach).without_specks((6 * reach).pow(2));
    (even.thickness() > 1.2 * ink.thickness()).then_some(even)
}
