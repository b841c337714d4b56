use super::naive::aim;
use super::survey::{Survey, Tactic};
use super::*;
use crate::control::Control;
use crate::furnish::Pitch;
use crate::game::mutation::{config, mutated};
use crate::game::samples::{pig, sealed, slab};
use crate::game::{BirdType, BlockType, GROUND_Y, Game, Kind, Level, Material, Piece, PigType};
use crate::physics::{Shot, World};
use crate::text::Source;

const STORED: &str = include_str!("../../tests/stored/hut.solution.json");

/// Two pillars and a lintel, with room for a crate beside the pig.
fn hut(material: Material, x: f64) -> Vec<Piece> {
    let block = |block, dx, y| Piece::new(Kind::Block(block, material), x + dx, GROUND_Y + y);
    let pillar = |dx| block(BlockType::RectSmall, dx, 0.44).turned(90.0);
    vec![pillar(-0.9), pillar(0.9), block(BlockType::RectBig, 0.0, 0.99), pig(x - 0.5, GROUND_Y)]
}

fn best_tactic(pieces: Vec<Piece>) -> Tactic {
    let survey = Survey::new(&World::settled(&Level::new(Vec::new(), pieces)));
    let candidates = survey.candidates(BirdType::Red, 1.0).into_iter();
    candidates.max_by(|a, b| a.promise.total_cmp(&b.promise)).unwrap().tactic
}

#[test]
fn both_arcs_pass_through_their_target() {
    let [low, high] = [Pitch::Low, Pitch::High].map(|arc| aim(Level::SLINGSHOT, [4.0, -1.0], arc));
    assert!(low.angle < 30.0 && high.angle > 60.0);
    for shot in [low, high] {
        let misses = shot
            .path(BirdType::Red, Level::SLINGSHOT, Game::Classic)
            .map(|[x, y]| (x - 4.0).hypot(y + 1.0));
        assert!(misses.fold(f64::INFINITY, f64::min) < 0.15);
    }
}

#[test]
fn no_agent_kills_a_pig_sealed_in_platforms() {
    let level = Level::new(BirdType::ALL.to_vec(), sealed(2.2));
    assert!(level.check().stands());
    assert_eq!(Solver::new().agent(Agent::Naive).tries(5).solve(&level, &Control::new()), None);
    assert_eq!(Solver::new().tries(3).solve(&level, &Control::new()), None);
}

#[test]
fn blasts_are_timed_to_reach_through_a_thin_shell() {
    for bird in [BirdType::Black, BirdType::White] {
        let level = Level::new(vec![bird], sealed(0.7));
        assert!(level.solve(Agent::Strategic, 0).unwrap().wins(&level), "{bird}");
    }
    assert_eq!(Level::new(vec![BirdType::Red], sealed(0.7)).solve(Agent::Strategic, 0), None);
}

#[test]
fn a_yellow_bird_is_tapped_to_reach_what_no_other_can() {
    let perch = vec![slab([1.0, 0.3], 11.0, 3.0), pig(11.0, 3.15)];
    let solve = |bird| Level::new(vec![bird], perch.clone()).solve(Agent::Strategic, 0);
    assert_eq!(solve(BirdType::Red), None);
    assert!(solve(BirdType::Yellow).unwrap().shots[0].tap.is_some());
}

#[test]
fn one_bird_takes_a_row_of_pigs() {
    let level =
        Level::new(vec![BirdType::Red], [0.0, 0.55, 1.1].map(|x| pig(x, GROUND_Y)).to_vec());
    assert_eq!(best_tactic(level.pieces.clone()), Tactic::Pigs);
    assert!(level.solve(Agent::Strategic, 0).unwrap().wins(&level));
}

