//! `numtower roundtrip`: check a reader and printer of literals, or print the cases for one.

use std::ffi::OsString;
use std::process::Command;
use std::time::Duration;

use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use numtower::Cancel;
use numtower::literal::Syntax;
use numtower::roundtrip::{Case, Checker, Progress, Report};
use serde_json::Value as Json;

use crate::arguments::{choice, seconds};
use crate::output::{Output, Stop, print_error};

const EXAMPLES: &str = "\
Examples:
  numtower roundtrip --syntax r6rs                                    numtower's own reader
  numtower roundtrip --syntax python -- python3 examples/roundtrip/python.py
  numtower roundtrip --syntax c --count 100 --emit                    cases with their values

COMMAND gets one literal a line and answers a line each: what it read, in its own printed form, or
#f or nothing if it refused. After a tab it may add the exact value as n/d. It may buffer its output.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The syntax of the literals
    #[arg(long, value_parser = choice(Syntax::ALL.iter().copied(), Syntax::name))]
    syntax: Syntax,
    /// The number of cases
    #[arg(long, value_name = "N", default_value_t = Checker::DEFAULT_COUNT)]
    count: u64,
    /// The same seed gives the same cases
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Print the cases with their right values as JSON lines, and check nothing
    #[arg(long, conflicts_with_all = ["command", "strict"])]
    emit: bool,
    /// Count as failures the answers that the specification merely permits
    #[arg(long)]
    strict: bool,
    /// How long the command may take to start, and over each answer
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "5")]
    timeout: Duration,
    /// The program to check and its arguments, run without a shell; without one, numtower itself
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

pub(crate) fn run(options: &Options, output: &mut Output) -> Result<(), Stop> {
    let checker = Checker::new(options.syntax).with_count(options.count).with_seed(options.seed);
    if options.emit {
        return checker.cases().try_for_each(|case| emit(&case, output));
    }
    let report = check(checker, options)?;
    if !report.passed() {
        output.fail();
    }
    if !output.is_json() {
        return output.line("summary", &report.to_string());
    }
    for failure in report.failures() {
        output.object(&[
            ("literal", failure.literal().into()),
            ("expected", failure.expected().into()),
            ("got", failure.got().into()),
            ("class", failure.class().name().into()),
        ])?;
    }
    if let Some(reason) = report.stopped() {
        print_error(&format!("stopped early: {reason}\n"));
    }
    output.object(&[("cases", report.cases().into()), ("failures", report.failures().len().into())])
}

fn check(checker: Checker, options: &Options) -> Result<Report, Stop> {
    let checker = checker
        .with_strict(options.strict)
        .with_timeout(options.timeout)
        .with_progress(progress_bar(options.count));
    let Some((program, arguments)) = options.command.split_first() else {
        return Ok(checker.check_own());
    };
    let checker = checker.with_cancel(raised_by_signals());
    checker.check_command(Command::new(program).args(arguments)).map_err(|error| {
        let has_spaces = program.as_encoded_bytes().contains(&b' ');
        let mend = if has_spaces { "; no shell runs it, so give its words separately" } else { "" };
        Stop::Usage(format!("cannot run {}: {error}{mend}", program.display()))
    })
}

/// On Unix the command is in a process group of its own, so it would outlive a sudden end.
fn raised_by_signals() -> Cancel {
    let cancel = Cancel::new();
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
        if let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGTERM]) {
            let cancel = cancel.clone();
            std::thread::spawn(move || signals.forever().for_each(|_| cancel.raise()));
        }
    }
    cancel
}

/// The bar is drawn on a terminal only, and is cleared when it is dropped.
fn progress_bar(count: u64) -> impl Fn(Progress) + Send + Sync {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} cases{msg} ({elapsed})")
        .expect("the template is a valid constant");
    let bar = ProgressBar::new(count).with_style(style).with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(200));
    move |progress| {
        let stage = if progress.is_shrinking { ", shrinking" } else { "" };
        bar.set_message(format!(", {} failed{stage}", progress.failures));
        bar.set_position(progress.cases);
    }
}

fn emit(case: &Case, output: &mut Output) -> Result<(), Stop> {
    let mut members: Vec<(_, Json)> =
        vec![("literal", case.literal().into()), ("expected", case.expected().into())];
    match case.value() {
        Ok(value) => members.extend([("value", value.into()), ("exact", case.is_exact().into())]),
        Err(kind) => members.push(("error", kind.name().into())),
    }
    output.object(&members)
}
