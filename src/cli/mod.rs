//! The command line: arguments, progress and exit codes. Not part of the library's API.

mod build;
mod check;
mod cluster;
mod compete;
mod compose;
mod evolve;
mod export;
mod input;
mod levels;
mod method;
mod new;
mod outcome;
mod preview;
mod rate;
mod render;
mod replay;
mod solve;
#[cfg(feature = "studio")]
mod studio;
mod terminal;
mod values;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::error::{Error, Result};
use outcome::Outcome;

/// Turns a silhouette into many different block structures that stand, as Science Birds levels.
#[derive(Parser)]
#[command(name = "drystone", version, max_term_width = 100)]
#[command(after_help = "Example:\n  drystone build tower")]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Threads to work on; the results do not depend on it [default: one a core]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    Build(Box<build::Args>),
    #[cfg(feature = "studio")]
    Studio(studio::Args),
    New(new::Args),
    Preview(preview::Args),
    Cluster(cluster::Args),
    Check(check::Args),
    Render(render::Args),
    Solve(solve::Args),
    Replay(replay::Args),
    Rate(rate::Args),
    Export(export::Args),
    Compose(compose::Args),
    Compete(compete::Args),
    Evolve(Box<evolve::Args>),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  drystone completions bash > drystone.bash")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let matches = values::expanding_paths(Cli::command()).get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = run(cli).and_then(|outcome| terminal::check_output().map(|()| outcome));
    ExitCode::from(outcome.unwrap_or_else(|error| terminal::fail(&error)) as u8)
}

fn run(cli: Cli) -> Result<Outcome> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(cli.threads.map_or(0, usize::from));
    // A search hands out hundreds of short jobs, and a thread outside the pool would sleep and be
    // woken for each. Commands whose own thread only waits must not give it a worker's place.
    let is_search = matches!(cli.command, Command::Build(_) | Command::Preview(_));
    let pool = if is_search { pool.use_current_thread() } else { pool };
    pool.build_global().map_err(|error| Error::new(format!("cannot start threads: {error}")))?;
    match cli.command {
        Command::Build(args) => args.run(),
        #[cfg(feature = "studio")]
        Command::Studio(args) => args.run(),
        Command::New(args) => args.run(),
        Command::Preview(args) => args.run(),
        Command::Cluster(args) => args.run(),
        Command::Check(args) => args.run(),
        Command::Render(args) => args.run(),
        Command::Solve(args) => args.run(),
        Command::Replay(args) => args.run(),
        Command::Rate(args) => args.run(),
        Command::Export(args) => args.run(),
        Command::Compose(args) => args.run(),
        Command::Compete(args) => args.run(),
        Command::Evolve(args) => args.run(),
        Command::Completions { shell } => Ok(complete(shell)),
    }
}

fn complete(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "drystone", &mut script);
    terminal::say(String::from_utf8_lossy(&script).trim_end());
    Outcome::Done
}
