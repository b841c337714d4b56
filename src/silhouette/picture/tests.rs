//! Each picture is drawn here, as SVG, and read as that or as a raster file.

mod doodles;

use geo::{Area, BooleanOps, LinesIter};
use rand::{Rng, SeedableRng};

use super::*;
use crate::game::Material;
use crate::silhouette::Clutter;

/// A house 200 wide and 240 high, with a window.
const HOUSE: &str = "M50 280V120L150 40L250 120V280ZM120 160v60h60v-60Z";
/// The house at a height of 6.
const TRUTH: &str = "outline = [[0, 0], [5, 0], [5, 4], [2.5, 6], [0, 4]]
    holes = [[[1.75, 1.5], [3.25, 1.5], [3.25, 3], [1.75, 3]]]";
const PAGE: &str = "-30 0 360 350";
/// "Site plan", 20 high and 130 wide, with its baseline at y = 0.
const WRITING: &str = "M12-18C-4-22-2-10 6-9S14 4 0-1M19 0v-12m0-5v-2M27-17v14q0 4 5 3M24-12h8\
    M37-6h11c0-9-11-9-11 0q1 8 10 5M66 7v-19c15-4 15 16 0 11M84-19V0M92-11c12-5 9 6 9 11c-14 2-12-9 0-7\
    M109 0v-12c13-3 10 6 10 12";

fn svg(view: &str, body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='{view}'>{body}</svg>")
}

fn drawn(view: &str, body: &str) -> Pixels {
    svg::render(&Source::decode("a.svg", svg(view, body).as_bytes()), 600).unwrap().pixels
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

/// The length of its edges that lie on the ground.
fn footing(shape: &Silhouette) -> f64 {
    let on_ground = shape.parts().lines_iter().filter(|edge| edge.start.y.max(edge.end.y) < 1e-3);
    on_ground.map(|edge| edge.dx().abs()).sum()
}

fn holes(shape: &Silhouette) -> usize {
    shape.parts().iter().map(|part| part.interiors().len()).sum()
}

#[track_caller]
fn assert_house(shape: &Silhouette, case: &str) {
    let truth = Silhouette::from_toml(TRUTH).unwrap();
    let unshared = shape.parts().xor(truth.parts()).unsigned_area() / truth.area();
    assert!(unshared < 0.04, "{case}: {unshared}, {:?}", shape.notes());
    assert_eq!((shape.parts().0.len(), holes(shape)), (1, 1), "{case}");
    assert!(footing(shape) > 4.8, "{case}: {}", footing(shape));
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
        house("opacity='0.3'"),
        "<path d='M50 280V120L150 40L250 120V280Z'/><path d='M120 160v60h60v-60Z' fill='white'/>"
            .into(),
        "<rect x='10' y='10' width='280' height='280' fill='#fed'/>".to_owned()
            + &house("fill='red'"),
        shade.to_owned() + &page("url(#g)") + &pen(HOUSE),
        shade.to_owned() + &page("url(#g)") + &house(""),
    ] {
        let shape = read("0 0 300 300", &body);
        assert_house(&shape, &body);
        assert!(
            shape.notes().iter().all(|&note| note == Note::Filled),
            "{body}: {:?}",
            shape.notes()
        );
    }
}

#[test]
fn a_tightly_cropped_shape_is_not_taken_for_the_background() {
    for body in [page("white") + &house(""), page("black") + &house("fill='white'")] {
        assert_house(&read("50 40 200 240", &body), &body);
    }
}

#[test]
fn inverting_takes_the_background_for_the_shape() {
    let wall = drawn("100 140 100 100", &(page("white") + &house("")));
    assert_eq!(holes(&read_with(Reading::new(), &wall)), 0);
    assert_eq!(holes(&read_with(Reading::new().invert(true), &wall)), 1);
}

#[test]
fn pen_outlines_are_filled_despite_gaps_and_stray_strokes() {
    for path in [
        "M50 280V120L148 42M152 42L250 120V280H54M120 160v60h60v-60Z",
        "M50 280V120L150 40L250 120V280M120 160v60h60v-60Z",
        &format!("{HOUSE}M50 120H250M10 20l20 5"),
    ] {
        assert_house(&read("0 0 300 300", &pen(path)), path);
    }
}

