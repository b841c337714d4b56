//! An SVG canvas in game units, with y up, that also renders to PNG.

mod art;
mod earth;
mod lettering;
#[cfg(feature = "pictures")]
mod raster;

use std::fmt::{self, Display, Write};
use std::ops::Range;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use itertools::Itertools;

use crate::error::Result;
use crate::game::{Bounds, Point};
pub(crate) use art::view_of;
use lettering::Label;
#[cfg(feature = "pictures")]
pub(crate) use raster::Raster;

/// Text and strong lines.
pub(crate) const INK: &str = "#26323f";
/// Captions, scales and guides.
pub(crate) const FAINT: &str = "#66788a";
/// What went wrong.
pub(crate) const ALERT: &str = "#d9372b";
/// Silhouettes and plotted lines.
pub(crate) const ACCENT: &str = "#2f74b5";
/// What lies behind a sheet.
pub(crate) const PAPER: &str = "#ffffff";

/// Pixels to a unit in the sprites of the report and the studio. It sets how fine their lines are.
pub(crate) const SPRITE_SCALE: f64 = 45.0;
/// Bounds the memory that rendering takes, whatever the view.
const LONGEST_SIDE: f64 = 4096.0;

/// A drawing of `view`. Later strokes cover earlier ones.
#[derive(Debug, Clone)]
pub(crate) struct Picture {
    view: Bounds,
    /// Pixels to a unit.
    scale: f64,
    body: String,
    /// Each `<text>` of the body. Pixels are drawn with strokes in its place.
    labels: Vec<(Range<usize>, Label)>,
}

/// How a line is drawn. Its width is in pixels.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pen {
    colour: &'static str,
    width: f64,
    is_dashed: bool,
}

/// Which part of a text lies at its position.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

impl Picture {
    /// A blank picture at `scale` pixels to a unit, or fewer if it would be too large.
    pub(crate) fn new(view: Bounds, scale: f64) -> Self {
        let scale = scale.min(LONGEST_SIDE / view.width().max(view.height()));
        Self { view, scale, body: String::new(), labels: Vec::new() }
    }

    /// A white page to place pictures on. Its units are pixels from its bottom left corner.
    pub(crate) fn sheet([width, height]: Point) -> Self {
        let view = Bounds { left: 0.0, bottom: 0.0, right: width, top: height };
        let mut sheet = Self::new(view, 1.0);
        sheet.rectangle(view, PAPER);
        sheet
    }

    pub(crate) fn view(&self) -> Bounds {
        self.view
    }

    /// Pixels to a unit.
    pub(crate) fn scale(&self) -> f64 {
        self.scale
    }

    /// Its width and height in pixels.
    pub(crate) fn size(&self) -> Point {
        [self.view.width(), self.view.height()].map(|side| (side * self.scale).round().max(1.0))
    }

