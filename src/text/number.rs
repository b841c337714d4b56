//! Numbers as people and spreadsheets write them, and as messages show them.

/// What may stand between groups of digits.
const THOUSANDS_MARKS: [char; 8] = [',', '.', ' ', '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}'];

/// With ASCII in place of the full-width digits, letters and signs of an East Asian keyboard.
pub(crate) fn half_width(text: &str) -> String {
    let narrow = |c: char| match c {
        '！'..='～' => {
            char::from_u32(u32::from(c) - u32::from('！') + u32::from('!')).unwrap_or(c)
        }
        '\u{3000}' => ' ',
        _ => c,
    };
    text.chars().map(narrow).collect()
}

/// The finite number in a cell. A lone point or comma is taken for the decimal mark.
pub(super) fn parse(cell: &str) -> Option<f64> {
    let lenient = || {
        let plain = plain(cell);
        let decimal = |text: &str| text.replace(',', ".").parse().ok();
        decimal(&plain).or_else(|| decimal(&without_thousands(&plain)?))
    };
    cell.parse().ok().or_else(lenient).filter(|number: &f64| number.is_finite())
}

/// The mark that a number shows to be its decimal one. `1,250` and `1,250,000` show none.
pub(super) fn decimal_mark(cell: &str) -> Option<char> {
    let plain = plain(cell);
    let bare = without_thousands(&plain).unwrap_or(plain);
    bare.chars().find(|c| matches!(c, '.' | ',')).filter(|_| parse(cell).is_some())
}

/// The mark of a number such as `1,250`, which may be for decimals or for thousands, and the number
/// if it is for thousands.
pub(super) fn ambiguous(cell: &str) -> Option<(char, f64)> {
    let plain = plain(cell);
    let mark = plain.chars().find(|c| matches!(c, '.' | ','))?;
    plain.replace(',', ".").parse::<f64>().ok()?;
    Some((mark, without_thousands(&plain)?.parse().ok()?))
}

/// An apostrophe at the start is a spreadsheet's way to keep a cell as text.
fn plain(cell: &str) -> String {
    half_width(cell).trim_start_matches('\'').replace(['−', '–'], "-")
}

/// `1,234,567.5` as `1234567.5`, if its digits are in groups: of three, or as in India.
fn without_thousands(text: &str) -> Option<String> {
    let mark = text.chars().find(|c| THOUSANDS_MARKS.contains(c))?;
    let whole = text.split(|c| c != mark && matches!(c, '.' | ',')).next()?;
    let groups: Vec<&str> = whole.trim_start_matches(['-', '+']).split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else { return None };
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| (2..=3).contains(&group.len()))
        && last.len() == 3
        && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    is_grouped.then(|| whole.replace(mark, "") + &text[whole.len()..])
}

/// A number to at most `decimals` places, and never -0.
pub(crate) fn rounded(value: f64, decimals: u32) -> f64 {
    let scale = 10_u64.pow(decimals) as f64;
    (value * scale).round() / scale + 0.0
}

/// How lengths and shares are written in outputs.
pub(crate) fn to_thousandths(value: f64) -> f64 {
    rounded(value, 3)
}

/// A point to two decimals, with no minus sign on what rounds to zero.
pub(crate) fn point(x: f64, y: f64) -> String {
    let [x, y] = [x, y].map(|value| if value.abs() < 0.005 { 0.0 } else { value });
    format!("({x:.2}, {y:.2})")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_may_be_full_width_or_in_groups() {
        for cell in [
            "1,234,567.5",
            "1.234.567,5",
            "1 234 567,5",
            "1'234'567.5",
            "12,34,567.5",
            "１２３４５６７．５",
        ] {
            assert_eq!(parse(cell), Some(1_234_567.5), "{cell}");
        }
        assert_eq!([parse("－1.234.567"), parse("1,234")], [Some(-1_234_567.0), Some(1.234)]);
        for cell in ["1,2,3", "24.12.2026", "1 2", "1,234,56", "1,234.5.6", "0,100,200"] {
            assert_eq!(parse(cell), None, "{cell}");
        }
    }

    #[test]
    fn zero_has_no_sign() {
        assert_eq!(point(-0.004, -0.006), "(0.00, -0.01)");
    }
}
