//! Files of other programs, known by their contents so that they can be refused by name.

/// A kind of file that is not read, and how to get one that is.
pub(crate) struct Format {
    pub(crate) name: &'static str,
    pub(crate) remedy: &'static str,
}

/// Not by the file's ending: many programs export plain CSV as `.xls`.
pub(crate) fn other_format(bytes: &[u8], text: &str) -> Option<Format> {
    const AS_CSV: &str = "save the sheet as CSV";
    const AS_PICTURE: &str = "export the drawing as SVG or PNG";
    let start = text.trim_start();
    let start = start[..start.floor_char_boundary(4096)].to_lowercase();
    let holds = |mark: &[u8]| bytes.windows(mark.len()).any(|window| window == mark);
    let is_zip = bytes.starts_with(b"PK\x03\x04");
    let is_markup = start.starts_with('<') && !start.contains("<svg");
    let sheet_marks = [&b"xl/workbook"[..], b"opendocument.spreadsheet", b"Index/Tables"];
    let is_workbook = is_zip && sheet_marks.into_iter().any(holds);
    let is_old_workbook = bytes.starts_with(b"\xd0\xcf\x11\xe0") && holds(b"W\0o\0r\0k\0b\0");
    let is_xml_workbook =
        is_markup && [":spreadsheet", ":office:excel"].iter().any(|name| start.contains(name));
    // `ID;P` also starts a row CSV in capitals.
    let is_sylk = start.starts_with("id;p") && (text.contains("\nC;Y") || text.contains("\nC;X"));
    let is_dif = start.starts_with("table\n0,1\n\"");
    let is_spreadsheet = is_workbook || is_old_workbook || is_xml_workbook || is_sylk || is_dif;
    let (name, remedy) = if is_spreadsheet {
        ("a spreadsheet's own file", AS_CSV)
    } else if is_zip {
        ("a ZIP archive or an office document", "unpack it, or export it as CSV, SVG or PNG")
    } else if start.starts_with("%pdf") || start.starts_with("%!ps") {
        ("a PDF or PostScript file", AS_PICTURE)
    } else if start.lines().take(8).map(str::trim).collect::<String>().contains("0section2") {
        ("a DXF drawing", AS_PICTURE)
    } else if start.starts_with("{\\rtf") {
        ("rich text (RTF)", "save it as plain text")
    } else if is_markup && ["<html", "<table"].iter().any(|tag| start.contains(tag)) {
        ("a web page", "save its table as CSV, or its drawing as SVG or PNG")
    } else {
        return None;
    };
    Some(Format { name, remedy })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_is_known_by_its_contents() {
        let name =
            |bytes: &[u8]| other_format(bytes, &String::from_utf8_lossy(bytes)).map(|it| it.name);
        for (bytes, word) in [
            (&b"PK\x03\x04\0\0[Content_Types].xml\0xl/workbook.xml"[..], "spreadsheet"),
            (b"PK\x03\x04\0mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "spreadsheet"),
            (b"\xd0\xcf\x11\xe0\0\0W\0o\0r\0k\0b\0o\0o\0k\0", "spreadsheet"),
            (
                b"<?xml?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>",
                "spreadsheet",
            ),
            (b"ID;PWXL;N;E\nC;Y1;X1;K0\nE", "spreadsheet"),
            (b"TABLE\n0,1\n\"EXCEL\"\nVECTORS", "spreadsheet"),
            (b"PK\x03\x04\0\0word/document.xml", "ZIP"),
            (b"%PDF-1.7", "PDF"),
            (b"  0\nSECTION\n  2\nHEADER", "DXF"),
            (b"{\\rtf1\\ansi ##}", "RTF"),
            (b"<!DOCTYPE html><html><table>", "web page"),
        ] {
            assert!(name(bytes).is_some_and(|name| name.contains(word)), "{word}");
        }
        for bytes in [&b"ID;PARENT;BLOCKS\nr1;;1"[..], b"<svg><title><table>", b"Table\n0,0\n4,0"] {
            assert_eq!(name(bytes), None);
        }
    }
}
