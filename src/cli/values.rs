//! Parsers for the values of options.

use std::any::TypeId;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PathBufValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::game::Game;
use crate::shell::{expand_home, expand_wildcards};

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

/// Lets every path of a command start with `~`, or have wildcards, which Windows leaves to programs.
///
/// A pattern that matches several files is passed on as it is, for a list of levels to expand.
pub(super) fn expanding_paths(command: clap::Command) -> clap::Command {
    let expand = |path: PathBuf| {
        let path = expand_home(&path);
        <[PathBuf; 1]>::try_from(expand_wildcards(&path)).map_or(path, |[only]| only)
    };
    let expanding = |arg: clap::Arg| {
        let is_path = arg.get_value_parser().type_id() == TypeId::of::<PathBuf>();
        if is_path { arg.value_parser(PathBufValueParser::new().map(expand)) } else { arg }
    };
    command.mut_args(expanding).mut_subcommands(expanding_paths)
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

choices!(crate::rate::Difficulty {
    Easy = "easy": "A player who aims straight at the pigs nearly always wins",
    Medium = "medium": "That player wins more often than not",
    Hard = "hard": "That player seldom wins",
});

/// What a pair of flags such as `--fill` and `--no-fill` says, if either is given.
pub(super) fn switch(on: bool, off: bool) -> Option<bool> {
    (on || off).then_some(on)
}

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
