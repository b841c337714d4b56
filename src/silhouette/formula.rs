//! Formulas in `y`, read as in a textbook: `-y^2` is `-(y^2)`, and `2y` is a product.
//!
//! Crates for this lack implied products such as `y(4 - y)`, or refuse `min(1/y, 3)` at y = 0.

use std::f64::consts::{E, PI, TAU};

use itertools::Itertools;

use crate::error::{Error, Result, did_you_mean};
use crate::text::half_width;

const MAX_LENGTH: usize = 1000;
const MAX_DEPTH: usize = 32;
/// How far rounding may push an argument out of a function's domain, as at the top of a circle.
const DOMAIN_TOLERANCE: f64 = 1e-9;

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

const CONSTANTS: [(&str, f64); 4] = [("pi", PI), ("π", PI), ("tau", TAU), ("e", E)];
const BINARY: [(&str, Binary); 3] = [("min", f64::min), ("max", f64::max), ("pow", power)];
const UNARY: [(&str, Unary); 20] = [
    ("sqrt", |x| power(x, 0.5)),
    ("cbrt", f64::cbrt),
    ("abs", f64::abs),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("log", f64::ln),
    ("log2", f64::log2),
    ("log10", f64::log10),
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
    ("asin", |x| clamped_if_near(x, -1.0, 1.0).asin()),
    ("acos", |x| clamped_if_near(x, -1.0, 1.0).acos()),
    ("atan", f64::atan),
    ("sinh", f64::sinh),
    ("cosh", f64::cosh),
    ("tanh", f64::tanh),
    ("floor", f64::floor),
    ("ceil", f64::ceil),
    ("round", f64::round),
];
/// What a program writes before a function's name.
const MODULES: [&str; 3] = ["math.", "numpy.", "np."];
/// Python's and NumPy's names, and ours.
const SYNONYMS: [(&str, &str); 8] = [
    ("arcsin", "asin"),
    ("arccos", "acos"),
    ("arctan", "atan"),
    ("fabs", "abs"),
    ("absolute", "abs"),
    ("minimum", "min"),
    ("maximum", "max"),
    ("power", "pow"),
];

/// A function of the height.
#[derive(Debug)]
pub(super) enum Formula {
    Number(f64),
    Y,
    Unary(Unary, Box<Formula>),
    Binary(Binary, Box<[Formula; 2]>),
}

impl Formula {
    pub(super) fn parse(text: &str) -> Result<Self> {
        if text.chars().count() > MAX_LENGTH {
            let cause = format!("the formula is over the length limit of {MAX_LENGTH} characters");
            return Err(Error::new(cause).with_remedy("split it into several pieces"));
        }
        let plain = half_width(text).to_lowercase();
        let plain = plain.replace("**", "^").replace('²', "^2").replace('³', "^3");
        let plain = plain.replace(['−', '–'], "-").replace(['×', '·'], "*");
        let mut parser = Parser { rest: without_head(&plain), depth: 0 };
        let formula = parser.sum()?;
        if parser.rest.trim().is_empty() {
            Ok(formula)
        } else {
            Err(parser.expected("+ - * / or ^"))
        }
    }

    pub(super) fn at(&self, y: f64) -> f64 {
        match self {
            Self::Number(value) => *value,
            Self::Y => y,
            Self::Unary(function, argument) => function(argument.at(y)),
            Self::Binary(function, pair) => function(pair[0].at(y), pair[1].at(y)),
        }
    }

    fn combined(self, function: Binary, other: Self) -> Self {
        Self::Binary(function, Box::new([self, other]))
    }
}

/// What follows `x =`, `x(y) =` or `lambda y:`.
fn without_head(text: &str) -> &str {
    let is_head = |head: &str| {
        ["x", "x(y)", "f(y)", "lambday"].contains(&head.replace(char::is_whitespace, "").as_str())
    };
    text.split_once(['=', ':']).filter(|(head, _)| is_head(head)).map_or(text, |(_, rest)| rest)
}

fn power(base: f64, exponent: f64) -> f64 {
    clamped_if_near(base, 0.0, f64::INFINITY).powf(exponent)
}

fn clamped_if_near(x: f64, low: f64, high: f64) -> f64 {
    if (low - DOMAIN_TOLERANCE..=high + DOMAIN_TOLERANCE).contains(&x) {
        x.clamp(low, high)
    } else {
        x
    }
}

