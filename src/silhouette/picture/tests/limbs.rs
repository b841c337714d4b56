//! People and beasts, whose loose lines are limbs.

use geo::Buffer;

use super::*;

/// Its closed parts, its lines, and what is drawn inside it.
struct Creature {
    parts: Vec<Vec<[f64; 2]>>,
    limbs: &'static [Outline],
    inside: &'static str,
}

impl Creature {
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
fn stick_creatures() -> [Creature; 3] {
    let walker = Creature {
        parts: vec![oval([150., 45.], [24., 24.])],
        limbs: &[
            &[[150., 69.], [150., 180.]],
            &[[95., 140.], [150., 100.], [210., 80.]],
            &[[105., 280.], [150., 180.], [185., 225.], [190., 280.]],
        ],
        inside: "",
    };
    let beast = Creature {
        parts: vec![oval([130., 150.], [95., 45.]), oval([245., 105.], [35., 32.])],
        limbs: &[
            &[[65., 183.], [55., 265.]], &[[105., 193.], [105., 265.]],
            &[[155., 193.], [157., 265.]], &[[195., 183.], [205., 262.]],
        ],
        inside: "",
    };
    let girl = Creature {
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
    for (creature, least) in stick_creatures().iter().zip([0.7, 0.85, 0.85]) {
        let ground =
            pen(&format!("M-20 {}H320", creature.limbs.last().unwrap().last().unwrap()[1]));
        for body in [creature.drawing(), creature.drawing() + &ground] {
            let shape = on_white(&body);
            let overlap = overlap(&shape, &creature.seen());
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
    let man = Creature {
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
    let robot = Creature {
        parts: vec![vec![[90., 40.], [210., 40.], [210., 200.], [90., 200.]]],
        limbs: &[
            &[[90., 120.], [20., 150.]],
            &[[210., 120.], [280., 150.]],
            &[[120., 200.], [120., 280.]],
            &[[180., 200.], [180., 280.]],
        ],
        inside: "M110 60h25v25h-25ZM165 60h25v25h-25ZM120 120h60v25h-60Z",
    };
    let ghost = Creature {
        parts: vec![oval([150., 160.], [90., 120.])],
        limbs: &[],
        inside: "M115 90a16 22 0 1 0 .1 0M185 90a16 22 0 1 0 .1 0M150 180a25 16 0 1 0 .1 0",
    };
    for (creature, least) in [(man, 0.93), (robot, 0.85), (ghost, 0.93)] {
        let photo = photographed(&on(PAPER, &creature.drawing()), |_, _| 0.8);
        let shape = read_with(Reading::new(), &photo);
        let overlap = overlap(&shape, &creature.seen());
        assert!(overlap > least, "{overlap}: {}", creature.inside);
        assert_eq!(holes(&shape), 0, "{}", creature.inside);
    }
}

#[test]
fn a_head_that_only_touches_the_body_gets_a_neck() {
    let parts = vec![oval([150., 70.], [40., 40.]), oval([150., 195.], [70., 85.])];
    let snowman = Creature { parts, limbs: &[], inside: "" };
    let shape = read(PAGE, &(page("white") + &snowman.drawing()));
    assert!(overlap(&shape, &snowman.seen()) > 0.95, "the head is gone");
    assert_eq!(shape.parts().buffer(-0.1).0.len(), 1);
}

#[test]
fn legs_that_are_drawn_as_open_outlines_are_solid() {
    let beast = "M20 100H280V190H20ZM50 190v90M70 190v90M230 190v90M250 190v90";
    let person = "M150 20a24 24 0 1 0 .1 0M110 68H190V190H110ZM110 90L40 130M190 90L260 130\
        M142 190v90M158 190v90";
    for (drawing, count) in [(beast, 2), (person, 1)] {
        let shape = on_white(&pen(drawing));
        let feet = shape.parts().lines_iter().filter(|it| it.start.y.max(it.end.y) < 1e-3);
        assert_eq!(feet.count(), count, "{drawing}");
    }
}
