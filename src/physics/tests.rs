//! Each rule of the game against a calculation by hand, and whole levels against Box2D.

use itertools::Itertools;

use super::*;
use crate::game::{
    BirdType, BlockType, GROUND_Y, Game, Kind, Level, LevelFile, Material, Piece, PigType, Point,
    RESTING_GAP,
};

const SMALL_PIG: Kind = Kind::Pig(PigType::Small);
const CUBE: Kind = Kind::Block(BlockType::SquareHole, Material::Wood);

/// A piece whose bottom is `height` above where it would rest on the ground.
fn above(kind: Kind, x: f64, height: f64) -> Piece {
    Piece::new(kind, x, GROUND_Y + RESTING_GAP + kind.size()[1] / 2.0 + height)
}

fn level(pieces: impl IntoIterator<Item = Piece>) -> Level {
    Level::new(Vec::new(), pieces.into_iter().collect())
}

/// What each step of a shot shows.
fn film(level: &Level, bird: BirdType, shot: Shot) -> Vec<Frame> {
    let mut scenes = Vec::new();
    World::settled(level).watch(bird, &shot, |world| {
        scenes.push(world.frame(0.0));
        true
    });
    scenes
}

/// The velocity of each bird in the step after this many, with gravity's part of that step undone.
fn velocities(scenes: &[Frame], steps: usize) -> Vec<Point> {
    let [x, y] = scenes[steps - 1].birds[0].1;
    let velocity =
        |&(_, [u, v]): &(_, Point)| [(u - x) / STEP, (v - y) / STEP + FLIGHT_GRAVITY * STEP];
    scenes[steps].birds.iter().map(velocity).collect()
}

/// A bird shot level, and tapped after half a second, when it moves at (10, -2.354).
fn tapped(bird: BirdType) -> Vec<Frame> {
    film(&Level { slingshot: [-8.0, 3.0], ..level([]) }, bird, Shot::new(0.0).tapped_after(25))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not within {tolerance} of {expected}"
    );
}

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
    for (scene, [x, y]) in flown.iter().zip(predicted).take(80) {
        assert_near(scene.birds[0].1[0], x, 1e-3);
        assert_near(scene.birds[0].1[1], y, 1e-3);
    }
}

#[test]
fn a_pig_dies_of_a_fall_that_ends_faster_than_its_life() {
    // height = life² / (2 × gravity)
    for (pig, deadly) in [(PigType::Small, 0.408), (PigType::Medium, 0.815), (PigType::Big, 1.835)]
    {
        let dies = |height| level([above(Kind::Pig(pig), 0.0, height)]).check().motions[0].broken;
        assert!(!dies(0.88 * deadly) && dies(1.12 * deadly), "{pig}");
    }
}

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
fn a_blast_hurts_and_pushes_by_the_inverse_of_distance() {
    let pigs = [(SMALL_PIG, 1.45), (SMALL_PIG, -1.55), (SMALL_PIG, 2.3)];
    let pigs = pigs.map(|(pig, x)| Piece::new(pig, x, 5.0));
    let heavy = Piece::new(Kind::Pig(PigType::Medium), 0.0, 6.0);
    let mut world =
        World::new(&level(pigs.into_iter().chain([heavy, Piece::new(Kind::Tnt, 0.0, 5.0)])));
    world.destroy(4);
    // Speed is 1.5 / distance / mass. The third pig's outline is beyond 2.
    assert_near(world.speed(1), 1.5 / 1.55 / 0.1, 1e-3);
    assert_near(world.speed(2), 0.0, 0.0);
    assert_near(world.speed(3), 1.5, 1e-3);
    // Damage is 3 / distance, and a small pig's life is 2.
    world.step();
    assert_eq!(
        (0..4).map(|pig| world.piece(pig).is_some()).collect_vec(),
        [false, true, true, true]
    );
    assert_near(world.pig_health(), (1.0 - 3.0 / 1.55 / 2.0) + 1.0 + (1.0 - 3.0 / 4.0), 1e-3);
}

