//! Results go to standard output; progress, warnings and errors to standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::OnceLock;

use console::style;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Outcome;
use crate::control::Control;
use crate::error::{Error, Result};

static OUTPUT_FAULT: OnceLock<String> = OnceLock::new();

/// Prints a result. A reader that has left, as `head` does, is no fault.
pub(super) fn say(line: impl Display) {
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            OUTPUT_FAULT.get_or_init(|| error.to_string());
        }
        _ => {}
    }
}

/// Fails if a result could not be printed.
pub(super) fn check_output() -> Result<()> {
    let fault =
        |cause: &String| Err(Error::new(format!("cannot write to standard output: {cause}")));
    OUTPUT_FAULT.get().map_or(Ok(()), fault)
}

/// Prints what is neither a result nor a fault.
pub(super) fn note(message: impl Display) {
    // With standard error gone, there is nowhere left to complain.
    let _ = writeln!(io::stderr(), "{message}");
}

pub(super) fn warn(message: impl Display) {
    note(format_args!("{}: {message}", style("warning").for_stderr().yellow().bold()));
}

pub(super) fn fail(error: &Error) -> Outcome {
    note(format_args!("{}: {error}", style("error").for_stderr().red().bold()));
    Outcome::Failed
}

/// A bar that shows only on a terminal, and clears itself when dropped.
pub(super) fn progress(label: impl Into<String>, steps: u64) -> ProgressBar {
    let look = ProgressStyle::with_template("{prefix} [{bar:30}] {percent:>3}% {msg}")
        .map_or_else(|_| ProgressStyle::default_bar(), |look| look.progress_chars("=> "));
    ProgressBar::new(steps)
        .with_style(look)
        .with_prefix(label.into())
        .with_finish(ProgressFinish::AndClear)
}

/// Shows a job's progress on a bar, which clears itself when the control is dropped.
pub(super) fn control(label: impl Into<String>) -> Control {
    const STEPS: u64 = 1000;
    let bar = progress(label, STEPS);
    Control::new().on_progress(move |progress| {
        bar.set_message(progress.task);
        bar.set_position((progress.share * STEPS as f64) as u64);
    })
}

/// Prints rows in right-aligned columns under a header.
pub(super) fn table(header: &[&str], rows: &[Vec<String>]) {
    let header: Vec<String> = header.iter().map(|&name| name.to_owned()).collect();
    let lines = || std::iter::once(&header).chain(rows);
    let width = |column: usize| {
        lines().filter_map(|line| line.get(column)).map(|cell| cell.chars().count()).max()
    };
    let widths: Vec<usize> = (0..header.len()).filter_map(width).collect();
    for line in lines() {
        let cells = line.iter().zip(&widths).map(|(cell, width)| format!("{cell:>width$}"));
        say(cells.collect::<Vec<_>>().join("  "));
    }
}
