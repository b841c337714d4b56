//! The builds that are running. A tab has one at a time, and a new one takes the old one's place
//! rather than waiting behind it, so no queue can form.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use serde_json::{Value, json};

use super::drawing::silhouette;
use super::limits::{Jobs, Permit};
use super::recent::{Recent, locked};
use super::refusal::{Answer, Fault};
use super::spec::BuildSpec;
use super::{levels, rows};
use crate::{Build, Cancel, Control, Error, Flaw, Result, Structure};

/// Finished builds that are kept, for pins and for undo. Any other is built again when needed.
const KEPT_BUILDS: usize = 8;
/// Tabs whose last build can still be asked about.
const KEPT_TABS: usize = 16;
/// How long a request for news waits before it says that there is none.
const LONGEST_WAIT: Duration = Duration::from_secs(20);

/// A spec, and the file that its errors name.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct FiledSpec {
    pub(super) spec: BuildSpec,
    pub(super) path: PathBuf,
}

pub(super) struct Builds {
    finished: Recent<FiledSpec, Arc<Build>>,
    tabs: Mutex<Vec<Tab>>,
    last_number: AtomicU64,
}

struct Tab {
    name: String,
    /// The latest that it asked for.
    job: Arc<Job>,
    /// Whether a thread is at work for it, on this job or on a cancelled one.
    has_thread: bool,
}

struct Job {
    number: u64,
    filed: FiledSpec,
    cancel: Cancel,
    news: Mutex<News>,
    has_news: Condvar,
}

#[derive(Default)]
struct News {
    levels: Vec<Value>,
    ending: Option<Value>,
}

impl Builds {
    pub(super) fn new() -> Self {
        let finished = Recent::new(KEPT_BUILDS);
        Self { finished, tabs: Mutex::default(), last_number: AtomicU64::new(0) }
    }

    /// Cancels the tab's build, and starts this one. Returns the number to ask for news with.
    pub(super) fn start(
        self: &Arc<Self>,
        name: &str,
        filed: FiledSpec,
        jobs: &Jobs,
    ) -> Answer<u64> {
        let number = self.last_number.fetch_add(1, Ordering::Relaxed) + 1;
        let (cancel, news, has_news) = Default::default();
        let job = Arc::new(Job { number, filed, cancel, news, has_news });
        let mut tabs = locked(&self.tabs);
        if let Some(tab) = tabs.iter_mut().find(|tab| tab.name == name && tab.has_thread) {
            std::mem::replace(&mut tab.job, job).stop();
            return Ok(number);
        }
        let (builds, permit, tab) = (Arc::clone(self), jobs.permit()?, name.to_owned());
        std::thread::Builder::new()
            .spawn(move || builds.serve(&tab, permit))
            .map_err(|error| Error::new(format!("cannot start a thread: {error}")))?;
        tabs.retain(|tab| tab.name != name);
        if tabs.len() >= KEPT_TABS
            && let Some(oldest) = tabs.iter().position(|tab| !tab.has_thread)
        {
            tabs.remove(oldest);
        }
        tabs.push(Tab { name: name.to_owned(), job, has_thread: true });
        Ok(number)
    }

    pub(super) fn stop(&self, name: &str) {
        locked(&self.tabs).iter().filter(|tab| tab.name == name).for_each(|tab| tab.job.stop());
    }

    /// The levels after the first `seen`, as soon as there are any, and how the build ended.
    pub(super) fn news(&self, number: u64, seen: usize) -> Value {
        let Some(job) = self.job(|tab| tab.job.number == number) else {
            return json!({ "levels": [], "ending": null, "isStale": true });
        };
        let is_stale = || job.cancel.is_cancelled();
        let is_quiet =
            |news: &mut News| news.levels.len() <= seen && news.ending.is_none() && !is_stale();
        let waited = job.has_news.wait_timeout_while(locked(&job.news), LONGEST_WAIT, is_quiet);
        let (news, _) = waited.unwrap_or_else(PoisonError::into_inner);
        let levels = news.levels.get(seen..).unwrap_or_default();
        json!({ "levels": levels, "ending": news.ending, "isStale": is_stale() })
    }

