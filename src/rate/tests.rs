use super::*;
use crate::control::Cancel;
use crate::game::{BirdType, BlockType, GROUND_Y, Kind, Material, Piece, PigType};

fn pig(x: f64) -> Piece {
    Piece::new(Kind::Pig(PigType::Small), x, GROUND_Y + 0.24)
}

fn rated(birds: usize, pieces: Vec<Piece>) -> (Level, Rating) {
    let level = Level::new(vec![BirdType::Red; birds], pieces);
    let rating = Rater::new().rate(&level, &Control::new()).unwrap();
    (level, rating)
}

#[test]
fn a_pig_that_only_the_high_arc_reaches_falls_as_often_as_the_agent_takes_that_arc() {
    let wall = Piece::new(Kind::platform([0.5, 4.0]), 3.0, GROUND_Y + 2.0);
    for (birds, expected, difficulty) in
        [(1, 0.25, Difficulty::Hard), (3, 1.0 - 0.75_f64.powi(3), Difficulty::Medium)]
    {
        let (level, rating) = rated(birds, vec![wall, pig(6.0)]);
        assert!((rating.naive_win_rate.unwrap() - expected).abs() < 0.05, "{rating:?}");
        assert_eq!((rating.difficulty, rating.birds_needed), (Some(difficulty), Some(1)));
        assert!(rating.stands && rating.solution.unwrap().wins(&level));
        assert_eq!((rating.score, rating.worst_shot.unwrap().destroyed), (Some(50), 1));
    }
}

#[test]
fn a_level_without_pigs_or_birds_has_no_win_rate() {
    for (_, rating) in [rated(0, vec![pig(2.0)]), rated(2, Vec::new())] {
        assert_eq!((rating.naive_win_rate, rating.difficulty, rating.solution), (None, None, None));
    }
}

#[test]
fn a_level_that_no_agent_wins_has_no_difficulty() {
    let wall = Piece::new(Kind::platform([1.0, 30.0]), 0.0, GROUND_Y + 15.0);
    let (_, rating) = rated(1, vec![wall, pig(4.0)]);
    assert_eq!((rating.naive_win_rate, rating.difficulty), (Some(0.0), None));
}

#[test]
fn the_measures_of_a_hut_are_those_worked_out_by_hand() {
    let block = |block, x, y| Piece::new(Kind::Block(block, Material::Wood), x, GROUND_Y + y);
    let pillar = |x| block(BlockType::RectSmall, x, 0.44).turned(90.0);
    let hut = vec![pillar(-0.6), pillar(0.6), block(BlockType::RectMedium, 0.0, 0.99)];
    let (level, rating) = rated(0, [hut, vec![pig(0.0), pig(3.0)]].concat());
    let measures = rating.measures(&level);
    for (name, value) in [
        ("pigs_sheltered", 0.5),
        ("block_types", 2.0),
        ("width", 1.68),
        ("height", 1.1),
        ("density", 0.41),
        ("roughness", 0.0),
    ] {
        assert!(measures.contains(&(name, Some(value))), "{name} in {measures:?}");
    }
}

#[test]
fn a_win_rate_between_two_ranges_goes_to_the_nearer() {
    use Difficulty::*;
    assert_eq!(
        [0.0, 0.4, 0.42, 0.84, 0.86].map(Difficulty::nearest),
        [Hard, Hard, Medium, Medium, Easy]
    );
}

#[test]
fn a_cancelled_rating_gives_nothing() {
    let cancel = Cancel::new();
    let control = Control::new().cancel_with(&cancel).on_progress(move |_| cancel.cancel());
    assert_eq!(Rater::new().rate(&Level::new(vec![BirdType::Red], vec![pig(2.0)]), &control), None);
}
