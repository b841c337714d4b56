//! `drystone compete`

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::{Duration, Instant};

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::compose::publish;
use super::{Outcome, terminal};
use crate::compose::{Composer, Difficulty, Library, Search};
use crate::error::{Error, Result};
use crate::game::{Demand, Forbidden};
use crate::output::Output;
use crate::report::composition::{Collection, Shown};
use crate::seed;

/// The share of a time limit that is kept for writing the files, and the most that this needs.
const RESERVE: f64 = 0.2;
const LONGEST_RESERVE: Duration = Duration::from_secs(10);

/// Make the levels that a competition's parameters.txt asks for
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf '3\\nice RectBig\\n3,6\\n30\\n' > parameters.txt && drystone compete"
)]
pub(super) struct Args {
    /// Records of four lines: levels, forbidden pairs, least and most pigs, minutes
    #[arg(default_value = "parameters.txt")]
    parameters: PathBuf,

    /// Write the levels to DIR/levels [default: the current folder itself]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// How hard the levels are
    #[arg(long, value_enum, default_value_t = Difficulty::Medium)]
    difficulty: Difficulty,

    /// The same seed gives the same files, if time does not run out
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

#[derive(Serialize)]
struct Options {
    difficulty: Difficulty,
    records: Vec<Record>,
}

/// What one record asked for, and how many levels it got.
#[derive(Serialize)]
struct Record {
    asked: usize,
    made: usize,
    forbid: Forbidden,
    pigs: [usize; 2],
    minutes: f64,
}

/// A level's number in its record and the level, if one was found; or why there can be none.
type Delivery = Result<(usize, Option<Shown>)>;

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let start = Instant::now();
        let demands = Demand::read_all(&self.parameters)?;
        let output = Output::open(self.out.as_deref().unwrap_or(Path::new(".")), "compete")?;
        let (mut levels, mut records, mut outcome) = (Vec::new(), Vec::new(), Outcome::Done);
        for (index, demand) in demands.iter().enumerate() {
            let made = self.meet(demand, seed::derive(self.seed, &[index as u64]));
            let made = made.unwrap_or_else(|error| {
                outcome = terminal::fail(&error.in_file(&self.parameters).on_line(demand.line, ""));
                Vec::new()
            });
            records.push(Record::new(demand, made.len()));
            levels.extend(made);
        }
        let Self { difficulty, seed, .. } = self;
        let collection = Collection {
            title: "Competition levels".into(),
            subtitle: format!("{difficulty}, seed {seed}"),
            options: Options { difficulty, records },
            seed,
            asked: demands.iter().map(|demand| demand.levels).sum(),
            levels: &levels,
            outline: &[],
        };
        let folder = Path::new(if self.out.is_some() { "levels" } else { "" });
        Ok(publish(&collection, output, folder, start)?.max(outcome))
    }

    /// The levels of one record that are done in its time.
    ///
    /// Another thread makes them, so that a slow one cannot hold this one past the limit.
    fn meet(&self, demand: &Demand, seed: u64) -> Result<Vec<Shown>> {
        let deadline =
            Instant::now() + demand.time - demand.time.mul_f64(RESERVE).min(LONGEST_RESERVE);
        let (sender, receiver) = mpsc::channel();
        let (order, difficulty) = (demand.clone(), self.difficulty);
        thread::Builder::new()
            .spawn(move || deliver(&order, difficulty, seed, deadline, &sender))
            .map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
        let bar = terminal::progress(format!("line {}", demand.line), demand.levels as u64);
        let next = || receiver.recv_timeout(deadline.checked_duration_since(Instant::now())?).ok();
        let deliveries = std::iter::from_fn(next).take(demand.levels).inspect(|_| bar.inc(1));
        let deliveries: Vec<(usize, Option<Shown>)> = deliveries.try_collect()?;
        bar.finish_and_clear();
        let in_order = deliveries.into_iter().sorted_by_key(|(number, _)| *number);
        let made = in_order.filter_map(|(_, shown)| shown).collect_vec();
        if made.len() < demand.levels {
            let why = match Instant::now() >= deadline {
                true => "time ran out",
                false => "no more could be made with these pigs and blocks, and won",
            };
            let place = format!("{}:{}", self.parameters.display(), demand.line);
            terminal::warn(format_args!(
                "{place}: {} of {} levels: {why}",
                made.len(),
                demand.levels
            ));
        }
        Ok(made)
    }
}

/// Sends each level as it is done. Once the time is up nobody listens, which is no fault.
fn deliver(
    demand: &Demand,
    difficulty: Difficulty,
    seed: u64,
    due: Instant,
    sender: &Sender<Delivery>,
) {
    let library = match Library::built_in(&demand.forbidden, seed) {
        Ok(library) => library,
        Err(error) => return sender.send(Err(error)).unwrap_or_default(),
    };
    let (pigs, search, deadline) = (Some(demand.pigs.clone()), Search::default(), Some(due));
    let composer = Composer { library, difficulty, pigs, shape: None, search, seed, deadline };
    // A few at a time, so that little is left half done.
    for batch in (0..demand.levels).collect_vec().chunks(rayon::current_num_threads()) {
        batch.par_iter().for_each(|&number| {
            sender.send(Ok((number, composer.compose(number).map(Shown::new)))).unwrap_or_default();
        });
    }
}

impl Record {
    fn new(demand: &Demand, made: usize) -> Self {
        Self {
            asked: demand.levels,
            made,
            forbid: demand.forbidden.clone(),
            pigs: [*demand.pigs.start(), *demand.pigs.end()],
            minutes: demand.time.as_secs_f64() / 60.0,
        }
    }
}
