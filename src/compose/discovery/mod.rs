//! A secret that a simulated shot has shown to work.

pub(super) mod secret;

use itertools::Itertools;
use serde::Serialize;

use super::plan::theme::SecretKind;
use super::search::layout::LevelLayout;
use crate::compose::tuning::{BOULDER_SHOTS, COLLAPSE_DISTANCE, SECRET_SHOTS, SECRETS_TRIED};
use crate::furnish::{Arc, Pitch};
use crate::game::{BirdType, Bounds, Kind, Level, Piece, Point};
use crate::order::falling;
use crate::physics::{Shot, World, stands};
use secret::{Secret, WithSecret};

/// Something in a level that rewards a player who finds it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Discovery {
    /// `boulder`, `tnt` or `weak-point`.
    pub name: &'static str,
    /// The centre of the piece to strike, `[x, y]`.
    pub at: [f64; 2],
    /// A shot of the level's first bird that sets it off.
    pub shot: Shot,
    /// The pigs that this shot kills.
    pub pigs: usize,
}

/// A layout's level, with the most promising secret that works, if any does. None if it falls.
pub(crate) fn discover(layout: &LevelLayout) -> Option<(Level, Option<Discovery>)> {
    let secrets = Secret::all(layout).sorted_by_cached_key(|it| falling(it.promise));
    for hidden in secrets.take(SECRETS_TRIED) {
        let level = hidden.layout.level();
        if let Some(discovery) = stands(&level).then(|| try_out(&hidden, &level)).flatten() {
            return Some((level, Some(discovery)));
        }
    }
    Some((layout.level(), None)).filter(|(level, _)| stands(level))
}

fn try_out(hidden: &WithSecret, level: &Level) -> Option<Discovery> {
    let (start, [x, y], kind) = (World::settled(level), hidden.trigger, hidden.secret.kind());
    let (name, shots) = match kind {
        SecretKind::Boulder => ("boulder", &BOULDER_SHOTS[..]),
        SecretKind::Tnt => ("tnt", &SECRET_SHOTS[..]),
        SecretKind::WeakPoint => ("weak-point", &SECRET_SHOTS[..]),
    };
    shots.iter().find_map(|&(power, above)| {
        let shot = Arc::through(Level::SLINGSHOT, [x - 0.3, y + above], Pitch::Low, power)?.shot;
        let after = start.after(BirdType::Red, &shot);
        let pigs = start.pigs_left() - after.pigs_left();
        let works = pigs > 0
            && match kind {
                SecretKind::Boulder => kills_without(level, is_boulder(hidden), &shot) < pigs,
                SecretKind::Tnt => has_blown_up(level, &after),
                SecretKind::WeakPoint => has_come_down(hidden, level, &after),
            };
        let at = Piece::new(Kind::Tnt, x, y).rounded();
        works.then_some(Discovery { name, at: [at.x, at.y], shot, pigs })
    })
}

fn is_boulder(hidden: &WithSecret) -> impl Fn(&Piece) -> bool {
    |piece| piece.block().is_some_and(|block| block.is_round()) && is_at(piece, hidden.trigger, 1.0)
}

/// The pigs that a shot kills in a level that lacks some pieces.
fn kills_without(level: &Level, lacks: impl Fn(&Piece) -> bool, shot: &Shot) -> usize {
    let mut level = level.clone();
    level.pieces.retain(|piece| !lacks(piece));
    level.pigs().count() - World::settled(&level).after(BirdType::Red, shot).pigs_left()
}

/// Whether a crate has gone off, and taken a pig that was in its reach.
fn has_blown_up(level: &Level, after: &World) -> bool {
    let gone =
        || (0..level.pieces.len()).filter(|&n| after.piece(n).is_none()).map(|n| &level.pieces[n]);
    let reach = level.game().table().tnt.blast.map_or(0.0, |blast| blast.reach);
    let has_victim =
        |tnt: &Piece| gone().any(|pig| pig.is_pig() && is_at(pig, [tnt.x, tnt.y], reach));
    gone().filter(|piece| piece.kind == Kind::Tnt).any(has_victim)
}

/// Whether the weak point has given way, and with it most of what stood higher.
fn has_come_down(hidden: &WithSecret, level: &Level, after: &World) -> bool {
    let tower = hidden.layout.structures[hidden.secret.host()].bounds();
    let above = Bounds { bottom: hidden.trigger[1] + 0.1, ..tower };
    let has_fallen = |&(number, start): &(usize, &Piece)| {
        after.piece(number).is_none_or(|end| !is_at(&end, [start.x, start.y], COLLAPSE_DISTANCE))
    };
    let blocks = || level.pieces.iter().enumerate().filter(|(_, piece)| piece.block().is_some());
    let upper = || {
        blocks().filter(|(_, block)| above.overlaps(&Bounds::centred([block.x, block.y], [0.0; 2])))
    };
    blocks()
        .filter(|(_, block)| is_at(block, hidden.trigger, 0.01))
        .all(|pillar| has_fallen(&pillar))
        && 3 * upper().filter(has_fallen).count() >= 2 * upper().count()
}

fn is_at(piece: &Piece, point: Point, within: f64) -> bool {
    piece.distance_to(point) <= within
}
