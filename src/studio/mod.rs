//! The studio: a page to draw, steer and play in, and the local server behind it.
//!
//! The page holds the work. The server holds only what it can make again from a request, so a
//! reload, or a restart of either, loses nothing. `docs/studio.md` is the manual.

mod api;
mod archive;
mod builds;
mod drawing;
mod folder;
mod guard;
mod http;
mod limits;
mod page;
mod playing;
mod recent;
mod recipe;
mod refusal;
mod rows;
mod sketch;
mod sprites;
#[cfg(test)]
mod tests;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::{Error, Result};
use api::Api;
use folder::Folder;
use guard::Guard;

/// A browser keeps its storage by port, so the same port finds the last drawing again.
const USUAL_PORT: u16 = 7417;
/// Longer than a browser keeps an idle connection.
const PATIENCE: Duration = Duration::from_secs(360);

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
    port: Option<u16>,
}

/// A studio that is being served, until the process ends.
pub struct StudioServer {
    address: String,
    listener: oxhttp::ListeningServer,
}

impl Studio {
    /// A studio that opens with a preset, on port 7417 or else on any free one.
    pub fn new() -> Self {
        Self::default()
    }

    /// The silhouette file, or the name of the preset, to open with.
    pub fn open(mut self, file: impl Into<PathBuf>) -> Self {
        self.file = Some(file.into());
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
    /// If the port is taken, or the file cannot be read. A mistake in a TOML file is no error:
    /// the page shows it on its line.
    pub fn start(&self) -> Result<StudioServer> {
        let api = Arc::new(Api::new(Folder::open(self.file.as_deref())?));
        // Another program may take a free port before the server has it, hence the second 0.
        let ports = self.port.map_or([USUAL_PORT, 0, 0], |port| [port; 3]);
        let serve = |port| listen(&api, port);
        serve(ports[0]).or_else(|_| serve(ports[1])).or_else(|_| serve(ports[2])).map_err(|error| {
            Error::system(&format!("listen on port {}", ports[2]), &error)
                .with_remedy("choose another --port, or 0 for any free one")
        })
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
        self.listener.join().map_err(|error| Error::system("keep the studio running", &error))
    }
}

impl std::fmt::Debug for StudioServer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("StudioServer").finish_non_exhaustive()
    }
}

fn listen(api: &Arc<Api>, port: u16) -> io::Result<StudioServer> {
    // The server does not tell which port it was given, so a free one is found first.
    let socket = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?.local_addr()?;
    let (api, guard) = (Arc::clone(api), Guard::new(socket.port()));
    let address = guard.address();
    let listener = oxhttp::Server::new(move |request| http::respond(request, &guard, &api))
        .bind(socket)
        .with_global_timeout(PATIENCE)
        .with_max_concurrent_connections(limits::CONNECTIONS)
        .spawn()?;
    Ok(StudioServer { address, listener })
}
