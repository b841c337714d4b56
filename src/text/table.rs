//! A CSV file as people and spreadsheets save it.

use std::path::Path;

use itertools::Itertools;

use super::formats::other_format;
use super::number::{self, half_width};
use super::source::{Source, read_bytes};
use crate::error::{Error, Result};

/// Of two that suit a file equally well, the later wins: `0,5;1,5` has decimal commas.
const SEPARATORS: [u8; 5] = [b' ', b',', b'|', b';', b'\t'];
/// The rows that the separator and the header are told from.
const SAMPLE_ROWS: usize = 100;
/// Labels of the summary rows that spreadsheets add under a table.
const TOTALS: [&str; 9] =
    ["total", "totals", "grand total", "sum", "average", "mean", "summe", "gesamt", "somme"];
/// What stands over a column of row numbers.
const INDEX_LABELS: [&str; 5] = ["", "Unnamed: 0", "Unnamed: 0.1", "...1", "index"];
const MAX_ROWS: usize = 1_000_000;
const MAX_CELLS: usize = 20_000_000;

/// Rows of mostly numbers, under any titles and header.
#[derive(Debug)]
pub(crate) struct Table {
    source: Source,
    /// The titles, the header and any line of units.
    heading: Vec<TableRow>,
    rows: Vec<TableRow>,
    /// The marks that the file shows to be decimal ones.
    decimal_marks: Vec<char>,
}

/// A line that has something on it.
#[derive(Debug)]
pub(crate) struct TableRow {
    /// Counted from 1.
    pub(crate) line: usize,
    cells: csv::StringRecord,
}

impl Table {
    pub(crate) fn read(path: &Path) -> Result<Self> {
        let bytes = read_bytes(path)?;
        let source = Source::decode(path, &bytes);
        if let Some(format) = other_format(&bytes, &source.text) {
            let cause = format!("this is {}, not CSV", format.name);
            return Err(source.error(cause).with_remedy("save the table as CSV"));
        }
        Self::parse(source)
    }

    /// Fails unless there is at least one row with a number in it.
    pub(crate) fn parse(mut source: Source) -> Result<Self> {
        let separator = separator_of(&source.text).unwrap_or_else(|| {
            // The separators may be full-width too.
            source.text = half_width(&source.text).replace('、', ",");
            separator_of(&source.text).unwrap_or(b'\t')
        });
        let mut heading = all_rows(&source, separator)?;
        let mut rows = heading.split_off(first_data_row(&heading).unwrap_or(heading.len()));
        // Files that were joined repeat their header.
        let is_header =
            |row: &TableRow| heading.last().is_some_and(|header| header.cells == row.cells);
        rows.retain(|row| !row.is_comment() && !row.is_total() && !is_header(row));
        if rows.is_empty() {
            return Err(source.error("there are no rows of numbers in it").with_remedy(
                "save it as CSV, with commas, semicolons or tabs between the columns",
            ));
        }
        let marked = rows
            .iter()
            .flat_map(TableRow::cells)
            .filter(|cell| cell.contains(['.', ',', '．', '，']));
        let decimal_marks = marked.filter_map(number::decimal_mark).unique().collect();
        Ok(Self { source, heading, rows, decimal_marks })
    }

    /// The rows under the header, of which there is at least one.
    pub(crate) fn rows(&self) -> &[TableRow] {
        &self.rows
    }

    /// The columns' names in lower case, with `_` for spaces, if the file has a header.
    pub(crate) fn header(&self) -> Option<Vec<String>> {
        let width = self.rows.first().map_or(0, TableRow::filled);
        let is_header =
            |row: &&TableRow| row.filled() == width || (row.filled() > width && !row.is_comment());
        let named = self.heading.iter().filter(is_header);
        let different =
            |row: &&TableRow| row.cells().collect::<std::collections::BTreeSet<_>>().len();
        named.max_by_key(different).map(|row| row.cells().map(column_name).collect())
    }

