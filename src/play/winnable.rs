//! Gives a level TNT, birds, and shots that prove it can be won.

use itertools::Itertools;
use rand::Rng;

use super::Solution;
use super::agent::surest;
use super::nudge::margin;
use super::strategic::{Campaign, Turn};
use crate::control::Control;
use crate::furnish::{Place, Spot, spots};
use crate::game::{BirdType, Forbidden, Kind, Level, Material, Piece};
use crate::physics::{World, blast_share, stands};
use crate::seed::{self, Random};

const TRIES: u64 = 4;
/// Birds that a plan may use beyond one a pig, to dig for those that are buried.
const DIGGERS: usize = 5;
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
    level.pigs().next()?;
    level.pieces = forbidden.recast(&level.pieces)?;
    add_tnt(&mut level, &mut seed::stream(seed, &[]));
    let plans = (0..TRIES)
        .filter_map(|attempt| plan(&level, attempt, seed::derive(seed, &[attempt]), control));
    surest(plans, |(_, solution)| solution)
}

/// Adds a crate in the room or on the ledge where it would kill the most pigs.
pub(crate) fn add_tnt(level: &mut Level, random: &mut Random) {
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
fn plan(level: &Level, attempt: u64, seed: u64, control: &Control) -> Option<(Level, Solution)> {
    let [play, test] = [0, 1].map(|purpose| seed::derive(seed, &[purpose]));
    let mut campaign = (!control.is_cancelled()).then(|| Campaign::new(level, attempt, play))?;
    for _ in (0..level.pigs().count() + DIGGERS).take_while(|_| !control.is_cancelled()) {
        let Some(turn) = next_turn(&mut campaign) else { break };
        campaign.take(turn);
    }
    if !campaign.is_won() || campaign.shots.is_empty() {
        return None;
    }
    let level = Level { birds: campaign.birds, ..level.clone() };
    let margin = Some(margin(&level, &campaign.shots, test));
    Some((level, Solution { shots: campaign.shots, margin }))
}

/// The first suitable bird that is sure of a kill, or else the one that does the most.
fn next_turn(campaign: &mut Campaign) -> Option<Turn> {
    let mut best: Option<Turn> = None;
    for bird in suitable_birds(&campaign.front()?.world) {
        let turn = campaign.best_turn(bird)?;
        if turn.is_sure {
            return Some(turn);
        }
        best = best.filter(|best| best.score >= turn.score).or(Some(turn));
    }
    best
}

/// The bird for what shelters the pigs that are left, then those that get through or over anything.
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
    let main = Material::ALL.iter().copied().max_by(|&a, &b| area(a).total_cmp(&area(b)));
    let first = match main.filter(|&material| area(material) > 0.0) {
        None => BirdType::Red,
        Some(Material::Wood) => BirdType::Yellow,
        Some(Material::Ice) => BirdType::Blue,
        Some(Material::Stone) => BirdType::Black,
    };
    [first, BirdType::Black, BirdType::Yellow].into_iter().unique().collect()
}
