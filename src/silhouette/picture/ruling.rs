//! The lines of graph paper and of ruled paper.

use itertools::Itertools;

use crate::silhouette::grid::{Cell, Grid, edges, sides};
use crate::silhouette::mask::Mask;

/// Fewer evenly spaced lines than this may be a drawing's.
const FEWEST_LINES: usize = 7;

/// Contrasts to look above: the first finds faint lines, the others clear the ripple beside strong ones.
const FLOORS: [u8; 3] = [20, 40, 65];

/// The boldest of the paper's lines.
#[derive(Clone, Copy)]
pub(super) struct Ruling {
    pub(super) contrast: u8,
    /// In pixels.
    pub(super) width: usize,
}

impl Ruling {
    /// Looks for thin, evenly spaced lines that run out to two opposite margins of the page.
    pub(super) fn of(contrast: &Grid<u8>) -> Option<Self> {
        FLOORS.iter().find_map(|&floor| Self::among(contrast, &contrast.map(|it| it > floor)))
    }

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
                let contrast = run.iter().map(|&spot| contrast[spot]).max()?;
                lines.push(Self { contrast, width: run.len() });
                places.push(place + run.len() / 2);
            }
            place += run.len();
        }
        let gaps = places.iter().tuple_windows().map(|(a, b)| b - a).sorted().collect_vec();
        let usual = *gaps.get(gaps.len() / 2).filter(|_| lines.len() >= FEWEST_LINES)?;
        let even = gaps.iter().filter(|gap| gap.abs_diff(usual) <= 1 + usual / 8).count();
        let boldest =
            lines.into_iter().filter(|line| 2 * line.width < usual).reduce(Self::bolder)?;
        (5 * even >= 4 * gaps.len() && 5 * even * usual >= 3 * track.len()).then_some(boldest)
    }

    fn bolder(self, other: Self) -> Self {
        Self { contrast: self.contrast.max(other.contrast), width: self.width.max(other.width) }
    }

    /// The ink that is stronger than the lines, or thicker, unless they are all there is.
    pub(super) fn lifted(self, ink: &Mask, contrast: &Grid<u8>, strongest: u8) -> Option<Mask> {
        let above =
            self.contrast.saturating_add((strongest.saturating_sub(self.contrast) / 3).max(12));
        let stronger = contrast.zip(ink, |contrast, is_ink| is_ink && contrast > above);
        let drawing = stronger.or(&ink.opened(self.width));
        // Where lines cross they may be darker or thicker, and would be left as dots.
        let drawing = drawing.select(|patch| patch.is_set && patch.size() > 3 * self.width);
        (10 * drawing.size() > ink.width.max(ink.height)).then_some(drawing)
    }
}