    /// The column with this name, in any letter case and with any unit in brackets after it.
    pub(crate) fn column(&self, name: &str) -> Option<usize> {
        let mut heading = self.heading.iter().rev().filter(|row| row.filled() > 1);
        heading.find_map(|row| row.cells().position(|cell| column_name(cell) == name))
    }

    /// The finite number in a cell, with a decimal point or a decimal comma.
    pub(crate) fn number(&self, row: &TableRow, column: usize) -> Result<f64> {
        let cell = row.cell(column);
        let fault = |what: &str| self.error(row, format!("column {} {what}", column + 1));
        let shown = || cell.chars().take(40).collect::<String>();
        let is_doubtful = |(mark, _)| self.decimal_marks.iter().any(|&other| other != mark);
        match number::parse(cell) {
            Some(_) if number::ambiguous(cell).is_some_and(is_doubtful) => {
                Err(fault(&format!("is ambiguous: `{cell}` may have decimals or thousands"))
                    .with_remedy("use one decimal mark in the whole file, and no thousands marks"))
            }
            Some(number) => Ok(number),
            None if cell.is_empty() => {
                Err(fault("is empty").with_remedy("fill it in, or delete the line"))
            }
            None => Err(fault(&format!("has `{}`, which is not a number", shown()))
                .with_remedy("write a plain number, such as 1.5")),
        }
    }

    /// An error on a row's line.
    pub(crate) fn error(&self, row: &TableRow, cause: impl Into<String>) -> Error {
        self.source.error_on_line(row.line, cause)
    }

    /// Gives an error this file and a row's line.
    pub(crate) fn place(&self, row: &TableRow, error: Error) -> Error {
        self.source.place_on_line(row.line, error)
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }
}

impl TableRow {
    /// The cells, trimmed, up to the last that is not empty.
    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    /// A cell's text, which is empty past the row's end.
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    pub(crate) fn width(&self) -> usize {
        self.cells.len()
    }

