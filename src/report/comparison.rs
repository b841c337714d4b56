//! The files of `rate`: a table of every level, and a page that plots the sets side by side.

use std::path::{Path, PathBuf};

use itertools::Itertools;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use super::page::{Entry, Measure, ReportPage, Section};
use super::table;
use crate::error::Result;
use crate::game::Level;
use crate::output::{Output, REPORT};
use crate::play::Solution;
use crate::rate::{MEASURES, Rating};

/// Sets of rated levels, such as those of several generators, to write as `drystone rate --out` does.
///
/// ```no_run
/// use drystone::{Comparison, Control, Level, Rater};
///
/// let mut comparison = Comparison::new();
/// for (set, file) in [("ours", "ours/level-04.xml"), ("theirs", "theirs/level-04.xml")] {
///     let level = Level::read(file)?;
///     if let Some(rating) = Rater::new().rate(&level, &Control::new()) {
///         comparison.add(set, file, level, rating);
///     }
/// }
/// comparison.write("out/rated")?;
/// # Ok::<(), drystone::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Comparison {
    levels: Vec<RatedLevel>,
}

/// One line of the table.
#[derive(Debug, Clone)]
pub(crate) struct RatedLevel {
    pub(crate) set: String,
    pub(crate) file: PathBuf,
    pub(crate) level: Level,
    pub(crate) rating: Rating,
}

impl Comparison {
    /// One with no level.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a level to the set of this name. Sets are shown in the order of their first levels.
    pub fn add(&mut self, set: &str, file: impl Into<PathBuf>, level: Level, rating: Rating) {
        self.levels.push(RatedLevel { set: set.to_owned(), file: file.into(), level, rating });
    }

    /// Writes `ratings.csv` and `report.html`, and gives the path of the page.
    ///
    /// # Errors
    /// If a file cannot be written, in which case the folder is as it was.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<PathBuf> {
        self.write_to(Output::open(folder.as_ref(), "rate")?)
    }

    pub(crate) fn write_to(&self, output: Output) -> Result<PathBuf> {
        let header = RatedLevel::FIELDS.into_iter().chain(MEASURES.iter().map(|it| it.name));
        let cell = |(_, value): (_, Value)| match value {
            Value::Null => String::new(),
            Value::String(text) => text,
            other => other.to_string(),
        };
        let rows = self.levels.iter().map(|level| level.fields().map(cell));
        output.write("ratings.csv", table::csv(header, rows)?)?;
        let meanings = MEASURES.iter().map(|metric| (metric.name, metric.meaning)).collect_vec();
        output.write(REPORT, self.page().to_html_with_range(&meanings))?;
        let report = output.dir().join(REPORT);
        output.commit().map(|()| report)
    }

    fn page(&self) -> ReportPage {
        let section = |set: &String| {
            let levels = self.levels.iter().filter(|level| level.set == *set).collect_vec();
            Section {
                title: set.clone(),
                summary: summary(&levels),
                shows_slingshot: true,
                entries: levels.iter().map(|level| level.entry()).collect(),
                ..Section::default()
            }
        };
        let games = self.levels.iter().map(|rated| rated.level.game().name()).unique().join(", ");
        ReportPage {
            title: "Rated levels".into(),
            subtitle: format!("As played in: {games}"),
            sections: self.levels.iter().map(|level| &level.set).unique().map(section).collect(),
        }
    }
}

fn summary(levels: &[&RatedLevel]) -> Vec<(String, String)> {
    let ratings = || levels.iter().map(|level| &level.rating);
    let rates = ratings().filter_map(|rating| rating.naive_win_rate).collect_vec();
    let mean = match rates.len() {
        0 => "none".to_owned(),
        count => format!("{:.2}", rates.iter().sum::<f64>() / count as f64),
    };
    let lines = [
        ("levels", levels.len().to_string()),
        ("stand", ratings().filter(|rating| rating.stands).count().to_string()),
        ("won", ratings().filter(|rating| rating.solution.is_some()).count().to_string()),
        ("naive win rate", mean),
    ];
    lines.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
}

impl RatedLevel {
    /// What comes before the measures.
    const FIELDS: [&str; 6] = ["file", "set", "game", "stands", "won", "difficulty"];

    fn fields(&self) -> impl Iterator<Item = (&'static str, Value)> {
        let Self { set, file, level, rating } = self;
        let own = [
            json!(file.to_string_lossy()),
            json!(set),
            json!(level.game()),
            json!(rating.stands),
            json!(rating.solution.is_some()),
            json!(rating.difficulty),
        ];
        let measures = MEASURES.iter().map(|metric| match metric.value(level, rating) {
            Some(count) if metric.decimals == 0 => (metric.name, json!(count as i64)),
            value => (metric.name, json!(value)),
        });
        Self::FIELDS.into_iter().zip(own).chain(measures)
    }

    fn entry(&self) -> Entry {
        let Self { file, level, rating, .. } = self;
        let measures = MEASURES.iter().map(|metric| {
            let value = metric.value(level, rating).unwrap_or(f64::NAN);
            Measure::new(metric.name, value, metric.decimals)
        });
        let verdict = rating.difficulty.map_or("no win found".into(), |it| it.to_string());
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        Entry {
            measures: measures.collect(),
            note: format!(
                "{}: {verdict}{}",
                file.display(),
                if rating.stands { "" } else { ", falls" }
            ),
            solution: rating.solution.as_ref().map(Solution::to_json),
            ..Entry::new(name, level.clone())
        }
    }
}

/// A line of `--json`: the fields of the CSV, in its order.
impl Serialize for RatedLevel {
    fn serialize<S: Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        let mut map = out.serialize_map(None)?;
        self.fields().try_for_each(|(name, value)| map.serialize_entry(name, &value))?;
        map.end()
    }
}
