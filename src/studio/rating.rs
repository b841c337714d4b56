//! Rating levels in the background, and remaking one at a difficulty.

use std::sync::Mutex;

use serde::Deserialize;
use serde_json::{Value, json};

use super::levels::{id_of, parse, shown};
use super::limits::PACK_LEVELS;
use super::recent::{Recent, locked};
use super::refusal::{Answer, Refusal};
use crate::{Balancer, Cancel, Control, Difficulty, Error, Level, Rater, Rating, Result, Solution};

pub(super) struct Ratings {
    /// By level id.
    known: Recent<String, Rating>,
    /// Held by the one rating that runs.
    turn: Mutex<()>,
    cancel: Mutex<Cancel>,
}

#[derive(Deserialize)]
pub(super) struct Tuning {
    xml: String,
    difficulty: String,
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
            rating =
                on_own_threads(threads, || Rater::new().worst_shot(false).rate(&level, &control))?;
        }
        let Some(rating) = rating else { return Ok(Value::Null) };
        self.known.put(id, rating.clone());
        Ok(told(&level, rating, given.filter(|solution| solution.wins(&level))))
    }

    /// The level at a difficulty, with its rating. Null if no sure win was found.
    pub(super) fn tune(&self, Tuning { xml, difficulty, seed }: &Tuning) -> Answer<Value> {
        let all = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];
        let difficulty = all.into_iter().find(|it| it.to_string() == *difficulty);
        let difficulty = difficulty.ok_or(Refusal::malformed("there is no such difficulty"))?;
        let (level, control) = (parse(xml)?, Control::new());
        // Its materials may be a picture's, or painted by hand.
        let balancer = Balancer::new().difficulty(difficulty).keep_materials(true).seed(*seed);
        let made = on_own_threads(rayon::current_num_threads(), || {
            let made = balancer.balance(&level, &control)?;
            Some((Rater::new().worst_shot(false).rate(&made.level, &control)?, made))
        })?;
        let Some((rating, made)) = made else { return Ok(Value::Null) };
        let xml = made.level.to_xml();
        self.known.put(id_of(&xml), rating.clone());
        let rating = told(&made.level, rating, Some(made.solution));
        Ok(json!({ "level": shown(&made.level, &xml), "rating": rating }))
    }
}

/// On the shared threads, a build would queue behind the job's long tasks.
fn on_own_threads<T: Send>(threads: usize, job: impl FnOnce() -> T + Send) -> Result<T> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.max(1)).build();
    Ok(pool.map_err(|error| Error::new(format!("cannot start a thread: {error}")))?.install(job))
}

fn told(level: &Level, rating: Rating, win: Option<Solution>) -> Value {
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
