//! Photographs, loose drawings and odd exports, each against the shape that a person sees in it.

use geo::{BoundingRect, Buffer, Coord, Scale, Translate};

use super::*;

type Outline = &'static [[f64; 2]];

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
const PAPER: &str = "#e4ded2";

fn path(points: &[[f64; 2]]) -> String {
    format!("M{}", points.iter().map(|[x, y]| format!("{x} {y}")).join(" "))
}

fn solid(outline: Outline, colour: &str) -> String {
    format!("<path d='{}Z' fill='{colour}'/>", path(outline))
}

fn penned(outline: Outline) -> String {
    pen(&(path(outline) + "Z"))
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

/// Draws each building as `picture` does, and gives the notes of the last.
#[track_caller]
fn assert_read(picture: impl Fn(Outline) -> Pixels) -> Vec<Note> {
    let notes = [CHURCH, GATE].map(|outline| {
        let shape = read_with(Reading::new(), &picture(outline));
        let (overlap, notes) = (overlap(&shape, &polygon(outline)), shape.notes());
        assert!(overlap > 0.9 && !notes.iter().any(Note::is_warning), "{overlap}: {notes:?}");
        assert!(footing(&shape) < 0.85 * shape.bounds().width(), "the doorway is gone: {notes:?}");
        notes
    });
    notes[1].clone()
}

fn on(paper: &str, body: &str) -> Pixels {
    drawn(PAGE, &(page(paper) + body))
}

/// With grain, and in the light that `lamp` gives at each share of the width and height.
fn photographed(picture: &Pixels, lamp: impl Fn(f64, f64) -> f64) -> Pixels {
    let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(3);
    let mut photo = picture.clone();
    for [x, y] in picture.map(|_| true).spots() {
        let [u, v] = [x as f64 / picture.width as f64, y as f64 / picture.height as f64];
        let (light, grain) = (lamp(u, v) * (1.0 - 0.15 * u * v), random.gen_range(-4.0..4.0));
        photo[[x, y]][..3].iter_mut().for_each(|it| *it = (f64::from(*it) * light + grain) as u8);
    }
    photo
}

/// The sheet as a phone sees it from `degrees` off the vertical, a little turned.
fn on_table(sheet: &Pixels, degrees: f64, distance: f64, table: fn(usize) -> [u8; 4]) -> Pixels {
    let ((sin, cos), focus) = (degrees.to_radians().sin_cos(), 700.0);
    let seen = sheet.warped([-400, -300], [800, 600], |at| {
        let y = at.y * distance / (focus * cos + at.y * sin);
        let x = at.x * (distance - y * sin) / focus;
        Coord { x: 300.0 + 0.99 * x + 0.14 * y, y: 290.0 + 0.99 * y - 0.14 * x }
    });
    Pixels::from_fn(800, 600, |x, y| if seen[[x, y]][3] > 0 { seen[[x, y]] } else { table(y) })
}

#[test]
fn a_sheet_on_a_table_is_seen_from_above() {
    let wood: fn(usize) -> [u8; 4] = |y| [130 + (y % 23) as u8 * 2, 90 + (y % 23) as u8, 50, 255];
    let slate: fn(usize) -> [u8; 4] = |_| [95, 93, 90, 255];
    // From the nearer distance, corners of the sheet are out of view.
    for (degrees, distance, table) in
        [(30.0, 950.0, wood), (15.0, 950.0, slate), (20.0, 720.0, wood)]
    {
        let notes = assert_read(|outline| {
            let sheet = on(PAPER, &penned(outline));
            photographed(&on_table(&sheet, degrees, distance, table), |_, _| 1.0)
        });
        assert!(notes.contains(&Note::Squared), "{degrees}: {notes:?}");
    }
}

#[test]
fn a_sheet_is_found_on_a_white_table_and_under_a_shadow() {
    let white: fn(usize) -> [u8; 4] = |_| [208, 204, 196, 255];
    let notes = assert_read(|outline| {
        let seen = on_table(&on(PAPER, &penned(outline)), 25.0, 950.0, white);
        photographed(&seen, |u, v| if v + 0.2 * u > 0.6 { 0.6 } else { 0.9 })
    });
    assert!(notes.contains(&Note::Squared), "{notes:?}");
}

#[test]
fn a_fold_is_no_edge_of_the_sheet_and_a_pencil_no_part_of_the_drawing() {
    let table = "<path d='M-50 0H400V16H-50ZM-50 335H400V400H-50Z' fill='#333'/>";
    let fold = "<path d='M-40 150L35 335H-40Z' opacity='.12'/>";
    let pencil = stroke("M335 60L300 250", "#c80", 7.0);
    let notes = assert_read(|outline| {
        photographed(&on(PAPER, &(penned(outline) + table + fold + &pencil)), |_, _| 0.9)
    });
    assert!(!notes.contains(&Note::Squared), "{notes:?}");
}

#[test]
fn a_shadow_is_no_ink_however_hard_its_edge() {
    for softness in [1e-6, 0.04] {
        let lamp = |u: f64, v: f64| {
            1.0 - 0.5 * ((u + 0.4 * v - 0.75).min(v - 0.45) / softness).clamp(0.0, 1.0)
        };
        assert_read(|outline| photographed(&on(PAPER, &penned(outline)), lamp));
        assert_read(|outline| photographed(&on(PAPER, &solid(outline, "#b33")), lamp));
    }
}

#[test]
fn a_faint_stretch_of_a_firm_line_stays() {
    let fading = "<linearGradient id='f' x2='0' y2='1'><stop offset='.1' stop-color='#d4c4c0'/>\
        <stop offset='.6' stop-color='#b35'/></linearGradient>";
    assert_read(|outline| {
        let line = stroke(&(path(outline) + "Z"), "url(#f)", 1.5);
        photographed(&on(PAPER, &(fading.to_owned() + &line)), |_, _| 1.0)
    });
}

fn hatched(outline: Outline, degrees: f64, spacing: usize, width: f64) -> String {
    let lines: String = (-100..400).step_by(spacing).map(|y| format!("M-100 {y}h500")).collect();
    let lines = turned(degrees, &stroke(&lines, "#c32", width));
    format!(
        "<clipPath id='c'>{}</clipPath><g clip-path='url(#c)'>{lines}</g>",
        solid(outline, "red")
    )
}

#[test]
fn hatching_needs_no_outline() {
    for (degrees, spacing) in [(45.0, 6), (90.0, 8), (0.0, 5), (-30.0, 9)] {
        assert_read(|outline| on("white", &hatched(outline, degrees, spacing, 1.5)));
    }
}

#[test]
fn crayon_that_misses_half_the_paper_is_solid() {
    assert_read(|outline| {
        let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(4);
        let wax = on(PAPER, &hatched(outline, 20.0, 5, 4.0));
        let is_missed: Vec<bool> = (0..300 * 300).map(|_| random.gen_bool(0.45)).collect();
        let pixel =
            |x: usize, y: usize| wax[if is_missed[y / 2 * 300 + x / 2] { [0, 0] } else { [x, y] }];
        photographed(&Pixels::from_fn(wax.width, wax.height, pixel), |_, _| 1.0)
    });
}

#[test]
fn gaps_of_a_tenth_of_the_drawing_are_closed() {
    // In a wall, at a corner, and in the roof.
    let gaps = "<path d='M30 200h30v24H30ZM238 263h40v30h-40ZM140 100h24v60h-24Z' fill='white'/>";
    assert_read(|outline| on("white", &(penned(outline) + gaps)));
}

#[test]
fn a_roof_with_a_gap_at_each_end_is_no_rule() {
    for walls in ["M50 78V280H250V78", "M50 78V280H130V200H170V280H250V78"] {
        let shape = read(PAGE, &(page("white") + &pen(&format!("M65 60H235{walls}"))));
        assert!(shape.notes() == [Note::Filled] && shape.area() > 27.0, "{:?}", shape.notes());
    }
}

#[test]
fn the_ground_closes_a_bottom_whose_ends_differ_in_height() {
    let rubbed = "<path d='M0 277H160V255H300V300H0Z' fill='white'/>";
    assert_read(|outline| on("white", &(penned(outline) + rubbed)));
}

#[test]
fn a_ground_line_is_left_out_and_doorways_above_it_stay() {
    for ground in ["M0 280H300", "M5 279Q80 284 150 280T295 281"] {
        let notes = assert_read(|outline| on("white", &(penned(outline) + &pen(ground))));
        assert!(notes.contains(&Note::LeftOut(Clutter::Ground)), "{notes:?}");
    }
}

#[test]
fn the_sharp_corners_of_a_pyramid_are_no_ground_line() {
    for width in [2.0, 7.0] {
        let shape = read(PAGE, &(page("white") + &stroke("M10 280H290L150 130Z", "black", width)));
        assert_eq!(shape.notes(), [Note::Filled], "{width}");
    }
}

#[test]
fn a_head_that_only_touches_the_body_gets_a_neck() {
    let parts = vec![oval([150., 70.], [40., 40.]), oval([150., 195.], [70., 85.])];
    let snowman = Figure { parts, limbs: &[], inside: "" };
    let shape = read(PAGE, &(page("white") + &snowman.drawing()));
    assert_eq!(shape.parts().buffer(-0.1).0.len(), 1);
}

#[test]
fn a_chequerboard_and_an_artboard_are_background() {
    for (side, greys) in [(8, [255, 204]), (25, [102, 153])] {
        assert_read(|outline| {
            let art = on(
                "#0f0",
                &(solid(outline, "#36a") + "<path d='M60 150h30v60H60Z' fill='white'/>"),
            );
            Pixels::from_fn(art.width, art.height, |x, y| {
                let grey = greys[(x / side + y / side) % 2];
                if art[[x, y]] == [0, 255, 0, 255] { [grey, grey, grey, 255] } else { art[[x, y]] }
            })
        });
    }
    for (canvas, board, paint) in
        [("#222", "white", "#ddd"), ("#e5e5e5", "white", "red"), ("#555", "#bdf", "black")]
    {
        let board = format!("<path d='M0 20H300V320H0Z' fill='{board}'/>");
        assert_read(|outline| on(canvas, &(board.clone() + &solid(outline, paint))));
    }
}

#[test]
fn svg_hairlines_and_newer_colours_are_drawn() {
    let p3 = "fill:color(display-p3 0.99 0.96 0.89)";
    for (paper, look) in [
        ("fill:none", "fill:none;stroke:red;stroke-width:0.01"),
        ("fill:white", "fill:none;stroke:blue;stroke-width:0.07"),
        (&format!("fill:#fed;{p3}"), "fill:#b42;fill:color(display-p3 0.7 0.3 0.2 / 1)"),
        (p3, "fill:color(display-p3 0.7 0.3 0.2)"),
        ("fill:#fed;fill: oklch(0.97 0.02 90)", "fill:#b42;fill:oklch(0.5 0.15 35)"),
    ] {
        for outline in [CHURCH, GATE] {
            let body = format!(
                "<path d='M-30 0H330V350H-30Z' style='{paper}'/><path d='{}Z' style='{look}'/>",
                path(outline)
            );
            assert!(overlap(&read_svg(&body).unwrap(), &polygon(outline)) > 0.97, "{look}");
        }
    }
}

#[test]
fn all_of_a_sprite_that_is_opaque_is_its_shape() {
    let face = "<path d='M90 100h30v30H90ZM180 100h30v30h-30ZM100 190h100v20H100Z' fill='#420'/>";
    for look in [
        "rx='30' fill='#fa2'",
        "fill='#ddd'",
        "rx='20' fill='white' stroke='black' stroke-width='14'",
    ] {
        for view in ["0 0 300 300", "42 42 216 216"] {
            let shape =
                read(view, &format!("<rect x='50' y='50' width='200' height='200' {look}/>{face}"));
            assert!(shape.area() > 35.0 && shape.notes().is_empty(), "{look}: {:?}", shape.notes());
        }
    }
}

/// Its closed parts, its lines, and what is drawn inside it.
struct Figure {
    parts: Vec<Vec<[f64; 2]>>,
    limbs: &'static [Outline],
    inside: &'static str,
}

fn oval([x, y]: [f64; 2], [wide, high]: [f64; 2]) -> Vec<[f64; 2]> {
    let angles = (0..32).map(|step| f64::from(step) * std::f64::consts::TAU / 32.0);
    angles.map(|angle| [x + wide * angle.cos(), y + high * angle.sin()]).collect()
}

impl Figure {
    fn drawing(&self) -> String {
        let parts = self.parts.iter().map(|part| path(part) + "Z");
        pen(&(parts.chain(self.limbs.iter().map(|limb| path(limb))).join("") + self.inside))
    }

    fn seen(&self) -> MultiPolygon {
        let limbs = self.limbs.iter().map(|limb| LineString::from(limb.to_vec()).buffer(6.0));
        self.parts.iter().map(|part| polygon(part)).chain(limbs).reduce(|a, b| a.union(&b)).unwrap()
    }
}

#[rustfmt::skip]
fn stick_figures() -> [Figure; 3] {
    let walker = Figure {
        parts: vec![oval([150., 45.], [24., 24.])],
        limbs: &[
            &[[150., 69.], [150., 180.]],
            &[[95., 140.], [150., 100.], [210., 80.]],
            &[[105., 280.], [150., 180.], [185., 225.], [190., 280.]],
        ],
        inside: "",
    };
    let beast = Figure {
        parts: vec![oval([130., 150.], [95., 45.]), oval([245., 105.], [35., 32.])],
        limbs: &[
            &[[65., 183.], [55., 265.]], &[[105., 193.], [105., 265.]],
            &[[155., 193.], [157., 265.]], &[[195., 183.], [205., 262.]],
        ],
        inside: "",
    };
    let girl = Figure {
        parts: vec![oval([150., 55.], [34., 32.]), vec![[150., 87.], [205., 205.], [95., 205.]]],
        limbs: &[
            &[[136., 118.], [80., 140.]], &[[164., 118.], [222., 100.]],
            &[[128., 205.], [125., 280.], [142., 280.]], &[[175., 205.], [178., 280.], [195., 280.]],
        ],
        inside: "M131 42h13v13h-13ZM157 42h13v13h-13ZM136 68q14 12 28 0M116 160h68M106 182h88",
    };
    [walker, beast, girl]
}

#[test]
fn lines_become_limbs_with_air_between_the_legs() {
    for (figure, least) in stick_figures().iter().zip([0.7, 0.85, 0.85]) {
        let ground = pen(&format!("M-20 {}H320", figure.limbs.last().unwrap().last().unwrap()[1]));
        for body in [figure.drawing(), figure.drawing() + &ground] {
            let shape = read_with(Reading::new(), &on("white", &body));
            let overlap = overlap(&shape, &figure.seen());
            assert!(
                overlap > least && shape.notes().contains(&Note::Thickened),
                "{overlap}: {body}"
            );
            assert_eq!((shape.parts().0.len(), holes(&shape)), (1, 0), "{body}");
        }
    }
}

#[test]
fn limbs_are_thick_enough_for_blocks_at_any_height() {
    let post = on("white", &pen("M150 40V280M90 40H210")).to_png().unwrap();
    for height in [3.0, 9.0] {
        let shape = Reading::new().height(height).bytes("a.png", &post).unwrap();
        assert!((0.29..0.5).contains(&footing(&shape)), "{height}: {}", footing(&shape));
    }
}

#[test]
fn a_body_is_filled_whatever_is_drawn_in_it() {
    let limb = |x: f64| vec![[x, 175.], [x + 28., 175.], [x + 28., 280.], [x, 280.]];
    let man = Figure {
        parts: vec![
            oval([150., 50.], [36., 33.]),
            oval([150., 140.], [62., 60.]),
            limb(108.),
            limb(164.),
        ],
        limbs: &[],
        inside: "M137 36a6 7 0 1 0 .1 0M163 36a6 7 0 1 0 .1 0M136 62q14 12 28 0\
            M89 135h122M90 155h120M141 135v20h18v-20M150 100a8 8 0 1 0 .1 0",
    };
    let robot = Figure {
        parts: vec![vec![[90., 40.], [210., 40.], [210., 200.], [90., 200.]]],
        limbs: &[
            &[[90., 120.], [20., 150.]],
            &[[210., 120.], [280., 150.]],
            &[[120., 200.], [120., 280.]],
            &[[180., 200.], [180., 280.]],
        ],
        inside: "M110 60h25v25h-25ZM165 60h25v25h-25ZM120 120h60v25h-60Z",
    };
    let ghost = Figure {
        parts: vec![oval([150., 160.], [90., 120.])],
        limbs: &[],
        inside: "M115 90a16 22 0 1 0 .1 0M185 90a16 22 0 1 0 .1 0M150 180a25 16 0 1 0 .1 0",
    };
    for (figure, least) in [(man, 0.93), (robot, 0.85), (ghost, 0.93)] {
        let photo = photographed(&on(PAPER, &figure.drawing()), |_, _| 0.8);
        let shape = read_with(Reading::new(), &photo);
        let overlap = overlap(&shape, &figure.seen());
        assert!(overlap > least, "{overlap}: {}", figure.inside);
        assert_eq!(holes(&shape), 0, "{}", figure.inside);
    }
}

#[test]
fn a_pale_or_thickly_outlined_body_is_not_taken_for_the_sheet() {
    let face = pen("M110 120v25M190 120v25M100 200q50 40 100 0");
    for look in ["fill='#dbb' stroke='#227'", "fill='none' stroke='black' stroke-width='9'"] {
        let body = format!("<circle cx='150' cy='160' r='130' {look}/>{face}");
        let photo = photographed(&drawn("10 20 280 280", &(page(PAPER) + &body)), |_, _| 1.0);
        let shape = read_with(Reading::new(), &photo);
        assert!(
            overlap(&shape, &polygon(&oval([0.; 2], [1.; 2]))) > 0.95,
            "{look}: {:?}",
            shape.notes()
        );
    }
}

#[test]
fn the_account_grows_louder_with_the_ink_that_was_left_out() {
    let notes = |marks: &str| {
        read_with(Reading::new(), &on("white", &(penned(GATE) + &pen(marks)))).notes()
    };
    assert_eq!(notes(""), [Note::Filled]);
    assert_eq!(notes("M280 20l20 25"), [Note::Filled, Note::LeftOut(Clutter::Marks)]);
    // The gate's outline is 1120 long, and the line 280.
    let much = notes("M305 20v280");
    assert!(matches!(much[..], [Note::Filled, Note::InkLeftOut(0.18..0.22)]), "{much:?}");
}