    fn filled(&self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    fn numbers(&self) -> usize {
        if self.is_comment() || self.is_total() {
            0
        } else {
            self.cells().filter_map(number::parse).count()
        }
    }

    /// Without the space it could be a spreadsheet's `#DIV/0!`, which must not be passed over.
    fn is_comment(&self) -> bool {
        self.cell(0) == "#" || ["# ", "```"].iter().any(|mark| self.cell(0).starts_with(mark))
    }

    fn is_total(&self) -> bool {
        let label = self.cells().find(|cell| !cell.is_empty()).unwrap_or_default();
        TOTALS.iter().any(|total| label.trim_end_matches(':').eq_ignore_ascii_case(total))
    }
}

/// The separator that finds the most numbers. Spaces count only between nothing but numbers.
fn separator_of(text: &str) -> Option<u8> {
    let head = &text[..text.floor_char_boundary(1 << 20)];
    let numbers = |&separator: &u8| -> usize {
        let sample = split(head, separator).take(SAMPLE_ROWS).filter(|row| row.filled() > 1);
        sample
            .filter(|row| separator != b' ' || row.numbers() == row.filled())
            .map(|row| row.numbers())
            .sum()
    };
    SEPARATORS.into_iter().max_by_key(numbers).filter(|best| numbers(best) > 0)
}

fn all_rows(source: &Source, separator: u8) -> Result<Vec<TableRow>> {
    let count = |wanted: u8| source.text.bytes().filter(|&byte| byte == wanted).count();
    if count(b'\n') > MAX_ROWS || count(separator) > MAX_CELLS {
        let cause = format!("the table is over the limit of {MAX_ROWS} lines or {MAX_CELLS} cells");
        return Err(source.error(cause).with_remedy("split it into smaller files"));
    }
    let mut rows: Vec<TableRow> = split(&source.text, separator).collect();
    // A table that does not start in a sheet's first column has empty ones before it.
    let indent = |row: &TableRow| row.cells().take_while(|cell| cell.is_empty()).count();
    if let Some(margin @ 1..) = rows.iter().filter(|row| row.filled() > 1).map(indent).min() {
        rows.iter_mut().for_each(|row| row.cells = row.cells().skip(margin).collect());
    }
    while drop_index(&mut rows).is_some() {}
    Ok(rows)
}

/// Takes out the column of row numbers that pandas and R add each time they save, if there is one.
fn drop_index(rows: &mut Vec<TableRow>) -> Option<()> {
    let index = |row: &TableRow| row.cell(0).parse::<usize>().ok().filter(|_| row.width() > 1);
    let start = rows.iter().take(SAMPLE_ROWS).position(|row| index(row).is_some())?;
    let (header, body) = rows[start.checked_sub(1)?..].split_first_mut()?;
    let indices: Vec<usize> = body.iter().map(index).collect::<Option<_>>()?;
    let is_labelled = header.width() > 1
        && INDEX_LABELS.iter().any(|label| header.cell(0).eq_ignore_ascii_case(label));
    // R's `write.table` gives the column no place in the header.
    let is_unlabelled = header.width() > 1
        && header.numbers() == 0
        && indices.iter().copied().eq(1..=body.len())
        && body.iter().all(|row| row.width() == header.width() + 1);
    if !(is_labelled && indices.iter().all_unique() || is_unlabelled) {
        return None;
    }
    let labelled = is_labelled.then_some(&mut *header);
    body.iter_mut().chain(labelled).for_each(|row| row.cells = row.cells().skip(1).collect());
    // pandas numbers the columns too, if they have no names.
    if header.cells().enumerate().all(|(column, cell)| cell.parse() == Ok(column)) {
        rows.remove(start - 1);
    }
    Some(())
}

/// The rows that are not empty.
fn split(text: &str, separator: u8) -> impl Iterator<Item = TableRow> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    reader.into_records().map_while(|record| record.ok()).filter_map(move |record| {
        // The reader's position is where it began to look, before any blank lines.
        let start = record.position()?;
        let blank = text
            .as_bytes()
            .get(start.byte() as usize..)?
            .iter()
            .take_while(|&&byte| byte == b'\n')
            .count();
        let cells = record.iter().map(|cell| cell.trim_matches(is_padding));
        let mut cells: csv::StringRecord =
            cells.filter(|cell| separator != b' ' || !cell.is_empty()).collect();
        cells.truncate(cells.len() - cells.iter().rev().take_while(|cell| cell.is_empty()).count());
        let row = TableRow { line: start.line() as usize + blank, cells };
        (row.width() > 0).then_some(row)
    })
}

/// White space, the marks that editors leave, and quotes that a space hid from the reader.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}' | '"')
}

fn first_data_row(rows: &[TableRow]) -> Option<usize> {
    let sample = &rows[..rows.len().min(SAMPLE_ROWS)];
    let mut counts: Vec<usize> =
        sample.iter().map(TableRow::numbers).filter(|&count| count > 0).collect();
    counts.sort_unstable();
    let usual = *counts.get(counts.len() / 2)?;
    let first = sample.iter().position(|row| 2 * row.numbers() > usual)?;
    // A first row with a typing error in it must be refused, not taken for a title.
    let mistyped = |row: &&TableRow| row.numbers() > 0 && row.width() == rows[first].width();
    Some(first - rows[..first].iter().rev().take_while(mistyped).count())
}

