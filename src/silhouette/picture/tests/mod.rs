//! Each picture is drawn here, as SVG, and read as that or as a raster file.

mod clutter;
mod files;
mod filling;
mod ink;
mod limbs;
mod page;
mod straightening;

use geo::{Area, BooleanOps, BoundingRect, LinesIter, Scale, Translate};
use rand::{Rng, SeedableRng};

use super::*;
use crate::game::Material;
use crate::silhouette::Clutter;

type Outline = &'static [[f64; 2]];

/// A house 200 wide and 240 high, with a window.
const HOUSE: &str = "M50 280V120L150 40L250 120V280ZM120 160v60h60v-60Z";
/// The house at a height of 6.
const TRUTH: &str = "outline = [[0, 0], [5, 0], [5, 4], [2.5, 6], [0, 4]]
    holes = [[[1.75, 1.5], [3.25, 1.5], [3.25, 3], [1.75, 3]]]";
/// Each starts and ends on the ground, at y = 280, and has a doorway.
#[rustfmt::skip]
const CHURCH: Outline = &[
    [40., 280.], [40., 100.], [75., 40.], [110., 100.], [110., 150.], [220., 150.], [265., 195.],
    [265., 280.], [180., 280.], [180., 220.], [135., 220.], [135., 280.],
];
#[rustfmt::skip]
const GATE: Outline = &[
    [50., 280.], [50., 60.], [105., 60.], [105., 110.], [195., 110.], [195., 60.], [250., 60.],
    [250., 280.], [185., 280.], [185., 190.], [115., 190.], [115., 280.],
];
const PAGE: &str = "-30 0 360 350";
const PAPER: &str = "#e4ded2";
/// "Site plan", 20 high and 130 wide, with its baseline at y = 0.
const WRITING: &str = "M12-18C-4-22-2-10 6-9S14 4 0-1M19 0v-12m0-5v-2M27-17v14q0 4 5 3M24-12h8\
    M37-6h11c0-9-11-9-11 0q1 8 10 5M66 7v-19c15-4 15 16 0 11M84-19V0M92-11c12-5 9 6 9 11c-14 2-12-9 0-7\
    M109 0v-12c13-3 10 6 10 12";

fn svg(view: &str, body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='{view}'>{body}</svg>")
}

fn page(colour: &str) -> String {
    format!("<rect x='-50' y='-50' width='450' height='450' fill='{colour}'/>")
}

fn house(look: &str) -> String {
    format!("<path d='{HOUSE}' fill-rule='evenodd' {look}/>")
}

fn stroke(path: &str, colour: &str, width: f64) -> String {
    format!("<path d='{path}' fill='none' stroke='{colour}' stroke-width='{width}'/>")
}

fn pen(path: &str) -> String {
    stroke(path, "#227", 2.0)
}

fn caption(x: i32, y: i32) -> String {
    format!("<g transform='translate({x} {y})'>{}</g>", stroke(WRITING, "black", 2.0))
}

fn turned(degrees: f64, body: &str) -> String {
    format!("<g transform='rotate({} 150 160)'>{body}</g>", -degrees)
}

fn path(points: &[[f64; 2]]) -> String {
    format!("M{}", points.iter().map(|[x, y]| format!("{x} {y}")).join(" "))
}

fn solid(outline: Outline, colour: &str) -> String {
    format!("<path d='{}Z' fill='{colour}'/>", path(outline))
}

fn penned(outline: Outline) -> String {
    pen(&(path(outline) + "Z"))
}

fn oval([x, y]: [f64; 2], [wide, high]: [f64; 2]) -> Vec<[f64; 2]> {
    let angles = (0..32).map(|step| f64::from(step) * std::f64::consts::TAU / 32.0);
    angles.map(|angle| [x + wide * angle.cos(), y + high * angle.sin()]).collect()
}

fn drawn(view: &str, body: &str) -> Pixels {
    svg::render(&Source::decode("a.svg", svg(view, body).as_bytes()), 600).unwrap().pixels
}

fn on(paper: &str, body: &str) -> Pixels {
    drawn(PAGE, &(page(paper) + body))
}

