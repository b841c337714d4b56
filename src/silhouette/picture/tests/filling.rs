//! Outlines, hatching and crayon that stand for a solid shape.

use super::*;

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
fn gaps_of_a_tenth_of_the_drawing_are_closed() {
    // In a wall, at a corner, and in the roof.
    let gaps = "<path d='M30 200h30v24H30ZM238 263h40v30h-40ZM140 100h24v60h-24Z' fill='white'/>";
    assert_read(|outline| on("white", &(penned(outline) + gaps)));
}

#[test]
fn the_ground_closes_a_bottom_whose_ends_differ_in_height() {
    let rubbed = "<path d='M0 277H160V255H300V300H0Z' fill='white'/>";
    assert_read(|outline| on("white", &(penned(outline) + rubbed)));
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
fn pieces_drawn_nearly_touching_are_joined_and_a_loose_head_is_not() {
    let parts = |gap: i32| {
        let boxes = format!("M50 280V160H250V280ZM110 {}v-100h80v100Z", 160 - gap);
        scanned(&pen(&boxes)).parts().0.len()
    };
    assert_eq!([parts(6), parts(14)], [1, 2]);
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
fn windows_stay_open_in_rings_square_walls_and_solid_ink() {
    for body in [
        pen("M150 40a120 120 0 1 0 .1 0M150 105a55 55 0 1 0 .1 0"),
        pen("M70 280V80H230V280ZM150 130a22 22 0 1 0 .1 0"),
        pen(HOUSE) + "<circle cx='90' cy='240' r='1.8'/>",
        house("") + &pen("M150 40V5M250 200h60M50 200h-60"),
        stroke(&format!("{HOUSE}M53 277V121.5L150 44L247 121.5V277Z"), "black", 1.2),
    ] {
        assert_eq!(holes(&on_white(&body)), 1, "{body}");
    }
}

#[test]
fn a_very_thick_outline_is_filled_on_request() {
    let outline = on("white", &stroke("M50 280V120L150 40L250 120V280Z", "black", 16.0));
    let shape = read_with(Reading::new().fill(true), &outline);
    assert_eq!((holes(&shape), shape.notes()), (0, vec![Note::Filled]));
}

#[test]
fn a_hatched_roof_on_outlined_walls_is_solid() {
    let roof: Outline = &[[50., 120.], [150., 40.], [250., 120.]];
    let walls = pen("M50 280V120H250V280Z");
    let shape = on_white(&(walls + &hatched(roof, 45.0, 6, 1.5)));
    assert_eq!(shape.notes(), [Note::Filled]);
    assert!((shape.area() - 25.0).abs() < 1.5, "{}", shape.area());
}

#[test]
fn wide_hatching_keeps_a_narrow_doorway() {
    #[rustfmt::skip]
    let gate: Outline = &[
        [50., 280.], [50., 60.], [250., 60.], [250., 280.], [163., 280.], [163., 170.], [137., 170.], [137., 280.],
    ];
    let shape = on_white(&hatched(gate, 0.0, 10, 1.5));
    assert!(
        (0.7..0.92).contains(&(footing(&shape) / shape.bounds().width())),
        "{}",
        footing(&shape)
    );
}

#[test]
fn buttons_do_not_keep_an_open_outline_from_being_filled() {
    let buttons = itertools::iproduct!([130, 170], (90..270).step_by(35));
    let buttons = buttons.map(|(x, y)| format!("<circle cx='{x}' cy='{y}' r='5'/>")).join("");
    let shape = on_white(&(pen("M125 30V60H100V280H200V60H175V30") + &buttons));
    assert_eq!((holes(&shape), shape.notes()), (0, vec![Note::Filled]));
}
