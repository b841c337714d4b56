//! The forms of CSV, and their rings.

use super::*;

#[test]
fn csv_columns_are_found_by_name_or_by_number() {
    for (text, area) in [
        ("Roof\n\nNo;Y;X\n1;0;0\n2;0;2,5\n3;2;0\n", 2.5),
        ("0,0\n2.5,0\n0,2\n", 2.5),
        ("Right,Left,Y\n0,0,2\n2.5,0,0\n", 2.5),
        ("0,0,2.5\n2,0,0\n", 2.5),
        ("x,y\n0,0\n3,0\n3,3\n0,3\n0,0\n\n1,1\n2,1\n2,2\n1,2\n", 8.0),
    ] {
        assert_eq!(read("a.csv", text).unwrap().area(), area, "{text}");
    }
}

#[test]
fn csv_may_give_widths_or_a_skyline() {
    let house = read("a.csv", "0,0\n4,0\n4,2\n2,3\n0,2").unwrap();
    for text in [
        "height,width\n0,4\n2,4\n3,0",
        "Width (m);Height (m)\n0;3\n4;2\n4;0",
        "y,radius\n0,2\n2,2\n3,0",
        "x,y,width\n2,0,4\n2,2,4\n2,3,0",
        "level,centre,width\n0,2,4\n2,2,4\n3,2,0",
        "right,height,left\n4,0,0\n4,2,0\n2,3,2",
        "x,height\n0,2\n2,3\n4,2",
        "x,height\n0,0\n4,0\n4,2\n2,3\n0,2",
        "width,height\n0,0\n4,0\n4,2\n2,3\n0,2",
        "z,x\n0,0\n0,4\n2,4\n3,2\n2,0",
        "x,y,width\n0,0,1\n4,0,1\n4,2,1\n2,3,1\n0,2,1",
        "ｘ，ｙ\n０，０\n４，０\n４，２\n２，３\n０，２",
    ] {
        let shape = read("a.csv", text).unwrap();
        assert!(shape.parts().xor(house.parts()).unsigned_area() < 1e-6, "{text}");
    }
    assert_eq!(read("a.csv", "width,height\n0,0\n4,0\n2,3").unwrap().area(), 6.0);
}

#[test]
fn a_column_may_name_the_rings() {
    const WALL: &str = "0,0 5,0 5,4 0,4";
    for (header, rings, area) in [
        ("part", [WALL, "1,3 2,3 2,2 1,2"], 19.0),
        ("Ring ID", ["1,3 2,3 2,2 1,2", WALL], 19.0),
        ("Teil", [WALL, "1,3 2,3 2,2 1,2"], 19.0),
        ("shape", [WALL, "4,0 6,0 6,6 4,6"], 28.0),
        ("name", ["2,0 0,0 0,3 2,3", "4,3 6,3 6,0 4,0"], 12.0),
        ("side", ["0,0 1,1 0,2", "4,2 3,1 4,0"], 6.0),
    ] {
        for labels in [["a", "a", "b", "b"], ["1", "1", "2", "2"], ["a", "", "b", ""]] {
            let mut text = format!("{header},x,y\n");
            for (ring, labels) in rings.iter().zip(labels.chunks(2)) {
                for (index, point) in ring.split(' ').enumerate() {
                    text += &format!("{},{point}\n", labels[index.min(1)]);
                }
            }
            assert_eq!(read("a.csv", &text).unwrap().area(), area, "{text}");
        }
    }
    assert_eq!(read("a.csv", "name,x,y\nA,0,0\nB,4,0\nC,4,3\nD,0,3").unwrap().area(), 12.0);
}

#[test]
fn a_typo_in_the_name_of_a_ring_does_not_join_it_to_the_next() {
    let text =
        "part,x,y\nkeep,0,0\nkepe,6,0\nkeep,6,4\nkeep,0,4\nslit,1,3\nslit,2,3\nslit,2,1\nslit,1,1";
    let shape = read("a.csv", text).unwrap();
    assert!((shape.area() - 22.0).abs() < 1e-6, "{:?}", shape.polygons());
}

#[test]
fn a_blank_line_starts_a_ring_unless_it_strayed_into_one() {
    for (points, area) in [
        ("0,0 4,0 4,3 0,3  1,1 2,1 2,2 1,2", 11.0),
        ("0,0 4,0 4,3 0,3  1,2 2,2 2,1 1,1", 11.0),
        ("0,0 2,0 2,3 0,3 , 4,0 6,0 6,3 4,3", 12.0),
        ("2,0 0,0 0,3 2,3  4,3 6,3 6,0 4,0", 12.0),
        ("0,0 2,0 2,3 0,3  0,4 2,4 2,5 0,5 ", 8.0),
        ("0,0  4,0  4,3  0,3", 12.0),
        ("0,0 4,0 4,2  3,3 1,3 0,2", 11.0),
    ] {
        let text = format!("x,y\n{}", points.replace(' ', "\n"));
        assert_eq!(read("a.csv", text).unwrap().area(), area, "{points}");
    }
}