    /// Draws another picture with its top left corner at `corner`.
    pub(crate) fn place(&mut self, corner: Point, other: &Self) {
        let (corner, scale) = (self.pixel(corner), self.scale);
        self.add(format_args!(r#"<g transform="translate({corner}) scale({scale})">"#));
        let start = self.body.len();
        let moved = |(span, label): &(Range<usize>, Label)| {
            (start + span.start..start + span.end, label.clone())
        };
        self.labels.extend(other.labels.iter().map(moved));
        self.add(format_args!("{}</g>", other.body));
    }

    /// Stretches a PNG file over a box, and cuts off what is out of view.
    pub(crate) fn photo(&mut self, area: Bounds, png: &[u8], opacity: f64) {
        let (Pixel([x, y]), [across, down]) = (self.pixel([area.left, area.top]), self.size());
        let [width, height] = [area.width(), area.height()].map(|side| side * self.scale);
        let place = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
        let data = BASE64_STANDARD.encode(png);
        self.add(format_args!(
            r#"<svg width="{across}" height="{down}"><image {place} preserveAspectRatio="none" opacity="{opacity}" href="data:image/png;base64,{data}"/></svg>"#
        ));
    }

    /// Fills a box. A colour may end in two digits of opacity.
    pub(crate) fn rectangle(&mut self, area: Bounds, colour: &'static str) {
        let Bounds { left, bottom, right, top } = area;
        self.fill(&[vec![[left, bottom], [right, bottom], [right, top], [left, top]]], colour);
    }

    /// Fills closed rings; a ring inside another is a hole.
    pub(crate) fn fill(&mut self, rings: &[Vec<Point>], colour: &'static str) {
        let path = self.closed(rings);
        self.add(format_args!(r#"<path d="{path}" fill="{colour}" fill-rule="evenodd"/>"#));
    }

    /// Strokes closed rings.
    pub(crate) fn outline(&mut self, rings: &[Vec<Point>], pen: Pen) {
        let path = self.closed(rings);
        self.add(format_args!(r#"<path d="{path}" fill="none" {pen}/>"#));
    }

    /// Strokes a line through some points, as far as it is in view.
    pub(crate) fn line(&mut self, points: &[Point], pen: Pen) {
        let (mut path, mut end) = (String::new(), None);
        for (a, b) in points.iter().tuple_windows().filter_map(|(&a, &b)| clip(a, b, self.view)) {
            if end != Some(a) {
                path += &format!("M{}", self.pixel(a));
            }
            path += &format!("L{}", self.pixel(b));
            end = Some(b);
        }
        self.add(format_args!(r#"<path d="{path}" fill="none" {pen}/>"#));
    }

    /// A disc whose radius is in pixels.
    pub(crate) fn dot(&mut self, centre: Point, radius: f64, colour: &'static str) {
        let Pixel([x, y]) = self.pixel(centre);
        self.add(format_args!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{colour}"/>"#));
    }

    /// A line of text with its baseline at `at`. Its size is in pixels.
    pub(crate) fn text(
        &mut self,
        at: Point,
        text: &str,
        size: f64,
        colour: &'static str,
        anchor: Anchor,
    ) {
        let (Pixel([x, y]), start) = (self.pixel(at), self.body.len());
        let (anchor, share_left) = match anchor {
            Anchor::Start => ("start", 0.0),
            Anchor::Middle => ("middle", 0.5),
            Anchor::End => ("end", 1.0),
        };
        let look = format!(r#"font-size="{size}" fill="{colour}" text-anchor="{anchor}""#);
        self.add(format_args!(r#"<text x="{x:.1}" y="{y:.1}" {look}>{}</text>"#, escape(text)));
        let label = Label { text: text.to_owned(), at: [x, y], size, colour, share_left };
        self.labels.push((start..self.body.len(), label));
    }

    /// A whole SVG file, which may also stand inside an HTML page.
    pub(crate) fn to_svg(&self) -> String {
        self.file(&self.body)
    }

    #[cfg(feature = "pictures")]
    pub(crate) fn to_png(&self) -> Result<Vec<u8>> {
        raster::png(&self.with_stroked_labels())
    }

    #[cfg(feature = "pictures")]
    pub(crate) fn to_raster(&self) -> Result<Raster> {
        Raster::of(&self.with_stroked_labels())
    }

    /// The SVG with its labels as strokes, since the rasteriser has no fonts.
    #[cfg(feature = "pictures")]
    fn with_stroked_labels(&self) -> String {
        let (mut body, mut done) = (String::new(), 0);
        for (span, label) in &self.labels {
            body = body + &self.body[done..span.start] + &label.strokes();
            done = span.end;
        }
        self.file(&(body + &self.body[done..]))
    }

    fn file(&self, body: &str) -> String {
        let [width, height] = self.size();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Ubuntu, Helvetica, Arial, sans-serif\">\
             \n{body}</svg>\n"
        )
    }

    fn add(&mut self, element: fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.body, "{element}");
    }

    fn pixel(&self, [x, y]: Point) -> Pixel {
        Pixel([(x - self.view.left) * self.scale, (self.view.top - y) * self.scale])
    }

    fn open(&self, points: &[Point]) -> String {
        format!("M{}", points.iter().map(|&point| self.pixel(point)).format(" "))
    }

    fn closed(&self, rings: &[Vec<Point>]) -> String {
        rings.iter().filter(|ring| !ring.is_empty()).map(|ring| self.open(ring) + "Z").collect()
    }
}

impl Pen {
    pub(crate) const fn new(colour: &'static str, width: f64) -> Self {
        Self { colour, width, is_dashed: false }
    }

    pub(crate) const fn dashed(self) -> Self {
        Self { is_dashed: true, ..self }
    }
}

impl Display for Pen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dashes = if self.is_dashed { r#" stroke-dasharray="5 4""# } else { "" };
        let Self { colour, width, .. } = self;
        write!(f, r#"stroke="{colour}" stroke-width="{width:.2}" stroke-linejoin="round"{dashes}"#)
    }
}

/// A position on the page, with y down.
struct Pixel(Point);

impl Display for Pixel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = self.0.map(|value| (value * 10.0).round() / 10.0 + 0.0);
        write!(f, "{x},{y}")
    }
}

/// Text as XML or HTML content, or as an attribute's value, without what XML forbids.
pub(crate) fn escape(text: &str) -> String {
    let printable =
        text.replace(|c: char| c.is_control() || c == '\u{fffe}' || c == '\u{ffff}', " ");
    quick_xml::escape::escape(printable).into_owned()
}

/// The part of a segment that is inside a box.
fn clip(a: Point, b: Point, view: Bounds) -> Option<(Point, Point)> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (axis, low, high) in [(0, view.left, view.right), (1, view.bottom, view.top)] {
        let step = b[axis] - a[axis];
        if step != 0.0 {
            let (s, t) = ((low - a[axis]) / step, (high - a[axis]) / step);
            (enter, leave) = (enter.max(s.min(t)), leave.min(s.max(t)));
        } else if !(low..=high).contains(&a[axis]) {
            return None;
        }
    }
    let at = |t: f64| [0, 1].map(|axis| a[axis] * (1.0 - t) + b[axis] * t);
    (enter <= leave).then(|| (at(enter), at(leave)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(feature = "pictures")]
    fn markup_in_text_stays_text() {
        let mut sheet = Picture::sheet([200.0, 20.0]);
        sheet.text([0.0, 5.0], "</text><script>&\u{1}\u{ffff}日本", 12.0, INK, Anchor::Start);
        assert!(sheet.to_svg().contains(">&lt;/text&gt;&lt;script&gt;&amp;  日本</text>"));
        let raster = sheet.to_raster().unwrap();
        assert!(raster.pixels().iter().any(|pixel| pixel[1] < 160), "the text is drawn");
    }

    #[test]
    fn lines_end_at_the_edge_of_the_view() {
        let view = Bounds::centred([0.0; 2], [2.0; 2]);
        assert_eq!(clip([-2.0, 0.0], [2.0, 0.0], view), Some(([-1.0, 0.0], [1.0, 0.0])));
        assert_eq!(clip([-2.0, 3.0], [2.0, 3.0], view), None);
    }

    #[test]
    fn a_huge_view_gives_a_bounded_picture() {
        assert_eq!(Picture::new(Bounds::centred([0.0; 2], [1e9, 1.0]), 40.0).size(), [4096.0, 1.0]);
    }
}
