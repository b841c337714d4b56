//! Gives a level TNT, birds, and shots that prove it can be won.

use itertools::Itertools;
use rand::Rng;

use super::Solution;
use super::agent::surest;
use super::strategic::{Attempt, Probe, Turn};
use crate::control::Control;
use crate::furnish::{Place, Spot, spots};
use crate::game::{BirdType, Forbidden, Kind, Level, Material, Piece};
use crate::physics::{World, blast_share, stands};
use crate::seed::{self, Random};

const TRIES: u64 = 4;
/// Birds that a plan may use beyond one a pig, to dig for those that are buried.
const DIGGERS: usize = 5;
/// The fresh plays that a plan must all win. With fewer, it often stops a bird short of a sure win.
const PROOFS: u64 = 24;
/// How often a level gets TNT that would kill just one pig. TNT that would kill more always goes in.
const LONE_TNT_CHANCE: f64 = 0.5;
/// The spots that are tried, since a crate may be too heavy for its floor.
const TNT_TRIES: usize = 2;
/// The blocks within this distance of a pig are its shelter.
const SHELTER: f64 = 1.5;

/// The level with TNT where it is interesting and as many birds as its solution takes.
///
/// Its blocks and pigs stay where they are. A block in a forbidden material gets another.
pub(crate) fn make_winnable(
    mut level: Level,
    forbidden: &Forbidden,
    seed: u64,
    control: &Control,
) -> Option<(Level, Solution)> {
    World::settled(&level).is_fair().then_some(())?;
    level.pieces = forbidden.recast(&level.pieces)?;
    add_tnt(&mut level, &mut seed::stream(seed, &[]));
    let plans = (0..TRIES)
        .filter_map(|attempt| plan(&level, attempt, seed::derive(seed, &[attempt]), control));
    surest(plans, |(_, solution)| solution)
}

/// Adds a crate in the room or on the ledge where it would kill the most pigs.
pub(super) fn add_tnt(level: &mut Level, random: &mut Random) {
    let tnt = level.game.table().tnt;
    let least = if random.gen_bool(LONE_TNT_CHANCE) { 1.0 } else { 2.0 };
    let rate = |spot: Spot| {
        let kills =
            level.pigs().filter(|pig| blast_share(tnt.blast, spot.centre, pig) >= 1.0).count();
        (kills as f64 + random.gen_range(0.0..0.5), spot.centre)
    };
    let free = spots(&level.pieces, tnt.shape.size).into_iter();
    let rated = free.filter(|spot| spot.place != Place::Ground).map(rate);
    let best = rated.filter(|rated| rated.0 >= least).sorted_by(|a, b| b.0.total_cmp(&a.0));
    for (_, [x, y]) in best.take(TNT_TRIES) {
        level.pieces.push(Piece::new(Kind::Tnt, x, y).in_game(level.game).rounded());
        if stands(level) {
            return;
        }
        level.pieces.pop();
    }
}

/// Plays the level, picking each bird when its turn comes.
///
/// Where fresh nudged plays are lost, it goes on with more birds, until some are all won.
pub(super) fn plan(
    level: &Level,
    attempt: u64,
    seed: u64,
    control: &Control,
) -> Option<(Level, Solution)> {
    let mut plan = (!control.is_cancelled()).then(|| Attempt::new(level, attempt, seed))?;
    let (mut level, mut won) = (level.clone(), None);
    let most_birds = level.pigs().count() + DIGGERS;
    while plan.birds.len() < most_birds && !control.is_cancelled() {
        let Some(turn) = next_turn(&mut plan) else { break };
        plan.take(turn);
        if plan.is_won() && (plan.first_unwon().is_none() || plan.birds.len() == most_birds) {
            level.birds.clone_from(&plan.birds);
            let margin = Some(plan.add_lost_replays(&level, PROOFS));
            won = Some((level.clone(), Solution { shots: plan.shots.clone(), margin }));
        }
    }
    won
}

/// The plainest bird that is sure of a kill, or else the one that does the most for what it is.
fn next_turn(plan: &mut Attempt) -> Option<Turn> {
    let (mut turns, mut digs) = (Vec::new(), Vec::new());
    for bird in suitable_birds(&plan.first_unwon()?.world) {
        let (kills, others): (Vec<Probe>, _) =
            plan.probes(bird)?.into_iter().partition(|it| it.kills);
        match plan.best_of(&kills) {
            Some(turn) if turn.is_sure => return Some(turn),
            turn => turns.extend(turn),
        }
        digs.extend(others);
    }
    if turns.is_empty() {
        digs.sort_by(|a, b| (b.value - price(b.bird)).total_cmp(&(a.value - price(a.bird))));
        return plan.best_of(&digs[..digs.len().min(1)]);
    }
    turns.into_iter().max_by(|a, b| (a.score - price(a.bird)).total_cmp(&(b.score - price(b.bird))))
}

/// How much more a bird must do than a red one to be chosen, in pigs.
fn price(bird: BirdType) -> f64 {
    match bird {
        BirdType::Red => 0.0,
        BirdType::Blue | BirdType::Yellow => 0.02,
        BirdType::White => 0.1,
        BirdType::Black => 0.15,
    }
}

/// From the plainest: red, the bird for what shelters the pigs, then those that reach any pig.
fn suitable_birds(world: &World) -> Vec<BirdType> {
    let pigs = world.pieces().filter(Piece::is_pig).collect_vec();
    let shields = |block: &Piece, pig: &Piece| {
        block.x < pig.x + 0.3
            && block.y > pig.y - 0.2
            && block.distance_to([pig.x, pig.y]) < SHELTER
    };
    let shelter = world.pieces().filter(|piece| pigs.iter().any(|pig| shields(piece, pig)));
    let shelter = shelter.collect_vec();
    let area = |material: Material| -> f64 {
        let made_of = |piece: &&Piece| matches!(piece.kind, Kind::Block(_, m) if m == material);
        shelter.iter().filter(made_of).map(Piece::area).sum()
    };
    let is_icy = area(Material::Ice) > area(Material::Wood) + area(Material::Stone);
    let birds = [BirdType::Red, BirdType::Blue, BirdType::Yellow, BirdType::White, BirdType::Black];
    birds.into_iter().filter(|&bird| is_icy || bird != BirdType::Blue).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BlockType, GROUND_Y, PigType};

    #[test]
    fn a_blue_bird_is_tried_only_against_ice_and_then_straight_after_the_red() {
        for &material in Material::ALL {
            let wall =
                Piece::new(Kind::Block(BlockType::SquareHole, material), 2.0, GROUND_Y + 0.435);
            let pig = Piece::new(Kind::Pig(PigType::Small), 3.0, GROUND_Y + 0.24);
            let birds = suitable_birds(&World::settled(&Level::new(Vec::new(), vec![wall, pig])));
            let place = birds.iter().position(|&bird| bird == BirdType::Blue);
            assert_eq!(place, (material == Material::Ice).then_some(1), "{material}");
        }
    }
}