    /// A finished build, made now if it is not kept.
    pub(super) fn finished(&self, filed: &FiledSpec, jobs: &Jobs) -> Answer<Arc<Build>> {
        if let Some(build) = self.finished.get(filed) {
            return Ok(build);
        }
        let _permit = jobs.permit()?;
        Ok(self.build(filed, &Control::new(), &mut |_| {})?)
    }

    fn job(&self, is_wanted: impl Fn(&&Tab) -> bool) -> Option<Arc<Job>> {
        locked(&self.tabs).iter().find(is_wanted).map(|tab| Arc::clone(&tab.job))
    }

    /// Runs a tab's latest job, until the one that has just ended is still the latest.
    fn serve(&self, name: &str, permit: Permit) {
        while let Some(job) = self.job(|tab| tab.name == name) {
            let ending = self.run(&job);
            let mut tabs = locked(&self.tabs);
            let same = tabs.iter_mut().find(|tab| Arc::ptr_eq(&tab.job, &job));
            if let Some(tab) = same {
                tab.has_thread = false;
                // Whoever hears of the ending may start another job at once.
                drop(permit);
                return job.tell(|news| news.ending = Some(ending));
            }
        }
    }

    fn run(&self, job: &Job) -> Value {
        let control = Control::new().cancel_with(&job.cancel);
        let mut hand_over = |it: &Structure| job.tell(|news| news.levels.push(level(it)));
        let built =
            catch_unwind(AssertUnwindSafe(|| self.build(&job.filed, &control, &mut hand_over)));
        match built.unwrap_or_else(|_| Err(Error::new("drystone failed on this shape"))) {
            Ok(build) => {
                let flaws: Vec<Value> = build.flaws().iter().map(flaw).collect();
                json!({ "flaws": flaws, "fault": null, "rows": rows::of_structures(&build) })
            }
            Err(error) => json!({ "flaws": [], "fault": Fault::from(error), "rows": {} }),
        }
    }

    fn build(
        &self,
        filed: &FiledSpec,
        control: &Control,
        accepted: &mut dyn FnMut(&Structure),
    ) -> Result<Arc<Build>> {
        if let Some(build) = self.finished.get(filed) {
            build.structures().iter().for_each(accepted);
            return Ok(build);
        }
        let FiledSpec { spec, path } = filed;
        let mut builder = spec.builder()?;
        if let Some((spec, rows)) = spec.pinned_from() {
            let earlier =
                self.build(&FiledSpec { spec, path: path.clone() }, control, &mut |_| {})?;
            builder = builder.keep(earlier.keep(rows)?);
        }
        let built = builder.run(&silhouette(path, &spec.toml)?, control, accepted);
        let build = Arc::new(built.map_err(|error| error.in_file(path))?);
        if control.is_cancelled() {
            return Err(Error::new("the build was cancelled"));
        }
        self.finished.put(filed.clone(), Arc::clone(&build));
        Ok(build)
    }
}

impl Job {
    fn stop(&self) {
        self.tell(|_| self.cancel.cancel());
    }

    fn tell(&self, change: impl FnOnce(&mut News)) {
        change(&mut locked(&self.news));
        self.has_news.notify_all();
    }
}

fn level(structure: &Structure) -> Value {
    let (level, style) = (structure.level(), structure.style());
    let mut shown = levels::shown(level, &level.to_xml());
    shown["name"] = json!(structure.name());
    shown["style"] = json!({ "number": style.number(), "description": style.description() });
    shown["cover"] = json!(structure.cover());
    shown["origin"] = json!(structure.origin());
    shown
}

fn flaw(flaw: &Flaw) -> Value {
    json!({ "rings": flaw.rings(), "message": flaw.to_string(), "reason": flaw.reason() })
}
