//! Deciding what a run replaces, sets aside or leaves in its folder. Nothing here changes a file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use itertools::Itertools;

use super::manifest::{FileRecord, Found, Manifest, Name};
use super::swap::{MANIFEST, Swap};
use crate::error::{Error, Result};

/// Several commands write this page and none reads it, so each may replace another's.
pub(crate) const REPORT: &str = "report.html";
/// The folder for files that had to make way, and that nobody should lose.
const SET_ASIDE: &str = "set-aside";
/// Pairs of endings. A file with the second holds true only for its namesake with the first.
const DEPENDENT_FILES: [(&str, &str); 2] = [(".xml", ".solution.json"), (".png", ".solution.gif")];

type Staged = BTreeMap<Name, FileRecord>;

/// A folder, and the run that is about to write into it.
pub(super) struct Destination {
    pub(super) dir: PathBuf,
    /// A run replaces only the earlier results of its own command.
    pub(super) command: String,
    /// Those whose names start with one of these go even if the run writes no file of that name.
    pub(super) replaced_prefixes: Vec<String>,
    pub(super) previous: Manifest,
}

/// What has a name that the run needs, and may not be replaced.
struct Obstacle {
    path: PathBuf,
    why: String,
    /// Whether it may turn out to hold the very bytes that the run writes.
    may_be_equal: bool,
}

impl Destination {
    /// Refuses names that are taken. It is false if the files there may equal the results, which
    /// cannot be known before the work.
    pub(super) fn are_free(&self, names: &BTreeSet<Name>) -> Result<bool> {
        let dependents: BTreeSet<Name> = names.iter().filter_map(dependent_of).collect();
        let makes_way = |name| dependents.contains(name) && self.is_listed(name);
        let obstacles = self.obstacles(names.iter().filter(|&name| !makes_way(name)))?;
        // A copy of this run's own results has every name.
        let may_be_copy = obstacles.iter().all(|obstacle| obstacle.may_be_equal)
            && names.iter().all(|name| name.under(&self.dir).exists());
        if obstacles.is_empty() || may_be_copy {
            return Ok(obstacles.is_empty());
        }
        Err(self.refusal(&obstacles))
    }

    /// Whether there are levels from an earlier run of this command whose names start so.
    pub(super) fn has_levels(&self, prefix: &str) -> bool {
        self.previous.files.iter().any(|(name, entry)| {
            entry.command == self.command
                && name.as_str().starts_with(prefix)
                && name.is_level()
                && name.under(&self.dir).exists()
        })
    }

    /// The change that puts these files in place and harms nothing, and what to warn of.
    pub(super) fn plan(&self, staged: &Staged) -> Result<(Swap<'_>, Vec<String>)> {
        let (mut swap, mut warnings) = (Swap::new(&self.dir), Vec::new());
        self.plan_earlier_files(staged, &mut swap, &mut warnings)?;
        self.plan_dependent_files(staged, &mut swap, &mut warnings)?;
        let mut taken = Vec::new();
        for (name, entry) in staged {
            if swap.next.get(name) == Some(entry) && entry.is_intact(name, &self.dir)? {
                continue;
            }
            if swap.frees(name) || name.look_in(&self.dir)? == Found::Nothing {
                swap.arriving.push(name.clone());
                swap.next.insert(name.clone(), entry.clone());
            } else if !entry.is_intact(name, &self.dir)? {
                // A file that already has the right bytes simply stays, and stays its owner's.
                taken.push(name);
            }
        }
        if taken.is_empty() {
            return Ok((swap, warnings));
        }
        Err(self.refusal(&self.obstacles(taken.into_iter())?))
    }

    fn plan_earlier_files(
        &self,
        staged: &Staged,
        swap: &mut Swap,
        warnings: &mut Vec<String>,
    ) -> Result<()> {
        for (name, entry) in &self.previous.files {
            let is_intact = || entry.is_intact(name, &self.dir);
            // A file that does not change is not touched, so it may be open in another program.
            if !self.replaces(name, entry, staged.contains_key(name))
                || staged.get(name) == Some(entry) && is_intact()?
            {
                swap.next.insert(name.clone(), entry.clone());
            } else if is_intact()? {
                swap.leaving.insert(name.clone());
            } else if is_table(name) && self.is_file(name)? {
                warnings.push(self.set_aside(name, "it was saved again or edited", swap)?);
            }
        }
        Ok(())
    }

