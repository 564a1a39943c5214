//! The `numtower` command: a module for each subcommand, over shared input and output layers.

mod answers;
mod arguments;
mod bounds;
mod diagnostic;
mod escape;
mod input;
mod memory;
mod output;
mod reading;
mod scaled;
mod watchdog;

mod convert;
mod eval;
mod inspect;
mod manual;
mod real;
mod roundtrip;
mod run;
mod solve;

use std::process::ExitCode;
use std::time::Duration;

use clap::{Args, CommandFactory, Parser, Subcommand};
use numtower::Limits;

use crate::output::{Output, Stop};

const EXAMPLES: &str = "\
Examples:
  numtower convert '0.7|5'                  11/16
  numtower convert --to decimal -11/32      -0.34375
  numtower inspect 0.1                      every form, and the nearest floats
  numtower eval '(+ 0.1 0.2)'               3/10
  numtower real --digits 10 'sqrt(2)'       1.4142135624
  numtower solve 'X^2 = 2'                  both roots, each enclosed and proved unique

Exit status: 0 if every input succeeded, 1 if any failed, 2 for wrong usage.";

/// Exact numbers, their literals and their floats
#[derive(Parser)]
#[command(name = "numtower", version, after_help = EXAMPLES, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

#[derive(Subcommand)]
enum Command {
    /// Read number literals exactly and write them in another form
    Convert(convert::Options),
    /// Show a number in every form, and how each float format holds it
    Inspect(inspect::Options),
    /// Evaluate Scheme expressions, or start a REPL
    Eval(eval::Options),
    /// Compute an expression such as sqrt(2)+pi to any number of correct digits
    Real(real::Options),
    /// Run a program in one of the languages for exact reals
    Run(run::Options),
    /// Enclose every solution of equations and inequalities
    Solve(solve::Options),
    /// Find the faults in a reader and printer of number literals
    Roundtrip(roundtrip::Options),
    /// Print a script that completes these commands in a shell
    Completions(manual::Completions),
    /// Print a manual page in roff
    Manual(manual::Manual),
}

/// The options that every command takes.
#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
struct Common {
    /// Print one JSON object a line, errors included
    #[arg(long, global = true)]
    json: bool,
    /// Refuse an exact numerator or denominator of more bits than this
    #[arg(long, global = true, value_name = "BITS", default_value_t = Limits::new().max_bits())]
    #[arg(value_parser = clap::value_parser!(u64).range(64..=1 << 48))]
    max_bits: u64,
    /// Stop work that takes more memory than this
    #[arg(long, global = true, value_name = "BYTES", default_value_t = Limits::new().max_memory())]
    max_memory: usize,
    /// Stop after this long, with the answers so far; in the REPL, stop each input
    #[arg(long, global = true, value_name = "SECONDS", value_parser = arguments::seconds)]
    timeout: Option<Duration>,
}

fn main() -> ExitCode {
    let Cli { command, common } = match arguments::parse() {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => error.exit(),
        Err(help) => return Output::new(false).finish(help.print().map_err(Stop::Unwritable)),
    };
    let mut limits = Limits::new()
        .with_max_bits(common.max_bits)
        .with_max_memory(common.max_memory)
        .with_memory_gauge(memory::bytes_in_use);
    let mut output = Output::new(common.json);
    // `roundtrip` has its own option of this name.
    if let Some(timeout) = common.timeout.filter(|_| !matches!(command, Command::Roundtrip(_))) {
        limits = limits.with_timeout(timeout);
        output.watch(timeout);
    }
    let outcome = command.run(&limits, &mut output);
    output.finish(outcome)
}

impl Command {
    fn run(self, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
        match self {
            Self::Convert(options) => convert::run(&options, limits, output),
            Self::Inspect(options) => inspect::run(&options, limits, output),
            Self::Eval(options) => eval::run(&options, limits, output),
            Self::Real(options) => real::run(&options, limits, output),
            Self::Run(options) => run::run(&options, limits, output),
            Self::Solve(options) => solve::run(&options, limits, output),
            Self::Roundtrip(options) => roundtrip::run(&options, output),
            Self::Completions(options) => options.run(Cli::command(), output),
            Self::Manual(options) => options.run(Cli::command(), output),
        }
    }
}
