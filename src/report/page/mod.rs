//! report.html: one file that works offline, and draws itself from the data inside it.
//!
//! All positions are in the levels' own coordinates, with the ground at `GROUND_Y`.

mod data;

use serde::Serialize;

use super::picture::escape;
use crate::game::{Level, Piece, Point};

const SCRIPTS: [&str; 8] = [
    include_str!("dom.js"),
    include_str!("scene.js"),
    include_str!("terms.js"),
    include_str!("charts.js"),
    include_str!("tree.js"),
    include_str!("explorer.js"),
    include_str!("range.js"),
    include_str!("gallery.js"),
];

/// What a run made.
#[derive(Debug, Clone, Default)]
pub(crate) struct ReportPage {
    pub(crate) title: String,
    /// A line under the title, such as the options and the seed.
    pub(crate) subtitle: String,
    pub(crate) sections: Vec<Section>,
}

/// One set of levels: for `build`, those of one section size.
#[derive(Debug, Clone, Default)]
pub(crate) struct Section {
    pub(crate) title: String,
    /// Names and values, shown beside those of the other sections.
    pub(crate) summary: Vec<(String, String)>,
    /// The rings of the silhouette to draw behind each level, if there is one.
    pub(crate) outline: Vec<Vec<Point>>,
    /// Whether pictures reach left as far as the slingshot and the birds.
    pub(crate) shows_slingshot: bool,
    pub(crate) entries: Vec<Entry>,
    pub(crate) figures: Vec<Figure>,
    /// With none, the page has no explorer.
    pub(crate) clusterings: Vec<ShownLayer>,
    /// The folder beside the page that holds those clusterings.
    pub(crate) folder: String,
}

/// A level of the gallery. It downloads as `<name>.xml`.
#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) level: Level,
    /// The gallery sorts by each of these.
    pub(crate) measures: Vec<Measure>,
    /// The gallery groups levels by this, if they have it.
    pub(crate) style: String,
    /// A few words under the measures.
    pub(crate) note: String,
    /// The flights of its solution.
    pub(crate) paths: Vec<Vec<Point>>,
    /// Its solution as JSON, which downloads as `<name>.solution.json`.
    pub(crate) solution: Option<String>,
    /// The ids of the candidates that it is made of, from the ground up.
    pub(crate) rows: Vec<String>,
}

/// A named number.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Measure {
    name: &'static str,
    value: f64,
    decimals: u8,
}

/// A picture of the caller's own, such as a fitness plot.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Figure {
    pub(crate) caption: String,
    /// A whole SVG file.
    pub(crate) svg: String,
}

/// The rows that the search could have laid at one step, in their clusters.
#[derive(Debug, Clone, Default)]
pub(crate) struct ShownLayer {
    /// The stem of its CSV file, such as `row-01`.
    pub(crate) name: String,
    /// The pass of the search that it is in.
    pub(crate) pass: usize,
    /// A remark, such as how many rows the candidates were drawn from.
    pub(crate) note: String,
    pub(crate) candidates: Vec<ShownRow>,
    /// Each cluster in plain words.
    pub(crate) kinds: Vec<String>,
    pub(crate) scores: Vec<KScore>,
}

/// One possible row.
#[derive(Debug, Clone, Default)]
pub(crate) struct ShownRow {
    /// Unique within its section.
    pub(crate) id: String,
    /// The candidate that it lies on, unless it is on the ground.
    pub(crate) parent: Option<String>,
    /// The one that its chain laid before it, in any limb.
    pub(crate) previous: Option<String>,
    pub(crate) blocks: Vec<Piece>,
    /// Shown as it is, so number clusters as the CSV does.
    pub(crate) cluster: usize,
    pub(crate) is_medoid: bool,
    /// Its own silhouette score.
    pub(crate) score: f64,
}

/// The mean silhouette score of one number of clusters.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct KScore {
    pub(crate) k: usize,
    pub(crate) score: f64,
    pub(crate) chosen: bool,
}

impl ReportPage {
    pub(crate) fn to_html(&self) -> String {
        self.html_with("")
    }

    /// With plots of the sections' expressive range. `meanings` names and explains each measure.
    pub(crate) fn to_html_with_range(&self, meanings: &[(&str, &str)]) -> String {
        let meanings = escape(&serde_json::json!(meanings).to_string());
        self.html_with(&format!(include_str!("range.html"), meanings = meanings))
    }

    fn html_with(&self, range: &str) -> String {
        format!(
            include_str!("page.html"),
            title = escape(&self.title),
            subtitle = escape(&self.subtitle),
            range = range,
            style = include_str!("page.css"),
            // With no `<` in it, no text in the data can end its element.
            data = data::json(&self.sections).replace('<', "\\u003c"),
            script = SCRIPTS.concat(),
        )
    }
}

impl Entry {
    /// A level with no measures, solution or rows.
    pub(crate) fn new(name: impl Into<String>, level: Level) -> Self {
        Self {
            name: name.into(),
            level,
            measures: Vec::new(),
            style: String::new(),
            note: String::new(),
            paths: Vec::new(),
            solution: None,
            rows: Vec::new(),
        }
    }
}

impl Measure {
    /// A value that is shown to this many decimals.
    pub(crate) fn new(name: &'static str, value: f64, decimals: u8) -> Self {
        Self { name, value, decimals }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{BlockType, Kind, Material};

    #[test]
    fn markup_in_names_stays_text() {
        let name = "</script><!--<img src=x>{script}";
        let entries = vec![Entry::new(name, Level::new(Vec::new(), Vec::new()))];
        let sections = vec![Section { title: name.into(), entries, ..Section::default() }];
        let html = ReportPage { title: name.into(), subtitle: name.into(), sections }.to_html();
        assert_eq!(html.matches("</script>").count(), 2);
        assert!(!html.contains("<img") && !html.contains("<!--"));
        let data = html.split_once("id=\"data\">").unwrap().1.split_once("</script>").unwrap().0;
        let data: serde_json::Value = serde_json::from_str(data).unwrap();
        assert_eq!(data["sections"][0]["entries"][0]["name"], name);
    }

    #[test]
    fn ten_thousand_candidates_take_under_a_megabyte() {
        let candidate = |row: usize, index: usize| {
            let block = |place: usize| {
                let kind = Kind::Block(BlockType::ALL[(index + place * row) % 8], Material::Wood);
                Piece::new(
                    kind,
                    0.15 * (5 * place + (index * place) % 4) as f64,
                    0.235 * row as f64,
                )
            };
            let (id, blocks) = (format!("{row}-{index}"), (0..12).map(block).collect());
            ShownRow {
                parent: Some(id.clone()),
                id,
                blocks,
                score: 1.0 / 3.0,
                ..ShownRow::default()
            }
        };
        let clustering = |row| ShownLayer {
            candidates: (0..250).map(|index| candidate(row, index)).collect(),
            ..ShownLayer::default()
        };
        let sections =
            vec![Section { clusterings: (0..40).map(clustering).collect(), ..Section::default() }];
        let html = ReportPage { sections, ..ReportPage::default() }.to_html();
        assert!(html.contains("\"39-249\"") && html.len() < 1_000_000);
    }
}
