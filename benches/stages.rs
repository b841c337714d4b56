//! Times of the library that no command shows: the stages of a build, its first structure, and
//! how soon it stops.
//!
//! `cargo bench --bench stages [-- SILHOUETTE...]` prints the median of each.

use std::thread;
use std::time::{Duration, Instant};

use drystone::{Builder, Cancel, Control, Result, Silhouette, Stage};

const REPEATS: u64 = 7;

fn main() -> Result<()> {
    let mut files: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    if files.is_empty() {
        let preset = |name| format!("{}/silhouettes/{name}.toml", env!("CARGO_MANIFEST_DIR"));
        files = ["tower", "keep", "camel", "galleon", "oak"].map(preset).into();
    }
    println!(
        "| Milliseconds | First structure | All 20 | Rows | Clustering | Finishing | Physics | Longest stop |"
    );
    println!("|{}", " --- |".repeat(8));
    for file in files {
        let silhouette = Silhouette::read(file)?;
        let runs = (0..REPEATS).map(|seed| times(&silhouette, seed)).collect::<Result<Vec<_>>>()?;
        let stops = (0..REPEATS).map(|run| stop(&silhouette, run)).collect::<Result<Vec<_>>>()?;
        print!("| {} |", silhouette.name());
        let medians =
            (0..runs[0].len()).map(|column| median(runs.iter().map(|run| run[column]).collect()));
        medians.chain(stops.into_iter().max()).for_each(|time| print!(" {} |", time.as_millis()));
        println!();
    }
    Ok(())
}

/// To the first structure, to the last, and in each stage.
fn times(silhouette: &Silhouette, seed: u64) -> Result<Vec<Duration>> {
    let (start, mut first) = (Instant::now(), None);
    let build = Builder::new().seed(seed).run(silhouette, &Control::new(), |_| {
        first.get_or_insert_with(|| start.elapsed());
    })?;
    let stages = Stage::ALL.iter().map(|&stage| build.time(stage));
    Ok([first.unwrap_or(Duration::MAX), start.elapsed()].into_iter().chain(stages).collect())
}

/// From cancelling a build of 2,000 structures, at another moment in each run, until it returns.
fn stop(silhouette: &Silhouette, run: u64) -> Result<Duration> {
    let (cancel, builder) = (Cancel::new(), Builder::new().count(2000));
    let control = Control::new().cancel_with(&cancel);
    let (start, wait) = (Instant::now(), Duration::from_millis(10 + 73 * run));
    thread::scope(|scope| {
        scope.spawn(|| {
            thread::sleep(wait);
            cancel.cancel();
        });
        builder.run(silhouette, &control, |_| {}).map(|_| start.elapsed().saturating_sub(wait))
    })
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}
