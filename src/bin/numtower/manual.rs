//! `numtower completions` and `numtower manual`, both made from the command's own help.

use std::io;

use clap::{Args, Command};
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
        let mut page = Vec::new();
        let manual = Man::new(command).source(concat!("numtower ", env!("CARGO_PKG_VERSION")));
        print(manual.render(&mut page).map(|()| with_headings(&page)), output)
    }
}

/// clap_mangen puts all that follows the options under one heading of its own.
fn with_headings(page: &[u8]) -> Vec<u8> {
    String::from_utf8_lossy(page)
        .replace(".SH EXTRA\nExamples:", ".SH EXAMPLES")
        .replace(".SH EXTRA\nExample:", ".SH EXAMPLE")
        .replace("\nExit status: ", "\n.SH \"EXIT STATUS\"\n")
        .into_bytes()
}

fn print(text: io::Result<Vec<u8>>, output: &mut Output) -> Result<(), Stop> {
    output.line("value", String::from_utf8_lossy(&text.map_err(Stop::Unwritable)?).trim_end())
}
