//! The level generation competition: the levels that a `parameters.txt` asks for, within its time limits.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::composer::Composer;
use super::composition::Composition;
use crate::control::{Cancel, Control};
use crate::error::{Error, Result};
use crate::game::Demand;

/// The share of a time limit that is kept for writing the files, and the most that this needs.
const WRITING_SHARE: f64 = 0.2;
const LONGEST_WRITING: Duration = Duration::from_secs(10);
/// How soon a cancelled run returns.
const CANCEL_POLL: Duration = Duration::from_millis(20);

/// The records of a competition's `parameters.txt`.
#[derive(Debug, Clone)]
pub struct Competition {
    path: PathBuf,
    demands: Vec<Demand>,
}

/// The levels that one record got.
#[derive(Debug)]
pub struct Round {
    pub(crate) demand: Demand,
    levels: Vec<Composition>,
    is_out_of_time: bool,
    fault: Option<Error>,
}

impl Competition {
    /// Reads a file of records, and refuses one that cannot be met.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref().to_owned();
        Ok(Self { demands: Demand::read_all(&path)?, path })
    }

    /// The levels of all its records.
    pub(crate) fn asked(&self) -> usize {
        self.demands.iter().map(|demand| demand.levels).sum()
    }

    /// Meets each record within its time. A record sets the count, the pigs and the forbidden
    /// pairs, and `composer` the rest. No structure repeats within the whole run.
    pub fn run(&self, composer: &Composer, control: &Control) -> Vec<Round> {
        let (mut rounds, mut done) = (Vec::<Round>::new(), 0);
        let asked = self.asked();
        for (number, demand) in self.demands.iter().enumerate() {
            let composer = composer.clone().count(demand.levels).forbid(demand.forbidden.clone());
            let composer = composer.pigs(*demand.pigs.start(), *demand.pigs.end());
            let earlier = rounds.iter().flat_map(Round::levels);
            let composer = composer.after(earlier, number);
            let mut round = Round::compose(composer, demand, control, || {
                done += 1;
                control.report("composing", done, asked);
            });
            round.fault =
                round.fault.map(|error| error.in_file(&self.path).on_line(demand.line, ""));
            rounds.push(round);
        }
        rounds
    }
}

impl Round {
    /// The line that its record starts on.
    pub fn line(&self) -> usize {
        self.demand.line
    }

    /// How many levels the record asks for.
    pub fn asked(&self) -> usize {
        self.demand.levels
    }

    /// Those that were made, in order.
    pub fn levels(&self) -> &[Composition] {
        &self.levels
    }

    /// Whether its time ran out before it had them all.
    pub fn is_out_of_time(&self) -> bool {
        self.is_out_of_time
    }

    /// Why it could have no level, if it could not.
    pub fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }

    /// Another thread composes, so that a slow level cannot hold this one past the limit.
    fn compose(
        composer: Composer,
        demand: &Demand,
        control: &Control,
        mut on_level: impl FnMut(),
    ) -> Self {
        let deadline =
            Instant::now() + demand.time - demand.time.mul_f64(WRITING_SHARE).min(LONGEST_WRITING);
        let mut round =
            Self { demand: demand.clone(), levels: Vec::new(), is_out_of_time: false, fault: None };
        let (cancel, (sender, receiver)) = (Cancel::new(), mpsc::channel());
        let (own, is_wanted) =
            (Control::new().cancel_with(&cancel), demand.levels > 0 && !control.is_cancelled());
        // Sending fails once the time is up and the receiver is gone, which is expected.
        let compose = move || {
            let run =
                composer.run(&own, |level| sender.send(Ok(level.clone())).unwrap_or_default());
            run.map(drop).unwrap_or_else(|error| sender.send(Err(error)).unwrap_or_default());
        };
        if let Some(Err(error)) = is_wanted.then(|| thread::Builder::new().spawn(compose)) {
            round.fault = Some(Error::system("start a thread", &error));
        }
        while round.levels.len() < demand.levels && !round.is_out_of_time && !control.is_cancelled()
        {
            let wait = deadline.saturating_duration_since(Instant::now()).min(CANCEL_POLL);
            match receiver.recv_timeout(wait) {
                Ok(Ok(level)) => {
                    round.levels.push(level);
                    on_level();
                }
                Ok(Err(error)) => round.fault = Some(error),
                Err(RecvTimeoutError::Timeout) => round.is_out_of_time = Instant::now() >= deadline,
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        cancel.cancel();
        round
    }
}
