//! All that a build depends on, as the library and as the command line take it.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::limits::{PINS, STRUCTURES};
use crate::builder::options::Options;
use crate::shell::Shell;
use crate::{Builder, Error, Pattern, Result};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct BuildSettings {
    section_size: f64,
    density: f64,
    symmetric: bool,
    ledges: bool,
    materials: String,
    game: String,
    count: usize,
    seed: u64,
}

/// Rows to keep from the build that had these settings and the pins before this one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Pin {
    settings: BuildSettings,
    keep: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct BuildSpec {
    pub(super) name: String,
    pub(super) toml: String,
    settings: BuildSettings,
    pins: Vec<Pin>,
}

/// The build that a level came from, and its name there.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Origin {
    pub(super) spec: BuildSpec,
    pub(super) structure: String,
}

impl BuildSettings {
    /// Those of `drystone build`, for a shape with or without a picture's colours.
    pub(super) fn usual(is_coloured: bool) -> Self {
        let materials = if is_coloured { Pattern::Picture } else { Pattern::Mixed };
        let Options { section_size, density, symmetric, game, count, seed, recipe, .. } =
            Options::default();
        let (materials, game) = (materials.name().to_owned(), game.name().to_owned());
        Self {
            section_size,
            density,
            symmetric,
            ledges: recipe.ledges,
            materials,
            game,
            count,
            seed,
        }
    }

    fn builder(&self) -> Result<Builder> {
        if self.count > STRUCTURES {
            let cause =
                format!("the count is {}, over the studio's limit of {STRUCTURES}", self.count);
            return Err(Error::new(cause).with_remedy("`drystone build` makes more"));
        }
        let materials = Pattern::ALL.iter().find(|pattern| pattern.name() == self.materials);
        let unknown = || Error::new(format!("there is no pattern called {:?}", self.materials));
        Ok(Builder::new()
            .materials(*materials.ok_or_else(unknown)?)
            .game(self.game.parse()?)
            .ledges(self.ledges)
            .section_size(self.step())
            .density(self.density)
            .symmetric(self.symmetric)
            .count(self.count)
            .seed(self.seed))
    }

    /// The options of `drystone build` that it would not take by itself.
    fn options(&self, usual: &Self, shell: Shell) -> Vec<String> {
        let all = |it: &Self| {
            [
                format!("--section-size {}", it.section_size),
                format!("--density {}", it.density),
                if it.symmetric { "--symmetric" } else { "--no-symmetric" }.to_owned(),
                format!("--ledges {}", if it.ledges { "auto" } else { "off" }),
                format!("--materials {}", shell.quote(&it.materials)),
                format!("--game {}", shell.quote(&it.game)),
                format!("--count {}", it.count),
                format!("--seed {}", it.seed),
            ]
        };
        let usual = all(usual);
        all(self).into_iter().filter(|option| !usual.contains(option)).collect()
    }

    /// The section size to the nearest thousandth, as the command line takes it.
    fn step(&self) -> f64 {
        (self.section_size * 1000.0).round() / 1000.0
    }

    /// The folder that a build with these settings writes within its output.
    fn section_folder(&self) -> String {
        format!("section-{}", self.step())
    }
}

impl BuildSpec {
    /// Without the pins, whose rows come from the build of [`BuildSpec::pinned_from`].
    pub(super) fn builder(&self) -> Result<Builder> {
        if self.pins.len() > PINS {
            return Err(Error::new(format!("there are more pins than the limit of {PINS}"))
                .with_remedy("undo some, or unpin all"));
        }
        self.settings.builder()
    }

    /// The build that the last pin was made on, and the rows that it keeps.
    pub(super) fn pinned_from(&self) -> Option<(Self, &[String])> {
        let (last, pins) = self.pins.split_last()?;
        let (settings, pins) = (last.settings.clone(), pins.to_vec());
        Some((Self { settings, pins, ..self.clone() }, &last.keep))
    }

    /// With these rows of its build pinned, if there are any.
    pub(super) fn pinned(&self, keep: Vec<String>) -> Option<Self> {
        let pin = (!keep.is_empty()).then(|| Pin { settings: self.settings.clone(), keep })?;
        Some(Self { pins: [&self.pins[..], &[pin]].concat(), ..self.clone() })
    }

    pub(super) fn section_folder(&self) -> String {
        self.settings.section_folder()
    }

    pub(super) fn reseeded(self, seed: u64, count: usize) -> Self {
        Self { settings: BuildSettings { seed, count, ..self.settings }, ..self }
    }

    /// A line for each build: the first, then one for each pin, which reads the one before it.
    pub(super) fn command(
        &self,
        file: &Path,
        folder: &Path,
        is_coloured: bool,
        shell: Shell,
    ) -> String {
        let quoted = |path: &Path| shell.quote(&path.to_string_lossy());
        // A leading dash would make an option of the name.
        let file =
            if file.to_string_lossy().starts_with('-') { &Path::new(".").join(file) } else { file };
        let settings = self.pins.iter().map(|pin| &pin.settings).chain([&self.settings]);
        let pins = [None].into_iter().chain(self.pins.iter().map(Some));
        let line = |(settings, pin): (&BuildSettings, Option<&Pin>)| {
            let mut words = vec!["drystone build".to_owned(), quoted(file)];
            // `--from` hands on every option.
            let usual = pin.map_or(BuildSettings::usual(is_coloured), |pin| pin.settings.clone());
            words.extend(settings.options(&usual, shell));
            if let Some(Pin { settings, keep }) = pin {
                let from = quoted(&folder.join(settings.section_folder()));
                let (keep, out) = (shell.quote(&keep.join(",")), quoted(folder));
                words.push(format!("--from {from} --keep {keep} --out {out}"));
            }
            words.join(" ")
        };
        settings.zip(pins).map(line).collect::<Vec<_>>().join("\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_command_is_quoted_for_its_shell() {
        let (name, settings) = ("Ann's hut".to_owned(), BuildSettings::usual(false));
        let spec = BuildSpec { name, toml: String::new(), settings, pins: Vec::new() };
        let spec = spec.pinned(vec!["r01-001".into(), "r02-003".into()]).unwrap();
        let command = |shell| spec.command("Ann's hut.toml".as_ref(), "a b".as_ref(), false, shell);
        let (posix, windows) = (command(Shell::Posix), command(Shell::Windows));
        assert!(posix.starts_with(r"drystone build 'Ann'\''s hut.toml'"), "{posix}");
        assert!(posix.ends_with("--keep r01-001,r02-003 --out 'a b'"), "{posix}");
        assert!(windows.starts_with(r#"drystone build "Ann's hut.toml""#), "{windows}");
        assert!(windows.ends_with(r#"--keep "r01-001,r02-003" --out "a b""#), "{windows}");
    }
}
