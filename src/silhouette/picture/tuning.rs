//! What can be tuned in reading a picture, stage by stage. Contrasts are of 255. Lengths are shares
//! of the drawing's longer side, and areas are such shares squared, unless a comment says otherwise.

// Files, in pixels on the longer side

/// What a larger picture is scaled down to. More keeps fainter lines, and takes longer.
pub(super) const WORKING_SIDE: usize = 1200;
/// What an SVG file is drawn at. It has no grain, so fewer pixels do.
pub(super) const SVG_SIDE: usize = 900;
/// Up to this a picture is pixel art, and keeps its steps. More leaves small icons jagged.
pub(super) const PIXEL_ART_SIDE: usize = 100;
/// How many times pixel art is enlarged. Less lets straightening take its steps.
pub(super) const PIXEL_ART_ZOOM: usize = 6;

// The page, in cells of a few pixels

/// The least contrast of an edge. Less finds paler parts, and cuts grainy paper into pieces.
pub(super) const EDGE_CONTRAST: u8 = 10;
/// How far an area keeps from an edge. With less it leaks where two edges meet.
pub(super) const EDGE_MARGIN: usize = 4;
/// The directions that a sheet's side may have. More undo a slant more exactly, and take longer.
pub(super) const DIRECTIONS: usize = 720;
/// By how many of them one cell may differ from its side. More finds rougher sides, and false ones.
pub(super) const DIRECTION_ERROR: usize = 20;
/// How far a side may bend. More finds curled paper, and merges lines that lie close.
pub(super) const SIDE_BEND: f64 = 3.0;
/// The straight edges that are tried as sides. More see past more objects, and take longer.
pub(super) const MOST_SHEET_LINES: usize = 10;
/// The faintest side, as 15 times its contrast. Less finds paper on paler tables, and grain.
pub(super) const FAINTEST_SIDE_SLOPE: f64 = 45.0;
/// The share of a side that may show no edge. More allows for a hand across it, and takes more
/// drawn lines for sides.
pub(super) const HIDDEN_SIDE_IN_PHOTO: f64 = 0.2;
pub(super) const HIDDEN_SIDE: f64 = 0.05;
/// An edge is a shadow's if it is gradual along this share, and a thick stroke's if the paper comes
/// back behind that share. Less of each loses true sides.
pub(super) const SOFT_SIDE_SHARE: f64 = 0.6;
pub(super) const STROKE_SIDE_SHARE: f64 = 0.7;
/// A phone's, as a share of the picture's diagonal. More stretches a slanted sheet further.
pub(super) const FOCAL_LENGTH: f64 = 0.7;
/// Sides with less slope lie square already. Less resamples pictures for no gain.
pub(super) const LEAST_SIDE_SLOPE: f64 = 0.012;
/// In degrees. A steeper view is not undone, since one of its sides is more likely wrong.
pub(super) const STEEPEST_VIEW: f64 = 55.0;

// Ink

/// Less contrast is grain, even on smooth paper. More breaks faint pencil.
pub(super) const FAINTEST_INK: u8 = 9;
/// More contrast is ink even where it touches no other. Less lets smudges in.
pub(super) const FIRM_INK: u8 = 50;
/// Paint this light is a hole in a black drawing. Less makes holes of pale grey.
pub(super) const WHITE_PAINT: u8 = 240;
/// The fewest evenly spaced lines of ruled paper. Fewer may be a drawing's.
pub(super) const FEWEST_RULED_LINES: usize = 7;
/// The contrasts above which they are looked for, in turn. A low one finds faint lines, and a high
/// one clears the ripple that compression leaves beside strong ones.
pub(super) const RULING_CONTRASTS: [u8; 4] = [12, 20, 40, 65];

// Clutter

/// A thinner line holds no block, so it may be a rule, a frame or a signature. More drops drawn lines.
pub(super) const FINE_LINE: f64 = 0.02;
/// The widest frame, even one that lines the page. More takes the wall around windows for one.
pub(super) const WIDEST_FRAME: f64 = 0.06;
/// Of the picture's longer side: how far in clutter along its edges may reach. More drops drawings
/// that touch an edge.
pub(super) const DEEPEST_EDGING: f64 = 0.15;
/// In a photograph, thicker clutter is an object, and may reach further. Less drops bold strokes.
pub(super) const THINNEST_OBJECT: f64 = 0.015;
/// Nearer marks are part of the drawing. Less drops hatching, and more keeps captions.
pub(super) const CLUTTER_CLEARANCE: f64 = 0.01;
/// How far a bar keeps from the drawing. Less drops a plinth, or the line that closes an outline.
pub(super) const BAR_GAP: f64 = 0.04;
pub(super) const BAR_GAP_TO_OPEN_OUTLINE: f64 = 0.12;
/// The areas of marks and holes that are dropped before and after captions are looked for. More
/// of the first loses small letters, and more of the second small windows.
pub(super) const LARGEST_GRAIN: f64 = 0.003;
pub(super) const LARGEST_DUST: f64 = 0.008;
/// So many marks that are each too small for a block are the paper's dots. Fewer may be drawn.
pub(super) const MANY_DOTS: usize = 40;
/// The area in a fine loop that makes it a part of the drawing. Less keeps signatures.
pub(super) const SMALLEST_LOOSE_OUTLINE: f64 = 0.06;
/// A letter's height and stroke. More of each drops rows of drawn things as writing.
pub(super) const TALLEST_LETTER: f64 = 0.25;
pub(super) const BOLDEST_LETTER: f64 = 0.045;
/// Two or three letters are harder to tell from drawn things, so they must be lower, and their
/// stroke at least this share of their height.
pub(super) const TALLEST_LABEL: f64 = 0.13;
pub(super) const FINEST_LABEL_STROKE: f64 = 0.06;

