//! How still an individual stays, and the penalties that spare simulating it. Lower is fitter.

use itertools::Itertools;

use super::{Clearance, Settings, Speed};
use crate::evolve::form::Form;
use crate::evolve::tuning::MAX_STILL_DISTANCE;
use crate::game::{GROUND_Y, Level, Piece, overlaps};
use crate::order::rising;
use crate::physics::{STEP, World};

const OVERLAP_PENALTY: f64 = 10.0;
/// For each unit of empty height, once there is more than the threshold.
const CLEARANCE_PENALTY: f64 = 10.0;
const CLEARANCE_THRESHOLD: f64 = 0.1;

/// What evaluating an individual gave.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Evaluation {
    Penalised(f64),
    Simulated(f64),
}

/// What one block did until all came to rest.
#[derive(Debug, Clone, Copy)]
struct Movement {
    distance: f64,
    mean_speed: f64,
    broken: bool,
}

impl Evaluation {
    pub(super) fn of(blocks: &[Piece], settings: &Settings) -> Self {
        let penalty = overlap_penalty(blocks) + clearance_penalty(blocks, settings.clearance);
        if penalty > 0.0 {
            return Self::Penalised(penalty);
        }
        let movements = simulate(blocks);
        let is_still =
            movements.iter().all(|each| !each.broken && each.distance < MAX_STILL_DISTANCE);
        let shortfall = match &settings.goal {
            Some(goal) if is_still => 1.0 - goal.merit(&Form::of(blocks)),
            Some(_) => 1.0,
            None => 0.0,
        };
        Self::Simulated(
            movement_cost(&movements, settings.speed, settings.broken_penalty) + shortfall,
        )
    }

    pub(super) fn fitness(self, worst_simulated: f64) -> f64 {
        match self {
            Self::Penalised(penalty) => worst_simulated + penalty,
            Self::Simulated(fitness) => fitness,
        }
    }
}

/// Each overlap counts for both of its blocks.
fn overlap_penalty(blocks: &[Piece]) -> f64 {
    let pairs = overlaps(blocks).iter().filter(|overlap| overlap.other.is_some()).count();
    OVERLAP_PENALTY * 2.0 * pairs as f64
}

/// A block under the ground is as far from it as one above.
fn clearance_penalty(blocks: &[Piece], clearance: Clearance) -> f64 {
    let boxes = blocks.iter().map(Piece::bounds).sorted_by_cached_key(|it| rising(it.bottom));
    let mut boxes = boxes.peekable();
    let mut covered = boxes.peek().map_or(GROUND_Y, |lowest| lowest.bottom);
    let mut empty = (covered - GROUND_Y).abs();
    if clearance == Clearance::Gaps {
        for next in boxes {
            empty += (next.bottom - covered).max(0.0);
            covered = covered.max(next.top);
        }
    }
    if empty > CLEARANCE_THRESHOLD { CLEARANCE_PENALTY * empty } else { 0.0 }
}

/// As in the paper, speeds are averaged until all is at rest, or over 10 s if it never is.
fn simulate(blocks: &[Piece]) -> Vec<Movement> {
    let mut world = World::new(&Level::new(Vec::new(), blocks.to_vec()));
    let (mut distances, mut time) = (vec![0.0; blocks.len()], 0.0);
    world.settle_while(|world| {
        time += STEP;
        distances.iter_mut().enumerate().for_each(|(n, sum)| *sum += world.speed(n) * STEP);
        true
    });
    let movement = |(number, distance)| Movement {
        distance,
        mean_speed: distance / time,
        broken: world.piece(number).is_none(),
    };
    distances.into_iter().enumerate().map(movement).collect()
}

/// A broken block counts by its penalty, or by its speed where there is no penalty.
fn movement_cost(movements: &[Movement], speed: Speed, broken_penalty: f64) -> f64 {
    let counted = movements.iter().filter(|each| !each.broken || broken_penalty == 0.0);
    let speeds = counted.map(|each| each.mean_speed).collect_vec();
    let speed = match speed {
        Speed::Mean => speeds.iter().sum::<f64>() / speeds.len().max(1) as f64,
        Speed::Greatest => speeds.iter().copied().fold(0.0, f64::max),
    };
    speed + broken_penalty * (movements.len() - speeds.len()) as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evolve::free_form::Preset;
    use crate::evolve::raised;
    use crate::game::BlockType::*;

    #[track_caller]
    fn assert_near(found: f64, by_hand: f64, tolerance: f64) {
        assert!((found - by_hand).abs() <= tolerance, "{found} is not {by_hand}");
    }

    #[test]
    fn speeds_and_broken_blocks_add_up_as_in_the_paper() {
        let movements = [(0.25, false), (0.75, false), (5.0, true)]
            .map(|(mean_speed, broken)| Movement { distance: 0.0, mean_speed, broken });
        assert_eq!(movement_cost(&movements, Speed::Mean, 100.0), 100.5);
        assert_eq!(movement_cost(&movements, Speed::Greatest, 100.0), 100.75);
        assert_eq!(movement_cost(&movements, Speed::Mean, 0.0), 2.0);
        assert_eq!(movement_cost(&movements[2..], Speed::Mean, 100.0), 100.0);
    }

    #[test]
    fn a_dropped_block_covers_its_drop_in_the_time_to_fall_and_sleep() {
        let [dropped] = simulate(&[raised(RectFat, 0.0, 1.015)])[..] else { panic!() };
        assert_near(dropped.distance, 1.0, 0.07);
        // With half gravity and damping 1, one unit takes 0.71 s; sleep takes 0.5 s more.
        assert_near(dropped.mean_speed, 1.0 / 1.21, 0.12);
    }

    #[test]
    fn distance_counts_the_lowest_block_and_gaps_count_every_empty_height() {
        let blocks = |lowest| [raised(RectSmall, 0.0, lowest), raised(RectSmall, 2.0, 1.0)];
        let penalty = |lowest, clearance| clearance_penalty(&blocks(lowest), clearance);
        assert_near(penalty(0.09, Clearance::Distance), 0.0, 0.0);
        assert_near(penalty(0.3, Clearance::Distance), 3.0, 1e-9);
        assert_near(penalty(-0.3, Clearance::Distance), 3.0, 1e-9);
        assert_near(penalty(0.3, Clearance::Gaps), 7.8, 1e-9);
    }

    #[test]
    fn overlap_spares_the_simulation_and_follows_the_turned_outline() {
        let evaluation = |rotation| {
            let blocks = [raised(SquareHole, 0.0, 0.0), raised(RectBig, 1.0, 1.0).turned(rotation)];
            Evaluation::of(&blocks, &Preset::E1.into())
        };
        assert_eq!(evaluation(45.0), Evaluation::Penalised(20.0));
        assert!(matches!(evaluation(135.0), Evaluation::Simulated(_)));
    }

    #[test]
    fn height_earns_nothing_in_a_structure_that_moves() {
        let settings = Settings::default();
        let tower = |x| [raised(SquareHole, 0.0, 0.015), raised(SquareHole, x, 0.87)];
        let fitness = |x| Evaluation::of(&tower(x), &settings).fitness(0.0);
        let merit = settings.goal.unwrap().merit(&Form::of(&tower(0.0)));
        assert_near(fitness(0.0), 1.0 - merit, 0.01);
        assert!(fitness(0.6) > 1.0);
    }
}
