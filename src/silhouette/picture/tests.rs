use geo::{Area, BoundingRect, LinesIter};

use super::*;

/// A house 200 wide and 240 high, with a window.
const HOUSE: &str = "M50 280V120L150 40L250 120V280ZM120 160v60h60v-60Z";
const HOUSE_SHARE: f64 = (200.0 * 200.0 - 60.0 * 60.0) / (200.0 * 240.0);

fn drawn(view: &str, body: &str) -> RgbaImage {
    let text = format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='{view}'>{body}</svg>");
    svg::render(&Source::decode("a.svg", text.as_bytes()), 500).unwrap()
}

fn page(colour: &str) -> String {
    format!("<rect width='300' height='300' fill='{colour}'/>")
}

fn house(look: &str) -> String {
    format!("<path d='{HOUSE}' fill-rule='evenodd' {look}/>")
}

fn pen(path: &str) -> String {
    format!("<path d='{path}' fill='none' stroke='#227' stroke-width='2'/>")
}

#[track_caller]
fn assert_house(shape: &MultiPolygon, case: &str) {
    let share = shape.unsigned_area() / shape.bounding_rect().unwrap().unsigned_area();
    assert!((share - HOUSE_SHARE).abs() < 0.02, "{case}: {share}");
    assert_eq!((shape.0.len(), shape.0[0].interiors().len()), (1, 1), "{case}");
}

#[test]
fn the_shape_is_found_on_any_background() {
    let shade = "<linearGradient id='g'><stop stop-color='#fff'/><stop offset='1' stop-color='#987'/></linearGradient>";
    for body in [
        page("white") + &house(""),
        page("black") + &house("fill='white'"),
        page("#080") + &house("fill='#f22'"),
        page("white") + &house("fill='yellow'") + "<path d='M50 120L150 40L250 120Z'/>",
        page("white") + &house("fill='#ccc'") + "<circle cx='20' cy='290' r='0.8'/>",
        house(""),
        house("fill='white'"),
        house("fill='white' stroke='black'"),
        "<path d='M50 280V120L150 40L250 120V280Z'/><path d='M120 160v60h60v-60Z' fill='white'/>"
            .into(),
        shade.to_owned() + &page("url(#g)") + &pen(HOUSE),
    ] {
        assert_house(&shape_in(&drawn("0 0 300 300", &body), false).unwrap(), &body);
    }
}

#[test]
fn a_tightly_cropped_shape_is_not_taken_for_the_background() {
    for body in [page("white") + &house(""), page("black") + &house("fill='white'")] {
        assert_house(&shape_in(&drawn("50 40 200 240", &body), false).unwrap(), &body);
    }
}

#[test]
fn inverting_takes_the_background_for_the_shape() {
    let wall = drawn("100 140 100 100", &(page("white") + &house("")));
    assert_eq!(shape_in(&wall, false).unwrap().0[0].interiors().len(), 0);
    assert_eq!(shape_in(&wall, true).unwrap().0[0].interiors().len(), 1);
}

#[test]
fn pen_outlines_are_filled_despite_gaps_and_stray_strokes() {
    for path in [
        "M50 280V120L148 42M152 42L250 120V280H54M120 160v60h60v-60Z",
        "M50 280V120L150 40L250 120V280M120 160v60h60v-60Z",
        &format!("{HOUSE}M50 120H250M10 20l20 5"),
    ] {
        assert_house(&shape_in(&drawn("0 0 300 300", &pen(path)), false).unwrap(), path);
    }
}

#[test]
fn freehand_boxes_are_squared() {
    let boxes =
        pen("M50 280Q150 274 250 277L247 200Q150 204 52 198ZM100 193L200 195L203 60L98 63Z");
    let shape = shape_in(&drawn("0 0 300 300", &boxes), false).unwrap();
    assert_eq!(shape.0.len(), 2);
    let slanted = shape.lines_iter().filter(|edge| edge.dx().abs().min(edge.dy().abs()) > 8.0);
    assert_eq!(slanted.count(), 0, "{shape:?}");
    let base = shape.lines_iter().filter(|edge| edge.start.y.max(edge.end.y) < 1e-3);
    assert!(
        base.map(|edge| edge.dx().abs()).sum::<f64>()
            > 0.95 * shape.bounding_rect().unwrap().width()
    );
}

#[test]
fn white_in_a_coloured_drawing_is_part_of_the_shape() {
    let bird = "<circle cx='150' cy='150' r='99' fill='#236'/><circle cx='150' cy='170' r='50' fill='white'/>";
    assert_eq!(shape_in(&drawn("0 0 300 300", bird), false).unwrap().0[0].interiors().len(), 0);
}

#[test]
fn pixel_art_keeps_its_steps() {
    let steps = image::GrayImage::from_fn(6, 6, |x, y| {
        image::Luma([if (1..=y).contains(&x) && y < 5 { 0 } else { 255 }])
    });
    let mut file = Cursor::new(Vec::new());
    steps.write_to(&mut file, ImageFormat::Png).unwrap();
    let shape = read_raster(file.get_ref(), false).unwrap();
    assert_eq!(shape.unsigned_area() / shape.bounding_rect().unwrap().unsigned_area(), 10.0 / 16.0);
}

#[test]
fn blank_and_oversized_pictures_are_refused() {
    assert!(
        shape_in(&drawn("0 0 300 300", &page("white")), false)
            .unwrap_err()
            .cause()
            .contains("no shape")
    );
    let huge_gif =
        b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
    assert!(read_raster(huge_gif, false).unwrap_err().cause().contains("limit of 64 megapixels"));
}
