//! The calls that the page makes. `page/wire.d.ts` has the type of each request and answer.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::builds::{Builds, FiledSpec};
use super::drawing::{Drawing, Edit};
use super::folder::{Folder, Given, output_of};
use super::levels::Assembly;
use super::limits::{Jobs, NAME_CHARACTERS, PACK_LEVELS, STRUCTURES, UPLOAD_BYTES};
use super::pack::Pack;
use super::playing::Playing;
use super::rating::Ratings;
use super::refusal::{Answer, Refusal};
use super::spec::{BuildSettings, BuildSpec, Origin};
use super::{archive, levels, rows, sending, similar, sprites};
use crate::game::{RESTING_GAP, SIDE_GAP};
use crate::shell::Shell;
use crate::{
    Build, BuildFolder, Error, Game, Level, Pattern, Reading, Silhouette, Solution, Structure,
    presets,
};

/// The calls that somebody waits for, so a rating stops for them.
const URGENT: [&str; 9] =
    ["edit", "assemble", "build", "import", "similar", "tune", "solve", "write", "send"];

pub(super) struct Api {
    /// Tells this run of the server from the others.
    run: String,
    folder: Folder,
    game: Option<PathBuf>,
    jobs: Jobs,
    builds: Arc<Builds>,
    playing: Playing,
    ratings: Ratings,
}

/// A request's JSON object.
struct Fields(Value);

/// A solution for one of a build's structures.
#[derive(Deserialize)]
struct Win {
    name: String,
    solution: Solution,
}

impl Api {
    pub(super) fn new(folder: Folder, game: Option<PathBuf>) -> Self {
        Self {
            run: format!("{:016x}", rand::random::<u64>()),
            folder,
            game,
            jobs: Jobs::default(),
            builds: Arc::new(Builds::new()),
            playing: Playing::new(),
            ratings: Ratings::new(),
        }
    }

    /// `None` if there is no such call.
    pub(super) fn call(&self, name: &str, request: &[u8]) -> Answer<Option<Value>> {
        let request = Fields::parse(request)?;
        self.make_way_for(name);
        Ok(Some(match name {
            "start" => self.start(),
            "status" => json!({ "jobs": self.jobs.running() }),
            "read" => json!(self.read(&request)?),
            "word" => json!(Drawing::traced(&Silhouette::from_text(&request.text("word")?)?)?),
            "edit" => json!(self.edit(&request.whole()?)?),
            "build" => self.build(&request)?,
            "news" => self.builds.news(request.get("job")?, request.get("seen")?),
            "layer" => {
                let build = self.builds.finished(&self.filed(request.get("spec")?), &self.jobs)?;
                rows::layer(&build, &request.text("row")?)?
            }
            "field" => self.as_job(|| Ok(self.playing.field(&request.whole()?)?))?,
            "shoot" => self.as_job(|| self.playing.shoot(&request.whole()?))?,
            "solve" => self.as_job(|| {
                Ok(self.playing.solve(&request.text("xml")?, request.get("known")?)?)
            })?,
            "level" => levels::shown(&request.level()?, &request.text("xml")?),
            "contents" => levels::contents(&request.level()?),
            "assemble" => request.whole::<Assembly>()?.level()?,
            "check" => self.as_job(|| Ok(levels::check(&request.level()?)))?,
            "rate" => {
                let is_idle = self.jobs.running() == 0;
                self.ratings.rate(&request.text("xml")?, request.get("solution")?, is_idle)?
            }
            "tune" => self.as_job(|| Ok(self.ratings.tune(&request.whole()?)?))?,
            "similar" => self.similar(&request)?,
            "pack" => {
                let known = request.get("known")?;
                self.folder.pack.edit(request.get("edit")?)?.listing(&known)
            }
            "given" => match &self.folder.given {
                Given::Levels(pack) => pack.listing(&HashSet::new()),
                _ => Pack::default().listing(&HashSet::new()),
            },
            "send" => self.as_job(|| self.send())?,
            "name" => self.name(&request)?,
            "save" => self.save(&request)?,
            "places" => self.places(&request.get("spec")?),
            "write" => self.write(request.get("spec")?, request.get("wins")?)?,
            _ => return Ok(None),
        }))
    }