#[test]
fn a_filled_outline_keeps_its_sharp_corners() {
    let roof = scanned(&pen("M10 280H290L150 140Z")).bounds();
    assert!((roof.width() - 12.0).abs() < 0.2, "{roof:?}");
}

#[test]
fn freehand_boxes_are_squared() {
    let boxes = "M50 280Q150 274 250 277L247 200Q150 204 52 198ZM100 188L200 190L203 60L98 63Z";
    let shape = read("0 0 300 300", &pen(boxes));
    assert_eq!(shape.parts().0.len(), 2);
    let slanted =
        shape.parts().lines_iter().filter(|edge| edge.dx().abs().min(edge.dy().abs()) > 0.13);
    assert_eq!(slanted.count(), 0, "{:?}", shape.parts());
    assert!(footing(&shape) > 0.95 * shape.bounds().width());
}

#[test]
fn pieces_drawn_nearly_touching_are_joined_and_a_loose_head_is_not() {
    let parts = |gap: i32| {
        let boxes = format!("M50 280V160H250V280ZM110 {}v-100h80v100Z", 160 - gap);
        scanned(&pen(&boxes)).parts().0.len()
    };
    assert_eq!([parts(6), parts(14)], [1, 2]);
}

#[test]
fn a_tilted_scan_is_straightened_and_says_by_how_much() {
    for degrees in [-5.0, -1.0, 0.5, 2.5, 5.0] {
        for body in
            [house(""), pen(HOUSE), pen("M50 280V120L150 40L250 120V280M120 160v60h60v-60Z")]
        {
            let shape = scanned(&turned(degrees, &body));
            assert_house(&shape, &format!("{degrees}° {body}"));
            assert!(matches!(shape.notes()[0], Note::Turned(by) if (by - degrees).abs() < 0.3));
        }
        let pyramid = scanned(&turned(degrees, "<path d='M20 280H280L150 90Z'/>"));
        assert!(footing(&pyramid) > 0.95 * pyramid.bounds().width(), "{degrees}");
        let pot = scanned(&turned(degrees, "<path d='M90 280H210L245 80L150 160L55 80Z'/>"));
        assert!(footing(&pot) > 3.4, "{degrees}");
    }
}

#[test]
fn a_lean_that_is_drawn_stays() {
    for path in ["M100 280h80l15-220h-80Z", "M20 280H280V150L20 170Z", "M150 40a120 120 0 1 0 .1 0"]
    {
        assert_eq!(scanned(&format!("<path d='{path}'/>")).notes(), [], "{path}");
    }
}

#[test]
fn a_foot_a_few_pixels_short_is_stood_on_the_ground_but_a_raised_one_is_not() {
    let gate = |foot: f64| scanned(&format!("<path d='M50 280V40H250V{foot}h-80V140h-40V280Z'/>"));
    let (short, raised) = (gate(277.5), gate(265.0));
    assert!(footing(&short) > 3.9 && footing(&raised) < 2.1);
    assert_eq!((short.notes(), raised.notes()), (vec![Note::Grounded], vec![]));
}

