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
