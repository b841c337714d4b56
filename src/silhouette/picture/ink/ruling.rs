//! The lines of graph paper and of ruled paper.

use itertools::Itertools;

use crate::silhouette::grid::{Cell, Grid, edges, sides};
use crate::silhouette::mask::Mask;
use crate::silhouette::picture::tuning::{FEWEST_RULED_LINES, RULING_CONTRASTS};

/// The ink without the paper's lines, if it has any and they are not all there is. What stays is
/// thicker than they are, or stronger in `contrast` or else in `grey`, whichever sets it off more.
pub(super) fn removed(
    ink: &Mask,
    contrast: &Grid<u8>,
    grey: impl Fn() -> Grid<u8>,
) -> Option<Mask> {
    let mut thresholded = RULING_CONTRASTS.iter().map(|&least| contrast.map(|it| it > least));
    let (ruling, marks) =
        thresholded.find_map(|marks| Some((Ruling::among(contrast, &marks)?, marks)))?;
    let grey = grey();
    let ink_over_ruling = |(measure, ruling): &(&Grid<u8>, Ruling)| {
        100 * usize::from(measure.strongest()) / usize::from(ruling.contrast.max(10))
    };
    let (measure, Ruling { contrast, width }) =
        [(contrast, ruling), (&grey, Ruling::among(&grey, &marks)?)]
            .into_iter()
            .max_by_key(ink_over_ruling)?;
    let above = contrast.saturating_add((measure.strongest().saturating_sub(contrast) / 4).max(12));
    let drawing = measure.map(|it| it > above).or(&ink.opened(width)).and(ink);
    // Where lines cross they may be darker or thicker, and would be left as dots.
    let drawing = drawing.select(|patch| patch.is_set && patch.size() > 3 * width);
    (10 * drawing.size() > ink.width.max(ink.height)).then_some(drawing)
}

/// The boldest of the paper's lines.
#[derive(Clone, Copy)]
struct Ruling {
    contrast: u8,
    /// In pixels.
    width: usize,
}

impl Ruling {
    /// Looks for thin, evenly spaced lines that run out to two opposite margins of the page.
    fn among(contrast: &Grid<u8>, marks: &Mask) -> Option<Self> {
        let extent @ [[left, top], [right, bottom]] = marks.extent()?;
        let [width, height] = sides(extent);
        if 4 * width < 3 * marks.width || 4 * height < 3 * marks.height || width.min(height) < 50 {
            return None;
        }
        // Several tracks, since one may run along a line, or across the drawing.
        let tracks = [1, 2, 3, 4, 6].map(|percent| {
            let by = percent * width.min(height) / 100 + 1;
            edges([[left + by, top + by], [right - by, bottom - by]])
        });
        let along = |side: usize| {
            tracks
                .iter()
                .filter_map(|track| Self::across(&track[side], contrast, marks))
                .min_by_key(|it| it.contrast)
        };
        let found = [[0, 1], [2, 3]].into_iter().filter_map(|[a, b]| Some([along(a)?, along(b)?]));
        found.flatten().reduce(Self::bolder)
    }

    fn across(track: &[Cell], contrast: &Grid<u8>, marks: &Mask) -> Option<Self> {
        let (mut lines, mut places, mut place) = (Vec::new(), Vec::new(), 0);
        for run in track.chunk_by(|&a, &b| marks[a] == marks[b]) {
            if marks[run[0]] {
                let contrast = run.iter().map(|&cell| contrast[cell]).max()?;
                lines.push(Self { contrast, width: run.len() });
                places.push(place + run.len() / 2);
            }
            place += run.len();
        }
        let gaps = places.iter().tuple_windows().map(|(a, b)| b - a).sorted().collect_vec();
        let usual = *gaps.get(gaps.len() / 2).filter(|_| lines.len() >= FEWEST_RULED_LINES)?;
        let even = gaps.iter().filter(|gap| gap.abs_diff(usual) <= 1 + usual / 8).count();
        let boldest =
            lines.into_iter().filter(|line| 2 * line.width < usual).reduce(Self::bolder)?;
        (5 * even >= 4 * gaps.len() && 5 * even * usual >= 3 * track.len()).then_some(boldest)
    }

    fn bolder(self, other: Self) -> Self {
        Self { contrast: self.contrast.max(other.contrast), width: self.width.max(other.width) }
    }
}
