//! Telling ink from its background, in any light and on ruled paper.

use super::*;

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
        let filled = body.contains("fill='none'").then_some(Note::Filled);
        assert_eq!(shape.notes(), Vec::from_iter(filled), "{body}");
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
fn white_in_a_coloured_drawing_is_part_of_the_shape() {
    let bird = "<circle cx='150' cy='150' r='99' fill='#236'/><circle cx='150' cy='170' r='50' fill='white'/>";
    assert_eq!(holes(&read("0 0 300 300", bird)), 0);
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
        let shape = scanned(&plain);
        assert!(shape.colours().is_some() && !shape.has_several_colours(), "{plain}");
    }
}

#[test]
fn a_crease_across_a_photographed_page_is_no_ink() {
    let shape = in_photo(&(pen(HOUSE) + &stroke("M35 0V350", "#999", 1.5)));
    assert_house(&shape, "crease");
    assert_eq!(shape.notes(), [Note::Filled]);
}

#[test]
fn white_on_the_outside_of_a_black_drawing_is_part_of_the_shape() {
    let walls = painted("M50 280V120H250V280ZM120 160v60h60v-60Z", "black");
    assert_house(&read(PAGE, &(house("fill='white'") + &walls)), "white roof");
}

#[test]
fn a_shape_may_take_most_of_a_photograph() {
    let photo =
        photographed(&drawn("50 40 200 240", &(page(PAPER) + &house("fill='#422'"))), |_, _| 1.0);
    assert_house(&read_with(Reading::new(), &photo), "photograph");
}

#[test]
fn a_dark_shape_out_of_focus_is_no_shadow() {
    let sharp = on(PAPER, &house("fill='#222'"));
    let mean = |x: usize, y: usize| {
        let near = itertools::iproduct!(x.saturating_sub(3)..=x + 3, y.saturating_sub(3)..=y + 3);
        let near = near
            .map(|(x, y)| sharp[[x.min(sharp.width - 1), y.min(sharp.height - 1)]])
            .collect_vec();
        [0, 1, 2, 3]
            .map(|i| (near.iter().map(|it| usize::from(it[i])).sum::<usize>() / near.len()) as u8)
    };
    let photo = photographed(&Pixels::from_fn(sharp.width, sharp.height, mean), |_, _| 1.0);
    let shape = read_with(Reading::new(), &photo);
    assert!((shape.area() - 22.75).abs() < 1.5, "{}", shape.area());
}

#[test]
fn something_dark_at_the_top_of_a_photograph_is_not_its_background() {
    let thumb = "<ellipse cx='150' cy='-60' rx='170' ry='85' fill='#333'/>";
    assert_house(&in_photo(&(pen(HOUSE) + thumb)), "thumb");
}