#[test]
fn captions_frames_and_bars_are_left_out() {
    let frame = |width| stroke("M-20 10H320V340H-20Z", "#333", width);
    let footer = "<rect x='-30' y='310' width='360' height='40' fill='#124'/>";
    let header = "<rect x='-30' width='360' height='25'/>";
    let label = format!("<g transform='translate(0 338)'>{}</g>", stroke(WRITING, "white", 2.0));
    for (clutter, kind) in [
        (caption(60, 320), Clutter::Caption),
        (caption(0, 25) + &caption(140, 25), Clutter::Caption),
        (caption(60, 310) + &caption(80, 338), Clutter::Caption),
        (caption(-20, 50), Clutter::Caption),
        (
            stroke("M60 320l7-20l7 20M63 313h9M80 305l6-5v20M80 320h12", "black", 2.5),
            Clutter::Caption,
        ),
        (caption(60, 324) + &stroke("M52 298h140v38H52Z", "black", 1.0), Clutter::Caption),
        (frame(1.0), Clutter::Frame),
        (stroke("M-40 30L300 4L335 360L-15 345Z", "black", 2.0), Clutter::Frame),
        ("<path d='M-30 0H100L-30 14ZM330 350H150L330 335Z'/>".to_owned(), Clutter::Frame),
        ("<path d='M-30 350V325L330 305V350Z'/>".to_owned(), Clutter::Bar),
        (frame(9.0) + &caption(60, 320), Clutter::Frame),
        (frame(2.0) + &stroke("M-12 18H312V332H-12Z", "black", 1.0), Clutter::Frame),
        (stroke("M-30 0H330V350H-30Z", "black", 16.0), Clutter::Frame),
        (footer.to_owned() + &label, Clutter::Bar),
        (footer.to_owned() + header, Clutter::Bar),
        (header.to_owned(), Clutter::Bar),
        ("<rect x='-20' y='305' width='340' height='30'/>".to_owned(), Clutter::Bar),
        (stroke("M-10 320H310", "black", 2.0), Clutter::Bar),
    ] {
        for drawing in [house(""), pen(HOUSE), turned(3.0, &house("fill='#a33'"))] {
            let shape = scanned(&(drawing.clone() + &clutter));
            assert_house(&shape, &(drawing + &clutter));
            assert!(shape.notes().contains(&Note::LeftOut(kind)), "{clutter}: {:?}", shape.notes());
        }
    }
    let standing_on = [
        "<rect x='-30' y='280' width='360' height='70' fill='green'/>".into(),
        stroke("M-20 10H320V281H-20Z", "black", 2.0),
    ];
    standing_on.iter().for_each(|clutter| assert_house(&scanned(&(house("") + clutter)), clutter));
}

#[test]
fn clutter_that_is_tilted_with_the_scan_is_left_out() {
    let footer = "<rect x='-50' y='310' width='450' height='90' fill='#124'/>";
    for clutter in [&caption(55, 305), &caption(125, 305), footer] {
        for degrees in [-5.0, 4.0] {
            assert_house(&scanned(&turned(degrees, &(house("") + clutter))), clutter);
        }
    }
}

#[test]
fn fine_marks_around_a_solid_drawing_are_left_out() {
    let sideways = format!("<g transform='translate(10 220) rotate(-90)'>{}</g>", caption(0, 0));
    for marks in
        [sideways, pen("M200 310q20-25 15 0t20-5t30 0"), pen("M280 40V280M274 50l6-10l6 10")]
    {
        let shape = scanned(&(house("") + &marks));
        assert_house(&shape, &marks);
        assert_eq!(shape.notes(), [Note::LeftOut(Clutter::Marks)], "{marks}");
    }
    let icon = read(PAGE, &(house("") + &stroke("M60 30l10 10l10-10", "black", 4.0)));
    assert_eq!((icon.parts().0.len(), icon.changes()), (2, None), "an icon keeps its ornaments");
}

#[test]
fn a_clear_picture_loses_its_footer_and_keeps_its_plinth() {
    let over = |strip: &str| read(PAGE, &(house("") + strip));
    assert_house(&over("<rect x='-30' y='310' width='360' height='40'/>"), "footer");
    let plinth = over("<rect x='-30' y='310' width='360' height='40' rx='15'/>");
    assert_eq!(plinth.parts().0.len(), 2);
}

#[test]
fn loose_parts_of_the_drawing_stay() {
    let body = "<rect x='70' y='110' width='160' height='130'/>";
    let row = |mark: &str| {
        (0..5).map(|n| format!("<path d='M{} 260{mark}'/>", 70 + 34 * n)).collect::<String>()
    };
    for (loose, parts) in [
        ("<circle cx='150' cy='70' r='30'/>".to_owned(), 2),
        ("<rect x='30' y='255' width='240' height='25'/>".to_owned(), 2),
        (row("h9v25h-9Z"), 6),
        (row("l12 15l12-15v10l-12 15l-12-15Z"), 6),
    ] {
        let shape = scanned(&(body.to_owned() + &loose));
        assert_eq!((shape.parts().0.len(), shape.changes()), (parts, None), "{loose}");
    }
    let facade = page("white") + &pen("M10 10H290V290H10ZM90 90h120v120h-120Z");
    assert_eq!(holes(&read("0 0 300 300", &facade)), 1);
}

