//! ASCII art.

use super::*;

#[test]
fn ascii_outlines_and_bitmaps_are_filled_like_solid_art() {
    let solid = read("a.txt", " ##\n####\n####\n").unwrap();
    for text in [
        " /\\\n|  |\n+--+\n",
        ".XX.\nXXXX\nXXXX",
        "0110\n1111\n1111",
        " /\\\n|  |\n|  |",
        "\t ██\n\t████\n        ████",
    ] {
        assert_eq!(read("a.txt", text).unwrap(), solid, "{text}");
    }
}

#[test]
fn ascii_art_may_have_any_usual_background() {
    let solid = read("a.txt", "  ##\n######\n##  ##").unwrap();
    for text in [
        "--##--\n######\n##--##",
        "__##\n######\n##__##",
        "  ░░██░░\n  ██████\n  ██░░██\n",
        "ooXXoo\nXXXXXX\nXXooXX",
        "⬜⬛⬜\n⬛⬛⬛\n⬛⬜⬛",
        "⬜\u{fe0f}🟥⬜\u{fe0f}\n🟫🟫🟫\n🟫⬜\u{fe0f}🟫",
        "⬛⬛⬛⬛⬛\n⬛⬛🟨⬛⬛\n⬛🟨🟨🟨⬛\n⬛🟨⬛🟨⬛",
        "0 1 0\n1 1 1\n1 0 1",
        ". # .\n# # #\n# . #",
        "[[0, 1, 0, 0],\n [1, 1, 1, 0],\n [1, 0, 1, 0]]",
        "0,0,2,0\n0,1,1,1\n0,1,0,1",
    ] {
        assert_eq!(read("a.txt", text).unwrap(), solid, "{text}");
    }
    assert_eq!(read("a.csv", "0;1;0;0\n1;1;1;0\n1;0;1;0").unwrap(), solid);
    assert_eq!(read("a.txt", "  ░░\n█░░░░█\n██  ██").unwrap(), solid, "shading is no background");
    assert_eq!(read("a.txt", "# # #\n# # #").unwrap().polygons().len(), 3, "pillars stay");
}

#[test]
fn writing_above_or_below_ascii_art_is_left_out() {
    for art in ["  ##\n######\n######", "--##--\n######\n######", "0 1 0 0\n1 1 1 0\n1 1 1 0"] {
        let clean = read("a.txt", art).unwrap();
        for (above, below) in [
            ("My castle\n\n", ""),
            ("# Castle, version 2\n", ""),
            ("The keep\n========\n\nsecond try\n\n", "\n\n(north side)\n"),
            ("城堡\n\n", ""),
            ("", "\nfigure 1"),
        ] {
            let shape = read("a.txt", [above, art, below].concat()).unwrap();
            assert_eq!(shape, clean, "{above}{art}{below}");
            assert!(shape.notes().contains(&Note::LeftOut(Clutter::Caption)));
        }
    }
    let solid = read("a.txt", " ###\n#####\n#####").unwrap();
    for art in [" WIS\nWWWII\nSSSSS", " abc\ndefgh\nijklm"] {
        assert_eq!(read("a.txt", art).unwrap(), solid, "{art}");
    }
    let points = "part,ring,x,y\n1,1,0,0\n1,1,4,0\n1,1,0,3";
    assert_eq!(read("a.csv", points).unwrap().area(), 6.0, "a header is no title");
}
