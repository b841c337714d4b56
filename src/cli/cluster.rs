//! `drystone cluster`

use std::path::PathBuf;

use super::values::choices;
use super::{Outcome, terminal};
use crate::cluster::{ClusterPlan, Clustering, KRange, Pruning, VectorFile};
use crate::error::Result;

choices!(Pruning {
    Medoids = "medoids": "k-medoids: swap medoids while that brings the members nearer",
    Means = "means": "k-means, then the member nearest each centroid, as in the thesis",
    Random = "random": "As many as k-medoids would keep, drawn at random: a control",
});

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
    pruning: Option<Pruning>,

    /// The seed of the first guess [default: the file's, or 0]
    #[arg(long)]
    seed: Option<u64>,
}

impl Args {
    pub(super) fn run(self) -> Result<Outcome> {
        let file = VectorFile::read(&self.rows)?;
        let own = file.plan();
        let plan = ClusterPlan {
            pruning: self.pruning.unwrap_or(own.pruning),
            k: self.k.unwrap_or(own.k),
            seed: self.seed.unwrap_or(own.seed),
            ..own
        };
        let clustering = plan.cluster(file.vectors()).map_err(|error| error.in_file(&self.rows))?;
        let (rows, numbers) = file.vectors().dim();
        if self.k.is_some_and(|k| clustering.k() < k.min) {
            terminal::warn(format_args!(
                "{rows} rows make no more than {} clusters",
                clustering.k()
            ));
        }
        if rows > 1 && clustering.k() == rows {
            terminal::warn(
                "every row is alone in its cluster, so the scores say nothing; try a smaller `--k`",
            );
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
        &clustering.k_scores().iter().map(line).collect::<Vec<_>>(),
    );
}

fn print_clusters(clustering: &Clustering, file: &VectorFile) {
    let line = |(cluster, &medoid): (usize, &usize)| {
        vec![
            (cluster + 1).to_string(),
            clustering.size(cluster).to_string(),
            format!("{:.4}", clustering.cluster_score(cluster)),
            file.ids()[medoid].clone(),
        ]
    };
    let lines: Vec<_> = clustering.medoids().iter().enumerate().map(line).collect();
    terminal::table(&["cluster", "size", "silhouette score", "medoid"], &lines);
}
