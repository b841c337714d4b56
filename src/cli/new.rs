//! `drystone new`

use std::path::{Path, PathBuf};

use clap::builder::PossibleValuesParser;

use super::{Outcome, terminal};
use crate::error::{Error, Result};
use crate::output::create_whole;
use crate::shell::Shell;
use crate::silhouette::{Preset, presets};

const GUIDE: &str = r#"
# Sizes are in game units, with y up from the ground. The playable area is 12 wide and 9.5 high;
# blocks are 0.22 to 2.06 long, so keep an opening under 1.6 wide or narrow it toward its top.
#
#   left = [{ x = "y/2", to = 3 }, ...]    a side, piece by piece: x as a formula in y, up to `to`
#   right = [...]  or  axis = 2            the other side, or the x to mirror the first about
#   outline = [[0, 0], [4, 0], [2, 3]]     a polygon, in place of the sides
#   holes = [[[x, y], ...], ...]           polygons to cut out
#   [[part]]                               starts each of several shapes
#
# `drystone preview FILE` shows the shape, and `drystone build FILE --watch` builds on each save.
"#;

/// Write a commented silhouette file to start from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone new castle --from keep")]
pub(super) struct Args {
    /// The file to write; `.toml` is added if it is missing. An existing file is never replaced
    name: PathBuf,

    /// The shape to start from [default: the one called NAME, or else tower]
    #[arg(long, value_name = "PRESET", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(presets().iter().map(|preset| preset.name)))]
    from: Option<String>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let path = self.path()?;
        let Preset { name, toml } = self.preset(&path);
        create_whole(&path, format!("{toml}{GUIDE}").as_bytes())?;
        let shown = path.display().to_string();
        let quoted = Shell::NATIVE.quote(&shown);
        terminal::say(format_args!("Wrote {shown} from the {name} preset. Next:"));
        terminal::say(format_args!("  drystone preview {quoted}"));
        terminal::say(format_args!("  drystone build {quoted}"));
        Ok(Outcome::Done)
    }

    fn path(&self) -> Result<PathBuf> {
        if self.name.file_name().is_none() {
            return Err(Error::new("this is not a file's name")
                .in_file(&self.name)
                .with_remedy("give one, as in `drystone new castle`"));
        }
        let is_toml = self.name.extension().is_some_and(|end| end.eq_ignore_ascii_case("toml"));
        Ok(if is_toml { self.name.clone() } else { self.name.with_added_extension("toml") })
    }

    fn preset(&self, path: &Path) -> Preset {
        let wanted = self.from.as_deref().or(path.file_stem().and_then(|stem| stem.to_str()));
        wanted.and_then(Preset::named).unwrap_or(presets()[0])
    }
}