fn column_name(cell: &str) -> String {
    let cell = half_width(cell);
    let name = cell.split(['(', '[']).next().unwrap_or_default();
    name.trim_start_matches('#').trim().to_lowercase().replace([' ', '-'], "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(text: &str) -> Table {
        Table::parse(Source::decode("t.csv", text.as_bytes())).unwrap()
    }

    fn numbers(table: &Table) -> Result<Vec<f64>> {
        table.rows().iter().flat_map(|row| [0, 1].map(|column| table.number(row, column))).collect()
    }

    #[test]
    fn spreadsheet_variants_give_the_same_numbers() {
        for text in [
            "x,y\n0.5,-1\n2,3.25\n",
            "X;Y\r\n0,5;-1\r\n2;3,25\r\n",
            "sep=;\nx;y\n0,5;−1\n2;3,25",
            "x\ty\n0,5\t-1\n2\t3,25",
            "\"x\",\"y\"\n\"0,5\",\"-1\"\n\"2\",\"3,25\"",
            "My tower, 2026\n\nX (m), Y (m),,\n 0.5 , -1,,\n,,,\n2,3.25E+00,,\n\n",
            ",,\n,x,y\n,0.5,-1\n,2,3.25",
            "x,y\nm,m\n0.5,-1\n# a note\n2,3.25",
            "x,y\n0.5,-1\nx,y\n2,3.25",
            "# made from, 2, 3\n# x,y\n0.5,-1\n2,3.25",
            "```csv\nx,y\n0.5,-1\n2,3.25\nTotal:,2.25\n```",
            ",x,y\n0,0.5,-1\n1,2,3.25",
            ",Unnamed: 0,x,y\n0,7,0.5,-1\n1,3,2,3.25",
            "\"\";\"x\";\"y\"\n\"1\";0,5;-1\n\"2\";2;3,25",
            "\"x\",\"y\"\n\"1\",0.5,-1\n\"2\",2,3.25",
            "x   y\n0.5 -1\n2   3.25",
            "x,y\n０．５,－１\n２,３.２５",
            "Ｘ，Ｙ\n０．５，－１\n２，３．２５",
        ] {
            let table = table(text);
            assert_eq!(numbers(&table).unwrap(), [0.5, -1.0, 2.0, 3.25], "{text}");
            assert_eq!(table.column("y"), Some(1), "{text}");
            assert_eq!(table.header().unwrap(), ["x", "y"], "{text}");
        }
    }

    #[test]
    fn a_title_over_bare_numbers_is_no_header() {
        let table = table("Row 3\n0,5;1,5\n2,5;3,5");
        assert_eq!((table.header(), numbers(&table).unwrap()), (None, vec![0.5, 1.5, 2.5, 3.5]));
    }

    #[test]
    fn numbered_rows_and_columns_are_no_data() {
        assert_eq!(numbers(&table(",0,1\n0,5,6\n1,7,8")).unwrap(), [5.0, 6.0, 7.0, 8.0]);
    }

    #[test]
    fn a_large_number_may_have_thousands_marks_of_any_kind() {
        for (text, whole) in [
            ("a,b\n0.485,\"742,950,468\"", 742_950_468.0),
            ("a;b\n1,485;742.950.468", 742_950_468.0),
            ("a;b\n0,485;742\u{202f}950\u{202f}468,00", 742_950_468.0),
            ("a,b\n0.485,70.000", 70.0),
        ] {
            let table = table(text);
            let row = &table.rows()[0];
            assert_eq!(table.number(row, 1).unwrap(), whole, "{text}");
            assert!(table.number(row, 0).unwrap() < 2.0, "{text}");
        }
    }

    #[test]
    fn doubtful_cells_are_refused_on_their_line() {
        for (text, line, cause) in [
            ("0,O\n1,2\n3,4", 1, "not a number"),
            ("x,y\n1,2\n\n\n3,", 5, "empty"),
            ("x,y\n1,2\n3,NaN", 3, "not a number"),
            ("x,y\n#DIV/0!,2\n3,4", 2, "not a number"),
            ("x;y\n0,5;2\n1.250;4", 3, "ambiguous"),
        ] {
            let error = numbers(&table(text)).unwrap_err();
            assert!(error.line() == Some(line) && error.cause().contains(cause), "{text}: {error}");
        }
    }
}
