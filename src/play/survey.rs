//! Rates shots by the pigs that they should kill, from geometry alone: far cheaper than playing it.
//!
//! The strategies are those of the DataLab agent, as Graves describes it.

use itertools::Itertools;

use super::tuning::{
    BOOST_TIMES, FORCE_PAST_BLOCK, FORCE_PAST_PIG, LEAST_FORCE, SPLIT_LEAD_STEPS, SWEEP_STEP,
    TAP_LEAD_STEPS,
};
use crate::game::table::Blast;
use crate::game::{
    BirdType, Bounds, GROUND_Y, Game, Kind, Level, Piece, Point, all_below, clearance, supports,
};
use crate::physics::{Shot, World, blast_share};

/// Seconds by which any bird has come down.
const LATEST_TAP: f64 = 10.0;

/// Why a shot is worth trying.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Tactic {
    /// As many pigs as possible on its path, or in its blast.
    Pigs,
    /// TNT with pigs near it.
    Tnt,
    /// A round block that can roll down on pigs.
    Round,
    /// What holds a pig up, or shelters it.
    Building,
}

/// A shot, and about how many pigs it should kill.
#[derive(Debug, Clone, Copy)]
pub(super) struct RatedShot {
    pub(super) shot: Shot,
    pub(super) promise: f64,
    pub(super) tactic: Tactic,
}

/// The pieces of a world at rest, as things to shoot at.
pub(super) struct Survey {
    slingshot: Point,
    game: Game,
    targets: Vec<Target>,
    /// The targets that a blast is for: the pigs and the TNT.
    blast_targets: Vec<usize>,
    extent: Bounds,
}

struct Target {
    piece: Piece,
    outline: Vec<Point>,
    bounds: Bounds,
    worth: f64,
    tactic: Tactic,
}

/// A bird's way through the pieces, if they were to stay where they are.
struct Trace {
    /// Its place after each step, up to its first contact.
    flight: Vec<Point>,
    promise: f64,
    tactic: Tactic,
}

/// How a shot uses its bird's tap.
#[derive(Debug, Clone, Copy)]
enum Tap {
    Never,
    Split,
    Boost(f64),
    Explode,
    Fuse,
    Egg,
}

/// Whether some shot of a bird has a clear way to a pig, with a little room for error.
pub(crate) fn has_clear_shot(level: &Level, bird: BirdType) -> bool {
    let shots = Survey::new(&World::new(level)).candidates(bird, 1.0);
    shots.iter().any(|shot| shot.tactic == Tactic::Pigs && shot.promise >= 1.0)
}

impl Survey {
    pub(super) fn new(world: &World) -> Self {
        let pieces = world.pieces().collect_vec();
        let pigs = pieces.iter().copied().filter(Piece::is_pig).collect_vec();
        let target = |(&piece, carried): (&Piece, usize)| {
            let (worth, tactic) = worth(&piece, &pigs, carried);
            Target { piece, outline: piece.outline(), bounds: piece.bounds(), worth, tactic }
        };
        let slingshot = world.slingshot();
        Self {
            slingshot,
            game: world.game,
            targets: pieces.iter().zip(pigs_carried(&pieces)).map(target).collect(),
            blast_targets: pieces.iter().positions(|p| p.is_pig() || p.kind == Kind::Tnt).collect(),
            extent: Bounds::of(&pieces).unwrap_or(Bounds::centred(slingshot, [0.0; 2])),
        }
    }

    /// Every angle with every useful tap. Each is rated by the mean of it and its two neighbours,
    /// so that a shot which needs an exact angle loses to one that does not.
    pub(super) fn candidates(&self, bird: BirdType, power: f64) -> Vec<RatedShot> {
        let mut all = Vec::new();
        for tap in taps(bird) {
            let shots = self.angles(SWEEP_STEP).map(|angle| Shot { power, ..Shot::new(angle) });
            let sweep = shots.map(|shot| self.candidate(bird, shot, tap));
            all.extend(sweep.tuple_windows().map(|(below, own, above)| RatedShot {
                promise: (below.promise + own.promise + above.promise) / 3.0,
                ..own
            }));
        }
        // A steep shot may never cross the tap line.
        let is_tapped_in_time = |shot: &Shot| shot.tap.is_none_or(|time| time < LATEST_TAP);
        all.retain(|candidate| candidate.promise > 0.0 && is_tapped_in_time(&candidate.shot));
        all
    }

