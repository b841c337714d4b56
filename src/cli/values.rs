//! Parsers for the values of options.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::game::Game;

/// The `--game` of every command that builds, judges, draws or plays.
#[derive(clap::Args, Clone, Copy)]
pub(super) struct GameArg {
    /// The version of Science Birds [default: the one that the input records, or else classic]
    #[arg(long = "game", value_name = "GAME", ignore_case = true, value_parser = game())]
    pub(super) given: Option<Game>,
}

impl GameArg {
    /// The version to make new levels for.
    pub(super) fn get(self) -> Game {
        self.given.unwrap_or_default()
    }
}

fn game() -> impl TypedValueParser<Value = Game> {
    let value = |game: &Game| PossibleValue::new(game.name());
    PossibleValuesParser::new(Game::ALL.iter().map(value)).try_map(|name| name.parse::<Game>())
}

/// Makes an enum of the library a choice on the command line: each variant, its word and its help.
macro_rules! choices {
    ($choice:ty { $($variant:ident = $word:literal $(: $help:literal)?),+ $(,)? }) => {
        impl clap::ValueEnum for $choice {
            fn value_variants<'a>() -> &'a [Self] {
                &[$(Self::$variant),+]
            }

            fn to_possible_value(&self) -> Option<clap::builder::PossibleValue> {
                Some(match self {
                    $(Self::$variant => clap::builder::PossibleValue::new($word)$(.help($help))?),+
                })
            }
        }
    };
}
pub(super) use choices;

/// Parses a number, and names its limits if it is outside them.
pub(super) fn within<T: FromStr + PartialOrd + Display + Clone>(
    limits: RangeInclusive<T>,
) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        let number = text.trim().parse().ok().filter(|number| limits.contains(number));
        number.ok_or_else(|| {
            format!("give a number within the limits {} to {}", limits.start(), limits.end())
        })
    }
}

/// Parses `MIN,MAX`, or one number for both.
pub(super) fn pair(
    limits: RangeInclusive<usize>,
) -> impl Fn(&str) -> Result<[usize; 2], String> + Clone {
    let number = within(limits);
    move |text| {
        let (least, most) = text.split_once(',').unwrap_or((text, text));
        let pair = [number(least)?, number(most)?];
        pair.is_sorted().then_some(pair).ok_or_else(|| "give the smaller number first".to_owned())
    }
}
