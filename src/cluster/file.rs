//! Vectors from a CSV file: one that `build` wrote, or bare numbers as in the thesis.

use std::path::Path;

use clap::ValueEnum;
use itertools::Itertools;
use ndarray::Array2;

use super::{KRange, MAX_VECTORS, Method, Plan};
use crate::error::Result;
use crate::text::{Row, Table};

/// Distances are single precision, and their squares must stay finite.
const LARGEST_NUMBER: f64 = 1e12;
/// Columns that describe a row, in a file whose vector columns have names of the user's own.
const LABELS: [&str; 7] = ["id", "name", "parent", "blocks", "cluster", "is_medoid", "score"];

pub(crate) struct VectorFile {
    /// Each vector's id, or else its number.
    pub(crate) ids: Vec<String>,
    pub(crate) vectors: Array2<f32>,
    /// How the file says it was clustered.
    pub(crate) plan: Plan,
}

impl VectorFile {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let table = Table::read(path)?;
        if table.rows().len() > MAX_VECTORS {
            let cause =
                format!("its {} rows are over the limit of {MAX_VECTORS}", table.rows().len());
            return Err(table.source().error(cause).with_remedy("cluster a sample of them"));
        }
        let id = table.column("id").or_else(|| table.column("name"));
        let name = |(index, row): (usize, &Row)| {
            id.map_or_else(|| format!("row {}", index + 1), |id| row.cell(id).to_owned())
        };
        let mut rows: Vec<(String, &Row)> =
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
        return Ok((0..table.rows().iter().map(Row::width).max().unwrap_or(0)).collect());
    };
    let is_section = |name: &String| {
        let number = name.strip_prefix('s').and_then(|rest| rest.split_once('_'));
        number.is_some_and(|(number, _)| number.parse::<usize>().is_ok())
    };
    let mut columns: Vec<usize> = header.iter().positions(is_section).collect();
    if columns.is_empty() {
        columns = header
            .iter()
            .positions(|name| !name.is_empty() && !LABELS.contains(&name.as_str()))
            .collect();
    }
    if columns.is_empty() {
        return Err(table
            .source()
            .error("no column holds a vector")
            .with_remedy("give a file from a build's `rows` folder, or bare numbers"));
    }
    if table.column("rows_clustered").or(table.column("coping_added")).is_some() {
        return Err(table
            .source()
            .error("this is a build's summary, not its rows")
            .with_remedy("give a file such as rows/row-01.csv"));
    }
    Ok(columns)
}

fn coordinate(table: &Table, row: &Row, column: usize) -> Result<f32> {
    let number = table.number(row, column)?;
    if number.abs() > LARGEST_NUMBER {
        return Err(table.error(row, format!("{number:e} is over the limit of {LARGEST_NUMBER:e}")));
    }
    Ok(number as f32)
}

fn plan(table: &Table) -> Result<Plan> {
    let row = &table.rows()[0];
    let number = |name: &str, usual: f64| {
        table.column(name).map_or(Ok(usual), |column| table.number(row, column))
    };
    let k: Result<KRange> =
        format!("{}..{}", number("k_min", 2.0)?, number("k_max", 10.0)?).parse();
    let method = table
        .column("pruning")
        .map_or(Ok(Method::Medoids), |column| Method::from_str(row.cell(column), true));
    Ok(Plan {
        method: method
            .map_err(|_| table.error(row, "`pruning` is none of medoids, means and random"))?,
        k: k.map_err(|error| table.error(row, error.cause()))?,
        seed: number("cluster_seed", 0.0)? as u64,
    })
}
