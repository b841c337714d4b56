//! Rating levels in the background, and remaking one at a difficulty.

use std::sync::Mutex;

use serde::Deserialize;
use serde_json::{Value, json};

use super::levels::{id_of, parse, shown};
use super::limits::PACK_LEVELS;
use super::recent::{Recent, locked};
use crate::{
    Balanced, Balancer, Cancel, Control, Difficulty, Error, Level, Rater, Rating, Result, Solution,
    seed,
};

/// How often a level is balanced before the nearest result is taken. A rating plays far more games
/// than a balancing, and may find another difficulty. More tries miss less often, and take longer.
const BALANCING_TRIES: u64 = 3;

pub(super) struct Ratings {
    /// By level id.
    known: Recent<String, Rating>,
    /// Held by the one rating that runs.
    turn: Mutex<()>,
    cancel: Mutex<Cancel>,
}

#[derive(Deserialize)]
pub(super) struct DifficultyRequest {
    xml: String,
    difficulty: Difficulty,
    seed: u64,
}

impl Ratings {
    pub(super) fn new() -> Self {
        Self {
            known: Recent::new(2 * PACK_LEVELS),
            turn: Mutex::default(),
            cancel: Mutex::default(),
        }
    }

    /// Stops the rating that is running, for work that somebody is waiting for.
    pub(super) fn interrupt(&self) {
        std::mem::take(&mut *locked(&self.cancel)).cancel();
    }

    /// Null if it was interrupted, or if it may not start now. A `given` solution that wins is kept.
    pub(super) fn rate(&self, xml: &str, given: Option<Solution>, is_idle: bool) -> Result<Value> {
        let control = Control::new().cancel_with(&locked(&self.cancel));
        let _turn = match self.turn.try_lock() {
            Err(std::sync::TryLockError::WouldBlock) => return Ok(Value::Null),
            turn => turn,
        };
        let (id, level) = (id_of(xml), parse(xml)?);
        let mut rating = self.known.get(&id);
        if rating.is_none() && is_idle {
            // One core stays free for the page, and for the shots and checks that it asks for.
            let threads = rayon::current_num_threads() - 1;
            rating = on_own_threads(threads, || rated(&level, &control))?;
        }
        let Some(rating) = rating else { return Ok(Value::Null) };
        self.known.put(id, rating.clone());
        Ok(rating_for_page(&level, rating, given.filter(|solution| solution.wins(&level))))
    }

    /// The level at a difficulty, with its rating. Null if no sure win was found.
    pub(super) fn tune(&self, request: &DifficultyRequest) -> Result<Value> {
        let level = parse(&request.xml)?;
        let made = on_own_threads(rayon::current_num_threads(), || request.nearest(&level))?;
        let Some((rating, made)) = made else { return Ok(Value::Null) };
        let xml = made.level.to_xml();
        self.known.put(id_of(&xml), rating.clone());
        let rating = rating_for_page(&made.level, rating, Some(made.solution));
        Ok(json!({ "level": shown(&made.level, &xml), "rating": rating }))
    }
}

impl DifficultyRequest {
    fn nearest(&self, level: &Level) -> Option<(Rating, Balanced)> {
        let control = Control::new();
        // The materials stay, since they may come from a picture or be painted by hand.
        let balancer = Balancer::new().difficulty(self.difficulty).keep_materials(true);
        let mut tried = Vec::new();
        for attempt in 0..BALANCING_TRIES {
            let balancer = balancer.clone().seed(seed::derive(self.seed, &[attempt]));
            let Some(made) = balancer.balance(level, &control) else { break };
            let rating = rated(&made.level, &control)?;
            let win_rate = rating.naive_win_rate?;
            if Difficulty::nearest(win_rate) == self.difficulty {
                return Some((rating, made));
            }
            tried.push((self.difficulty.excess(win_rate).abs(), (rating, made)));
        }
        tried.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, nearest)| nearest)
    }
}

fn rated(level: &Level, control: &Control) -> Option<Rating> {
    Rater::new().worst_shot(false).rate(level, control)
}

/// On the shared threads, a build would queue behind the job's long tasks.
fn on_own_threads<T: Send>(threads: usize, job: impl FnOnce() -> T + Send) -> Result<T> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.max(1)).build();
    Ok(pool.map_err(|error| Error::new(format!("cannot start a thread: {error}")))?.install(job))
}

fn rating_for_page(level: &Level, rating: Rating, win: Option<Solution>) -> Value {
    let obstacles = [
        (!rating.stands, "Falls"),
        (level.pigs().next().is_none(), "No pig"),
        (level.birds.is_empty(), "No bird"),
    ];
    let obstacle = obstacles.into_iter().find(|(applies, _)| *applies).map(|(_, name)| name);
    let birds = win.iter().map(|win| win.shots.len()).chain(rating.birds_needed).min();
    json!({
        "difficulty": rating.naive_win_rate.filter(|_| obstacle.is_none()).map(Difficulty::nearest),
        "obstacle": obstacle.unwrap_or_default(),
        "winRate": rating.naive_win_rate.unwrap_or_default(),
        "birds": birds,
        "solution": win.or(rating.solution),
    })
}
