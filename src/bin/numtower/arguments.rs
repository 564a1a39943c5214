//! What the commands need beyond clap: negative numbers as arguments, and choices from tables.

use std::ffi::{OsStr, OsString};
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Command, Parser};
use numtower::Rounding;

use crate::escape;

/// The numbers that are spelled with letters alone, and so look like options after a minus sign.
const NAMED_NUMBERS: &[&str] = &["e", "i", "inf", "infinity", "nan", "pi"];

/// The option `--round`.
#[derive(Args)]
pub(crate) struct Round {
    /// The direction of rounding, or the rule for a tie in rounding to nearest
    #[arg(long = "round", value_name = "MODE", default_value_t)]
    #[arg(value_parser = choice(Rounding::ALL.iter().copied(), Rounding::name))]
    pub(crate) mode: Rounding,
}

/// Parses the command line. clap's error is also how it gives the help and the version.
pub(crate) fn parse<P: Parser>() -> Result<P, clap::Error> {
    let mut command = P::command();
    command.build();
    let words = operands_last(&command, std::env::args_os().collect());
    P::try_parse_from(&words).map_err(|error| {
        // clap quotes a wrong word as it is, so the error to show is that of the escaped words.
        let escaped = words.iter().map(|word| escape::plain(&word.to_string_lossy()));
        P::try_parse_from(escaped).err().unwrap_or(error)
    })
}

/// A parser for one of `all`, whose names `--help` lists.
pub(crate) fn choice<T: Copy + Send + Sync + 'static>(
    all: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let all: Vec<T> = all.into_iter().collect();
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(move |chosen| {
        all.iter().copied().find(|&choice| name(choice) == chosen).ok_or("not a possible value")
    })
}

/// Reads the value of `--timeout`.
pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number of seconds above 0")
}

/// Moves the subcommand's operands behind a `--` if any is negative.
///
/// clap can allow `-1` but not `-1/2`, or else every word with a hyphen, which would make an input
/// of each mistyped option and of all the options after it.
fn operands_last(root: &Command, words: Vec<OsString>) -> Vec<OsString> {
    let subcommand = |(at, word)| Some((at, root.find_subcommand(word)?));
    let Some((at, command)) = words.iter().enumerate().skip(1).find_map(subcommand) else {
        return words;
    };
    let mut options = words[..=at].to_vec();
    let mut operands = Vec::new();
    let mut rest = words[at + 1..].iter().cloned().peekable();
    while let Some(mut word) = rest.next().filter(|word| word != "--") {
        if !is_option(command, &word) {
            operands.push(word);
            continue;
        }
        if takes_value(command, &word)
            && let Some(value) = rest.next_if(|next| !is_option(command, next))
        {
            word.push("=");
            word.push(value);
        }
        options.push(word);
    }
    if operands.iter().any(|word| word.as_encoded_bytes().starts_with(b"-")) {
        options.push("--".into());
    } else if rest.peek().is_some() {
        return words;
    }
    options.into_iter().chain(operands).chain(rest).collect()
}

/// Whether `word` is meant as an option, be it one that `command` has or a mistyped one.
fn is_option(command: &Command, word: &OsStr) -> bool {
    let word = word.to_string_lossy();
    if let Some(long) = word.strip_prefix("--") {
        return !long.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    }
    let Some(name) = word.strip_prefix('-') else { return false };
    if let Some((name, _)) = name.split_once('=') {
        return command.get_arguments().any(|option| option.get_long() == Some(name));
    }
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
        && !name.split('-').all(|part| NAMED_NUMBERS.contains(&&*part.to_ascii_lowercase()))
}

fn takes_value(command: &Command, word: &OsStr) -> bool {
    let Some(name) = word.to_str().and_then(|word| word.strip_prefix("--")) else { return false };
    command
        .get_arguments()
        .any(|option| option.get_long() == Some(name) && option.get_action().takes_values())
}
