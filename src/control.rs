//! Watching a long job, and stopping it.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Stops jobs from another thread. Clones share one switch.
#[derive(Debug, Clone, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A token that has not been cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks every job that holds this token to return with what it has.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`Cancel::cancel`] was called on this token or a clone of it.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// How far a job has come.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What the job is doing, in a word or two.
    pub task: &'static str,
    /// The share of that task that is done, from 0 to 1.
    pub share: f64,
}

type Listener = Arc<dyn Fn(Progress) + Send + Sync>;

/// What every long job takes: who hears of its progress, and what stops it.
///
/// ```
/// use drystone::{Cancel, Control};
///
/// let cancel = Cancel::new();
/// let control = Control::new()
///     .cancel_with(&cancel)
///     .on_progress(|progress| eprintln!("{} {:.0}%", progress.task, 100.0 * progress.share));
/// cancel.cancel();
/// assert!(control.is_cancelled());
/// ```
#[derive(Clone, Default)]
pub struct Control {
    cancel: Cancel,
    listener: Option<Listener>,
}

impl Control {
    /// Nobody listens, and the job runs to its end.
    pub fn new() -> Self {
        Self::default()
    }

    /// The job returns with what it has once `cancel` is cancelled.
    #[must_use]
    pub fn cancel_with(mut self, cancel: &Cancel) -> Self {
        self.cancel = cancel.clone();
        self
    }

    /// `listener` is called as the job goes, from any of its threads.
    #[must_use]
    pub fn on_progress(mut self, listener: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        self.listener = Some(Arc::new(listener));
        self
    }

    /// Whether the job has been asked to stop.
    pub fn is_cancelled(&self) -> bool {
        self.cancel.is_cancelled()
    }

    /// Tells the listener that `done` of `total` steps of `task` are behind.
    pub(crate) fn report(&self, task: &'static str, done: usize, total: usize) {
        if let Some(listener) = &self.listener {
            listener(Progress { task, share: (done as f64 / total.max(1) as f64).min(1.0) });
        }
    }

    /// For a job within a job: it stops with this one, and its progress goes unheard.
    pub(crate) fn quiet(&self) -> Self {
        Self::new().cancel_with(&self.cancel)
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control").field("cancel", &self.cancel).finish_non_exhaustive()
    }
}