/// Recursive descent, with a method for each level of precedence.
struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<Formula> {
        let mut sum = self.product()?;
        loop {
            sum = match self.take(&['+', '-']) {
                Some('+') => sum.combined(|a, b| a + b, self.product()?),
                Some(_) => sum.combined(|a, b| a - b, self.product()?),
                None => return Ok(sum),
            };
        }
    }

    fn product(&mut self) -> Result<Formula> {
        let mut product = self.factor()?;
        loop {
            let implied =
                self.rest.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '(');
            product = match self.take(&['*', '/']) {
                Some('/') => product.combined(|a, b| a / b, self.factor()?),
                None if !implied => return Ok(product),
                _ => product.combined(|a, b| a * b, self.factor()?),
            };
        }
    }

    fn factor(&mut self) -> Result<Formula> {
        if self.depth > MAX_DEPTH {
            let cause = format!("the formula is nested over the depth limit of {MAX_DEPTH}");
            return Err(Error::new(cause).with_remedy("write it with fewer brackets"));
        }
        self.depth += 1;
        let factor = match self.take(&['+', '-']) {
            Some('+') => self.factor()?,
            Some(_) => Formula::Unary(|x| -x, Box::new(self.factor()?)),
            None => match (self.atom()?, self.take(&['^'])) {
                (base, Some(_)) => base.combined(power, self.factor()?),
                (atom, None) => atom,
            },
        };
        self.depth -= 1;
        Ok(factor)
    }

    fn atom(&mut self) -> Result<Formula> {
        self.rest = self.rest.trim_start();
        match self.rest.chars().next() {
            Some('(') => self.between('(', ')'),
            Some('0'..='9' | '.') => self.number(),
            Some(letter) if letter.is_alphabetic() => self.named(),
            _ => Err(self.expected("a number, `y` or `(`")),
        }
    }

    /// The longest number that the rest starts with.
    fn number(&mut self) -> Result<Formula> {
        let run = self.rest.bytes().take_while(|byte| b"0123456789.e+-".contains(byte)).count();
        let parsed = (1..=run).rev().find_map(|end| Some((self.rest[..end].parse().ok()?, end)));
        let (value, end) = parsed.ok_or_else(|| self.expected("a number"))?;
        self.rest = &self.rest[end..];
        Ok(Formula::Number(value))
    }

    fn named(&mut self) -> Result<Formula> {
        let rest = self.rest;
        let rest = MODULES.iter().find_map(|module| rest.strip_prefix(module)).unwrap_or(rest);
        let end = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        self.rest = &rest[end..];
        let name = look_up(&SYNONYMS, &rest[..end]).unwrap_or(&rest[..end]);
        if name == "y" {
            Ok(Formula::Y)
        } else if let Some(value) = look_up(&CONSTANTS, name) {
            Ok(Formula::Number(value))
        } else if let Some(function) = look_up(&UNARY, name) {
            Ok(Formula::Unary(function, Box::new(self.between('(', ')')?)))
        } else if let Some(function) = look_up(&BINARY, name) {
            let first = self.between('(', ',')?;
            let second = self.sum()?;
            self.expect(')').map(|()| first.combined(function, second))
        } else {
            Err(unknown(name))
        }
    }

    fn between(&mut self, open: char, close: char) -> Result<Formula> {
        self.expect(open)?;
        let inner = self.sum()?;
        self.expect(close).map(|()| inner)
    }

    fn take(&mut self, signs: &[char]) -> Option<char> {
        let rest: &'a str = self.rest.trim_start();
        self.rest = rest.strip_prefix(signs)?;
        rest.chars().next()
    }

    fn expect(&mut self, sign: char) -> Result<()> {
        self.take(&[sign]).map(drop).ok_or_else(|| self.expected(&format!("`{sign}`")))
    }

    fn expected(&self, what: &str) -> Error {
        let (place, remedy) = match self.rest.trim() {
            "" => ("at its end".to_owned(), "finish it, as in \"3 - sqrt(9 - y^2)\""),
            rest if rest.starts_with(',') => {
                (format!("at `{rest}`"), "write decimals with a point")
            }
            rest => (format!("at `{rest}`"), "write it as in \"3 - sqrt(9 - y^2)\""),
        };
        Error::new(format!("the formula does not parse: expected {what} {place}"))
            .with_remedy(remedy)
    }
}

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|(known, _)| *known == name).map(|&(_, value)| value)
}

fn unknown(name: &str) -> Error {
    let functions = || UNARY.iter().map(|entry| entry.0).chain(BINARY.iter().map(|entry| entry.0));
    let remedy = match name {
        "if" | "where" | "piecewise" => "give each case a piece of its own".to_owned(),
        _ => did_you_mean(name, functions())
            .unwrap_or_else(|| format!("use the height `y`, pi, e, or {}", functions().join(", "))),
    };
    Error::new(format!("the formula has an unknown name `{name}`")).with_remedy(remedy)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_follow_textbook_precedence() {
        for (text, at_three) in [
            ("2*y - 10.88", -4.88),
            ("-y^2", -9.0),
            ("2^-1", 0.5),
            ("2^y^2", 512.0),
            ("12/y/2", 2.0),
            ("1 - y - 1", -3.0),
            ("2y + 2(Y - 1)", 10.0),
            ("5 − SQRT(25 - y²)", 1.0),
            ("max(y, 4) + min(1e-1, y)", 4.1),
            ("cos(pi*y)**2", 1.0),
            ("y(4 - y) + min(1/(y - 3), 2)", 5.0),
            ("5 - math.sqrt(25 - y**2)", 1.0),
            ("lambda y: np.maximum(y, 2*numpy.arcsin(1)/Math.PI)", 3.0),
            ("x = ２（ｙ＋１）", 8.0),
        ] {
            assert!((Formula::parse(text).unwrap().at(3.0) - at_three).abs() < 1e-12, "{text}");
        }
    }

    #[test]
    fn rounding_does_not_spoil_the_top_of_a_circle() {
        assert!(Formula::parse("sqrt(0.3^2 - (y - 0.1)^2)").unwrap().at(0.4) < 1e-6);
        assert!(Formula::parse("sqrt(1 - y)").unwrap().at(1.001).is_nan());
    }

    #[test]
    fn faults_are_named() {
        let deep = format!("{}y{}", "(".repeat(40), ")".repeat(40));
        for (text, message) in [
            ("2*", "at its end"),
            ("(y", "expected `)`"),
            ("1 2", "at `2`"),
            ("0,5*y", "with a point"),
            ("sqr(y)", "did you mean `sqrt`"),
            ("x + 1", "the height `y`"),
            ("math.sqr(y)", "did you mean `sqrt`"),
            ("1 if y < 2 else y", "a piece of its own"),
            (&deep, "depth limit"),
            (&"y+".repeat(600), "length limit"),
        ] {
            let error = Formula::parse(text).unwrap_err().to_string();
            assert!(error.contains(message), "{text}: {error}");
        }
    }
}
