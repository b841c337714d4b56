//! The files of `compose` and `compete`: levels, solutions, summary, table, gallery and page.

use std::path::Path;

use itertools::Itertools;
use serde::Serialize;

use super::gallery::{self, Tile};
use super::page::{Entry, Measure, ReportPage, Section};
use super::table;
use crate::balance::NAIVE_PLAYS;
use crate::compose::{
    Competition, Composer, Composition, Discovery, LayoutSearch, Round, Score, Terrain,
};
use crate::error::Result;
use crate::game::{Forbidden, Game, Kind, Point};
use crate::output::{Output, REPORT, level_name};
use crate::rate::Difficulty;

/// The version of summary.json.
const FORMAT: u32 = 1;
/// The usual folder of the levels, within the output.
pub(crate) const LEVELS: &str = "levels";

/// The levels of a run, in the order that they are numbered.
pub(crate) struct Collection<'a, Options> {
    title: String,
    /// Whatever made the levels what they are, for the summary.
    pub(crate) options: Options,
    composer: &'a Composer,
    pub(crate) asked: usize,
    levels: Vec<&'a Composition>,
    outline: Vec<Vec<Point>>,
}

#[derive(Serialize)]
pub(crate) struct ComposeOptions {
    difficulty: Difficulty,
    game: Game,
    terrain: Terrain,
    pub(crate) feature: Option<String>,
    pub(crate) from: Vec<String>,
    /// The number of structures that were found in `from`.
    library: usize,
    pub(crate) shape: Option<String>,
    forbid: Forbidden,
    preset: &'static str,
    search: LayoutSearch,
}

#[derive(Serialize)]
pub(crate) struct CompeteOptions {
    difficulty: Difficulty,
    game: Game,
    terrain: Terrain,
    records: Vec<Record>,
}

/// What one record asked for, and how many levels it got.
#[derive(Serialize)]
struct Record {
    asked: usize,
    made: usize,
    forbid: Forbidden,
    pigs: [usize; 2],
    minutes: f64,
}

#[derive(Serialize)]
struct CompositionSummary<'a, Options> {
    format: u32,
    options: &'a Options,
    seed: u64,
    asked: usize,
    count: usize,
    /// The seeded plays behind each level's `naive_win_rate`.
    naive_plays: usize,
    levels: &'a [LevelFigures],
}

/// One level's figures.
#[derive(Serialize)]
pub(crate) struct LevelFigures {
    name: String,
    blocks: usize,
    pigs: usize,
    tnt: usize,
    structures: usize,
    birds: usize,
    shots: usize,
    margin: f64,
    naive_win_rate: f64,
    pub(crate) on_target: bool,
    score: f64,
    heuristics: Score,
    discovery: Option<Discovery>,
}

impl Composer {
    /// Writes its levels as `drystone compose` does. It replaces only an earlier run's unedited
    /// results.
    ///
    /// # Errors
    /// If a file cannot be written, in which case the folder is as it was.
    pub fn write(&self, levels: &[Composition], folder: impl AsRef<Path>) -> Result<()> {
        self.collection(levels).write(Output::open(folder.as_ref(), "compose")?, LEVELS.as_ref())
    }

    pub(crate) fn collection<'a>(
        &'a self,
        levels: &'a [Composition],
    ) -> Collection<'a, ComposeOptions> {
        let Self { difficulty, game, terrain, search, .. } = *self;
        let options = ComposeOptions {
            difficulty,
            game,
            terrain,
            feature: self.feature.as_ref().map(|own| own.name().to_owned()),
            from: Vec::new(),
            library: levels.first().map_or(0, |level| level.unplayed.library),
            shape: self.shape.as_ref().map(|own| own.name().to_owned()),
            forbid: self.forbidden.clone(),
            preset: if self.is_papers() { "paper" } else { "default" },
            search,
        };
        Collection {
            title: format!("Composed levels: {difficulty}"),
            options,
            composer: self,
            asked: self.count,
            levels: levels.iter().collect(),
            outline: self.outline(),
        }
    }
}

impl Competition {
    /// Writes the levels of a run as `drystone compete --out` does, like [`Composer::write`].
    ///
    /// # Errors
    /// If a file cannot be written, in which case the folder is as it was.
    pub fn write(composer: &Composer, rounds: &[Round], folder: impl AsRef<Path>) -> Result<()> {
        let output = Output::open(folder.as_ref(), "compete")?;
        Self::collection(composer, rounds).write(output, LEVELS.as_ref())
    }

    pub(crate) fn collection<'a>(
        composer: &'a Composer,
        rounds: &'a [Round],
    ) -> Collection<'a, CompeteOptions> {
        let Composer { difficulty, game, terrain, .. } = *composer;
        let records = rounds.iter().map(Record::new).collect();
        Collection {
            title: format!("Competition levels: {difficulty}"),
            options: CompeteOptions { difficulty, game, terrain, records },
            composer,
            asked: rounds.iter().map(Round::asked).sum(),
            levels: rounds.iter().flat_map(Round::levels).collect(),
            outline: composer.outline(),
        }
    }
}

impl Record {
    fn new(round: &Round) -> Self {
        let demand = &round.demand;
        Self {
            asked: demand.levels,
            made: round.levels().len(),
            forbid: demand.forbidden.clone(),
            pigs: [*demand.pigs.start(), *demand.pigs.end()],
            minutes: demand.time.as_secs_f64() / 60.0,
        }
    }
}