#[test]
fn a_pig_out_of_reach_is_got_at_through_tnt_a_round_block_or_its_supports() {
    let with = |piece: Piece| sealed(0.7).into_iter().chain([piece]).collect::<Vec<_>>();
    let mined = with(Piece::new(Kind::Tnt, 1.9, GROUND_Y + 0.345));
    assert_eq!(best_tactic(mined.clone()), Tactic::Tnt);
    assert!(Level::new(vec![BirdType::Red], mined).solve(Agent::Strategic, 0).is_some());

    let boulder = Piece::new(Kind::Block(BlockType::Circle, Material::Stone), 0.0, GROUND_Y + 0.39);
    assert_eq!(best_tactic(with(boulder)), Tactic::Round);

    let post = Piece::new(Kind::Block(BlockType::RectBig, Material::Wood), 3.0, GROUND_Y + 1.045);
    let hood = [slab([0.2, 1.0], 2.5, -1.1), slab([1.6, 0.2], 3.2, -0.7)];
    let perched = [post.turned(90.0), pig(3.0, GROUND_Y + 2.075), hood[0], hood[1]].to_vec();
    assert_eq!(best_tactic(perched.clone()), Tactic::Building);
    assert!(Level::new(vec![BirdType::Red], perched).solve(Agent::Strategic, 0).is_some());
}

#[test]
fn the_naive_agent_depends_on_its_seed_alone() {
    let level = Level::new(vec![BirdType::Red; 2], vec![pig(0.0, GROUND_Y), pig(-5.0, GROUND_Y)]);
    let plays = || (0..8).map(|seed| level.solve(Agent::Naive, seed)).collect::<Vec<_>>();
    let first = plays();
    assert_eq!(first, plays());
    assert!(first.iter().flatten().any(|play| Some(play) != first[0].as_ref()));
}

#[test]
fn a_graze_has_a_smaller_margin_than_a_square_hit() {
    let level = Level::new(vec![BirdType::Red], vec![slab([0.5, 0.2], 4.0, 0.0), pig(4.0, 0.1)]);
    let square = aim(level.slingshot, [4.0, 0.34], Pitch::Low);
    let wins = |shot: &Shot| Solution { shots: vec![*shot], margin: None }.wins(&level);
    let higher = (0..200).map(|step| Shot::new(square.angle + 0.05 * f64::from(step)));
    let graze = higher.take_while(wins).last().unwrap();
    assert_eq!(nudge::margin(&level, &[square], 0), 1.0);
    assert!(nudge::margin(&level, &[graze], 0) < 0.9);
}

#[test]
fn a_sweep_finds_a_bounce_that_no_survey_foresees() {
    // The pig is behind a wall and under a roof, and only the far wall can send a bird back to it.
    let walls =
        [slab([0.3, 1.2], 0.0, -2.9), slab([2.0, 0.3], 0.85, -2.2), slab([0.3, 9.0], 4.0, 1.0)];
    let pieces = walls.into_iter().chain([pig(1.2, GROUND_Y)]).collect();
    let level = Level::new(vec![BirdType::Red], pieces).in_game(Game::PhyQ);
    assert_eq!(Agent::Strategic.wins(&level, 3, 0, &Control::new()).next(), None);
    assert!(level.solve(Agent::Strategic, 0).unwrap().wins(&level));
}

#[test]
fn a_sweep_goes_on_from_a_shot_that_kills_nothing() {
    // In Phy-Q a red bird's blow takes at most 42 of a big pig's 80. The wall stops low shots,
    // which would drive the pig along the ground and strike it again and again.
    let wall = slab([0.3, 2.0], -1.5, GROUND_Y + 1.0);
    let big = Piece::new(Kind::Pig(PigType::Big), 0.0, GROUND_Y + 0.493);
    let level = Level::new(vec![BirdType::Red; 4], vec![wall, big]).in_game(Game::PhyQ);
    let solution = sweep::search(&level, 1, 0, &Control::new()).unwrap();
    assert!(solution.margin >= Some(agent::GOOD_MARGIN) && solution.wins(&level));
    assert!(!Solution { shots: solution.shots[..1].to_vec(), margin: None }.wins(&level));
}

#[test]
fn a_level_whose_pig_dies_as_it_loads_is_not_won() {
    let level = Level::new(vec![BirdType::Red], vec![pig(2.0, 3.0)]);
    assert!(!Solution { shots: vec![Shot::new(20.0)], margin: None }.wins(&level));
    assert_eq!(level.solve(Agent::Strategic, 0), None);
    assert!(Play::new(&level).pigs_left() == 0 && !Play::new(&level).is_won());
}