// Tilt

/// In degrees. A greater tilt is taken as meant, and levelling the edges takes out a lesser one.
pub(super) const GREATEST_TILT: f64 = 6.0;
pub(super) const LEAST_TILT: f64 = 0.25;
/// Edges within so many degrees agree on a tilt. More turns freehand drawings too.
pub(super) const TILT_AGREEMENT: f64 = 1.0;
/// The share of the nearly level and upright edges that must agree. Less stands a drawn lean straight.
pub(super) const AGREEING: f64 = 0.85;
pub(super) const AGREEING_IN_SCAN: f64 = 0.6;
/// A base this long gives the tilt alone. Less turns a drawing by one sloping foot.
pub(super) const SHORTEST_BASE: f64 = 0.25;
/// The shortest edge that counts. The pixel steps of a shorter one blur its direction.
pub(super) const SHORTEST_TILTED_EDGE: f64 = 0.08;
/// A greater length of level edges is hatching, whose slope is not the page's.
pub(super) const MOST_LEVEL_LENGTH: f64 = 8.0;

// Regions

/// Thinner ink is a stroke, and is filled. More fills the holes of icons.
pub(super) const WIDEST_STROKE: f64 = 0.028;
/// Thinner ink may be a marker's outline, and gets a hint. More hints at solid shapes.
pub(super) const WIDEST_MARKER: f64 = 0.11;
/// The edge of the shape runs along the middle of a thinner stroke, and outside a wider one.
pub(super) const WIDEST_PEN: f64 = 0.012;
/// With less length of strokes, a solid drawing stays as it is. Less thickens whiskers.
pub(super) const LEAST_STROKE_LENGTH: f64 = 0.4;
/// A loop with less area is part of its stroke. More loses small windows.
pub(super) const SMALLEST_ROOM: f64 = 0.04;
/// Smaller round marks are eyes and buttons, and no walls. More ignores small outlines.
pub(super) const LARGEST_EYE: f64 = 0.07;
/// The gap between two ends that head for each other, and the radius of the largest ball that
/// must not roll out of other gaps. More of each mends looser outlines, and fills open bays.
pub(super) const WIDEST_GAP: f64 = 0.14;
pub(super) const LARGEST_BALL: f64 = 0.12;
/// Of the drawing's height: lower ends of strokes are closed along the ground. More fills under arms.
pub(super) const HIGHEST_OPEN_END: f64 = 0.2;
/// The share of a loop that is level or upright, if it is a window. Less makes holes of eyes.
pub(super) const SQUARE_SHARE: f64 = 0.63;
/// Half the gaps between the strokes of hatching, tried in turn. Wider ones fill between legs.
pub(super) const HATCHING_HALF_GAPS: [f64; 3] = [0.015, 0.025, 0.04];
/// Half a limb's width: two of the smallest blocks at the usual size. More merges near limbs.
pub(super) const HALF_LIMB: f64 = 0.022;
/// In game units, however small the shape is built. Less holds no block.
pub(super) const THINNEST_LIMB: f64 = 0.3;
/// Nearer pieces are joined, since no block fits between them. More joins a loose head.
pub(super) const WIDEST_JOINT: f64 = 0.024;

// Straightening

/// How far an edge may stray from a straight one, along a line and at the ends of hatching. More
/// gives longer rows, and flattens curves.
pub(super) const LINE_WOBBLE: f64 = 0.005;
pub(super) const HATCHING_WOBBLE: f64 = 0.02;
/// How far the ends of an edge that is made level may differ. More flattens slopes that are meant.
pub(super) const PHOTO_DRIFT: f64 = 0.012;
pub(super) const MOST_FREEHAND_DRIFT: f64 = 0.04;
/// A foot this near the ground is stood on it. More lowers a raised one.
pub(super) const FOOT_GAP: f64 = 0.015;
pub(super) const FREEHAND_FOOT_GAP: f64 = 0.035;
/// The slope under which an edge may be made level or upright. More flattens low roofs.
pub(super) const STEEPEST_LEVEL_EDGE: f64 = 0.18;

// Ink that is left out

/// Ink this near the shape is its own outline. More hides ink that was lost.
pub(super) const OUTLINE_REACH: f64 = 0.025;
/// The shares of the ink that get a note and a warning. Less of each speaks up for smudges.
pub(super) const LEFT_OUT_FOR_NOTE: f64 = 0.01;
pub(super) const LEFT_OUT_FOR_WARNING: f64 = 0.1;
