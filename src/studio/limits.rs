//! What one server takes on. `docs/studio.md` states the same figures.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use http::StatusCode;

use super::refusal::{Answer, Refusal};

/// Room for the largest TOML file, and its corners beside it.
pub(super) const REQUEST_BYTES: usize = 8 << 20;
/// The largest picture that the command line reads.
pub(super) const UPLOAD_BYTES: usize = 64 << 20;
/// More than all the cookies that a browser keeps for one host.
pub(super) const HEADER_BYTES: u64 = 1 << 20;
/// Further connections wait. A browser opens six.
pub(super) const CONNECTIONS: usize = 64;
/// Requests that build, simulate, import or export at once. One rating may run beside them.
pub(super) const JOBS: usize = 4;
pub(super) const STRUCTURES: usize = 100;
pub(super) const PACK_LEVELS: usize = 500;
/// A level's name is cut to this length.
pub(super) const NAME_CHARACTERS: usize = 120;
pub(super) const PINS: usize = 64;
pub(super) const STROKE_POINTS: usize = 10_000;

/// Counts the jobs that are running.
#[derive(Debug, Default)]
pub(super) struct Jobs(Arc<AtomicUsize>);

/// The right to run one job, until it is dropped.
#[derive(Debug)]
pub(super) struct Permit(Arc<AtomicUsize>);

impl Jobs {
    pub(super) fn permit(&self) -> Answer<Permit> {
        let one_more = |running| (running < JOBS).then_some(running + 1);
        match self.0.fetch_update(Ordering::SeqCst, Ordering::SeqCst, one_more) {
            Ok(_) => Ok(Permit(Arc::clone(&self.0))),
            Err(_) => Err(Refusal::Denied(
                StatusCode::TOO_MANY_REQUESTS,
                format!("the studio is at its limit of {JOBS} running jobs; wait for one to end"),
            )),
        }
    }

    pub(super) fn running(&self) -> usize {
        self.0.load(Ordering::SeqCst)
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        self.0.fetch_sub(1, Ordering::SeqCst);
    }
}