    /// The request is a line of JSON and then the file. It is read only once a job is free.
    pub(super) fn upload(
        &self,
        call: &str,
        request: impl FnOnce() -> Answer<Vec<u8>>,
    ) -> Answer<Value> {
        self.make_way_for(call);
        self.as_job(|| {
            let request = request()?;
            let mut parts = request.splitn(2, |&byte| byte == b'\n');
            let (about, file) = (Fields::parse(parts.next().unwrap_or_default())?, parts.next());
            if call == "open" {
                let pack = Pack::uploaded(about.get("files")?, file.unwrap_or_default())?;
                return Ok(pack.listing(&HashSet::new()));
            }
            let name = about.text("name")?;
            let reading = Reading::new()
                .invert(about.get("inverts")?)
                .fill(about.get::<Option<bool>>("fills")?);
            Ok(json!(Drawing::import(Path::new(&name), file.unwrap_or_default(), reading)?))
        })
    }

    pub(super) fn zip(&self, request: impl FnOnce() -> Answer<Vec<u8>>) -> Answer<Vec<u8>> {
        self.as_job(|| Ok(archive::zipped(&Fields::parse(&request()?)?.get::<Vec<_>>("levels")?)?))
    }

    fn make_way_for(&self, call: &str) {
        if URGENT.contains(&call) {
            self.ratings.interrupt();
        }
    }

    fn as_job<T>(&self, job: impl FnOnce() -> Answer<T>) -> Answer<T> {
        let _permit = self.jobs.permit()?;
        job()
    }

    fn start(&self) -> Value {
        let (drawing, is_saved) = self.folder.opening();
        let (file, levels) = match &self.folder.given {
            Given::Nothing => (None, None),
            Given::Silhouette(file, _) => (Some(file.to_string_lossy()), None),
            Given::Levels(_) => (None, Some("file")),
            Given::Folder => (None, Some("folder")),
        };
        json!({
            "run": self.run,
            "folder": self.folder.root().to_string_lossy(),
            "file": file,
            "levels": levels,
            "pack": self.folder.pack.path().join("").to_string_lossy(),
            "game": self.game.as_deref().map(Path::to_string_lossy),
            "isSaved": is_saved,
            "drawing": drawing,
            "presets": Vec::from_iter(presets().iter().map(Drawing::preset)),
            "settings": BuildSettings::usual(drawing.is_coloured),
            "materials": Vec::from_iter(Pattern::ALL.iter().map(|pattern| pattern.name())),
            "games": Vec::from_iter(Game::ALL.iter().map(|game| game.name())),
            "playable": sprites::PLAYABLE_SIZE,
            "scale": [sprites::for_scale()],
            "birds": sprites::birds(),
            "gaps": { "resting": RESTING_GAP, "side": SIDE_GAP },
            "limits": {
                "count": STRUCTURES,
                "upload": UPLOAD_BYTES,
                "pack": PACK_LEVELS,
                "name": NAME_CHARACTERS,
            },
        })
    }

    fn read(&self, request: &Fields) -> Answer<Drawing> {
        Ok(Drawing::read(&self.folder.path_of(&request.text("name")?), request.text("toml")?))
    }

    fn edit(&self, edit: &Edit) -> Answer<Drawing> {
        let mut drawing = edit.apply(&self.folder.path_of(&edit.name))?;
        drawing.name.clone_from(&edit.name);
        Ok(drawing)
    }

    fn build(&self, request: &Fields) -> Answer<Value> {
        let tab = request.text("tab")?;
        self.playing.stop_solver();
        let Some(spec) = request.get("spec")? else {
            self.builds.stop(&tab);
            return Ok(json!({ "job": 0 }));
        };
        Ok(json!({ "job": self.builds.start(&tab, self.filed(spec), &self.jobs)? }))
    }

