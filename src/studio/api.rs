//! The calls that the page makes. `page/wire.d.ts` has the type of each request and answer.

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::builds::{Builds, Order};
use super::drawing::{Drawing, Edit};
use super::folder::{Folder, output_of};
use super::limits::{Jobs, STRUCTURES, UPLOAD_BYTES};
use super::playing::Playing;
use super::recipe::{Recipe, Settings};
use super::refusal::{Answer, Refusal};
use super::{rows, sprites};
use crate::{
    Build, BuildFolder, Error, Game, Pattern, Reading, Silhouette, Solution, Structure, presets,
};

pub(super) struct Api {
    /// Tells this run of the server from the others.
    run: String,
    folder: Folder,
    jobs: Jobs,
    builds: Arc<Builds>,
    playing: Playing,
}

/// A request's JSON object.
struct Fields(Value);

/// A level that was won by hand.
#[derive(Deserialize)]
struct Win {
    name: String,
    solution: Solution,
}

impl Api {
    pub(super) fn new(folder: Folder) -> Self {
        Self {
            run: format!("{:016x}", rand::random::<u64>()),
            folder,
            jobs: Jobs::default(),
            builds: Arc::new(Builds::new()),
            playing: Playing::new(),
        }
    }

    /// `None` if there is no such call.
    pub(super) fn call(&self, name: &str, request: &[u8]) -> Answer<Option<Value>> {
        let request = Fields::parse(request)?;
        Ok(Some(match name {
            "start" => self.start(),
            "status" => json!({ "jobs": self.jobs.running() }),
            "read" => json!(self.read(&request)?),
            "word" => json!(Drawing::traced(&Silhouette::from_text(&request.text("word")?)?)?),
            "edit" => json!(self.edit(&request.whole()?)?),
            "build" => self.build(&request)?,
            "news" => self.builds.news(request.get("job")?, request.get("seen")?),
            "layer" => {
                let build =
                    self.builds.finished(&self.order(request.get("recipe")?), &self.jobs)?;
                rows::layer(&build, &request.text("row")?)?
            }
            "field" => self.as_job(|| Ok(self.playing.field(&request.whole()?)?))?,
            "shoot" => self.as_job(|| self.playing.shoot(&request.whole()?))?,
            "solve" => self.as_job(|| Ok(self.playing.solve(&request.whole()?)?))?,
            "save" => self.save(&request)?,
            "places" => self.places(&request.get("recipe")?),
            "write" => self.write(request.get("recipe")?, request.get("wins")?)?,
            _ => return Ok(None),
        }))
    }

    /// The request is a line of JSON and then the file. It is not taken in before it may be read.
    pub(super) fn import(&self, request: impl FnOnce() -> Answer<Vec<u8>>) -> Answer<Value> {
        self.as_job(|| {
            let request = request()?;
            let mut parts = request.splitn(2, |&byte| byte == b'\n');
            let (about, file) = (Fields::parse(parts.next().unwrap_or_default())?, parts.next());
            let name = about.text("name")?;
            let reading = Reading::new()
                .invert(about.get("inverts")?)
                .fill(about.get::<Option<bool>>("fills")?);
            Ok(json!(Drawing::import(Path::new(&name), file.unwrap_or_default(), reading)?))
        })
    }

    fn as_job(&self, job: impl FnOnce() -> Answer<Value>) -> Answer<Value> {
        let _permit = self.jobs.permit()?;
        job()
    }

    fn start(&self) -> Value {
        let drawing = self.folder.opening();
        json!({
            "run": self.run,
            "folder": self.folder.root().to_string_lossy(),
            "file": self.folder.given().map(Path::to_string_lossy),
            "isSaved": self.folder.is_saved(&drawing.name, &drawing.toml),
            "drawing": drawing,
            "presets": Vec::from_iter(presets().iter().map(Drawing::preset)),
            "settings": Settings::usual(drawing.is_coloured),
            "materials": Vec::from_iter(Pattern::ALL.iter().map(|pattern| pattern.name())),
            "games": Vec::from_iter(Game::ALL.iter().map(|game| game.name())),
            "playable": sprites::PLAYABLE_SIZE,
            "scale": [sprites::for_scale()],
            "limits": { "count": STRUCTURES, "upload": UPLOAD_BYTES },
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
        let Some(recipe) = request.get("recipe")? else {
            self.builds.stop(&tab);
            return Ok(json!({ "job": 0 }));
        };
        Ok(json!({ "job": self.builds.start(&tab, self.order(recipe), &self.jobs)? }))
    }

    fn order(&self, recipe: Recipe) -> Order {
        Order { path: self.folder.path_of(&recipe.name), recipe }
    }

    fn save(&self, request: &Fields) -> Answer<Value> {
        let name = request.text("name")?;
        if let Some(earlier) = request.get("earlier")? {
            self.folder.resume(&name, earlier);
        }
        Ok(json!({ "path": self.folder.save(&name, &request.text("toml")?)?.to_string_lossy() }))
    }

    /// Where a design would be saved and written, and the command that writes the same.
    fn places(&self, recipe: &Recipe) -> Value {
        let (path, folder) = (self.folder.path_of(&recipe.name), output_of(&recipe.name));
        let is_coloured = Drawing::read(&path, recipe.toml.clone()).is_coloured;
        json!({
            "path": path.to_string_lossy(),
            "isSaved": self.folder.is_saved(&recipe.name, &recipe.toml),
            "folder": folder.to_string_lossy(),
            "command": recipe.command(&path, &folder, is_coloured),
        })
    }

    fn write(&self, recipe: Recipe, wins: Vec<Win>) -> Answer<Value> {
        let folder = self.folder.output(&recipe.name)?;
        let mut build = Build::clone(&*self.builds.finished(&self.order(recipe), &self.jobs)?);
        let _permit = self.jobs.permit()?;
        for Win { name, solution } in wins {
            let is_won = |it: &Structure| it.name() == name && solution.wins(it.level());
            let index = build.structures().iter().position(is_won);
            let index =
                index.ok_or_else(|| Error::new(format!("these shots do not win {name}")))?;
            build.set_solution(index, solution);
        }
        let mut output = BuildFolder::open(&folder)?;
        output.add(&build)?;
        output.finish()?;
        Ok(json!({ "folder": folder.to_string_lossy(), "levels": build.structures().len() }))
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

    fn whole<T: DeserializeOwned>(&self) -> Answer<T> {
        T::deserialize(&self.0).map_err(Refusal::malformed)
    }
}
