//! CSS variables and newer colours, which the SVG renderer does not know.

use std::collections::HashMap;

use crate::error::{Error, Result};

const MAX_NESTING: usize = 16;
/// Counting each use as its value's length, and some more for the work.
const MAX_EXPANSION: usize = 1 << 22;

/// Puts each variable's first value in the file, or else the fallback, in place of `var(…)`.
///
/// The first is the usual one: themes, such as a dark one, come after it.
pub(super) fn without_variables(text: &str) -> Result<String> {
    let mut expansion = Expansion { values: HashMap::new(), bytes_left: MAX_EXPANSION };
    if text.contains("var(") {
        for (name, value) in text.split(['{', '}', ';', '"', '\'', '<']).filter_map(declaration) {
            expansion.values.entry(name).or_insert(value);
        }
    }
    expansion.of(text, 0).ok_or_else(|| {
        Error::new("its CSS variables refer to themselves, or expand over the limit of 4 MB")
    })
}

/// Takes `color(display-p3 r g b)` and its kin for plain red, green and blue. Declarations in other
/// colour spaces are renamed, so that their fallbacks hold.
pub(super) fn without_new_colours(text: &str) -> String {
    let mut parts = text.split("color(");
    let start = parts.next().unwrap_or_default().to_owned();
    let plain = parts.fold(start, |plain, part| {
        let (inside, rest) = part.split_once(')').unwrap_or((part, ""));
        let numbers = inside.split([' ', '/']).filter_map(|word| word.parse::<f32>().ok());
        match numbers.chain([1.0]).collect::<Vec<_>>()[..] {
            [r, g, b, opacity, ..] => {
                let [r, g, b] = [r, g, b].map(|share| (255.0 * share) as u8);
                plain + &format!("rgba({r},{g},{b},{opacity})") + rest
            }
            _ => plain + "color(" + part,
        }
    });
    let starts = itertools::iproduct!([":", ": "], ["oklch(", "oklab(", "lch(", "lab("]);
    starts.fold(plain, |text, (colon, name)| text.replace(&[colon, name].concat(), "-unknown:("))
}

fn declaration(text: &str) -> Option<(&str, &str)> {
    let (name, value) = text.rsplit("*/").next()?.split_once(':')?;
    Some((name.trim(), value.trim())).filter(|(name, _)| name.starts_with("--"))
}

struct Expansion<'a> {
    values: HashMap<&'a str, &'a str>,
    bytes_left: usize,
}

impl Expansion<'_> {
    fn of(&mut self, mut text: &str, depth: usize) -> Option<String> {
        let mut plain = String::new();
        while let Some((before, rest)) = text.split_once("var(") {
            let Some(end) = closing_bracket(rest) else { break };
            // With neither, the colour comes from the page that shows the drawing.
            let (name, fallback) =
                rest[..end].split_once(',').unwrap_or((&rest[..end], "currentColor"));
            let value = self.values.get(name.trim()).copied().unwrap_or(fallback.trim());
            self.bytes_left =
                self.bytes_left.checked_sub(value.len() + 16).filter(|_| depth < MAX_NESTING)?;
            plain = plain + before + &self.of(value, depth + 1)?;
            text = &rest[end + 1..];
        }
        Some(plain + text)
    }
}

fn closing_bracket(text: &str) -> Option<usize> {
    let mut open = 1;
    text.bytes().position(|byte| {
        open += i32::from(byte == b'(') - i32::from(byte == b')');
        open == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_come_before_fallbacks_and_may_nest() {
        let sheet = ":root { /* ink */ --a: red; --b : var(--a) } .dark { --a: blue }";
        let uses = "var(--a, tan) var( --b ) var(--c, var(--d, rgb(1, 2, 3))) var(--e)";
        let plain = without_variables(&format!("{sheet}|{uses}")).unwrap();
        assert_eq!(plain.split_once('|').unwrap().1, "red red rgb(1, 2, 3) currentColor");
    }

    #[test]
    fn circles_and_explosions_are_refused() {
        let tenfold = |n: usize| format!("--v{n}: {};", format!("var(--v{})", n + 1).repeat(10));
        for text in ["--a: var(--a);".to_owned(), (0..12).map(tenfold).collect()] {
            assert!(without_variables(&text).is_err());
        }
    }
}