    /// The best rating of an untapped red bird: 1 or more if a pig is in the open.
    pub(super) fn exposure(&self) -> f64 {
        let promise = |angle| self.trace(BirdType::Red, &Shot::new(angle)).promise;
        self.angles(3.0 * SWEEP_STEP).map(promise).fold(0.0, f64::max)
    }

    fn angles(&self, step: f64) -> impl Iterator<Item = f64> + use<> {
        let lowest = if self.slingshot[1] > GROUND_Y + 2.0 { -80.0 } else { -20.0 };
        let highest = if self.extent.left < self.slingshot[0] + 1.0 { 260.0 } else { 88.0 };
        (0..=((highest - lowest) / step) as u32).map(move |count| lowest + f64::from(count) * step)
    }

    fn candidate(&self, bird: BirdType, shot: Shot, tap: Tap) -> RatedShot {
        let Trace { flight, promise, tactic } = self.trace(bird, &shot);
        let earliest = shot.earliest_tap(self.slingshot);
        let tapped = |step: usize| shot.tapped_after(step.max(earliest));
        let own = self.game.bird(bird).body.blast.or(self.game.table().egg.blast);
        let contact = flight.len().saturating_sub(1);
        let best_blast = |place: &dyn Fn(Point) -> Option<Point>| {
            let in_time = flight
                .iter()
                .take(flight.len().saturating_sub(TAP_LEAD_STEPS))
                .enumerate()
                .skip(earliest);
            let blasts =
                in_time.filter_map(|(step, &at)| Some((step, self.blast(own, place(at)?))));
            let (step, promise) = blasts.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
            RatedShot { shot: tapped(step), promise, tactic: Tactic::Pigs }
        };
        match tap {
            Tap::Never => RatedShot { shot: shot.rounded(), promise, tactic },
            Tap::Split => RatedShot {
                shot: tapped(contact.saturating_sub(SPLIT_LEAD_STEPS)),
                promise,
                tactic,
            },
            Tap::Boost(share) => {
                let shot = tapped((contact as f64 * share) as usize);
                let Trace { promise, tactic, .. } = self.trace(bird, &shot);
                RatedShot { shot, promise, tactic }
            }
            // Where the bird will lie when its fuse ends is a guess.
            Tap::Fuse => {
                let blast = flight.last().map_or(0.0, |&at| self.blast(own, at));
                RatedShot { shot: shot.rounded(), promise: promise.max(0.8 * blast), tactic }
            }
            Tap::Explode => best_blast(&Some),
            Tap::Egg => best_blast(&|at| self.landing(at)),
        }
    }

    fn trace(&self, bird: BirdType, shot: &Shot) -> Trace {
        let radius = self.radius(bird);
        let mut trace = Trace { flight: Vec::new(), promise: 0.0, tactic: Tactic::Building };
        let (mut force, mut best, mut struck) = (1.0, 0.0, Vec::new());
        for at in shot.path(bird, self.slingshot, self.game) {
            if struck.is_empty() {
                trace.flight.push(at);
            }
            for (number, target) in self.touching(at, radius) {
                if struck.contains(&number) {
                    continue;
                }
                struck.push(number);
                let gain = force * target.worth;
                trace.promise += gain;
                if gain > best {
                    (best, trace.tactic) = (gain, target.tactic);
                }
                force *= match target.piece.kind {
                    Kind::Pig(_) => FORCE_PAST_PIG,
                    Kind::Platform(_) => 0.0,
                    Kind::Block(..) | Kind::Tnt => FORCE_PAST_BLOCK,
                };
            }
            if force < LEAST_FORCE || at[1] - radius < GROUND_Y {
                break;
            }
        }
        trace
    }

