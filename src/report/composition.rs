//! The files of `compose` and `compete`: levels, solutions, summary, table, gallery and page.

use std::path::Path;

use itertools::Itertools;
use serde::Serialize;

use super::gallery::{self, Tile};
use super::page::{Entry, Measure, Page, Section};
use super::{replay, table};
use crate::compose::{Composition, FRESH_PLAYS, Score};
use crate::error::Result;
use crate::game::{Kind, Point};
use crate::output::{Output, level_name};

/// The version of summary.json.
const FORMAT: u32 = 1;

/// A composed level, with the flights of its solution.
pub(crate) struct Shown {
    composition: Composition,
    flights: Vec<Vec<Point>>,
}

/// The levels of a run, in the order that they are numbered.
pub(crate) struct Collection<'a, Options> {
    pub(crate) title: String,
    pub(crate) subtitle: String,
    /// Whatever made the levels what they are, for the summary.
    pub(crate) options: Options,
    pub(crate) seed: u64,
    pub(crate) asked: usize,
    pub(crate) levels: &'a [Shown],
    pub(crate) outline: &'a [Vec<Point>],
}

#[derive(Serialize)]
struct Summary<'a, Options> {
    format: u32,
    options: &'a Options,
    seed: u64,
    asked: usize,
    count: usize,
    /// The seeded plays behind each level's `naive_win_rate`.
    naive_plays: u64,
    levels: &'a [Row],
}

/// One level's figures.
#[derive(Serialize)]
pub(crate) struct Row {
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
}

impl Shown {
    pub(crate) fn new(composition: Composition) -> Self {
        Self { flights: replay::flights(&composition.level, &composition.solution), composition }
    }
}

impl<Options: Serialize> Collection<'_, Options> {
    /// Stages everything. The levels and their solutions go in `folder`.
    pub(crate) fn write(&self, output: &Output, folder: &Path) -> Result<()> {
        let rows = self.rows();
        for (row, Shown { composition, .. }) in rows.iter().zip(self.levels) {
            let path = folder.join(&row.name);
            output.write(path.with_extension("xml"), composition.level.to_xml())?;
            output.write(path.with_extension("solution.json"), composition.solution.to_json())?;
        }
        let Self { options, seed, asked, .. } = self;
        let (seed, asked, count) = (*seed, *asked, rows.len());
        let summary = Summary {
            format: FORMAT,
            options,
            seed,
            asked,
            count,
            naive_plays: FRESH_PLAYS,
            levels: &rows,
        };
        output.write_json("summary.json", &summary)?;
        output.write("levels.csv", table::csv(Row::HEADER, rows.iter().map(Row::cells))?)?;
        let tiles = rows.iter().zip(self.levels).map(|(row, shown)| {
            let tile = Tile::new(&shown.composition.level, row.caption());
            tile.over(self.outline).with_shots(&shown.flights)
        });
        gallery::write(output, "", &gallery::draw(&self.title, tiles))?;
        output.write("report.html", self.page(&rows).to_html())
    }

    pub(crate) fn rows(&self) -> Vec<Row> {
        self.levels.iter().enumerate().map(|(index, shown)| Row::new(index, shown)).collect()
    }

    fn page(&self, rows: &[Row]) -> Page {
        let entry = |(row, shown): (&Row, &Shown)| Entry {
            measures: row.measures(),
            note: if row.on_target { String::new() } else { "Outside its difficulty".into() },
            paths: shown.flights.clone(),
            solution: Some(shown.composition.solution.to_json()),
            ..Entry::new(&row.name, shown.composition.level.clone())
        };
        let mean =
            |of: fn(&Row) -> f64| rows.iter().map(of).sum::<f64>() / rows.len().max(1) as f64;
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
            entries: rows.iter().zip(self.levels).map(entry).collect(),
            ..Section::default()
        };
        Page { title: self.title.clone(), subtitle: self.subtitle.clone(), sections: vec![section] }
    }
}

impl Row {
    pub(crate) const HEADER: [&str; 10] = [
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
    ];

    fn new(index: usize, Shown { composition, .. }: &Shown) -> Self {
        let Composition { level, solution, .. } = composition;
        Self {
            name: level_name(index),
            blocks: level.blocks().count(),
            pigs: level.pigs().count(),
            tnt: level.pieces.iter().filter(|piece| piece.kind == Kind::Tnt).count(),
            structures: composition.structures,
            birds: level.birds.len(),
            shots: solution.shots.len(),
            margin: solution.margin.unwrap_or_default(),
            naive_win_rate: composition.naive_win_rate,
            on_target: composition.on_target,
            score: composition.score.total(),
            heuristics: composition.score,
        }
    }

    pub(crate) fn cells(&self) -> Vec<String> {
        let counts = [self.blocks, self.pigs, self.tnt, self.structures, self.birds, self.shots];
        let shares = [self.margin, self.naive_win_rate].map(|share| format!("{share:.2}"));
        let figures = counts.iter().map(usize::to_string).chain(shares);
        [self.name.clone()].into_iter().chain(figures).chain([self.score.to_string()]).collect_vec()
    }

    fn caption(&self) -> String {
        let Self { name, blocks, pigs, .. } = self;
        let percent = 100.0 * self.naive_win_rate;
        format!("{name}: blocks {blocks}, pigs {pigs}, naive wins {percent:.0}%")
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
