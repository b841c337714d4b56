//! Finding the sheet, artboard or chequerboard that a drawing is on.

use geo::Coord;

use super::*;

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
        assert!(notes.iter().all(|it| it.contains(&Note::Squared)), "{degrees}: {notes:?}");
    }
}

#[test]
fn a_sheet_is_found_on_a_white_table_and_under_a_shadow() {
    let white: fn(usize) -> [u8; 4] = |_| [208, 204, 196, 255];
    let notes = assert_read(|outline| {
        let seen = on_table(&on(PAPER, &penned(outline)), 25.0, 950.0, white);
        photographed(&seen, |u, v| if v + 0.2 * u > 0.6 { 0.6 } else { 0.9 })
    });
    assert!(notes.iter().all(|it| it.contains(&Note::Squared)), "{notes:?}");
}

#[test]
fn a_fold_is_no_edge_of_the_sheet_and_a_pencil_no_part_of_the_drawing() {
    let table = "<path d='M-50 0H400V16H-50ZM-50 335H400V400H-50Z' fill='#333'/>";
    let fold = "<path d='M-40 150L35 335H-40Z' opacity='.12'/>";
    let pencil = stroke("M335 60L300 250", "#c80", 7.0);
    let notes = assert_read(|outline| {
        photographed(&on(PAPER, &(penned(outline) + table + fold + &pencil)), |_, _| 0.9)
    });
    assert!(notes.iter().all(|it| !it.contains(&Note::Squared)), "{notes:?}");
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
fn a_few_clear_pixels_do_not_make_a_page_a_sprite() {
    let mut pixels = on("white", &house(""));
    pixels[[20, 20]] = [0; 4];
    assert_house(&read_with(Reading::new(), &pixels), "a clear pixel");
}

#[test]
fn a_wall_with_a_large_window_is_no_sheet() {
    let wall = "M50 280V100H250V280ZM100 140v100h100V140Z";
    let small = "M105 280V170h90v110ZM135 205v42h30v-42Z";
    let with_chimney = "M50 280V100H90V40H115V100H250V280ZM100 140v100h100V140Z";
    for (paper, body) in [
        ("white", painted(wall, "#999")),
        ("white", painted(wall, "#fd4")),
        ("white", painted(wall, "#ddd") + &painted("M70 90L150 30L230 90Z", "#822")),
        ("black", painted(small, "white")),
        ("black", painted(with_chimney, "white")),
    ] {
        let shape = read_with(Reading::new(), &on(paper, &body));
        assert_eq!((holes(&shape), shape.notes()), (1, vec![]), "{body}");
    }
}

#[test]
fn a_small_drawing_is_found_on_its_sheet_and_beside_a_pencil() {
    let drawing =
        format!("<g transform='translate(105 112) scale(0.3)'>{}</g>", solid(GATE, "#227"));
    let seen = on_table(&on(PAPER, &drawing), 25.0, 950.0, |_| [95, 93, 90, 255]);
    let on_sheet = read_with(Reading::new(), &photographed(&seen, |_, _| 1.0));
    let beside_pencil = in_photo(&(drawing + &stroke("M335 60L300 250", "#c80", 7.0)));
    for shape in [on_sheet, beside_pencil] {
        assert!(overlap(&shape, &polygon(GATE)) > 0.9, "{:?}", shape.notes());
    }
}

#[test]
fn hatching_is_a_drawing_on_an_artboard() {
    let board = painted("M0 20H300V320H0Z", "white");
    assert_read(|outline| on("#222", &(board.clone() + &hatched(outline, 90.0, 6, 1.5))));
}

#[test]
fn a_soft_shadow_beside_the_drawing_is_no_table() {
    let notes = assert_read(|outline| {
        let lamp = |u: f64, v: f64| {
            1.0 - 0.6 * ((u + 0.1 * v - 0.92).max(v - 0.1 * u - 0.82) / 0.05).clamp(0.0, 1.0)
        };
        photographed(&on(PAPER, &penned(outline)), lamp)
    });
    assert!(notes.iter().all(|it| !it.contains(&Note::Squared)), "{notes:?}");
}

#[test]
fn a_white_box_with_an_outline_is_a_sprite_and_no_page() {
    let look = "fill='white' stroke='black' stroke-width='14'";
    let shape = read(PAGE, &format!("<path d='M50 50H250V250H50Z' {look}/>"));
    assert_eq!((shape.area().round(), shape.notes()), (36.0, vec![]));
}