    /// The radius of a disc that touches about what the bird touches.
    fn radius(&self, bird: BirdType) -> f64 {
        let [width, height] = self.game.bird(bird).body.shape.size;
        width.max(height) / 2.0 + 0.01
    }

    fn touching(&self, at: Point, radius: f64) -> impl Iterator<Item = (usize, &Target)> {
        let reach = Bounds::centred(at, [2.0 * radius; 2]);
        let near = if self.extent.overlaps(&reach) { &self.targets[..] } else { &[] };
        near.iter().enumerate().filter(move |(_, target)| {
            target.bounds.overlaps(&reach) && clearance(&target.outline, &[at]).0 < radius
        })
    }

    /// Where an egg dropped from a point bursts, if that is near a pig or TNT.
    fn landing(&self, [x, y]: Point) -> Option<Point> {
        const EGG: Point = [0.45, 0.58];
        self.blast_targets
            .iter()
            .find(|&&number| (self.targets[number].piece.x - x).abs() < 1.5)?;
        let shaft = Bounds { bottom: GROUND_Y, top: y, ..Bounds::centred([x, y], EGG) };
        let under = self.targets.iter().filter(|target| target.bounds.overlaps(&shaft));
        Some([x, under.map(|target| target.bounds.top).fold(GROUND_Y, f64::max) + EGG[1] / 2.0])
    }

    /// About how many pigs a blast kills. A kill with life to spare counts for a little more.
    fn blast(&self, blast: Option<Blast>, centre: Point) -> f64 {
        let gain = |target: &Target| match blast_share(blast, centre, &target.piece) {
            share if share >= 1.0 => target.worth * (0.8 + 0.2 * share.min(2.0)),
            share => target.worth * 0.3 * share,
        };
        self.blast_targets.iter().map(|&number| gain(&self.targets[number])).sum()
    }
}

fn taps(bird: BirdType) -> Vec<Tap> {
    match bird {
        BirdType::Red => vec![Tap::Never],
        BirdType::Blue => vec![Tap::Split, Tap::Never],
        BirdType::Yellow => BOOST_TIMES.map(Tap::Boost).into_iter().chain([Tap::Never]).collect(),
        BirdType::Black => vec![Tap::Explode, Tap::Fuse],
        BirdType::White => vec![Tap::Egg, Tap::Never],
    }
}

/// About how many pigs die if this piece is struck, and why.
fn worth(piece: &Piece, pigs: &[Piece], carried: usize) -> (f64, Tactic) {
    let downhill = |pig: &Piece| pig.y < piece.y && (0.0..8.0).contains(&(pig.x - piece.x));
    match piece.kind {
        Kind::Pig(_) => (1.0, Tactic::Pigs),
        Kind::Platform(_) => (0.0, Tactic::Building),
        Kind::Tnt => {
            let blast = piece.game.table().tnt.blast;
            let harm = pigs.iter().map(|pig| blast_share(blast, [piece.x, piece.y], pig).min(1.0));
            (0.05 + harm.map(|share| share * share).sum::<f64>(), Tactic::Tnt)
        }
        Kind::Block(block, _) if block.is_round() && pigs.iter().any(downhill) => {
            (0.4, Tactic::Round)
        }
        Kind::Block(..) => {
            let nearness = |pig: &Piece| 1.0 / (1.0 + piece.distance_to([pig.x, pig.y]).powi(2));
            let shelter = pigs.iter().map(nearness).fold(0.0, f64::max);
            (0.12 * carried.min(3) as f64 + 0.12 * shelter, Tactic::Building)
        }
    }
}

/// For each piece, the number of pigs that rest on it, directly or not.
fn pigs_carried(pieces: &[Piece]) -> Vec<usize> {
    let (below, mut carried) = (supports(pieces), vec![0; pieces.len()]);
    for pig in pieces.iter().positions(Piece::is_pig) {
        all_below(&below, pig).into_iter().for_each(|piece| carried[piece] += 1);
    }
    carried
}
