//! Shots and their frames. Each request names its level and all the shots so far.

use std::collections::BTreeMap;
use std::sync::Mutex;

use serde::Deserialize;
use serde_json::{Value, json};

use super::levels::parse;
use super::recent::{Recent, locked};
use super::refusal::{Answer, Refusal};
use super::sprites::{Sprite, ledges, placed};
use crate::physics::STEP;
use crate::{Cancel, Control, Frame, Play, Result, Shot, Solution, Solver};

/// How large a blast is drawn, in game units.
const BLAST_RADIUS: f64 = 1.6;

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub(super) struct PlayInProgress {
    xml: String,
    #[serde(default)]
    shots: Vec<Shot>,
}

pub(super) struct Playing {
    /// So that a tap, or the next bird, does not play the earlier shots again.
    plays: Recent<PlayInProgress, Play>,
    /// Stops the solver, which nobody waits for once another round or build has begun.
    solver: Mutex<Cancel>,
}

impl Playing {
    pub(super) fn new() -> Self {
        Self { plays: Recent::new(6), solver: Mutex::default() }
    }

    /// A level before its first shot.
    pub(super) fn field(&self, round: &PlayInProgress) -> Result<Value> {
        self.stop_solver();
        let (level, play) = (parse(&round.xml)?, self.after(&round.xml, &[])?);
        let birds = play.birds_left().iter().map(|&bird| Sprite::Bird(bird).number());
        let pigs = (0..level.pieces.len()).filter(|&id| level.pieces[id].is_pig());
        // A horizontal shot's first step shows the speed and the gravity.
        let [speed, gravity] = match play.aim(Shot::new(0.0))[..] {
            [from, to, ..] => [(to[0] - from[0]) / STEP, (from[1] - to[1]) / (STEP * STEP)],
            _ => [0.0; 2],
        };
        Ok(json!({
            "ledges": ledges(&level.pieces),
            "bodies": Vec::from_iter(bodies(&play.frame())),
            "firstBird": level.pieces.len(),
            "hasScore": play.score().is_some(),
            "pigs": Vec::from_iter(pigs),
            "birds": Vec::from_iter(birds),
            "slingshot": level.slingshot,
            "rest": play.rest_point(),
            "speed": speed,
            "gravity": gravity,
            "step": STEP,
        }))
    }

    /// The frames of the last shot, the first at the moment of launch.
    pub(super) fn shoot(&self, round: &PlayInProgress) -> Answer<Value> {
        let (&shot, earlier) = round.shots.split_last().ok_or(Refusal::malformed("no shot"))?;
        let mut play = self.after(&round.xml, earlier)?;
        let mut launch = play.frame();
        launch.blasts.clear();
        launch.birds = play.birds_left().iter().copied().zip(play.aim(shot)).take(1).collect();
        let frames = [vec![launch], play.shoot(shot)?].concat();
        let can_tap = |frame: &Frame| frame.can_tap;
        let taps = frames.iter().position(can_tap).zip(frames.iter().rposition(can_tap));
        let solution = play.is_won().then(|| play.solution());
        let score = play.score().unwrap_or_default();
        self.plays.put(round.clone(), play);
        Ok(
            json!({ "frames": changes(&frames), "taps": taps, "score": score, "solution": solution }),
        )
    }

    /// No search is needed if the `known` solution wins.
    pub(super) fn solve(&self, xml: &str, known: Option<Solution>) -> Result<Value> {
        let (level, cancel) = (parse(xml)?, Cancel::new());
        std::mem::replace(&mut *locked(&self.solver), cancel.clone()).cancel();
        let control = Control::new().cancel_with(&cancel);
        // Someone is waiting, and any win will do to watch. Most of a full search seeks a surer one.
        let solvers = [Solver::new().tries(1), Solver::new()];
        let search = || solvers.iter().find_map(|solver| solver.solve(&level, &control));
        let solution = known.filter(|known| known.wins(&level)).or_else(search);
        Ok(json!({ "solution": solution, "isStopped": cancel.is_cancelled() }))
    }

    pub(super) fn stop_solver(&self) {
        locked(&self.solver).cancel();
    }

    fn after(&self, xml: &str, shots: &[Shot]) -> Result<Play> {
        let round = PlayInProgress { xml: xml.to_owned(), shots: shots.to_vec() };
        if let Some(play) = self.plays.get(&round) {
            return Ok(play);
        }
        let mut play = Play::new(&parse(xml)?);
        for &shot in shots {
            play.shoot(shot)?;
        }
        self.plays.put(round, play.clone());
        Ok(play)
    }
}

/// Pieces have their places in the level for ids, and birds and eggs the numbers after those.
fn bodies(frame: &Frame) -> BTreeMap<usize, Value> {
    let pieces = frame.pieces.iter().map(|piece| piece.as_ref().and_then(placed));
    let birds = frame.birds.iter().map(|&(bird, centre)| Sprite::Bird(bird).at(centre, 0.0));
    let eggs = frame.eggs.iter().map(|&centre| Sprite::Egg.at(centre, 0.0));
    let all = pieces.chain(birds).chain(eggs).enumerate();
    all.filter_map(|(id, body)| Some((id, body?))).collect()
}

/// For each frame, what differs from the one before. Most bodies are at rest most of the time.
fn changes(frames: &[Frame]) -> Vec<Value> {
    let mut before = BTreeMap::new();
    let change = |frame: &Frame| {
        let now = bodies(frame);
        let moved = now.iter().filter(|(id, body)| before.get(*id) != Some(*body));
        let gone = before.keys().filter(|id| !now.contains_key(id));
        let blasts = frame.blasts.iter().map(|&[x, y]| [x, y, BLAST_RADIUS]);
        let change = json!({
            "moved": Vec::from_iter(moved),
            "gone": Vec::from_iter(gone),
            "blasts": Vec::from_iter(blasts),
            "score": frame.score.unwrap_or_default(),
        });
        before = now;
        change
    };
    frames.iter().map(change).collect()
}
