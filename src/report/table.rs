//! CSV that a spreadsheet opens without running any of it.

use std::borrow::Cow;
use std::fmt::Display;

use crate::error::{Error, Result};
use crate::text::rounded;

/// A CSV file: a header, then a line for each row.
pub(crate) fn csv<Row: IntoIterator<Item: Display>>(
    header: impl IntoIterator<Item: Display>,
    rows: impl IntoIterator<Item = Row>,
) -> Result<Vec<u8>> {
    let failure = |cause: &dyn Display| Error::new(format!("cannot write CSV: {cause}"));
    let mut writer = csv::Writer::from_writer(Vec::new());
    write_line(&mut writer, header).map_err(|error| failure(&error))?;
    for row in rows {
        write_line(&mut writer, row).map_err(|error| failure(&error))?;
    }
    writer.into_inner().map_err(|error| failure(&error))
}

/// A number to at most `decimals` places, with no trailing zeros and no `-0`.
pub(crate) fn number(value: f64, decimals: u32) -> String {
    rounded(value, decimals).to_string()
}

fn write_line(
    writer: &mut csv::Writer<Vec<u8>>,
    cells: impl IntoIterator<Item: Display>,
) -> csv::Result<()> {
    for cell in cells {
        writer.write_field(as_text(&cell.to_string()).as_bytes())?;
    }
    writer.write_record(None::<&[u8]>)
}

/// An apostrophe keeps a spreadsheet from reading text as a formula. Numbers need none.
fn as_text(cell: &str) -> Cow<'_, str> {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@'])
        && !cell.split_whitespace().all(|word| word.parse::<f64>().is_ok());
    if is_formula { format!("'{cell}").into() } else { cell.into() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_and_numbers_stay_numbers() {
        let file = csv(["name", "x"], [["=1+1", "-0.5"], ["a,\"b\"", "-2+A1"]]).unwrap();
        assert_eq!(file, b"name,x\n'=1+1,-0.5\n\"a,\"\"b\"\"\",'-2+A1\n");
    }

    #[test]
    fn numbers_are_short() {
        assert_eq!([0.1 + 0.2, -0.00001, 2.0].map(|value| number(value, 4)), ["0.3", "0", "2"]);
    }
}