#[test]
fn tnt_that_breaks_sets_off_its_neighbour() {
    let chain =
        [above(Kind::Tnt, 0.0, 0.4), above(Kind::Tnt, 1.2, 0.0), above(SMALL_PIG, 2.5, 0.0)];
    assert!(level(chain).check().motions.iter().all(|motion| motion.broken));
    assert!(!level([chain[0], chain[2]]).check().motions[1].broken);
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
fn a_blue_bird_breaks_only_ice() {
    // It arrives at about 10.7, which takes 21 from ice, 2.7 from wood and none from stone.
    let breaks = |bird, material| {
        let block = above(Kind::Block(BlockType::SquareHole, material), -1.5, 0.0);
        film(&level([block]), bird, Shot::new(0.0)).last().unwrap().pieces == [None]
    };
    let all =
        |bird| [Material::Ice, Material::Wood, Material::Stone].map(|each| breaks(bird, each));
    assert_eq!(all(BirdType::Blue), [true, false, false]);
    assert_eq!(all(BirdType::Red), [true; 3]);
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
fn what_leaves_the_ground_dies() {
    let outside = level([above(CUBE, 12.0, 0.0)]);
    assert!(outside.check().stands());
    assert!(Level { width: 1, ..outside }.check().motions[0].broken);
}

#[test]
fn a_piece_dies_only_once_it_is_wholly_outside() {
    // At width 4 the level ends at 35, and the ground goes on.
    let breaks = |x| Level { width: 4, ..level([above(CUBE, x, 0.0)]) }.check().motions[0].broken;
    assert!(!breaks(35.4) && breaks(35.45));
}

#[test]
fn the_ground_is_off_centre_at_widths_over_two() {
    let stands = |width, x| Level { width, ..level([above(CUBE, x, 0.0)]) }.check().stands();
    assert!(stands(4, -26.0) && !stands(4, -30.0) && stands(4, 30.0));
    assert!(stands(3, -21.5) && !stands(3, -22.5) && stands(2, -17.0) && stands(2, 17.0));
}

#[test]
fn a_block_stands_while_its_centre_is_over_its_support() {
    let stack = |overhang| level([above(CUBE, 0.0, 0.0), above(CUBE, overhang, 0.855)]);
    assert!(stack(0.39).check().stands() && stands(&stack(0.39)));
    assert!(!stack(0.45).check().stands() && !stands(&stack(0.45)));
    assert_eq!(stack(0.45).check().stability(), 0.5);
}

#[test]
fn generators_refuse_what_only_just_stands() {
    let dropped = level([above(CUBE, 0.0, 0.08)]);
    assert!(dropped.check().stands() && !stands(&dropped));
}

#[test]
fn a_stack_written_too_tight_is_parted_without_being_thrown() {
    let plank = Kind::Block(BlockType::RectSmall, Material::Wood);
    let verdict =
        level((0..12).map(|row| above(plank, 0.0, f64::from(row) * 0.218 - 0.015))).check();
    assert!(verdict.stands());
    let top = verdict.motions[11];
    assert_near(top.end.y - top.start.y, 0.015 + 11.0 * 0.017, 0.01);
    assert!(top.top_speed < 0.3, "{}", top.top_speed);
}

#[test]
fn a_stack_of_seventy_rows_does_not_sink_out_of_place() {
    let plank = Kind::Block(BlockType::RectSmall, Material::Wood);
    let stack = |rows| level((0..rows).map(|row| above(plank, 0.0, f64::from(row) * 0.235)));
    assert!(stack(70).check().stands());
    // Generators stop sooner, since a tall structure may creep in Box2D.
    assert!(stands(&stack(40)) && !stands(&stack(70)));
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
fn a_tap_before_the_tap_line_is_ignored() {
    // From -9.15 at 0.2 a step, a bird 0.45 wide passes -8 + 1.85 - 0.45 in its 13th step.
    let birds = |steps| {
        film(&level([]), BirdType::Blue, Shot::new(0.0).tapped_after(steps))[20].birds.len()
    };
    assert_eq!([birds(12), birds(13)], [1, 3]);
}

#[test]
fn stability_counts_a_lift_and_no_turn_and_a_broken_piece_where_it_broke() {
    let start = above(CUBE, 0.0, 2.0);
    let motion = |end, broken| Motion { start, end, broken, mean_speed: 0.0, top_speed: 0.0 };
    let score = |motion| Verdict { motions: vec![motion] }.stability();
    assert_eq!(score(motion(start.turned(90.0), false)), 1.0);
    assert_eq!(score(motion(start.moved(0.09, 0.0), true)), 1.0);
    assert_eq!(score(motion(start.moved(0.0, 0.11), false)), 0.0);
}

#[test]
fn generators_refuse_a_tower_that_topples_slowly() {
    let tower = |past: f64| {
        let upper = (1..8).map(|row| above(CUBE, 0.42 + past, 0.855 * f64::from(row)));
        level(upper.chain([above(CUBE, 0.0, 0.0)]))
    };
    assert!(stands(&tower(-0.1)) && !stands(&tower(0.02)) && !tower(0.02).check().stands());
}

#[test]
fn a_seesaw_that_tips_slowly_about_its_middle_does_not_stand() {
    let plank = above(Kind::Block(BlockType::RectBig, Material::Wood), 0.015, 1.015);
    let point = Piece::new(Kind::platform([0.01, 1.0]), 0.0, GROUND_Y + 0.515);
    assert!(!stands(&level([plank, point])) && !level([plank, point]).check().stands());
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

#[test]
fn in_phy_q_damage_goes_by_the_striker_s_momentum_less_the_defence() {
    use super::body::{Blow, Role};
    let loss = |role: Role, from, is_closing| {
        role.loss(Game::PhyQ, Blow { from, speed: 10.0, is_closing })
    };
    let (cube, pig, yellow) =
        (Role::Piece(CUBE), Role::Piece(SMALL_PIG), Some(Role::Bird(BirdType::Yellow)));
    assert_near(loss(cube, yellow, false), 11.22 * 10.0 * 0.483 * 2.4 - 2.5, 1e-9);
    assert_near(loss(pig, yellow, true), 5.61 * 10.0 * 0.483 - 1.0, 1e-9);
    assert_near(loss(pig, yellow, false), 5.61 * 10.0 * 0.151 - 1.0, 1e-9);
    assert_near(loss(pig, None, true), 5.61 * 10.0 * 0.151 - 1.0, 1e-9);
}

#[test]
fn in_phy_q_nothing_is_damaged_in_the_first_two_seconds() {
    // A fall of 9.4 takes 2 s.
    let dies = |height| {
        level([above(SMALL_PIG, 0.0, height)]).in_game(Game::PhyQ).check().motions[0].broken
    };
    assert!(!dies(1.0) && dies(10.0));
}

#[test]
fn in_phy_q_a_blast_fades_evenly_to_its_reach() {
    let pig = Piece::new(Kind::Pig(PigType::Big), 1.5, 5.0);
    let mut world = World::new(&level([pig, Piece::new(Kind::Tnt, 0.0, 5.0)]).in_game(Game::PhyQ));
    world.destroy(1);
    assert_near(world.speed(0), 4.0 * 0.4 / 0.702, 1e-3);
    assert_near(world.pig_health(), 1.0 - 100.0 * 0.4 / 80.0, 1e-3);
}

/// `benches/agreement.py verdicts --store` sorted these by what Box2D does with them.
#[test]
fn verdicts_agree_with_those_of_box2d() {
    let misjudged = |folder: &str, judge: fn(&Level) -> bool| {
        let folder = format!("{}/tests/stored/verdicts/{folder}", env!("CARGO_MANIFEST_DIR"));
        let files = LevelFile::list(folder).unwrap();
        assert!(files.len() >= 24);
        let wrong = files.iter().filter(|file| judge(&Level::read(file).unwrap()));
        wrong.map(|file| file.file_stem().unwrap().to_string_lossy().into_owned()).collect_vec()
    };
    assert_eq!(misjudged("stands", |level| !level.check().stands()), [""; 0]);
    // This one's rows are written into each other, and Box2D turns a block by 6° as it parts them.
    let known = ["llms4pcg-pawn-05-sunk"];
    assert_eq!(misjudged("falls", |level| level.check().stands()), known);
    assert_eq!(misjudged("falls", stands), known);
}
