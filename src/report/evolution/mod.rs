//! The files of an evolution.

mod plot;

use std::path::Path;

use itertools::Itertools;
use serde::Serialize;

use super::gallery::{self, Tile};
use super::page::{Entry, Figure, Measure, ReportPage, Section};
use super::picture::Picture;
use super::table;
use crate::error::Result;
use crate::evolve::composites::{CompositeOrigin, Library};
use crate::evolve::{Evolution, Evolved, Generation, Generator, Request, Stop};
use crate::output::{Output, REPORT, level_name};

const FORMAT: u32 = 1;
/// The composites that the page shows. More would push its levels out of sight.
const NEWEST_COMPOSITES: usize = 10;

impl Evolution {
    /// Writes what `drystone evolve` writes. It replaces only an earlier run's unedited results.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<()> {
        self.write_to(Output::open(folder.as_ref(), "evolve")?)
    }

    pub(crate) fn write_to(&self, output: Output) -> Result<()> {
        let mut report = Report::new(self);
        self.library().map_or(Ok(()), |library| report.add_library(library, &output))?;
        report.write(&self.generator, &output)?;
        output.commit()
    }

    /// Names and values, for people.
    pub(crate) fn facts(&self) -> Vec<(String, String)> {
        let composites = self.library().map_or(&[][..], Library::composites);
        let origins = composites.iter().map(|composite| composite.origin).sorted();
        let count = |(count, origin): (usize, CompositeOrigin)| {
            (format!("{origin} composites"), count.to_string())
        };
        facts(self.history(), self.stop())
            .into_iter()
            .chain(origins.dedup_with_count().map(count))
            .collect()
    }
}

/// What a run has to show.
struct Report<'a> {
    generator: &'static str,
    request: &'a Request,
    history: &'a [Generation],
    stop: Stop,
    levels: &'a [Evolved],
    facts: Vec<(String, String)>,
    plot: Picture,
    figures: Vec<Figure>,
}

#[derive(Serialize)]
struct EvolutionSummary<'a> {
    format: u32,
    generator: &'static str,
    #[serde(flatten)]
    request: &'a Request,
    options: &'a Generator,
    stop: Stop,
    last_generation: Option<&'a Generation>,
    levels: Vec<Listed<'a>>,
}

#[derive(Serialize)]
struct Listed<'a> {
    file: String,
    pigs: usize,
    #[serde(flatten)]
    evolved: &'a Evolved,
}

impl<'a> Report<'a> {
    fn new(evolution: &'a Evolution) -> Self {
        let (generator, request) = (evolution.generator.name(), &evolution.request);
        let (history, levels, facts) = (evolution.history(), evolution.levels(), evolution.facts());
        let plot = plot::draw(history, evolution.higher_is_fitter);
        let figures = vec![Figure {
            caption: "generations.csv has the figures".to_owned(),
            svg: plot.to_svg(),
        }];
        Self { generator, request, history, stop: evolution.stop(), levels, facts, plot, figures }
    }

    /// Stages the library and its picture, with the newest composites first.
    fn add_library(&mut self, library: &Library, output: &Output) -> Result<()> {
        let composites = library.composites();
        let levels = composites.iter().map(|composite| composite.level()).collect_vec();
        let tiles = composites.iter().zip(&levels).rev();
        let tiles = tiles.map(|(composite, level)| Tile::new(level, composite.origin.to_string()));
        let newest = gallery::draw("The newest composites", tiles.clone().take(NEWEST_COMPOSITES));
        output.write_json("library.json", library)?;
        #[cfg(feature = "pictures")]
        output.write("library.png", gallery::draw("The library, newest first", tiles).to_png()?)?;
        self.figures
            .push(Figure { caption: "library.png has more".to_owned(), svg: newest.to_svg() });
        Ok(())
    }

