//! Where inputs come from: the arguments, else a file, else standard input.

mod decode;
mod lines;
mod position;
mod text;

use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use numtower::{Error, Limit, Limits};

use self::lines::{Line, Lines};
pub(crate) use self::position::{Checkpoints, Position};
pub(crate) use self::text::Text;
use crate::bounds::naming_option;
use crate::diagnostic::Failure;
use crate::output::{Output, Stop};

/// The options that say where the inputs are. The default is standard input.
#[derive(Args, Default)]
pub(crate) struct Inputs {
    /// Without any, they are read from the lines of --file or of standard input
    #[arg(value_name = "EXPRESSION")]
    arguments: Vec<OsString>,
    /// Read them from this file, or - for standard input
    #[arg(long, value_name = "PATH", conflicts_with = "arguments")]
    file: Option<PathBuf>,
}

/// One input, and where it stands.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) origin: Origin<'a>,
    /// The number of the line on which `source` starts, from 1.
    pub(crate) line: u64,
    /// The whole line or argument. It need not be UTF-8.
    pub(crate) source: &'a [u8],
    /// Where `text` starts in `source`.
    pub(crate) start: usize,
    /// `source` without the spaces around it. The spans of errors count from here.
    pub(crate) text: &'a [u8],
    /// Those of `source`, if it may have many errors.
    pub(crate) checkpoints: Option<&'a Checkpoints>,
}

#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    /// Counted from 1.
    Argument(usize),
    File(&'a Path),
    Stdin,
}

impl Inputs {
    /// Whether neither arguments nor a file are given.
    pub(crate) fn is_unset(&self) -> bool {
        self.arguments.is_empty() && self.file.is_none()
    }

    /// Where the lines come from if there are no arguments.
    pub(crate) fn origin(&self) -> Origin<'_> {
        self.file.as_deref().map_or(Origin::Stdin, Origin::of)
    }

    /// Calls `answer` on each argument, or if there are none on each line.
    ///
    /// `output` is flushed before every read, so a program at the other end of a pipe always has
    /// the answers to the lines that it has sent.
    pub(crate) fn for_each(
        &self,
        limits: &Limits,
        output: &mut Output,
        mut answer: impl FnMut(&Input, &mut Output) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        if !self.arguments.is_empty() {
            return (1..).zip(&self.arguments).try_for_each(|(number, argument)| {
                answer(
                    &Input::new(Origin::Argument(number), 1, argument.as_encoded_bytes()),
                    output,
                )
            });
        }
        let origin = self.origin();
        let unreadable = |error| Stop::Unreadable(origin.to_string(), error);
        let (longest, limit) = longest_line(limits);
        let mut lines = Lines::new(origin.open().map_err(unreadable)?, longest);
        let mut number = 0;
        loop {
            while let Some(line) = lines.next_buffered() {
                number += 1;
                match line {
                    Line::Whole(source) => answer(&Input::new(origin, number, source), output)?,
                    Line::TooLong(head) => {
                        output.failure(
                            &Input::new(origin, number, head),
                            &too_long(longest, limit),
                        )?;
                    }
                }
            }
            output.flush()?;
            if !lines.read_more().map_err(unreadable)? {
                return Ok(());
            }
        }
    }
}

/// Room for the largest fraction in binary, and for any float's digits under the lowest limit.
fn longest_line(limits: &Limits) -> (usize, Limit) {
    let by_bits = usize::try_from(2 * limits.max_bits() + (1 << 16)).unwrap_or(usize::MAX);
    let by_memory = longest_text(limits);
    if by_bits <= by_memory { (by_bits, Limit::Bits) } else { (by_memory, Limit::Memory) }
}

/// A text is held in several copies on its way to an answer.
fn longest_text(limits: &Limits) -> usize {
    limits.max_memory() / 8 + (1 << 16)
}

fn too_long(longest: usize, limit: Limit) -> Failure {
    naming_option(Error::at_limit(limit, format!("the line is longer than {longest} bytes")))
}

impl<'a> Input<'a> {
    #[inline]
    pub(crate) fn new(origin: Origin<'a>, line: u64, source: &'a [u8]) -> Self {
        let is_visible = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        if is_visible(source.first()) && is_visible(source.last()) {
            return Self { origin, line, source, start: 0, text: source, checkpoints: None };
        }
        let start = source.utf8_chunks().next().map_or(0, |first| {
            first.valid().len() - first.valid().trim_start_matches(is_space).len()
        });
        let rest = &source[start..];
        let last = rest.utf8_chunks().last().filter(|last| last.invalid().is_empty());
        let spaces = last
            .map_or(0, |last| last.valid().len() - last.valid().trim_end_matches(is_space).len());
        Self { origin, line, source, start, text: &rest[..rest.len() - spaces], checkpoints: None }
    }

    /// Where byte `offset` of the text is in `source`.
    pub(crate) fn position(&self, offset: usize) -> Position {
        let offset = (self.start + offset).min(self.source.len());
        self.checkpoints.unwrap_or(&Checkpoints::default()).locate(self.source, offset)
    }

    /// The number of the line that holds byte `offset` of the text.
    pub(crate) fn line_at(&self, offset: usize) -> u64 {
        self.line + self.position(offset).lines
    }
}

/// Text copied from a page brings no-break and zero-width spaces, and files that were joined have
/// byte-order marks inside.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}')
}

impl<'a> Origin<'a> {
    fn of(path: &'a Path) -> Self {
        if path == Path::new("-") { Self::Stdin } else { Self::File(path) }
    }

    fn open(self) -> io::Result<Box<dyn Read>> {
        Ok(match self {
            Self::File(path) => Box::new(File::open(path)?),
            _ => Box::new(io::stdin()),
        })
    }
}

impl fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "<argument {number}>"),
            Self::File(path) => path.display().fmt(f),
            Self::Stdin => f.write_str("<stdin>"),
        }
    }
}
