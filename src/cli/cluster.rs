//! `drystone cluster`

use std::path::PathBuf;

use super::{Outcome, terminal};
use crate::cluster::{Clustering, KRange, Method, Plan, VectorFile};
use crate::error::Result;

/// Cluster a row CSV again, and print the scores, sizes and medoids
///
/// With no options, a file that `build` wrote gives that build's k and medoids. A file of bare
/// numbers, a vector a line, is read too.
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  drystone cluster out/tower/section-0.15/rows/row-05.csv --k 2..12"
)]
pub(super) struct Args {
    /// A row CSV
    #[arg(value_name = "ROWS.csv")]
    rows: PathBuf,

    /// The number of clusters, or the range to choose it from [default: the file's, or 2..10]
    #[arg(long, value_name = "N|MIN..MAX")]
    k: Option<KRange>,

    /// How the medoids are found [default: the file's, or medoids]
    #[arg(long, value_enum)]
    pruning: Option<Method>,

    /// The seed of the first guess [default: the file's, or 0]
    #[arg(long)]
    seed: Option<u64>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let file = VectorFile::read(&self.rows)?;
        let plan = Plan {
            method: self.pruning.unwrap_or(file.plan.method),
            k: self.k.unwrap_or(file.plan.k),
            seed: self.seed.unwrap_or(file.plan.seed),
        };
        let clustering =
            plan.cluster(file.vectors.view()).map_err(|error| error.in_file(&self.rows))?;
        let (rows, numbers) = file.vectors.dim();
        if self.k.is_some_and(|k| clustering.k() < k.min) {
            terminal::warn(format_args!(
                "{rows} rows make no more than {} clusters",
                clustering.k()
            ));
        }
        terminal::say(format_args!("{rows} rows of {numbers} numbers; k = {}\n", clustering.k()));
        print_scores(&clustering);
        terminal::say("");
        print_clusters(&clustering, &file);
        Ok(Outcome::Done)
    }
}

fn print_scores(clustering: &Clustering) {
    let line = |&(k, score): &(usize, f32)| {
        vec![
            k.to_string(),
            format!("{score:.4}"),
            if k == clustering.k() { "yes" } else { "no" }.to_owned(),
        ]
    };
    terminal::table(
        &["k", "silhouette score", "chosen"],
        &clustering.k_scores.iter().map(line).collect::<Vec<_>>(),
    );
}

fn print_clusters(clustering: &Clustering, file: &VectorFile) {
    let line = |(cluster, &medoid): (usize, &usize)| {
        let members = clustering
            .labels
            .iter()
            .zip(&clustering.scores)
            .filter(|(label, _)| **label == cluster);
        let scores: Vec<f32> = members.map(|(_, &score)| score).collect();
        let mean = scores.iter().sum::<f32>() / scores.len() as f32;
        vec![
            (cluster + 1).to_string(),
            scores.len().to_string(),
            format!("{mean:.4}"),
            file.ids[medoid].clone(),
        ]
    };
    let lines: Vec<_> = clustering.medoids.iter().enumerate().map(line).collect();
    terminal::table(&["cluster", "size", "silhouette score", "medoid"], &lines);
}
