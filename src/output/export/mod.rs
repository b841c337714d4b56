//! Copying levels into a game. One bad file breaks its whole menu, so each is checked first.

mod config;
mod names;
mod place;

use std::path::{Path, PathBuf};

use super::file::{DRAFT_PREFIX, create, remove_drafts, replace_whole};
use super::writing::remedy_for_writing;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::game::{Game, Level, LevelFile, entries, is_xml};
use crate::text::read_bytes;
use config::Config;
pub use place::GameFolder;

/// How the names of drafts started in earlier releases, which never removed a killed run's.
const OLD_DRAFT_PREFIX: &str = ".drystone-";

/// What [`GameFolder::export`] did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Export {
    /// What became of each level, in the order given. A level with an error was left out.
    pub levels: Vec<Result<Exported>>,
    /// Why the folder took no more levels. Each that was still to be copied has this error too.
    pub failure: Option<Error>,
    /// The levels that were added to the game's `config.xml`.
    pub listed: usize,
    /// What is wrong with files that were in the folder before. They are left as they are.
    pub warnings: Vec<String>,
}

/// A level that is now in the game.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Exported {
    /// Its file in the game.
    pub path: PathBuf,
    /// False if the same level was there already.
    pub is_new: bool,
    /// Why the game would not have loaded the file as it was. The copy is written afresh.
    pub repair: Option<String>,
    /// What will go wrong when it is played.
    pub warnings: Vec<String>,
}

/// A level that has passed its checks, and the bytes that the game will get.
struct CheckedLevel {
    level: Level,
    bytes: Vec<u8>,
    repair: Option<String>,
    warnings: Vec<String>,
}

impl GameFolder {
    /// Copies level files in, under free names that list after those there and in the order given.
    ///
    /// No file is replaced, and a level that is there already is skipped. If the game has a
    /// `config.xml`, the levels are added to its first set. A cancelled export writes nothing.
    pub fn export(&self, files: &[impl AsRef<Path>], control: &Control) -> Result<Export> {
        let config = self.config().map(Config::read).transpose()?;
        let mut checked = Vec::new();
        for file in files {
            if control.is_cancelled() {
                return Ok(Export::default());
            }
            checked.push(self.check(file.as_ref()));
            control.report("checking", checked.len(), files.len());
        }
        let mut export = Export::default();
        let mut present = self.present(&mut export.warnings)?;
        let is_new = |new: &&CheckedLevel| present.iter().all(|(level, _)| *level != new.level);
        let mut names =
            names::free(&self.files()?, checked.iter().flatten().filter(is_new).count());
        [DRAFT_PREFIX, OLD_DRAFT_PREFIX]
            .iter()
            .for_each(|prefix| remove_drafts(self.levels(), prefix));
        for level in checked {
            let copy = |it| self.copy_in(it, &mut present, &mut names, &mut export.failure);
            export.levels.push(level.and_then(copy));
        }
        if let Some(config) = config {
            let paths = export.levels.iter().flatten().map(|exported| exported.path.as_path());
            let (bytes, listed) = config.with(paths);
            if listed > 0 {
                replace_whole(config.path(), &bytes)?;
            }
            export.listed = listed;
        }
        Ok(export)
    }

    fn check(&self, path: &Path) -> Result<CheckedLevel> {
        let original = LevelFile::read(path)?;
        let made_for = original.is_game_known.then_some(original.level.game);
        let file = original.in_game(self.game());
        let repair = file.loader_fault().map(str::to_owned);
        let bytes = match (&repair, file.is_whole) {
            (None, _) => read_bytes(path)?,
            (Some(_), true) => file.level.to_xml().into_bytes(),
            (Some(fault), false) => {
                let lost = file.warnings.join("; ");
                let error = Error::new(format!("the game would not load it: {fault}"));
                let remedy =
                    format!("correct it by hand, since a new copy would lose something: {lost}");
                return Err(error.in_file(path).with_remedy(remedy));
            }
        };
        Ok(CheckedLevel {
            warnings: warnings_for(&file.level, made_for),
            level: file.level,
            bytes,
            repair,
        })
    }

    fn files(&self) -> Result<Vec<PathBuf>> {
        if self.levels().exists() { entries(self.levels()) } else { Ok(Vec::new()) }
    }

    /// The levels that are in the folder and load.
    fn present(&self, warnings: &mut Vec<String>) -> Result<Vec<(Level, PathBuf)>> {
        let mut present = Vec::new();
        for path in self.files()?.into_iter().filter(|path| is_xml(path)) {
            // What drystone cannot read may hold a piece that only this game has.
            let Ok(file) = LevelFile::read(&path).map(|it| it.in_game(self.game())) else {
                continue;
            };
            match file.loader_fault().filter(|_| file.is_whole) {
                None => present.push((file.level, path)),
                Some(fault) => warnings.push(format!(
                    "{} was there before, and may break the level menu: {fault}",
                    path.display()
                )),
            }
        }
        Ok(present)
    }

    fn copy_in(
        &self,
        CheckedLevel { level, bytes, repair, warnings }: CheckedLevel,
        present: &mut Vec<(Level, PathBuf)>,
        names: &mut impl Iterator<Item = String>,
        failure: &mut Option<Error>,
    ) -> Result<Exported> {
        if let Some((_, path)) = present.iter().find(|(other, _)| *other == level) {
            return Ok(Exported { path: path.clone(), is_new: false, repair: None, warnings });
        }
        let path = self.levels().join(names.next().unwrap_or_default());
        if failure.is_none() {
            *failure = create(&path, &bytes).err().map(|error| {
                let remedy =
                    remedy_for_writing(&error).map_or(String::new(), |it| it.to_owned() + ", and ");
                Error::io("write into", self.levels(), &error)
                    .with_remedy(remedy + "export again: what is there already is skipped")
            });
        }
        failure.clone().map_or(Ok(()), Err)?;
        present.push((level, path.clone()));
        Ok(Exported { path, is_new: true, repair, warnings })
    }
}

/// What a player would find wrong with a level that loads.
fn warnings_for(level: &Level, made_for: Option<Game>) -> Vec<String> {
    let game = level.game;
    let origin = made_for.filter(|&other| other != game);
    let origin = origin.map_or(String::new(), |other| format!("; it was made for {other}"));
    let warnings = [
        (!level.check().stands()).then(|| format!("it falls in {game}{origin}")),
        (level.pigs().next().is_none() && game != Game::Llms4pcg)
            .then(|| "it has no pig, and the game misbehaves without one".to_owned()),
        level.birds.is_empty().then(|| "it has no bird".to_owned()),
    ];
    warnings.into_iter().flatten().collect()
}
