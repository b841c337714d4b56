//! Vectors from a CSV file: one that `build` wrote, or bare numbers as in the thesis.

use std::path::Path;

use itertools::Itertools;
use ndarray::{Array2, ArrayView2};

use super::plan::{ClusterPlan, KRange, MAX_VECTORS, Pruning};
use crate::error::Result;
use crate::text::{Table, TableRow};

/// Distances are single precision, and their squares must stay finite.
const LARGEST_NUMBER: f64 = 1e12;
/// Columns that describe a row, in a file whose vector columns have names of the user's own.
const LABELS: [&str; 7] = ["id", "name", "parent", "blocks", "cluster", "is_medoid", "score"];

/// The vectors of a CSV file: a build's row CSV, or bare numbers with a vector a line.
#[derive(Debug, Clone)]
pub struct VectorFile {
    ids: Vec<String>,
    vectors: Array2<f32>,
    plan: ClusterPlan,
}

impl VectorFile {
    /// Each vector's id, or else its line's number, as `row 3`.
    pub fn ids(&self) -> &[String] {
        &self.ids
    }

    /// A line for each id.
    pub fn vectors(&self) -> ArrayView2<'_, f32> {
        self.vectors.view()
    }

    /// How the file says it was clustered, or else the default plan.
    pub fn plan(&self) -> ClusterPlan {
        self.plan
    }

    /// Reads a file in any usual encoding, separator and order of lines.
    ///
    /// # Errors
    /// If it cannot be read, holds no vectors, or holds more than 5,000.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let table = Table::read(path)?;
        if table.rows().len() > MAX_VECTORS {
            let cause =
                format!("its {} rows are over the limit of {MAX_VECTORS}", table.rows().len());
            return Err(table.source().error(cause).with_remedy("cluster a sample of them"));
        }
        let id = table.column("id").or_else(|| table.column("name"));
        let name = |(index, row): (usize, &TableRow)| {
            id.map_or_else(|| format!("row {}", index + 1), |id| row.cell(id).to_owned())
        };
        let mut rows: Vec<(String, &TableRow)> =
            table.rows().iter().enumerate().map(name).zip(table.rows()).collect();
        // The result depends on the order, which sorting in a spreadsheet must not change.
        rows.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
        let columns = vector_columns(&table)?;
        let mut vectors = Array2::zeros((rows.len(), columns.len()));
        for ((_, row), mut vector) in rows.iter().zip(vectors.rows_mut()) {
            for (&column, number) in columns.iter().zip(&mut vector) {
                *number = coordinate(&table, row, column)?;
            }
        }
        Ok(Self { ids: rows.into_iter().map(|(id, _)| id).collect(), vectors, plan: plan(&table)? })
    }
}

fn vector_columns(table: &Table) -> Result<Vec<usize>> {
    let Some(header) = table.header() else {
        return Ok((0..table.rows().iter().map(TableRow::width).max().unwrap_or(0)).collect());
    };
    let is_section = |name: &String| {
        let number = name.strip_prefix('s').and_then(|rest| rest.split_once('_'));
        number.is_some_and(|(number, _)| number.parse::<usize>().is_ok())
    };
    let is_of_row = |name: &String| {
        (name.starts_with("mix_") || name.starts_with("kind_"))
            && table.column("is_medoid").is_some()
    };
    let mut columns: Vec<usize> = header.iter().positions(is_of_row).collect();
    if columns.is_empty() {
        columns = header.iter().positions(is_section).collect();
    }
    if !columns.is_empty() {
        return Ok(columns);
    }
    columns.extend(
        header.iter().positions(|name| !name.is_empty() && !LABELS.contains(&name.as_str())),
    );
    if columns.is_empty() {
        return Err(table
            .source()
            .error("no column holds a vector")
            .with_remedy("give a file from a build's `rows` folder, or bare numbers"));
    }
    if ["rows_clustered", "coping_added", "levels"].iter().any(|name| table.column(name).is_some())
    {
        return Err(table
            .source()
            .error("this is a build's summary, not its rows")
            .with_remedy("give a file such as rows/row-01.csv"));
    }
    Ok(columns)
}

fn coordinate(table: &Table, row: &TableRow, column: usize) -> Result<f32> {
    let number = table.number(row, column)?;
    if number.abs() > LARGEST_NUMBER {
        return Err(table.error(row, format!("{number:e} is over the limit of {LARGEST_NUMBER:e}")));
    }
    Ok(number as f32)
}

fn plan(table: &Table) -> Result<ClusterPlan> {
    let (row, usual) = (&table.rows()[0], ClusterPlan::new());
    let number = |name: &str, usual: f64| {
        table.column(name).map_or(Ok(usual), |column| table.number(row, column))
    };
    let k: Result<KRange> = format!(
        "{}..{}",
        number("k_min", usual.k.min as f64)?,
        number("k_max", usual.k.max as f64)?
    )
    .parse();
    let named = |column: usize| {
        let all = [Pruning::Medoids, Pruning::Means, Pruning::Random];
        all.into_iter().find(|pruning| pruning.to_string().eq_ignore_ascii_case(row.cell(column)))
    };
    let pruning = table.column("pruning").map_or(Some(usual.pruning), named);
    // A build that did not record its steps of k-means took one.
    let steps = if table.column("cluster_seed").is_some() { 1 } else { usual.steps };
    Ok(ClusterPlan {
        pruning: pruning
            .ok_or_else(|| table.error(row, "`pruning` is none of medoids, means and random"))?,
        k: k.map_err(|error| table.error(row, error.cause()))?,
        seed: number("cluster_seed", 0.0)? as u64,
        steps: (number("k_means_steps", steps as f64)? as u64).clamp(1, usual.steps),
    })
}
