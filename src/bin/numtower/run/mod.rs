//! `numtower run`: finds a program's language, and hands the program to that language's module.

mod erlc;
mod iclp;
mod lll;
mod lpr;

use std::path::PathBuf;

use clap::Args;
use numtower::lang::Answer;
use numtower::{Error, Limits};

use crate::arguments::choice;
use crate::bounds::{Bounds, naming_option};
use crate::input::{Input, Text};
use crate::output::{Output, Stop};

const EXAMPLES: &str = "\
Examples:
  numtower run examples/arctan.lpr --digits 5       3.14159
  numtower run examples/e.erlc                      a line for each check and eval
  numtower run examples/sqrt.lll --arg 2            1.41421356237309504880
  numtower run examples/sqrt.lll --stream           an enclosure for each line `lo hi`";

const DEFAULT_PLACES: u64 = 20;

const LANGUAGES: &[Language] = &[
    Language { name: "lpr", options: &["--trace"], run: lpr::run },
    Language { name: "erlc", options: &[], run: erlc::run },
    Language { name: "lll", options: &["--arg", "--stream"], run: lll::run },
    Language { name: "clp", options: &["--trace", "--width"], run: iclp::run },
];

#[derive(Clone, Copy)]
struct Language {
    /// Also the extension of its files.
    name: &'static str,
    /// Those of [`Options::particular`] that it takes.
    options: &'static [&'static str],
    run: fn(&Input, &Options, &Limits, &mut Output) -> Result<(), Stop>,
}

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The program, or - for standard input
    file: PathBuf,
    /// The language, if the file's extension does not name it
    #[arg(long, value_name = "NAME")]
    #[arg(value_parser = choice(LANGUAGES.iter().copied(), |language| language.name))]
    language: Option<Language>,
    /// Print reals to N decimal places [default: 20; 10 in erlc]
    #[arg(long, value_name = "N")]
    digits: Option<u64>,
    /// Print each step of the work (lpr, clp)
    #[arg(long)]
    trace: bool,
    /// Push this real first, written as for `numtower real`; may be repeated (lll)
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    arg: Vec<String>,
    /// Read enclosures `lo hi` of an argument, and print enclosures of the result (lll)
    #[arg(long)]
    stream: bool,
    /// Split intervals until they are no wider than this (clp) [default: 1e-8]
    #[arg(long, value_name = "W", value_parser = crate::answers::width)]
    width: Option<f64>,
    #[command(flatten)]
    bounds: Bounds,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    let language = options.language().map_err(Stop::Usage)?;
    let text = Text::read(&options.file, limits)?;
    (language.run)(&text.input(), options, &options.bounds.added_to(limits), output)
}

fn print(program: &Input, answer: Result<Answer, Error>, output: &mut Output) -> Result<(), Stop> {
    match answer {
        Ok(answer) if answer.has_undecided_tie() => {
            output.flush()?;
            output.note_tie(&program.origin.to_string());
            output.line("value", &answer.to_string())
        }
        Ok(answer) => output.line("value", &answer.to_string()),
        Err(error) => output.fault(program, &naming_option(error)),
    }
}

impl Options {
    /// The options that only some languages take, and whether each is given.
    fn particular(&self) -> impl Iterator<Item = (&'static str, bool)> {
        [
            ("--trace", self.trace),
            ("--arg", !self.arg.is_empty()),
            ("--stream", self.stream),
            ("--width", self.width.is_some()),
        ]
        .into_iter()
    }

    fn language(&self) -> Result<Language, String> {
        let extension = self.file.extension().unwrap_or_default();
        let named = LANGUAGES.iter().find(|language| extension.eq_ignore_ascii_case(language.name));
        let language = self.language.or(named.copied()).ok_or_else(|| {
            let names: Vec<_> = LANGUAGES.iter().map(|language| language.name).collect();
            let (file, names) = (self.file.display(), names.join(", ."));
            format!("the name {file} ends in none of .{names}: pass --language")
        })?;
        match self.particular().find(|(name, given)| *given && !language.options.contains(name)) {
            Some((name, _)) => Err(format!("{name} does not go with a .{} program", language.name)),
            None => Ok(language),
        }
    }
}