#[test]
fn ruled_paper_is_left_out() {
    let lines = |line: fn(i32) -> String| (-3..30).map(|n| line(13 * n)).collect::<String>();
    let ruled = lines(|at| format!("M-50 {at}h450"));
    let squared = ruled.clone() + &lines(|at| format!("M{at} -50v450"));
    let dotted = lines(|y| (-3..30).map(|x| format!("M{} {y}h2.5", 13 * x + 3)).collect());
    for (paper, drawing) in [
        (stroke(&squared, "#79c", 0.8), pen(HOUSE)),
        (stroke(&squared, "#cde", 0.8), pen(HOUSE)),
        (stroke(&format!("{squared}M-30 0V350M-30 0H330"), "#79c", 1.2), pen(HOUSE)),
        (stroke(&ruled, "#68b", 0.8), pen(HOUSE)),
        (stroke(&squared, "black", 0.6), house("")),
        (stroke(&dotted, "#888", 2.5), house("")),
    ] {
        for degrees in [0.0, 2.0] {
            let shape = scanned(&turned(degrees, &(paper.clone() + &drawing)));
            assert_house(&shape, &format!("{degrees}° {} {drawing}", &paper[paper.len() - 50..]));
        }
    }
}

#[test]
fn fine_graph_paper_is_not_taken_for_the_colour_of_its_lines() {
    let plain = drawn(PAGE, &(page("white") + &house("fill='#a52'")));
    for pitch in [6, 8, 9, 12] {
        let squared = Pixels::from_fn(plain.width, plain.height, |x, y| match plain[[x, y]] {
            [255, ..] if x % pitch == 0 || y % pitch == 0 => [143, 166, 216, 255],
            colour => colour,
        });
        assert_house(&read_with(Reading::new(), &squared), &format!("every {pitch} pixels"));
    }
}

#[test]
fn a_pale_part_beside_a_dark_one_stays_but_a_shadow_or_a_card_does_not() {
    let walls =
        "<path d='M50 280V120H250V280ZM120 160v60h60v-60Z' fill-rule='evenodd' fill='#321'/>";
    for colour in ["#fec", "#e8e8e8", "#def"] {
        assert_house(&scanned(&(house(&format!("fill='{colour}'")) + walls)), colour);
    }
    assert_house(
        &read(PAGE, &(house("opacity='0.4'") + "<path d='M50 280V230H250V280Z'/>")),
        "clear",
    );
    let shadow = "<radialGradient id='g'><stop stop-color='#ccc'/><stop offset='1' stop-color='#fff'/></radialGradient>\
        <ellipse cx='150' cy='280' rx='150' ry='30' fill='url(#g)'/>";
    assert_house(&scanned(&(shadow.to_owned() + &house(""))), "shadow");
    let card = "<rect x='20' y='20' width='260' height='290' fill='#e4e4e4'/>";
    assert_house(&scanned(&(card.to_owned() + &house(""))), "card");
}

#[test]
fn a_thick_outline_is_filled_only_on_request_and_a_thin_one_unless_refused() {
    let inside = format!("<clipPath id='c'>{}</clipPath>", house("clip-rule='evenodd'"));
    let marker = drawn(
        PAGE,
        &format!("{inside}<g clip-path='url(#c)'>{}</g>", stroke(HOUSE, "black", 26.0)),
    );
    let (guessed, kept) =
        (read_with(Reading::new(), &marker), read_with(Reading::new().fill(false), &marker));
    assert!(guessed == kept && kept.area() < 12.0);
    assert_eq!((guessed.notes(), kept.notes()), (vec![Note::MayBeOutline], vec![]));
    assert_house(&read_with(Reading::new().fill(true), &marker), "marker");

    let roof = drawn(PAGE, &stroke("M10 280H290L150 140Z", "black", 8.0));
    let roof = read_with(Reading::new().fill(true), &roof).bounds();
    assert!((roof.width() - 12.0).abs() < 0.15, "a marker's tips stay: {roof:?}");

    let thin = drawn(PAGE, &stroke(HOUSE, "black", 5.0)).to_png().unwrap();
    let area = |fill| Reading::new().height(12.0).fill(fill).bytes("a.png", &thin).unwrap().area();
    assert!(area(None) > 4.0 * area(Some(false)));
}

#[test]
fn white_in_a_coloured_drawing_is_part_of_the_shape() {
    let bird = "<circle cx='150' cy='150' r='99' fill='#236'/><circle cx='150' cy='170' r='50' fill='white'/>";
    assert_eq!(holes(&read("0 0 300 300", bird)), 0);
}