    fn filed(&self, spec: BuildSpec) -> FiledSpec {
        FiledSpec { path: self.folder.path_of(&spec.name), spec }
    }

    fn similar(&self, request: &Fields) -> Answer<Value> {
        let (Origin { spec, .. }, seed) = (request.get("source")?, request.get("seed")?);
        let build = |spec: &BuildSpec| self.builds.finished(&self.filed(spec.clone()), &self.jobs);
        similar::similar(&request.level()?, &spec, seed, build)
    }

    fn send(&self) -> Answer<Value> {
        let game = self.game.as_deref().ok_or_else(|| {
            Error::new("the studio was not given the game's folder")
                .with_remedy("start it with --to GAME_FOLDER")
        })?;
        Ok(sending::send(&Pack::in_folder(self.folder.pack.path())?, game)?)
    }

    fn name(&self, request: &Fields) -> Answer<Value> {
        let (name, text) = (request.text("name")?, request.text("toml")?);
        let (name, is_saved) = self.folder.free_name(&name, &text, &request.get("taken")?);
        Ok(json!({ "name": name, "isSaved": is_saved }))
    }

    fn save(&self, request: &Fields) -> Answer<Value> {
        let (name, text) = (request.text("name")?, request.text("toml")?);
        let earlier: Option<String> = request.get("earlier")?;
        Ok(json!({ "path": self.folder.save(&name, &text, earlier.as_deref())?.to_string_lossy() }))
    }

    /// Where a design would be saved and written, and the command that writes the same.
    fn places(&self, spec: &BuildSpec) -> Value {
        let (path, folder) = (self.folder.path_of(&spec.name), output_of(&spec.name));
        let is_coloured = Drawing::read(&path, spec.toml.clone()).is_coloured;
        json!({
            "path": path.to_string_lossy(),
            "folder": folder.to_string_lossy(),
            "command": spec.command(&path, &folder, is_coloured, Shell::NATIVE),
        })
    }

    fn write(&self, spec: BuildSpec, wins: Vec<Win>) -> Answer<Value> {
        let folder = self.folder.output(&spec.name)?;
        let levels = folder.join(spec.section_folder()).join("levels");
        let mut build = Build::clone(&*self.builds.finished(&self.filed(spec), &self.jobs)?);
        let _permit = self.jobs.permit()?;
        // What another browser has won stays too, if it still wins.
        let winning = |structure: &Structure| {
            let (name, level) = (structure.name(), structure.level());
            let sent = wins.iter().find(|win| win.name == name).map(|win| win.solution.clone());
            let written = Solution::read(Solution::path_beside(&levels.join(name))).ok();
            sent.into_iter().chain(written).find(|solution| solution.wins(level))
        };
        let solutions: Vec<_> = build.structures().par_iter().map(winning).collect();
        let count = solutions.iter().flatten().count();
        for (index, solution) in solutions.into_iter().enumerate() {
            solution.into_iter().for_each(|solution| build.set_solution(index, solution));
        }
        let mut output = BuildFolder::open(&folder)?;
        output.add(&build)?;
        output.finish()?;
        let levels = build.structures().len();
        Ok(json!({ "folder": folder.to_string_lossy(), "levels": levels, "solutions": count }))
    }
}

impl Fields {
    fn parse(request: &[u8]) -> Answer<Self> {
        serde_json::from_slice(request).map(Self).map_err(Refusal::malformed)
    }

    fn get<T: DeserializeOwned>(&self, name: &str) -> Answer<T> {
        T::deserialize(&self.0[name])
            .map_err(|error| Refusal::malformed(format!("{name}: {error}")))
    }

    fn text(&self, name: &str) -> Answer<String> {
        self.get(name)
    }

    fn level(&self) -> Answer<Level> {
        Ok(levels::parse(&self.text("xml")?)?)
    }

    fn whole<T: DeserializeOwned>(&self) -> Answer<T> {
        T::deserialize(&self.0).map_err(Refusal::malformed)
    }
}
