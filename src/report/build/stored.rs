//! Reads rows back from a folder that a build wrote, in any release.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::notation::parse_row;
use crate::builder::options::{Options, Recipe};
use crate::builder::{Block, Builder, Kept, RowId};
use crate::error::{Error, Result};
use crate::game::Point;
use crate::silhouette::Silhouette;
use crate::silhouette::spans::milli;
use crate::text::{Source, Table};

/// The file that holds the shape of a section's build.
pub(super) const SILHOUETTE: &str = "silhouette.toml";

/// The folder of one section size, with what its `summary.json` says of the build.
#[derive(Deserialize)]
pub(crate) struct Stored {
    #[serde(skip)]
    folder: PathBuf,
    silhouette: String,
    pub(super) origin: Point,
    pub(crate) options: Options,
    /// The columns that were clustered. Releases without it had another default for `--vectors`.
    vector: Option<Vec<String>>,
}

impl Builder {
    /// With every option of the build in a folder such as `out/tower/section-0.15`, to suit
    /// the rows that [`Kept::read`] takes from it.
    ///
    /// # Errors
    /// If it is no such folder.
    pub fn read(folder: impl AsRef<Path>) -> Result<Self> {
        Ok(Self::with(Stored::open(folder.as_ref())?.options))
    }
}

impl Kept {
    /// The rows with these ids and all under them, from the folder of one section size, such as
    /// `out/tower/section-0.15`.
    ///
    /// # Errors
    /// If it is no such folder, or has no such row.
    pub fn read(folder: impl AsRef<Path>, ids: &[impl AsRef<str>]) -> Result<Self> {
        Stored::open(folder.as_ref())?.keep(ids)
    }
}

impl Stored {
    pub(crate) fn open(folder: &Path) -> Result<Self> {
        let summary = folder.join("summary.json");
        if !summary.is_file() || !folder.join("rows").is_dir() {
            let error =
                Error::new("this is not the folder of one section size of a build").in_file(folder);
            return Err(error.with_remedy(
                "give the folder that holds summary.json and rows, such as out/tower/section-0.15",
            ));
        }
        let mut stored = Self { folder: folder.to_owned(), ..Source::read(&summary)?.json()? };
        let recipe = &mut stored.options.recipe;
        if stored.vector.is_none() && recipe.vectors != Recipe::THESIS.vectors {
            recipe.vectors = Recipe::DEFAULT.vectors;
        }
        Ok(stored)
    }

    pub(crate) fn keep(&self, ids: &[impl AsRef<str>]) -> Result<Kept> {
        let mut tables = HashMap::new();
        let kept = Kept::gather(ids, |id| {
            let table = match tables.entry(id.layer) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(self.table_of(id)?),
            };
            self.row(table, id)
        })?;
        let file = self.folder.join(SILHOUETTE);
        let shape = file.is_file().then(|| Silhouette::read(&file)).transpose()?;
        Ok(Kept { shape: shape.map(|shape| shape.with_name(&self.silhouette)), ..kept })
    }

    fn table_of(&self, id: RowId) -> Result<Table> {
        let file = self.folder.join("rows").join(format!("row-{:02}.csv", id.layer + 1));
        if file.is_file() { Table::read(&file) } else { Err(no_such_row(id).in_file(&self.folder)) }
    }

    fn row(&self, table: &Table, id: RowId) -> Result<(Option<RowId>, Vec<Block>)> {
        let column = |name: &str| {
            table
                .column(name)
                .ok_or_else(|| table.source().error(format!("it has no `{name}` column")))
        };
        let ids = column("id")?;
        let row = table
            .rows()
            .iter()
            .find(|row| row.cell(ids).parse().is_ok_and(|found: RowId| found == id));
        let row = row.ok_or_else(|| no_such_row(id).in_file(&self.folder))?;
        // R writes NA for an empty cell.
        let text = |column: usize| {
            Some(row.cell(column))
                .filter(|cell| !cell.eq_ignore_ascii_case("na"))
                .unwrap_or_default()
        };
        let (blocks, ledges) = (text(column("blocks")?), table.column("ledges").map_or("", text));
        let bottom = milli(table.number(row, column("bottom")?)?.clamp(-1.0, 100.0));
        let blocks = parse_row(blocks, ledges, bottom, self.options.game).map_err(|word| {
            table.error(row, format!("`{}` is neither a block nor a ledge", word.escape_debug()))
        })?;
        if blocks.is_empty() {
            return Err(table.error(row, "this row has no blocks"));
        }
        let parent = Some(text(column("parent")?))
            .filter(|cell| !cell.is_empty())
            .map(str::parse)
            .transpose();
        Ok((parent.map_err(|error| table.place(row, error))?, blocks))
    }
}

fn no_such_row(id: RowId) -> Error {
    Error::new(format!("this build has no row {id}"))
        .with_remedy("take an id from the first column of a file in its `rows` folder")
}