#[test]
fn colours_stay_in_place_through_turning_scaling_and_toml() {
    let band = |y: i32, colour: &str| {
        format!("<rect x='80' y='{y}' width='140' height='80' fill='{colour}'/>")
    };
    let tower = band(40, "lightblue") + &band(120, "grey") + &band(200, "saddlebrown");
    let shape = scanned(&(turned(3.0, &tower) + &caption(60, 320))).with_height(3.0).unwrap();
    for shape in [Silhouette::from_toml(&shape.to_toml()).unwrap(), shape] {
        let found =
            [0.8, 1.05, 1.8, 2.05].map(|y| shape.material_in([0.0, y, 0.2, y + 0.15]).unwrap());
        assert_eq!(found, [Material::Wood, Material::Stone, Material::Stone, Material::Ice]);
        assert!(shape.has_several_colours());
    }
    for plain in [house(""), house("fill='red'"), pen(HOUSE)] {
        assert!(!scanned(&plain).has_several_colours(), "{plain}");
    }
}

/// One bit or four bytes a pixel, with rows from the bottom up.
fn bmp(pixels: &Pixels, bits: u32) -> Vec<u8> {
    let packed = |row: &[[u8; 4]]| -> Vec<u8> {
        let bit = |x: usize| u8::from(row.get(x).is_some_and(|pixel| pixel[0] > 127));
        match bits {
            1 => (0..4 * row.len().div_ceil(32))
                .map(|at| (0..8).fold(0, |byte, x| byte << 1 | bit(8 * at + x)))
                .collect(),
            _ => row.iter().flat_map(|&[red, green, blue, _]| [blue, green, red, 0]).collect(),
        }
    };
    let palette: &[u32] = if bits == 1 { &[0, 0xffffff] } else { &[] };
    let start = 54 + 4 * palette.len() as u32;
    let header = [
        0,
        0,
        start,
        40,
        pixels.width as u32,
        pixels.height as u32,
        bits << 16 | 1,
        0,
        0,
        0,
        0,
        0,
        0,
    ];
    let numbers = header.iter().chain(palette).flat_map(|number| number.to_le_bytes());
    b"BM".iter().copied().chain(numbers).chain(pixels.rows().rev().flat_map(packed)).collect()
}

fn webp(pixels: &Pixels, exif: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = image_webp::WebPEncoder::new(&mut file);
    encoder.set_exif_metadata(exif.to_vec());
    let (width, height) = (pixels.width as u32, pixels.height as u32);
    encoder
        .encode(pixels.cells.as_flattened(), width, height, image_webp::ColorType::Rgba8)
        .unwrap();
    file
}

fn gif(pixels: &Pixels) -> Vec<u8> {
    let (width, height) = (pixels.width as u16, pixels.height as u16);
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[]).unwrap();
    encoder.write_frame(&gif::Frame::from_rgba(width, height, &mut pixels.cells.concat())).unwrap();
    encoder.into_inner().unwrap()
}

#[test]
fn every_raster_format_reads_alike_at_any_size_and_orientation() {
    let pixels = drawn(PAGE, &(page("white") + &house("")));
    let Pixels { width, height, .. } = pixels;
    let large = Pixels::from_fn(3 * width, 3 * height, |x, y| pixels[[x / 3, y / 3]]);
    let on_its_side = Pixels::from_fn(height, width, |x, y| pixels[[width - 1 - y, x]]);
    let turn_clockwise = b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0";
    for (name, file) in [
        ("two colours.bmp", bmp(&pixels, 1)),
        ("no opacity.bmp", bmp(&pixels, 32)),
        ("a.gif", gif(&pixels)),
        ("a.webp", webp(&pixels, &[])),
        ("exif.webp", webp(&on_its_side, turn_clockwise)),
        ("large.png", large.to_png().unwrap()),
    ] {
        assert_house(&Reading::new().height(6.0).bytes(name, &file).unwrap(), name);
    }
}

