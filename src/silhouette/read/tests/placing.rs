//! Standing a shape on the ground, and in view.

use super::*;

#[test]
fn a_height_stands_any_coordinates_on_the_ground() {
    let house = read("a.csv", "0,0\n2,0\n2,2\n1,3\n0,2").unwrap();
    for (text, notes) in [
        ("100,100\n300,100\n300,300\n200,400\n100,300", &[Note::Moved][..]),
        ("-1,-1\n1,-1\n1,1\n0,2\n-1,1", &[Note::Moved]),
        ("100,400\n300,400\n300,200\n200,100\n100,200", &[Note::Flipped, Note::Moved]),
    ] {
        let shape = Reading::new().height(3.0).bytes("a.csv", text.as_bytes()).unwrap();
        assert!(shape.parts().xor(house.parts()).unsigned_area() < 1e-6, "{text}");
        assert_eq!(shape.notes(), notes);
        assert!(read("a.csv", text).unwrap_err().to_string().contains("--height"));
    }
}

#[test]
fn a_typed_foot_just_off_the_ground_stands_on_it_and_a_round_bottom_stays_round() {
    let gate = |inner: f64, outer: f64| {
        let text =
            format!("outline = [[0,0],[2,0],[2,3],[3,3],[3,{inner}],[5,{outer}],[5,4],[0,4]]");
        Silhouette::from_toml(&text).unwrap()
    };
    for shape in [gate(0.05, 0.05), gate(0.01, 0.04)] {
        assert_eq!((shape.area(), shape.notes()), (17.0, vec![Note::Grounded]));
    }
    let ball = Silhouette::from_toml("axis = 0\nright = [{x = 'sqrt(16 - (y - 4)^2)', to = 8}]");
    assert_eq!((gate(0.3, 0.3).notes(), ball.unwrap().notes()), (vec![], vec![]));
}

#[test]
fn a_shape_beyond_the_players_view_is_warned_of_with_a_height_that_fits() {
    let wall = b"outline = [[0, 0], [30, 0], [30, 5], [0, 5]]";
    let warnings =
        |height: Option<f64>| Reading::new().height(height).bytes("a.toml", wall).unwrap().notes();
    let warning = warnings(None)[0].to_string();
    assert_eq!(warnings(warning.rsplit(' ').next().unwrap().parse().ok()), [], "{warning}");
}
