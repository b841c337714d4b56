//! Fills a drawing of outlines. Lengths are shares of the drawing's size.

use itertools::iproduct;

use crate::silhouette::mask::Mask;

/// Ink that is thinner on average could hardly hold a block, so it is taken for lines.
const WIDEST_LINE: f64 = 0.028;
/// A line this fine is a pen's, and its middle is the edge that was meant.
const WIDEST_PEN: f64 = 0.012;
/// Ink that is thicker on average is no marker's stroke.
const WIDEST_MARKER: f64 = 0.11;
/// Lines are thickened by each of these in turn, until the gaps that the pen left are closed.
const THICKENINGS: [f64; 4] = [0.002, 0.005, 0.01, 0.02];
/// Pieces drawn one by one are meant to touch if they are this near. No block fits between them.
const JOINT: f64 = 0.024;
/// Closing more gaps is worth the detail that it costs only if it uses this much more of the ink.
const WORTHWHILE: f64 = 0.02;

/// What strokes were drawn with.
#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Pen,
    FeltTip,
    Marker,
}

/// Ink with a clear margin, and the measures of its strokes in pixels.
pub(super) struct Strokes<'a> {
    ink: &'a Mask,
    size: f64,
    width: f64,
    tool: Tool,
}

impl<'a> Strokes<'a> {
    /// Strokes that the user calls outlines are kept whole, unless they are a pen's.
    pub(super) fn of(ink: &'a Mask, are_called_outlines: bool) -> Self {
        let (size, width) = (ink.size() as f64, ink.thickness());
        let tool = match width / size {
            ..=WIDEST_PEN => Tool::Pen,
            ..=WIDEST_LINE if !are_called_outlines => Tool::FeltTip,
            _ => Tool::Marker,
        };
        Self { ink, size, width, tool }
    }

    pub(super) fn are_thin(&self) -> bool {
        self.tool != Tool::Marker
    }

    /// Whether they may be a marker's outline: they go round a good deal of room.
    pub(super) fn may_be_outline(&self) -> bool {
        self.width <= WIDEST_MARKER * self.size
            && 5 * self.ink.enclosed().count() > 2 * self.ink.count()
    }

    /// What they enclose, if anything. Thick strokes all stay, since blocks fit in them.
    pub(super) fn filled(&self) -> Option<Mask> {
        let pixels = |share: f64| (share * self.size).ceil() as usize;
        let line = self.width.round() as usize;
        let ink = self.ink.cropped(3 * pixels(THICKENINGS[3]) + line);
        let mut best: Option<(f64, Mask)> = None;
        for (with_floor, thickening) in iproduct!([false, true], THICKENINGS.map(pixels)) {
            let lines = if with_floor { ink.with_floor() } else { ink.clone() };
            let inside = lines.grown(thickening).enclosed().grown(thickening);
            let near = inside.grown(2 * line + pixels(THICKENINGS[1]));
            let used = ink.and(&near).count() as f64 / ink.count() as f64;
            if used > best.as_ref().map_or(0.25, |(best, _)| best + WORTHWHILE) {
                let shape = if self.are_thin() { inside.grown(line) } else { inside.or(&lines) };
                best = Some((used, shape));
            }
            if used + WORTHWHILE >= 1.0 {
                break;
            }
        }
        best.map(|(_, shape)| match self.tool {
            Tool::Pen => joined(&shape, pixels(JOINT / 2.0)).unwrap_or(shape.shrunk(line / 2)),
            Tool::FeltTip => joined(&shape, pixels(JOINT / 2.0)).unwrap_or(shape),
            // Thickening also ate the inside's sharp corners.
            Tool::Marker => without_nooks(&shape, line),
        })
    }
}

/// The shape without its gaps of up to twice `reach`, if that joins any of its pieces.
fn joined(shape: &Mask, reach: usize) -> Option<Mask> {
    let pieces = |mask: &Mask| mask.patches().iter().filter(|patch| patch.depth == 1).count();
    Some(shape.grown(reach).shrunk(reach)).filter(|closed| pieces(closed) < pieces(shape))
}

fn without_nooks(shape: &Mask, line: usize) -> Mask {
    shape.select(|patch| patch.is_set || (patch.depth > 0 && 4 * patch.area < line * line))
}