#[test]
fn damaged_raster_files_give_a_shape_or_an_error() {
    let whole = drawn(PAGE, &(page("white") + &house("")));
    let pixels = Pixels::from_fn(30, 29, |x, y| whole[[20 * x, 20 * y]]);
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(2);
    for file in [bmp(&pixels, 1), bmp(&pixels, 32), gif(&pixels), webp(&pixels, &[])] {
        let refused = (0..150).filter(|round| {
            let mut file = file
                [..if round % 5 == 0 { random.gen_range(60..file.len()) } else { file.len() }]
                .to_vec();
            (0..2).for_each(|_| file[random.gen_range(0..60)] = random.gen_range(0..40));
            raster::pixels(&file).is_err()
        });
        assert!(refused.count() > 20);
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let pixels = drawn(PAGE, &(page("white") + &house("")));
    let jpeg =
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/silhouettes/chapel.jpg"));
    // A thumbnail ends as a whole file does.
    let with_thumbnail = [&jpeg[..2], b"\xff\xe5\0\x06\xff\xd8\xff\xd9", &jpeg[2..]].concat();
    for file in [
        with_thumbnail,
        pixels.to_png().unwrap(),
        gif(&pixels),
        webp(&pixels, &[]),
        bmp(&pixels, 1),
    ] {
        assert!(raster::pixels(&[&file[..], b"a trailer"].concat()).is_ok());
        for tenths in [5, 9] {
            let error = raster::pixels(&file[..file.len() * tenths / 10]).unwrap_err();
            assert!(error.cause().contains("cannot decode"), "{error}");
        }
    }
}

fn read_svg(body: &str) -> Result<Silhouette> {
    Reading::new().height(6.0).bytes("a.svg", svg(PAGE, body).as_bytes())
}

fn embedded(file: &[u8]) -> String {
    let data = base64::Engine::encode(&base64::prelude::BASE64_STANDARD, file);
    format!(
        "<image id='i' x='-10' y='20' width='300' height='300' href='data:image/png;base64,{data}'/>"
    )
}

#[test]
fn an_svg_may_have_css_variables_and_embedded_pictures() {
    let photo = drawn(PAGE, &(page("#eee8dd") + &house("")));
    for body in [
        "<style>:root { --paper: #fff; --ink: teal }</style>".to_owned()
            + &page("var(--paper)")
            + &house("style='fill: var(--ink)'"),
        page("var(--paper, white)") + &house("fill='var(--unset)'"),
        embedded(&photo.to_png().unwrap()),
        embedded(&bmp(&photo, 1)),
    ] {
        let shape = read_svg(&body).unwrap();
        assert_house(&shape, &body[..80]);
        assert_eq!(shape.notes(), []);
    }
    let dot = embedded(&Pixels::from_fn(1, 1, |_, _| [0, 0, 0, 255]).to_png().unwrap());
    assert!(
        read_svg(&(dot + &"<use href='#i'/>".repeat(20)))
            .unwrap_err()
            .cause()
            .contains("16 embedded")
    );
}

#[test]
fn an_svg_says_what_was_not_drawn() {
    let (text, link) =
        ("<text y='20'>Keep</text>", "<image href='keep.png' width='9' height='9'/>");
    for (body, notes) in [
        (house("transform='translate(120)'"), vec![Note::CutOff]),
        (house("transform='translate(900)'"), vec![]),
        (house("") + text + link, vec![Note::TextNotDrawn, Note::LinkNotOpened]),
    ] {
        assert_eq!(read_svg(&body).unwrap().notes(), notes, "{body}");
    }
    assert!(read_svg(text).unwrap_err().to_string().contains("turn it into paths"));
}

#[test]
fn pixel_art_keeps_its_steps() {
    let steps = Pixels::from_fn(6, 6, |x, y| {
        if (1..=y).contains(&x) && y < 5 { [0, 0, 0, 255] } else { [255; 4] }
    });
    assert!((read_with(Reading::new(), &steps).area() - 36.0 * 10.0 / 16.0).abs() < 1e-6);
}

#[test]
fn blank_and_oversized_pictures_are_refused() {
    assert!(read_svg(&page("white")).unwrap_err().cause().contains("no shape"));
    for [width, height] in [[1, 1], [1, 300], [3000, 1]] {
        let blank = Pixels::from_fn(width, height, |_, _| [255; 4]).to_png().unwrap();
        assert!(Reading::new().bytes("a.png", &blank).unwrap_err().cause().contains("no shape"));
    }
    let huge_gif =
        b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
    assert!(raster::pixels(huge_gif).unwrap_err().cause().contains("limit of 64 megapixels"));
}