impl<Options: Serialize> Collection<'_, Options> {
    /// Puts everything in place. The levels and their solutions go in `folder`.
    pub(crate) fn write(&self, output: Output, folder: &Path) -> Result<()> {
        let rows = self.rows();
        for (row, composition) in rows.iter().zip(&self.levels) {
            let path = folder.join(&row.name);
            output.write(path.with_extension("xml"), composition.level().to_xml())?;
            output.write(path.with_extension("solution.json"), composition.solution().to_json())?;
        }
        let summary = CompositionSummary {
            format: FORMAT,
            options: &self.options,
            seed: self.composer.seed,
            asked: self.asked,
            count: rows.len(),
            naive_plays: NAIVE_PLAYS,
            levels: &rows,
        };
        output.write_json("summary.json", &summary)?;
        output.write(
            "levels.csv",
            table::csv(LevelFigures::HEADER, rows.iter().map(LevelFigures::cells))?,
        )?;
        let tiles = rows.iter().zip(&self.levels).map(|(row, level)| {
            let tile = Tile::new(level.level(), row.caption());
            tile.over(&self.outline).with_shots(&level.flights)
        });
        gallery::write(&output, "", &gallery::draw(&self.title, tiles))?;
        output.write(REPORT, self.page(&rows).to_html())?;
        output.commit()
    }

    pub(crate) fn rows(&self) -> Vec<LevelFigures> {
        self.levels
            .iter()
            .enumerate()
            .map(|(index, level)| LevelFigures::new(index, level))
            .collect()
    }

    fn page(&self, rows: &[LevelFigures]) -> ReportPage {
        let entry = |(row, level): (&LevelFigures, &&Composition)| Entry {
            measures: row.measures(),
            note: row.note(),
            paths: level.flights.clone(),
            solution: Some(level.solution().to_json()),
            ..Entry::new(&row.name, level.level().clone())
        };
        let mean = |of: fn(&LevelFigures) -> f64| {
            rows.iter().map(of).sum::<f64>() / rows.len().max(1) as f64
        };
        let summary = [
            ("Levels", format!("{} of {}", rows.len(), self.asked)),
            ("Mean blocks", format!("{:.1}", mean(|row| row.blocks as f64))),
            ("Mean pigs", format!("{:.1}", mean(|row| row.pigs as f64))),
            ("Mean birds", format!("{:.1}", mean(|row| row.birds as f64))),
            ("Naive agent wins", format!("{:.0}%", 100.0 * mean(|row| row.naive_win_rate))),
        ];
        let section = Section {
            title: "Levels".into(),
            summary: summary.into_iter().map(|(name, value)| (name.into(), value)).collect(),
            outline: self.outline.to_vec(),
            shows_slingshot: true,
            entries: rows.iter().zip(&self.levels).map(entry).collect(),
            ..Section::default()
        };
        let subtitle = format!("For the {} game, seed {}", self.composer.game, self.composer.seed);
        ReportPage { title: self.title.clone(), subtitle, sections: vec![section] }
    }
}

impl LevelFigures {
    pub(crate) const HEADER: [&str; 11] = [
        "level",
        "blocks",
        "pigs",
        "tnt",
        "structures",
        "birds",
        "shots",
        "margin",
        "naive_win_rate",
        "score",
        "discovery",
    ];

    fn new(index: usize, composition: &Composition) -> Self {
        let (level, solution) = (composition.level(), composition.solution());
        Self {
            name: level_name(index),
            blocks: level.blocks().count(),
            pigs: level.pigs().count(),
            tnt: level.pieces.iter().filter(|piece| piece.kind == Kind::Tnt).count(),
            structures: composition.unplayed.structures,
            birds: level.birds.len(),
            shots: solution.shots.len(),
            margin: solution.margin.unwrap_or_default(),
            naive_win_rate: composition.naive_win_rate(),
            on_target: composition.is_on_target(),
            score: composition.score(),
            heuristics: composition.unplayed.score,
            discovery: composition.discovery().copied(),
        }
    }

    pub(crate) fn cells(&self) -> Vec<String> {
        let counts = [self.blocks, self.pigs, self.tnt, self.structures, self.birds, self.shots];
        let shares = [self.margin, self.naive_win_rate].map(|share| format!("{share:.2}"));
        let figures = counts.iter().map(usize::to_string).chain(shares);
        let rest =
            [self.score.to_string(), self.discovery.map_or("none", |found| found.name).into()];
        [self.name.clone()].into_iter().chain(figures).chain(rest).collect_vec()
    }

    fn caption(&self) -> String {
        let Self { name, blocks, pigs, .. } = self;
        let percent = 100.0 * self.naive_win_rate;
        let found = self.discovery.map_or(String::new(), |found| format!(", {}", found.name));
        format!("{name}: blocks {blocks}, pigs {pigs}, naive wins {percent:.0}%{found}")
    }

    fn note(&self) -> String {
        let found = self.discovery.map(|found| format!("To discover: {}", found.name));
        found
            .into_iter()
            .chain((!self.on_target).then(|| "Outside its difficulty".into()))
            .join(". ")
    }

    fn measures(&self) -> Vec<Measure> {
        vec![
            Measure::new("naive win rate", self.naive_win_rate, 2),
            Measure::new("blocks", self.blocks as f64, 0),
            Measure::new("pigs", self.pigs as f64, 0),
            Measure::new("birds", self.birds as f64, 0),
            Measure::new("margin", self.margin, 2),
            Measure::new("score", self.score, 0),
        ]
    }
}
