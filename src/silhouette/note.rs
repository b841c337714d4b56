//! What a reader did to a shape, and what its author should know.

use std::fmt;

use crate::game::PLAYABLE;

/// Something that was done to a shape while it was read, or a warning about it.
///
/// It displays as a phrase, such as "turned by 2.5°".
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Note {
    /// The picture lay askew, and was turned clockwise by so many degrees.
    Turned(f64),
    /// Something in the picture was taken for no part of the drawing.
    LeftOut(Clutter),
    /// Its strokes were taken for outlines, and filled.
    Filled,
    /// This character of ASCII art was taken for the background.
    Background(char),
    /// The shape did not start at y = 0, and was moved there.
    Moved,
    /// Its coordinates looked like a picture's, with y counting downward.
    Flipped,
    /// A foot that all but touched the ground was stood on it.
    Grounded,
    /// The points on both sides of a blank line were taken for one ring.
    RingContinued,
    /// A warning: its thick strokes were kept, and may have been meant as an outline.
    MayBeOutline,
    /// A warning: the drawing goes on past the edge of its page.
    CutOff,
    /// A warning: an SVG file has text, which is not drawn.
    TextNotDrawn,
    /// A warning: an SVG file names another file, which is not opened.
    LinkNotOpened,
    /// A warning: the shape is wider or higher than a player can see and reach.
    TooLarge {
        /// Its width.
        width: f64,
        /// Its height.
        height: f64,
    },
    /// Strokes that enclose nothing were made thick enough for blocks.
    Thickened,
    /// The sheet was photographed at a slant, and was made a rectangle again.
    Squared,
    /// A warning: this share of the drawing's ink lies outside the shape.
    InkLeftOut(f64),
}

/// What a picture may hold beside its drawing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clutter {
    /// A line of writing.
    Caption,
    /// A border, or what the page lies on.
    Frame,
    /// A header, a footer or a rule.
    Bar,
    /// The lines or dots of the paper.
    Ruling,
    /// Marks around the drawing that are too fine for any block, such as a signature.
    Marks,
    /// The line that the drawing stands on.
    Ground,
    /// The squares that editors show for transparency.
    Chequerboard,
}

impl Note {
    /// Whether it asks for the author's attention. The others only tell what was done.
    pub fn is_warning(&self) -> bool {
        use Note::*;
        matches!(
            self,
            MayBeOutline | CutOff | TextNotDrawn | LinkNotOpened | TooLarge { .. } | InkLeftOut(_)
        )
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match *self {
            Self::Turned(degrees) => return write!(f, "turned by {:.1}°", degrees.abs()),
            Self::Background(mark) => return write!(f, "took `{mark}` for the background"),
            Self::TooLarge { width, height } => return too_large(f, width, height),
            Self::LeftOut(Clutter::Caption) => "left out a caption",
            Self::LeftOut(Clutter::Frame) => "left out a frame",
            Self::LeftOut(Clutter::Bar) => "left out a bar",
            Self::LeftOut(Clutter::Ruling) => "left out the paper's ruling",
            Self::LeftOut(Clutter::Marks) => "left out stray marks",
            Self::LeftOut(Clutter::Ground) => "left out the ground line",
            Self::LeftOut(Clutter::Chequerboard) => "left out a chequerboard",
            Self::InkLeftOut(share) => {
                let percent = 100.0 * share;
                return write!(f, "{percent:.0}% of the ink lies outside the shape that was read; `drystone preview` shows where");
            }
            Self::Thickened => "thickened its lines",
            Self::Squared => "undid the sheet's slant",
            Self::Filled => "filled its outlines",
            Self::Moved => "moved it to the ground",
            Self::Flipped => "took y to count downward, as in a picture",
            Self::Grounded => "stood a raised foot on the ground",
            Self::RingContinued => "read on across a blank line (to end a ring, repeat its first point)",
            Self::MayBeOutline => {
                "this looks like an outline, and only its strokes are built; --fill fills it, and --no-fill keeps it so"
            }
            Self::CutOff => {
                "the drawing runs off its page, and was cut there; to build all of it, fit the page to the drawing"
            }
            Self::TextNotDrawn => "text in an SVG file is not drawn; to build it, turn it into paths",
            Self::LinkNotOpened => {
                "a picture that the SVG file links to is not opened; embed it as PNG or JPEG, or give that file itself"
            }
        })
    }
}

fn too_large(f: &mut fmt::Formatter<'_>, width: f64, height: f64) -> fmt::Result {
    let (widest, highest) = (PLAYABLE.width(), PLAYABLE.height());
    let fitting = (10.0 * highest.min(height * widest / width)).floor() / 10.0;
    write!(
        f,
        "the shape is {width:.1} wide and {height:.1} high, and a player sees and reaches about \
         {widest} by {highest}; it would fit with --height {fitting}"
    )
}