/// With grain, and in the light that `lamp` gives at each share of the width and height.
fn photographed(picture: &Pixels, lamp: impl Fn(f64, f64) -> f64) -> Pixels {
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(3);
    let mut photo = picture.clone();
    for [x, y] in picture.map(|_| true).positions() {
        let [u, v] = [x as f64 / picture.width as f64, y as f64 / picture.height as f64];
        let (light, grain) = (lamp(u, v) * (1.0 - 0.15 * u * v), random.gen_range(-4.0..4.0));
        photo[[x, y]][..3].iter_mut().for_each(|it| *it = (f64::from(*it) * light + grain) as u8);
    }
    photo
}

fn read_with(reading: Reading, pixels: &Pixels) -> Silhouette {
    reading.height(6.0).bytes("a.png", &pixels.to_png().unwrap()).unwrap()
}

fn read(view: &str, body: &str) -> Silhouette {
    read_with(Reading::new(), &drawn(view, body))
}

/// On white paper, with a scanner's noise.
fn scanned(body: &str) -> Silhouette {
    let mut pixels = drawn(PAGE, &(page("white") + body));
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    for pixel in &mut pixels.cells {
        pixel[..3]
            .iter_mut()
            .for_each(|light| *light = light.saturating_sub(random.gen_range(0..7)));
    }
    read_with(Reading::new(), &pixels)
}

/// The length of its edges that lie on the ground.
fn footing(shape: &Silhouette) -> f64 {
    let on_ground = shape.parts().lines_iter().filter(|edge| edge.start.y.max(edge.end.y) < 1e-3);
    on_ground.map(|edge| edge.dx().abs()).sum()
}

fn holes(shape: &Silhouette) -> usize {
    shape.parts().iter().map(|part| part.interiors().len()).sum()
}

fn polygon(outline: &[[f64; 2]]) -> MultiPolygon {
    Polygon::new(outline.iter().map(|&[x, y]| (x, y)).collect(), Vec::new()).into()
}

/// Intersection over union, at one height and with their middles together. `seen` has y down.
fn overlap(shape: &Silhouette, seen: &MultiPolygon) -> f64 {
    let [read, seen] = [(shape.parts(), 1.0), (seen, -1.0)].map(|(parts, up)| {
        let bounds = parts.bounding_rect().unwrap();
        let (middle, scale) = (bounds.center(), 1.0 / bounds.height());
        parts.translate(-middle.x, -middle.y).scale_around_point(scale, up * scale, (0.0, 0.0))
    });
    read.intersection(&seen).unsigned_area() / read.union(&seen).unsigned_area()
}

#[track_caller]
fn assert_house(shape: &Silhouette, case: &str) {
    let truth = Silhouette::from_toml(TRUTH).unwrap();
    let unshared = shape.parts().xor(truth.parts()).unsigned_area() / truth.area();
    assert!(unshared < 0.04, "{case}: {unshared}, {:?}", shape.notes());
    assert_eq!((shape.parts().0.len(), holes(shape)), (1, 1), "{case}");
    assert!(footing(shape) > 4.8, "{case}: {}", footing(shape));
}

/// Draws both buildings as `picture` does, and gives the notes of each.
#[track_caller]
fn assert_read(picture: impl Fn(Outline) -> Pixels) -> [Vec<Note>; 2] {
    [CHURCH, GATE].map(|outline| {
        let shape = read_with(Reading::new(), &picture(outline));
        let (overlap, notes) = (overlap(&shape, &polygon(outline)), shape.notes());
        assert!(overlap > 0.9 && !notes.iter().any(Note::is_warning), "{overlap}: {notes:?}");
        let standing = footing(&shape) / shape.bounds().width();
        assert!(standing > 0.0, "no foot is flat on the ground: {notes:?}");
        assert!(standing < 0.85, "the doorway is gone: {notes:?}");
        notes
    })
}

fn on_white(body: &str) -> Silhouette {
    read_with(Reading::new(), &on("white", body))
}

fn in_photo(body: &str) -> Silhouette {
    read_with(Reading::new(), &photographed(&on(PAPER, body), |_, _| 1.0))
}

fn painted(path: &str, colour: &str) -> String {
    format!("<path d='{path}' fill='{colour}' fill-rule='evenodd'/>")
}

fn hatched(outline: Outline, degrees: f64, spacing: usize, width: f64) -> String {
    let lines: String = (-100..400).step_by(spacing).map(|y| format!("M-100 {y}h500")).collect();
    let lines = turned(degrees, &stroke(&lines, "#c32", width));
    format!(
        "<clipPath id='c'>{}</clipPath><g clip-path='url(#c)'>{lines}</g>",
        solid(outline, "red")
    )
}
