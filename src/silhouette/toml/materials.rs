//! The `[materials]` table.

use std::sync::Arc;

use super::node::{KnownTable, Node};
use crate::error::Result;
use crate::game::Bounds;
use crate::silhouette::colours::{Colours, LETTERS};
use crate::silhouette::grid::Grid;

/// In letters.
const MAX_SIDE: usize = 500;

pub(super) fn fields(node: Node) -> Result<KnownTable> {
    node.table(&["box", "rows"], "a [materials] table")
}

/// Rows of letters, stretched over their `box` or else over the shape's.
pub(super) fn read(node: Node, shape: Bounds) -> Result<Colours> {
    const ROWS: &str =
        "rows = [\"iiii\", \"wwww\", \"ssss\"], from the top: w is wood, i is ice, s is stone";
    let table = fields(node)?;
    let row = |node: Node| {
        let cell = |letter: char| match LETTERS
            .iter()
            .find(|known| known.1 == letter.to_ascii_lowercase())
        {
            Some(&(material, _)) => Ok(Some(material)),
            None if matches!(letter, '.' | ' ') => Ok(None),
            None => Err(node.error(format!("{letter:?} is no material"), format!("write {ROWS}"))),
        };
        node.value
            .get_ref()
            .as_str()
            .ok_or_else(|| node.expected(ROWS))?
            .chars()
            .map(cell)
            .collect()
    };
    let rows = table.get("rows").map_or(Ok(Vec::new()), |rows| rows.list(ROWS))?;
    let rows: Vec<Vec<_>> = rows.into_iter().map(row).collect::<Result<_>>()?;
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    if width == 0 || width.max(rows.len()) > MAX_SIDE {
        let cause =
            format!("there are no `rows`, or over the limit of {MAX_SIDE} letters each way");
        return Err(node.error(cause, format!("write {ROWS}")));
    }
    let cells = Grid::from_fn(width, rows.len(), |x, y| rows[y].get(x).copied().flatten());
    Ok(Colours { bounds: table.get("box").map_or(Ok(shape), corners)?, cells: Arc::new(cells) })
}

fn corners(node: Node) -> Result<Bounds> {
    const FORM: &str = "box = [[left, bottom], [right, top]]";
    match node.list(FORM)?.into_iter().map(Node::point).collect::<Result<Vec<_>>>()?[..] {
        [low, high] if low.x < high.x && low.y < high.y => {
            Ok(Bounds { left: low.x, bottom: low.y, right: high.x, top: high.y })
        }
        _ => Err(node.error("these are not two opposite corners", format!("write {FORM}"))),
    }
}