    fn write(&self, options: &Generator, output: &Output) -> Result<()> {
        let mut listed = Vec::new();
        for (index, evolved) in self.levels.iter().enumerate() {
            let file = format!("levels/{}.xml", level_name(index));
            output.write(&file, evolved.level.to_xml())?;
            listed.push(Listed { file, pigs: evolved.level.pigs().count(), evolved });
        }
        let Self { generator, request, stop, .. } = *self;
        let last_generation = self.history.last();
        let summary = EvolutionSummary {
            format: FORMAT,
            generator,
            request,
            options,
            stop,
            last_generation,
            levels: listed,
        };
        output.write_json("summary.json", &summary)?;
        output.write("generations.csv", generations(self.history)?)?;
        output.write("fitness.svg", self.plot.to_svg())?;
        #[cfg(feature = "pictures")]
        output.write("fitness.png", self.plot.to_png()?)?;
        gallery::write(output, "", &self.gallery())?;
        output.write(REPORT, self.page().to_html())
    }

    fn gallery(&self) -> Picture {
        let tile = |(index, evolved): (usize, &'a Evolved)| {
            let caption = format!("{} · {} blocks", level_name(index), evolved.form.blocks);
            Tile::new(
                &evolved.level,
                if evolved.settled { caption + " · settled" } else { caption },
            )
        };
        let title = format!("Evolved {}, seed {}", self.generator, self.request.seed);
        gallery::draw(&title, self.levels.iter().enumerate().map(tile))
    }

    fn page(&self) -> ReportPage {
        let entry = |(index, Evolved { level, fitness, form, settled }): (usize, &Evolved)| Entry {
            measures: vec![
                Measure::new("fitness", *fitness, 3),
                Measure::new("blocks", form.blocks as f64, 0),
                Measure::new("height", form.height, 2),
                Measure::new("rooms", form.rooms as f64, 0),
            ],
            note: if *settled { "It moved when loaded; these are its blocks at rest." } else { "" }
                .to_owned(),
            ..Entry::new(level_name(index), level.clone())
        };
        let section = Section {
            title: self.generator.to_owned(),
            summary: self.facts.clone(),
            entries: self.levels.iter().enumerate().map(entry).collect(),
            figures: self.figures.clone(),
            ..Section::default()
        };
        ReportPage {
            title: format!("Evolved {}", self.generator),
            subtitle: format!("Seed {}. The options are in summary.json.", self.request.seed),
            sections: vec![section],
        }
    }
}

fn facts(history: &[Generation], stop: Stop) -> Vec<(String, String)> {
    let Some(last) = history.last() else { return Vec::new() };
    let why = match stop {
        Stop::Generations => "the limit",
        Stop::Stalled => "a stall",
        Stop::Target => "the target",
        Stop::Cancelled => "its caller",
    };
    let evaluated: usize = history.iter().map(|generation| generation.evaluated).sum();
    let simulated: usize = history.iter().map(|generation| generation.simulated).sum();
    let Generation { number, best, mean, worst, .. } = last;
    let facts = [
        ("generations", number.to_string()),
        ("stopped by", why.to_owned()),
        ("evaluated", evaluated.to_string()),
        ("simulated", simulated.to_string()),
        ("best fitness", format!("{best:.4}")),
        ("mean", format!("{mean:.4}")),
        ("worst", format!("{worst:.4}")),
    ];
    facts.map(|(name, value)| (name.to_owned(), value)).into()
}

/// A line for each generation. The generator's own columns are about its best individual.
fn generations(history: &[Generation]) -> Result<Vec<u8>> {
    let own = history.iter().take(1).flat_map(|first| first.measures.iter().map(|(name, _)| *name));
    let header = ["generation", "best", "mean", "worst", "evaluated", "simulated", "admitted"];
    let line = |it: &Generation| {
        let counts = [it.evaluated, it.simulated, it.admitted].map(|count| count as f64);
        let values = [it.number as f64, it.best, it.mean, it.worst].into_iter().chain(counts);
        let values = values.chain(it.measures.iter().map(|(_, value)| *value));
        values.map(|value| table::number(value, 6)).collect_vec()
    };
    table::csv(header.into_iter().chain(own), history.iter().map(line))
}
