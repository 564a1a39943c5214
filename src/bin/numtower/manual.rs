//! `numtower completions` and `numtower manual`, both made from the command's own help.

use std::io;

use clap::{Arg, ArgAction, Args, Command};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::output::{Output, Stop};

#[derive(Args)]
#[command(after_help = "Example:\n  source <(numtower completions bash)")]
pub(crate) struct Completions {
    /// The shell to complete for
    #[arg(ignore_case = true)]
    shell: Shell,
}

#[derive(Args)]
#[command(after_help = "Example:\n  man -l <(numtower manual convert)")]
pub(crate) struct Manual {
    /// The command whose page is wanted; without one, the page that lists them
    command: Option<String>,
}

impl Completions {
    pub(crate) fn run(&self, mut root: Command, output: &mut Output) -> Result<(), Stop> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut root, "numtower", &mut script);
        print(Ok(script), output)
    }
}

impl Manual {
    pub(crate) fn run(&self, mut root: Command, output: &mut Output) -> Result<(), Stop> {
        root.build();
        let command = match &self.command {
            None => root,
            Some(name) => root.find_subcommand(name).cloned().ok_or_else(|| {
                Stop::Usage(format!("there is no command {name:?}: numtower --help lists them"))
            })?,
        };
        let (mut page, synopsis) = (Vec::new(), synopsis(&command));
        let manual = Man::new(command).source(concat!("numtower ", env!("CARGO_PKG_VERSION")));
        print(manual.render(&mut page).map(|()| amended(&page, &synopsis)), output)
    }
}

/// clap_mangen leaves the options' values out of the synopsis, and puts all that follows the options
/// under one heading of its own.
fn amended(page: &[u8], synopsis: &str) -> Vec<u8> {
    let page = String::from_utf8_lossy(page);
    let mut lines: Vec<_> = page.lines().collect();
    if let Some(heading) = lines.iter().position(|line| *line == ".SH SYNOPSIS") {
        lines[heading + 1] = synopsis;
    }
    lines
        .join("\n")
        .replace(".SH EXTRA\nExamples:", ".SH EXAMPLES")
        .replace(".SH EXTRA\nExample:", ".SH EXAMPLE")
        .replace("\nExit status: ", "\n.SH \"EXIT STATUS\"\n")
        .into_bytes()
}

/// One line of roff: the command, its options with their values, and its operands.
fn synopsis(command: &Command) -> String {
    let name = command.get_bin_name().unwrap_or(command.get_name());
    let (operands, options): (Vec<_>, Vec<_>) =
        command.get_arguments().partition(|argument| argument.is_positional());
    let mut words = vec![format!("\\fB{name}\\fR")];
    words.extend(options.into_iter().chain(operands).map(usage));
    words.extend(command.has_subcommands().then(|| "\\fICOMMAND\\fR".to_owned()));
    words.join(" ").replace('-', "\\-")
}

fn usage(argument: &Arg) -> String {
    let flag = argument.get_long().or(argument.is_last_set().then_some(""));
    let values = argument.get_value_names().filter(|_| argument.get_action().takes_values());
    let values = values.into_iter().flatten().map(|name| format!("\\fI{name}\\fR"));
    let words: Vec<_> =
        flag.map(|name| format!("\\fB--{name}\\fR")).into_iter().chain(values).collect();
    // An unbreakable space keeps an option and its value on one line.
    let words = words.join("\\ ");
    let more = if matches!(argument.get_action(), ArgAction::Append) { "..." } else { "" };
    match (argument.is_required_set(), argument.is_positional()) {
        (true, _) => format!("{words}{more}"),
        (false, true) => format!("[{words}{more}]"),
        (false, false) => format!("[{words}]{more}"),
    }
}

fn print(text: io::Result<Vec<u8>>, output: &mut Output) -> Result<(), Stop> {
    output.line("value", String::from_utf8_lossy(&text.map_err(Stop::Unwritable)?).trim_end())
}
