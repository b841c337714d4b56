//! `drystone studio`

use std::path::PathBuf;

use super::{Outcome, terminal};
use crate::{Result, Studio};

/// Draw, edit and play a pack of levels in a browser
#[derive(clap::Args)]
#[command(after_help = "Example:\n  drystone studio castle.toml --to ~/ScienceBirds")]
pub(super) struct Args {
    /// A file that `build` reads, a preset, a level, or a folder or ZIP of levels [default: your
    /// last drawing, or a preset]
    #[arg(value_name = "SILHOUETTE|LEVEL|PACK")]
    file: Option<PathBuf>,

    /// The game's folder, for "Send to game", as `export` takes it
    #[arg(long, value_name = "GAME_FOLDER")]
    to: Option<PathBuf>,

    /// The port of 127.0.0.1 to listen on; 0 takes any free one [default: 7417, if it is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,

    /// Only print the address, and open no browser
    #[arg(long)]
    no_open: bool,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let studio = self.file.into_iter().fold(Studio::new(), Studio::open);
        let studio = self.to.into_iter().fold(studio, Studio::game_folder);
        let server = self.port.into_iter().fold(studio, Studio::port).start()?;
        terminal::say(server.address());
        terminal::check_output()?;
        terminal::note("The studio is at this address. Ctrl-C ends it.");
        if !self.no_open
            && let Err(error) = open::that_detached(server.address())
        {
            terminal::warn(format_args!(
                "cannot open a browser, so open the address yourself: {error}"
            ));
        }
        server.wait().map(|()| Outcome::Done)
    }
}
