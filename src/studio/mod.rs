//! The studio: a page to draw, steer, edit and play in, and the local server behind it.
//!
//! The page holds the drawing, and a folder the pack. The server holds only what it can make again,
//! so a reload, or a restart of either, loses nothing. `docs/studio.md` is the manual.

mod api;
mod archive;
mod builds;
mod confinement;
mod drawing;
mod folder;
mod guard;
mod http;
mod levels;
mod limits;
mod pack;
mod pack_folder;
mod page;
mod playing;
mod rating;
mod recent;
mod refusal;
mod rows;
mod sending;
mod server;
mod similar;
mod sketch;
mod spec;
mod sprites;
#[cfg(test)]
mod tests;

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::thread::JoinHandle;

use crate::{Error, GameFolder, Result};
use api::Api;
use folder::Folder;
use guard::Guard;

/// A browser keeps its storage by port, so the same port finds the last drawing again.
const USUAL_PORT: u16 = 7417;

/// Serves the studio's page on 127.0.0.1. It saves under the current folder.
///
/// ```no_run
/// let server = drystone::Studio::new().open("castle.toml").start()?;
/// println!("{}", server.address());
/// server.wait()?;
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Studio {
    file: Option<PathBuf>,
    game: Option<PathBuf>,
    port: Option<u16>,
}

/// A studio that is being served, until the process ends.
pub struct StudioServer {
    address: String,
    threads: Vec<JoinHandle<()>>,
}

impl Studio {
    /// A studio that opens with a preset, on port 7417 or else on any free one.
    pub fn new() -> Self {
        Self::default()
    }

    /// What to open with: a silhouette file, the name of a preset, a level file, a ZIP of levels,
    /// or a folder of levels, which becomes the pack.
    pub fn open(mut self, file: impl Into<PathBuf>) -> Self {
        self.file = Some(file.into());
        self
    }

    /// The game that "Send to game" writes into, as [`GameFolder::find`] takes it.
    pub fn game_folder(mut self, folder: impl Into<PathBuf>) -> Self {
        self.game = Some(folder.into());
        self
    }

    /// The port to listen on. With 0 it is any free one.
    pub fn port(mut self, port: u16) -> Self {
        self.port = Some(port);
        self
    }

    /// Starts to serve, on threads of its own.
    ///
    /// # Errors
    /// If the port is taken, the file cannot be read, or the game is not found. A mistake in a TOML
    /// file is no error: the page shows it on its line.
    pub fn start(&self) -> Result<StudioServer> {
        self.game.iter().try_for_each(|game| GameFolder::find(game, None).map(drop))?;
        let api = Api::new(Folder::open(self.file.as_deref())?, self.game.clone());
        let [wanted, fallback] = self.port.map_or([USUAL_PORT, 0], |port| [port; 2]);
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let failure = |error| {
            Error::system(&format!("listen on port {fallback}"), &error)
                .with_remedy("choose another --port, or 0 for any free one")
        };
        let listener = bind(wanted).or_else(|_| bind(fallback)).map_err(failure)?;
        let guard = Guard::new(listener.local_addr().map_err(failure)?.port());
        let address = guard.address();
        let threads = server::serve(listener, move |request| http::respond(request, &guard, &api));
        Ok(StudioServer { address, threads: threads.map_err(failure)? })
    }
}

impl StudioServer {
    /// The page's address, with the token that every request needs.
    pub fn address(&self) -> &str {
        &self.address
    }

    /// Blocks for as long as the server runs.
    ///
    /// # Errors
    /// If it stops listening.
    pub fn wait(self) -> Result<()> {
        let ended = self.threads.into_iter().try_for_each(JoinHandle::join);
        ended.map_err(|_| Error::new("the studio stopped"))
    }
}

impl std::fmt::Debug for StudioServer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("StudioServer").finish_non_exhaustive()
    }
}
