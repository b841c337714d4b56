//! Friction, bounces and resting places.

use super::*;

#[test]
fn damping_keeps_a_falling_block_under_the_speed_that_would_break_it() {
    // It tends to gravity / damping = 4.905, and its life is 5.
    let fall = level([above(CUBE, 0.0, 25.0)]).check().motions[0];
    assert!(!fall.broken);
    assert_near(fall.top_speed, 4.9, 0.06);
    assert_near(fall.shift(), 25.0, 0.01);
    assert_near(fall.mean_speed, 25.0 / 10.0, 0.05);
}

#[test]
fn friction_is_the_geometric_mean_of_the_pair() {
    // Ice on a platform slips from atan √(0.74 × 0.4) = 28.5°; the plain mean would give 29.7°.
    let holds = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let plank = Kind::Block(BlockType::RectBig, Material::Ice);
        let pieces = [
            Piece::new(Kind::Platform([20.0, 1.0]), 0.0, 2.0),
            Piece::new(plank, -0.445 * sin, 2.0 + 0.445 * cos),
        ];
        level(pieces.map(|piece| piece.turned(degrees))).check().stands()
    };
    assert!(holds(27.5) && !holds(29.3));
}

#[test]
fn a_sleeping_structure_resists_the_very_first_step_of_a_blow() {
    // A bird of mass 0.5 would barely be slowed by this block of 0.09, were the ground not under it.
    let shot = Shot::new(-90.0);
    let tile = above(Kind::Block(BlockType::RectTiny, Material::Stone), -8.15, 0.0);
    let scenes = film(&Level { slingshot: [-8.0, 0.0], ..level([tile]) }, BirdType::Red, shot);
    let broken = scenes.iter().position(|scene| scene.pieces == [None]).unwrap();
    assert!(velocities(&scenes, broken + 1)[0][1].abs() < 1.0);
}

#[test]
fn a_plank_has_the_length_of_its_version() {
    let plank = Kind::Block(BlockType::RectSmall, Material::Wood);
    let fall =
        |game| level([above(plank, 0.0, 0.315).turned(90.0)]).in_game(game).check().motions[0];
    for (&game, length) in Game::ALL.iter().zip_eq([0.85, 0.7, 0.85, 0.7636]) {
        assert_near(fall(game).end.y, GROUND_Y + RESTING_GAP + length / 2.0, 0.002);
    }
}

#[test]
fn a_bird_bounces_by_its_version_and_only_when_it_comes_fast() {
    let rebound = |game: Game, height: f64| {
        let radius = game.bird(BirdType::Red).body.shape.size[1] / 2.0;
        let level = Level { slingshot: [0.0, GROUND_Y + radius + height - 0.8], ..level([]) };
        let scenes = film(&level.in_game(game), BirdType::Red, Shot::new(0.0).with_power(0.0));
        let speeds =
            scenes.iter().tuple_windows().map(|(a, b)| (b.birds[0].1[1] - a.birds[0].1[1]) / STEP);
        speeds.take((height.sqrt() * 33.0) as usize + 6).fold(0.0, f64::max)
    };
    // A fall of 2 ends at 4.34 units a second, and one of 0.06 at 0.7.
    assert_near(rebound(Game::PhyQ, 2.0), 0.43 * 4.34, 0.2);
    assert_near(rebound(Game::Aibirds, 2.0), 0.3 * 4.34, 0.2);
    assert!(rebound(Game::PhyQ, 0.06) < 0.43 * 0.7 / 2.0);
}

#[test]
fn friction_takes_its_share_of_a_whole_bounce() {
    let scenes = film(&level([]).in_game(Game::Aibirds), BirdType::Red, Shot::new(10.0));
    let velocity = |step| velocities(&scenes, step)[0];
    let lands = (40..).find(|&step| velocity(step + 1)[0] < 9.8).unwrap();
    let ([_, fall], [x, y]) = (velocity(lands), velocity(lands + 2));
    // It slides throughout, so it loses friction × (1 + bounce) × its speed of fall.
    assert_near(y, -0.3 * fall, 0.15);
    assert_near(x, 9.848 + 0.4 * 1.3 * fall, 0.1);
}

#[test]
fn a_bird_bounces_off_a_light_block_as_off_the_ground_that_holds_it() {
    let tile = above(Kind::Block(BlockType::RectBig, Material::Wood), -8.15, 0.0);
    let level = Level { slingshot: [-8.0, 0.0], ..level([tile]) }.in_game(Game::Aibirds);
    let scenes = film(&level, BirdType::Red, Shot::new(-90.0));
    let rises = (1..).map(|step| velocities(&scenes, step)[0][1]);
    let (fall, _, _, rise) = rises.tuple_windows().find(|(_, next, _, _)| *next > -10.0).unwrap();
    assert_near(rise, -0.3 * fall, 0.2);
}

#[test]
fn in_phy_q_a_bird_rests_on_a_circle_that_is_off_its_centre() {
    let shot = Shot::new(0.0).with_power(0.0);
    let scenes = film(&level([]).in_game(Game::PhyQ), BirdType::Black, shot);
    let [x, y] = scenes.iter().rev().find_map(|scene| scene.birds.first()).unwrap().1;
    assert_near(x, -8.15, 1e-3);
    assert_near(y, GROUND_Y + 0.005 + 0.2 + 0.15, 0.006);
}

#[test]
fn in_phy_q_a_bird_breaks_a_post_under_a_load_and_flies_on() {
    let post = Kind::Block(BlockType::RectSmall, Material::Wood);
    let beam = Kind::Block(BlockType::RectBig, Material::Stone);
    let posts = [-6.0, -4.5].map(|x| Piece::new(post, x, GROUND_Y + 0.397).turned(90.0));
    let hut = level(posts.into_iter().chain([above(beam, -5.25, 0.779)]));
    let hut = Level { slingshot: [-8.0, -3.7], ..hut }.in_game(Game::PhyQ);
    let scenes = film(&hut, BirdType::Red, Shot::new(0.0));
    let breaks = scenes.iter().position(|scene| scene.broken == [0]).unwrap();
    // Box2D leaves the bird 4.4 of its 10. Against the loaded post it would rebound.
    assert_near(velocities(&scenes, breaks + 2)[0][0], 4.4, 0.2);
}