#[test]
fn agents_tap_only_where_the_game_listens() {
    let near = Level::new(Vec::new(), vec![pig(-6.0, GROUND_Y), pig(2.0, GROUND_Y)]);
    for &game in Game::ALL {
        let world = World::settled(&near.clone().in_game(game));
        for bird in [BirdType::Blue, BirdType::Yellow, BirdType::Black, BirdType::White] {
            let shots = Survey::new(&world).candidates(bird, 1.0).into_iter().map(|it| it.shot);
            let tapped = shots.filter_map(|shot| Some((shot, shot.tap?))).collect::<Vec<_>>();
            assert!(!tapped.is_empty(), "{game} {bird}");
            for (shot, time) in tapped {
                let step = (time / 0.02).ceil() as usize;
                let place = shot.path(bird, near.slingshot, game).nth(step);
                let width = game.bird(bird).body.shape.size[0];
                assert!(
                    place.is_some_and(|[x, _]| x + width > -8.0 + 1.85),
                    "{game} {bird} {shot:?}"
                );
            }
        }
    }
}

#[test]
fn a_cancelled_search_gives_up() {
    let (level, cancel) =
        (Level::new(vec![BirdType::Red], vec![pig(2.0, GROUND_Y)]), crate::Cancel::new());
    let control = Control::new().cancel_with(&cancel);
    assert!(Solver::new().solve(&level, &control).is_some());
    cancel.cancel();
    assert_eq!(Solver::new().solve(&level, &control), None);
}

#[test]
fn a_play_is_the_same_up_to_its_tap_and_ends_with_its_birds() {
    let level = Level::new(vec![BirdType::Blue], hut(Material::Ice, 5.0));
    let (mut plain, mut tapped) = (Play::new(&level), Play::new(&level));
    let before = plain.shoot(Shot::new(20.0)).unwrap();
    let after = tapped.shoot(Shot::new(20.0).with_tap(before[29].time)).unwrap();
    assert_eq!(before[..30], after[..30]);
    assert_eq!([before[30].birds.len(), after[30].birds.len()], [1, 3]);
    assert_eq!(
        [&before[5], &before[30], &after[30]].map(|frame| frame.can_tap),
        [false, true, false]
    );
    let gone = after.last().unwrap().pieces.iter().filter(|piece| piece.is_none()).count();
    assert_eq!(after.iter().map(|frame| frame.broken.len()).sum::<usize>(), gone);
    assert_eq!(tapped.solution().wins(&level), tapped.is_won());
    assert!(gone > 0 && tapped.shoot(Shot::new(20.0)).unwrap_err().cause().contains("no bird"));
    assert!(Play::new(&level).shoot(Shot::new(f64::NAN)).is_err());
}

#[test]
fn each_version_scores_by_its_own_rule() {
    let score = |game, kind, y| {
        let pieces = vec![Piece::new(kind, -4.0, GROUND_Y + y), pig(4.0, GROUND_Y)];
        let level = Level::new(vec![BirdType::Red; 3], pieces).in_game(game);
        let shots = [[-4.0, GROUND_Y + y], [4.0, GROUND_Y + 0.24]];
        let shots = shots.map(|target| aim(level.slingshot, target, Pitch::High)).to_vec();
        let replay = Solution { shots, margin: None }.replay(&level);
        assert!(replay.won && replay.paths.len() == 2, "{game}");
        replay.score
    };
    let tile = Kind::Block(BlockType::RectSmall, Material::Ice);
    let scores = Game::ALL.iter().map(|&game| score(game, tile, 0.125)).collect::<Vec<_>>();
    assert_eq!(scores, [Some(75), Some(75), None, Some(500 + 5000 + 10_000)]);
}

#[test]
fn in_phy_q_a_blow_that_a_block_survives_scores_by_its_damage() {
    let boulder = Piece::new(Kind::Block(BlockType::Circle, Material::Stone), -8.15, -3.11);
    let level = Level::new(vec![BirdType::Red], vec![boulder, pig(9.0, GROUND_Y)]);
    let mut play = Play::new(&Level { slingshot: [-8.0, -3.0], ..level }.in_game(Game::PhyQ));
    let frames = play.shoot(Shot::new(-90.0)).unwrap();
    // It strikes at 10.6, which takes 11.22 × 10.6 × 0.545 - 15 = 50.
    assert_eq!(frames.iter().filter_map(|frame| frame.score).find(|&score| score > 0), Some(500));
    assert!(play.score() < Some(1000));
}