    /// Finds each solution, or film of one, that would lie beside a level that is not its own.
    fn plan_dependent_files(
        &self,
        staged: &Staged,
        swap: &mut Swap,
        warnings: &mut Vec<String>,
    ) -> Result<()> {
        for main in &staged.keys().chain(&swap.leaving).cloned().collect::<BTreeSet<_>>() {
            let Some(name) = dependent_of(main).filter(|name| !swap.frees(name)) else { continue };
            let is_kept = |it| staged.get(it).map_or(Ok(false), |new| new.is_intact(it, &self.dir));
            let is_rewritten = staged.contains_key(&name);
            if !self.is_file(&name)? || is_kept(if is_rewritten { &name } else { main })? {
                continue;
            }
            if self.is_listed(&name) {
                let why = format!("it was made for the earlier {}", main.file_name());
                warnings.push(self.set_aside(&name, &why, swap)?);
            } else if !is_rewritten {
                let (path, main) = (name.under(&self.dir), main.file_name());
                warnings.push(format!("{}: this was not made for the new {main}", path.display()));
            }
        }
        Ok(())
    }

    fn set_aside(&self, name: &Name, why: &str, swap: &mut Swap) -> Result<String> {
        let place = name.free_place_in(SET_ASIDE, &self.dir)?;
        let [from, to] = [name, &place].map(|name| name.under(&self.dir));
        swap.next.remove(name);
        swap.set_aside.insert(name.clone(), place);
        Ok(format!("{}: {why}, so it was set aside as {}", from.display(), to.display()))
    }

    fn replaces(&self, name: &Name, entry: &FileRecord, is_written: bool) -> bool {
        if entry.command != self.command {
            return is_written && name.as_str() == REPORT;
        }
        is_written || self.replaced_prefixes.iter().any(|it| name.as_str().starts_with(it))
    }

    /// Whether drystone wrote it, into this folder or with `--out` naming one inside it.
    fn is_listed(&self, name: &Name) -> bool {
        let path = name.under(&self.dir);
        let lists = |folder: PathBuf| {
            let inner = Manifest::read(&folder.join(MANIFEST));
            inner.is_ok_and(|inner| inner.files.keys().any(|it| it.under(&folder) == path))
        };
        self.previous.files.contains_key(name)
            || path.is_file() && name.folders(&self.dir).any(lists)
    }

    fn is_file(&self, name: &Name) -> Result<bool> {
        Ok(matches!(name.look_in(&self.dir)?, Found::File(_)))
    }

    fn obstacles<'a>(&self, names: impl Iterator<Item = &'a Name>) -> Result<Vec<Obstacle>> {
        let all: Vec<_> = names.map(|name| self.obstacle(name)).try_collect()?;
        Ok(all.into_iter().flatten().unique_by(|obstacle| obstacle.path.clone()).collect())
    }

    fn obstacle(&self, name: &Name) -> Result<Option<Obstacle>> {
        let obstacle =
            |path, why: &str, may_be_equal| Some(Obstacle { path, why: why.into(), may_be_equal });
        let path = name.under(&self.dir);
        Ok(match (name.look_in(&self.dir)?, self.previous.files.get(name)) {
            (Found::Nothing, _) => None,
            (Found::Obstacle(path), _) => obstacle(path, "drystone did not make it", false),
            (_, None) => obstacle(path, "drystone did not write it here", true),
            (_, Some(entry)) => {
                match (self.replaces(name, entry, true), entry.is_intact(name, &self.dir)?) {
                    (true, is_intact) if is_intact || is_table(name) => None,
                    (_, false) => obstacle(path, "it was edited after drystone wrote it", false),
                    (_, true) => obstacle(
                        path,
                        &format!("it is a result of `drystone {}`", entry.command),
                        true,
                    ),
                }
            }
        })
    }

    fn refusal(&self, obstacles: &[Obstacle]) -> Error {
        if let [Obstacle { path, why, .. }] = obstacles {
            return Error::occupied(format!("this is in the way of the new results, and {why}"))
                .in_file(path)
                .with_remedy("nothing was changed; move it away, or choose another --out");
        }
        let lines = obstacles.iter().map(|it| format!("\n  {}: {}", it.path.display(), it.why));
        Error::occupied(format!(
            "these are in the way of the new results:{}",
            String::from_iter(lines)
        ))
        .in_file(&self.dir)
        .with_remedy("nothing was changed; move them away, or choose another --out")
    }
}

fn dependent_of(main: &Name) -> Option<Name> {
    DEPENDENT_FILES.iter().find_map(|(ending, other)| main.with_ending(ending, other))
}

/// A spreadsheet changes the bytes of every file that it saves, so that is no sign of an edit.
fn is_table(name: &Name) -> bool {
    name.as_str().ends_with(".csv")
}
