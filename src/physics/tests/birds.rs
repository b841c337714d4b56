//! How birds fly, and what a tap does.

use super::*;

#[test]
fn birds_land_where_their_parabolas_end() {
    for angle in [20.0_f64, 45.0, 70.0] {
        let (sin, cos) = angle.to_radians().sin_cos();
        let (g, rise, drop) = (9.81 * 0.48, 10.0 * sin, -1.7 - sin - (GROUND_Y + 0.24));
        let range = -8.15 - cos + 10.0 * cos * (rise + (rise * rise + 2.0 * g * drop).sqrt()) / g;
        let scenes = film(&level([]), BirdType::Red, Shot::new(angle));
        let mut places = scenes.iter().map(|scene| scene.birds[0].1);
        // One step of a bird is up to 0.2 long.
        assert_near(places.find(|place| place[1] < GROUND_Y + 0.26).unwrap()[0], range, 0.2);
    }
}

#[test]
fn the_path_that_agents_predict_is_the_one_that_is_flown() {
    let (shot, level) = (Shot::new(40.0).tapped_after(30), level([]));
    let flown = film(&level, BirdType::Yellow, shot);
    let predicted = shot.path(BirdType::Yellow, level.slingshot, level.game).skip(1);
    assert!(flown.len() >= 80);
    for (scene, [x, y]) in flown.iter().zip(predicted).take(80) {
        assert_near(scene.birds[0].1[0], x, 1e-3);
        assert_near(scene.birds[0].1[1], y, 1e-3);
    }
}

#[test]
fn a_red_bird_ignores_its_tap() {
    let [x, y] = velocities(&tapped(BirdType::Red), 25)[0];
    assert_near(x, 10.0, 0.01);
    assert_near(y, -2.354, 0.01);
}

#[test]
fn a_yellow_bird_gains_eight_along_its_heading() {
    let [x, y] = velocities(&tapped(BirdType::Yellow), 25)[0];
    assert_near(x.hypot(y), 10.273 + 8.0, 0.01);
    assert_near(y / x, -0.2354, 0.001);
}

#[test]
fn a_blue_bird_fans_out_into_three() {
    let birds = velocities(&tapped(BirdType::Blue), 25);
    for ([x, y], turn) in birds.into_iter().zip_eq([15.0, 5.0, -5.0]) {
        assert_near(x.hypot(y), 10.273, 0.01);
        assert_near(y.atan2(x).to_degrees(), -13.25 + turn, 0.05);
    }
}

#[test]
fn a_white_bird_leaps_and_drops_an_egg_that_bursts() {
    let scenes = tapped(BirdType::White);
    assert_near(velocities(&scenes, 25)[0][1], 10.0 - 2.354, 0.01);
    // The egg falls 6.4 units from 6 units a second, which takes 0.68 s, straight down.
    let (step, burst) = scenes.iter().find_position(|scene| !scene.blasts.is_empty()).unwrap();
    assert_near((step - 25) as f64 * STEP, 0.68, 0.04);
    assert_near(burst.blasts[0][0], -9.15 + 5.0, 0.01);
}

#[test]
fn a_black_bird_bursts_when_tapped_or_after_its_fuse() {
    let scenes = tapped(BirdType::Black);
    assert!(scenes[25].birds.is_empty());
    assert_near(scenes[25].blasts[0][0], -9.15 + 5.0, 0.01);
    let scenes = film(&level([]), BirdType::Black, Shot::new(80.0));
    let lands = scenes.iter().position(|scene| scene.birds[0].1[1] < GROUND_Y + 0.41).unwrap();
    let bursts = scenes.iter().position(|scene| !scene.blasts.is_empty()).unwrap();
    assert_near((bursts - lands) as f64 * STEP, 0.6, 0.03);
}

#[test]
fn a_black_bird_can_be_tapped_while_its_fuse_burns() {
    let bursts = |shot| {
        film(&level([]), BirdType::Black, shot).iter().position(|scene| !scene.blasts.is_empty())
    };
    let untapped = bursts(Shot::new(10.0)).unwrap();
    assert_eq!(bursts(Shot::new(10.0).tapped_after(untapped - 10)), Some(untapped - 10));
}

#[test]
fn a_still_bird_leaves_three_seconds_after_its_first_contact() {
    // A block that is still falling keeps the shot from ending.
    let mut world = World::new(&level([above(CUBE, 5.0, 25.0)]));
    let mut stays = 0.0;
    world.play(&[BirdType::Red], &[Shot::new(0.0).with_power(0.0)], |now| {
        stays = now.bird_place(1).map_or(stays, |_| now.since_contact());
        true
    });
    assert_near(stays, 3.0 - STEP, 1e-9);
}

#[test]
fn a_tap_after_the_first_contact_does_nothing() {
    let scenes = film(&level([]), BirdType::Blue, Shot::new(-30.0).tapped_after(40));
    assert!(scenes.len() > 45 && scenes.iter().all(|scene| scene.birds.len() <= 1));
}

#[test]
fn a_tap_before_the_tap_line_is_ignored() {
    // From -9.15 at 0.2 a step, a bird 0.45 wide passes -8 + 1.85 - 0.45 in its 13th step.
    let birds = |steps| {
        film(&level([]), BirdType::Blue, Shot::new(0.0).tapped_after(steps))[20].birds.len()
    };
    assert_eq!([birds(12), birds(13)], [1, 3]);
}