#[test]
fn a_shot_with_a_delay_is_fired_then_or_as_soon_as_its_bird_is_free() {
    // The steps of the first bird's way before the second is fired. It lands after about 1.2 s.
    let wait = |game, delay| {
        let level = Level::new(vec![BirdType::Red; 2], vec![pig(-12.0, GROUND_Y)]).in_game(game);
        let shots = vec![Shot::new(20.0).with_power(0.5), Shot::new(60.0).with_delay(delay)];
        let (mut world, mut steps) = (World::settled(&level), 0);
        world.play(&level.birds, &shots, |now| {
            steps += usize::from(now.birds_shot == 1 && now.bird_place(1).is_some());
            true
        });
        let mut play = Play::new(&level);
        let frames = shots.iter().map(|&shot| play.shoot(shot).unwrap()).last().unwrap();
        let paths = Solution { shots, margin: None }.replay(&level).paths;
        assert_eq!(frames[0].birds.last().unwrap().1, paths[1][1]);
        (steps - 1, frames[0].birds.len())
    };
    assert_eq!(wait(Game::PhyQ, 2.0), (100, 2));
    let (earliest, _) = wait(Game::PhyQ, 0.1);
    assert!((55..65).contains(&earliest), "{earliest}");
    assert_eq!(wait(Game::Classic, 0.1).1, 1);
}

#[test]
fn only_a_solution_with_a_delay_needs_the_second_format() {
    for (shot, format) in [(Shot::new(30.0), 1), (Shot::new(30.0).with_delay(2.5), 2)] {
        let solution = Solution { shots: vec![Shot::new(10.0), shot], margin: None };
        let text = solution.to_json();
        assert!(text.contains(&format!(r#""format": {format}"#)));
        assert_eq!(text.contains("delay"), format == 2);
        assert_eq!(Solution::parse(&Source::decode("s.json", text.as_bytes())).unwrap(), solution);
    }
}

#[test]
fn robustness_is_the_most_that_one_shot_destroys() {
    let mut pieces = sealed(2.2);
    pieces.extend([pig(-2.0, GROUND_Y), Piece::new(Kind::Tnt, -2.7, GROUND_Y + 0.345)]);
    let worst = Level::new(vec![BirdType::Red], pieces).robustness(&Control::new());
    assert_eq!((worst.destroyed, worst.share), (2, 2.0 / 3.0));
}

#[test]
fn stored_files_still_read_and_win() {
    let level = Level::from_xml(include_str!("../../tests/stored/hut.xml")).unwrap();
    let solution = Solution::parse(&Source::decode("hut", STORED.as_bytes())).unwrap();
    assert!(level.check().stands() && solution.wins(&level));
    assert_eq!(
        Solution::parse(&Source::decode("hut", solution.to_json().as_bytes())).unwrap(),
        solution
    );
}

#[test]
fn a_solution_needs_only_its_angles_and_must_be_in_range() {
    let parse = |text: &str| Solution::parse(&Source::decode("s.json", text.as_bytes()));
    assert_eq!(parse(r#"{"shots": [{"angle": 30}]}"#).unwrap().shots, [Shot::new(30.0)]);
    for (text, cause) in [
        (r#"{"shots": [{"angle": 30, "power": 2}]}"#, "power of shot 1 is 2"),
        (r#"{"format": 3, "moves": []}"#, "format is 3"),
        (r#"{"shots": [{"power": 1}]}"#, "`angle` is missing"),
    ] {
        assert!(parse(text).unwrap_err().cause().contains(cause), "{text}");
    }
}

proptest::proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_damaged_solution_can_be_played_or_is_refused(bytes in mutated(STORED)) {
        match Solution::parse(&Source::decode("s.json", &bytes)) {
            Ok(solution) => assert!(!solution.wins(&Level::new(BirdType::ALL.to_vec(), sealed(2.2)))),
            Err(error) => assert!(error.file().is_some()),
        }
    }
}
