//! Finding the levels folder in an installed game or a Unity project.

use std::path::{Path, PathBuf};

use itertools::Itertools;

use crate::error::{Error, Result};
use crate::game::{Game, Level, entries};

/// Enough for `Game.app/Contents/Resources/Data/StreamingAssets`, a few folders down.
const MAX_DEPTH: usize = 8;
/// Unity's own folders, which hold copies and are huge.
const CACHES: [&str; 4] = ["Library", "Temp", "Logs", "obj"];

/// The folder that a game reads its levels from.
///
/// ```no_run
/// use drystone::{Control, GameFolder};
///
/// let folder = GameFolder::find("ScienceBirds", None)?;
/// let export = folder.export(&["out/tower/section-0.15/levels/level-04.xml"], &Control::new())?;
/// println!("{} levels are in {}", export.levels.len(), folder.levels().display());
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct GameFolder {
    game: Game,
    levels: PathBuf,
    config: Option<PathBuf>,
}

impl GameFolder {
    /// Looks in an installed game or a Unity project, or takes the levels folder that is named.
    ///
    /// Without `game`, the version is told from the folders, which cannot tell `llms4pcg` from
    /// `classic`, or Phy-Q's designer from `aibirds`.
    pub fn find(path: impl AsRef<Path>, game: Option<Game>) -> Result<Self> {
        let path = path.as_ref();
        let whole = path.canonicalize().map_err(|error| {
            Error::io("open", path, &error).with_remedy("name the folder that holds the game")
        })?;
        if is_competition_entry(&whole) {
            let game = game.unwrap_or(Game::Llms4pcg);
            return Ok(Self { game, levels: whole, config: None });
        }
        let named = whole.ancestors().nth(2).is_some_and(is_novelty).then(|| whole.clone());
        let root = match whole.ancestors().find(|folder| is_novelty(folder)).and_then(Path::parent)
        {
            Some(root) => root.to_owned(),
            None => root_in(&whole).map_err(|error| error.in_file(path))?,
        };
        let types = types(&root).into_iter().filter(|it| it.starts_with(&whole)).collect_vec();
        let config = config_above(&root, &whole);
        let game = game.unwrap_or(match (types.is_empty(), &config) {
            (true, _) => Game::Classic,
            (false, None) => Game::Aibirds,
            (false, Some(_)) => Game::PhyQ,
        });
        if types.is_empty() && !game.table().has_novelty_folders {
            return Ok(Self { game, levels: root, config: None });
        }
        // The benchmark's own script fills the first of these, and the designers read the second.
        let novelty = if config.is_some() { "novelty_level_1" } else { "novelty_level_0" };
        let usual = root.join(novelty).join("type1").join("Levels");
        let levels =
            named.or_else(|| types.iter().find(|it| **it == usual).or(types.first()).cloned());
        Ok(Self { game, levels: levels.unwrap_or(usual), config })
    }

    /// The version is the one given, or the one that the levels record if the folder suits it.
    pub(crate) fn for_levels(path: &Path, given: Option<Game>, files: &[&PathBuf]) -> Result<Self> {
        let found = Self::find(path, given)?;
        let games = files.iter().filter_map(|file| Level::read(file).ok()).map(|it| it.game());
        match games.dedup().exactly_one() {
            Ok(game) if given.is_none() && game != Game::Classic && found.suits(game) => {
                Self::find(path, Some(game))
            }
            _ => Ok(found),
        }
    }

    /// The version that levels are checked in.
    pub fn game(&self) -> Game {
        self.game
    }

    /// Where the levels go.
    pub fn levels(&self) -> &Path {
        &self.levels
    }

    /// The `config.xml` that lists the levels to play, if the game has one.
    pub fn config(&self) -> Option<&Path> {
        self.config.as_deref()
    }

    /// Whether levels of this version are kept as they are here.
    pub fn suits(&self, game: Game) -> bool {
        self.levels.ancestors().nth(2).is_some_and(is_novelty) == game.table().has_novelty_folders
    }
}

/// The nearest folder that holds all of a game's levels.
fn root_in(folder: &Path) -> Result<PathBuf> {
    let mut at_this_depth = vec![folder.to_owned()];
    for _ in 0..=MAX_DEPTH {
        match at_this_depth.iter().filter_map(|folder| root_at(folder)).unique().collect_vec()[..] {
            [] => at_this_depth = at_this_depth.iter().flat_map(|folder| folders(folder)).collect(),
            [ref root] => return Ok(root.clone()),
            ref roots => {
                let roots = roots.iter().map(|root| root.display()).join(", ");
                let error = Error::new(format!("there are several games in it: {roots}"));
                return Err(error.with_remedy("name one of them"));
            }
        }
    }
    Err(Error::new("there is no StreamingAssets folder in it, so it is not Science Birds")
        .with_remedy("name the folder that holds the game or its Unity project"))
}

fn root_at(folder: &Path) -> Option<PathBuf> {
    if is_named(folder, "StreamingAssets") {
        return Some(child(folder, "Levels"));
    }
    let is_in_assets = || folder.parent().is_some_and(|above| is_named(above, "StreamingAssets"));
    let has_novelty_folders = || folders(folder).iter().any(|inner| is_novelty(inner));
    (is_named(folder, "Levels") && (is_in_assets() || has_novelty_folders()))
        .then(|| folder.to_owned())
}

/// Every `novelty_level_*/type*/Levels`.
fn types(root: &Path) -> Vec<PathBuf> {
    let novelties = folders(root).into_iter().filter(|folder| is_novelty(folder));
    let types = novelties.flat_map(|novelty| folders(&novelty));
    types.filter(|it| name(it).starts_with("type")).map(|it| child(&it, "Levels")).collect()
}

/// The nearest `config.xml` that is still inside the game, or inside the folder that was named.
fn config_above(root: &Path, named: &Path) -> Option<PathBuf> {
    let is_inner = |folder: &&Path| {
        let name = name(folder);
        ["levels", "streamingassets", "assets", "data", "resources", "contents"].contains(&&*name)
            || name.ends_with("_data")
            || name.ends_with(".app")
    };
    let inner = root.ancestors().take_while(is_inner).count();
    let within =
        root.ancestors().enumerate().take_while(|&(up, it)| up <= inner || it.starts_with(named));
    within.map(|(_, folder)| folder.join("config.xml")).find(|file| file.is_file())
}

/// A team's levels for one letter, which the competition scores.
fn is_competition_entry(folder: &Path) -> bool {
    let above = |up| folder.ancestors().nth(up);
    above(1).is_some_and(|it| is_named(it, "levels"))
        && above(3).is_some_and(|it| is_named(it, "competition"))
}

fn is_novelty(folder: &Path) -> bool {
    name(folder).starts_with("novelty_level_")
}

/// The folder of this name in any letter case, or else where it would be.
fn child(folder: &Path, name: &str) -> PathBuf {
    folders(folder).into_iter().find(|it| is_named(it, name)).unwrap_or_else(|| folder.join(name))
}

/// A folder that cannot be read has none. Links are not followed, since they may lead anywhere.
fn folders(folder: &Path) -> Vec<PathBuf> {
    let is_own = |path: &PathBuf| {
        path.is_dir() && !path.is_symlink() && !CACHES.iter().any(|cache| is_named(path, cache))
    };
    entries(folder).unwrap_or_default().into_iter().filter(is_own).collect()
}

fn is_named(path: &Path, wanted: &str) -> bool {
    name(path).eq_ignore_ascii_case(wanted)
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}
