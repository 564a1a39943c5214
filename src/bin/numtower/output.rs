//! Where results and errors go, as text or as JSON, and the exit status that they add up to.

use std::env;
use std::fmt::Write as _;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::time::Duration;

use clap::builder::styling::Style;
use numtower::{Error, Limit};
use serde_json::Value as Json;

use crate::bounds::naming_option;
use crate::diagnostic::{self, Failure};
use crate::escape;
use crate::input::Input;
use crate::watchdog::{self, Watchdog};

const TIE: &str =
    "the value is too close to a tie to tell its side, so this is one of its two neighbours";
const BUFFER_BYTES: usize = 1 << 16;

/// What ends a command before its inputs do.
pub(crate) enum Stop {
    /// Options that make no sense together.
    Usage(String),
    /// The name of the input, and why it cannot be read.
    Unreadable(String, io::Error),
    Unwritable(io::Error),
    /// A limit that was met before there was an input to blame.
    Limit(Error),
    /// The time is up, and that has been reported.
    TimedOut,
}

/// Buffered standard output, kept in order with standard error.
pub(crate) struct Output {
    json: bool,
    /// Results that are not yet written. They are formatted in place.
    pending: String,
    /// A person sees each result at once, and a pipe gets them in blocks.
    flush_at: usize,
    /// A value on its way into a JSON string.
    unquoted: String,
    error_colours: Colours,
    failed: bool,
    watchdog: Option<Watchdog>,
}

/// Whether a stream shows colour.
#[derive(Clone, Copy)]
pub(crate) struct Colours(bool);

impl Output {
    pub(crate) fn new(json: bool) -> Self {
        Self {
            json,
            pending: String::new(),
            flush_at: if io::stdout().is_terminal() { 0 } else { BUFFER_BYTES },
            unquoted: String::new(),
            error_colours: Colours::of(&io::stderr()),
            failed: false,
            watchdog: None,
        }
    }

    /// Ends the process soon after `timeout`, with the answers so far, unless it ends by itself.
    pub(crate) fn watch(&mut self, timeout: Duration) {
        let mut last = Self::new(self.json);
        self.watchdog = Some(Watchdog::start(timeout, move || {
            let error = Error::at_limit(Limit::Time, "the work takes longer than the timeout");
            let _ = last.report_unplaced(&naming_option(error));
        }));
    }

    /// Leaves the timeout to work that has more to do once it is stopped.
    pub(crate) fn unwatch(&mut self) -> Result<(), Stop> {
        let written = self.flush();
        self.watchdog = None;
        written
    }

    pub(crate) fn is_json(&self) -> bool {
        self.json
    }

    /// Prints what `write` appends as the result of `input`, or else reports its failure.
    #[inline]
    pub(crate) fn answer(
        &mut self,
        input: &Input,
        write: impl FnOnce(&mut String) -> Result<(), Failure>,
    ) -> Result<(), Stop> {
        self.answer_with(input, &[], write)
    }

    /// As [`answer`](Self::answer), with more members for the JSON object.
    #[inline]
    pub(crate) fn answer_with(
        &mut self,
        input: &Input,
        members: &[(&str, Json)],
        write: impl FnOnce(&mut String) -> Result<(), Failure>,
    ) -> Result<(), Stop> {
        let value = if self.json { &mut self.unquoted } else { &mut self.pending };
        let start = value.len();
        if let Err(failure) = write(value) {
            value.truncate(start);
            return self.failure(input, &failure);
        }
        if self.json {
            self.open_object(input, "value");
            push_quoted(&mut self.pending, &self.unquoted);
            self.unquoted.clear();
            for (name, member) in members {
                write!(self.pending, ", \"{name}\": {member}").expect("a String takes any text");
            }
            self.pending.push('}');
        }
        self.end_line()
    }

    /// Reports that `input` failed. In text a blank line stands for its result.
    #[cold]
    pub(crate) fn failure(&mut self, input: &Input, failure: &Failure) -> Result<(), Stop> {
        self.report(input, input, failure)?;
        self.blank()
    }

    /// Reports that `input` failed, with no blank line. The error's span is one in `place`.
    #[cold]
    pub(crate) fn report(
        &mut self,
        input: &Input,
        place: &Input,
        failure: &Failure,
    ) -> Result<(), Stop> {
        self.failing(failure, |output| {
            if !output.json {
                return output.print_error(&diagnostic::render(
                    place,
                    failure,
                    output.error_colours,
                ));
            }
            output.open_object(input, "error");
            output.open_error(failure);
            output.pending.push_str("}}");
            output.end_line()
        })
    }

    /// Reports a failure that belongs to no one input.
    fn report_unplaced(&mut self, failure: &Failure) -> Result<(), Stop> {
        self.failed = true;
        if !self.json {
            return self.print_error(&diagnostic::render_placeless(failure, self.error_colours));
        }
        self.pending.push_str("{\"error\": ");
        self.open_error(failure);
        self.pending.push_str("}}\n");
        self.flush()
    }

    /// Has `report` tell of `failure`. After a timeout no further input is begun.
    fn failing(
        &mut self,
        failure: &Failure,
        report: impl FnOnce(&mut Self) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        self.failed = true;
        if failure.error.limit() != Some(Limit::Time) {
            return report(self);
        }
        self.unwatch()?;
        report(self).and(Err(Stop::TimedOut))
    }

    fn print_error(&mut self, text: &str) -> Result<(), Stop> {
        self.flush().map(|()| print_error(text))
    }

    /// Leaves the failures so far out of the exit status.
    pub(crate) fn forgive(&mut self) {
        self.failed = false;
    }

    /// Prints a line that a program gives. In JSON it is the object's one `member`.
    pub(crate) fn line(&mut self, member: &str, text: &str) -> Result<(), Stop> {
        if self.json {
            self.pending.extend(["{\"", member, "\": "]);
            push_quoted(&mut self.pending, text);
            self.pending.push('}');
        } else {
            self.pending.push_str(text);
        }
        self.end_line()
    }

    /// Prints a finished line of text or JSON that may repeat the user's, with controls escaped.
    pub(crate) fn echo(&mut self, line: &str) -> Result<(), Stop> {
        self.pending += &if self.json { escape::json(line) } else { escape::plain(line) };
        self.end_line()
    }

    /// Reports a fault in `program`. No blank line stands for it, and JSON names the file and line.
    #[cold]
    pub(crate) fn fault(&mut self, program: &Input, failure: &Failure) -> Result<(), Stop> {
        self.failing(failure, |output| output.print_fault(program, failure))
    }

    fn print_fault(&mut self, program: &Input, failure: &Failure) -> Result<(), Stop> {
        if !self.json {
            return self.print_error(&diagnostic::render(program, failure, self.error_colours));
        }
        let line = program.line_at(failure.error.span().unwrap_or(0..0).start);
        self.pending.push_str("{\"input\": ");
        push_quoted(&mut self.pending, &program.origin.to_string());
        self.pending.push_str(", \"error\": ");
        self.open_error(failure);
        write!(self.pending, ", \"line\": {line}}}}}").expect("a String takes any text");
        self.end_line()
    }

    /// Prints a JSON object with these members, whether or not JSON was asked for.
    pub(crate) fn object(&mut self, members: &[(&str, Json)]) -> Result<(), Stop> {
        let members: Vec<_> =
            members.iter().map(|(name, member)| format!("\"{name}\": {member}")).collect();
        self.pending.extend(["{", &escape::json(&members.join(", ")), "}"]);
        self.end_line()
    }

    /// Makes the exit status tell of a failure that the results themselves describe.
    pub(crate) fn fail(&mut self) {
        self.failed = true;
    }

    /// Tells of a tie at `place` that was not decided, on standard error even in JSON.
    pub(crate) fn note_tie(&self, place: &str) {
        self.note(place, TIE);
    }

    /// Remarks on a result at `place`, on standard error even in JSON.
    pub(crate) fn note(&self, place: &str, message: &str) {
        print_error(&diagnostic::render_note(place, message, self.error_colours));
    }

    /// Prints a blank line, or in JSON nothing.
    pub(crate) fn blank(&mut self) -> Result<(), Stop> {
        if self.json { Ok(()) } else { self.end_line() }
    }

    pub(crate) fn flush(&mut self) -> Result<(), Stop> {
        let written = match &self.watchdog {
            Some(watchdog) => watchdog.hold(&mut self.pending, 0),
            None => watchdog::write(&self.pending),
        };
        self.pending.clear();
        written.map_err(Stop::Unwritable)
    }

    /// Writes what is left, says what stopped the command, and gives the exit status.
    pub(crate) fn finish(mut self, outcome: Result<(), Stop>) -> ExitCode {
        let outcome = match outcome {
            Err(Stop::Limit(error)) => self.report_unplaced(&naming_option(error)),
            outcome => outcome,
        };
        let (message, status) = match self.unwatch().and(outcome) {
            Err(Stop::Usage(message)) => (message, 2),
            Err(Stop::Unreadable(name, error)) => (format!("cannot read {name}: {error}"), 1),
            Err(Stop::Unwritable(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
                (format!("cannot write the output: {error}"), 1)
            }
            _ => return u8::from(self.failed).into(),
        };
        print_error(&diagnostic::render_unplaced(&message, self.error_colours));
        status.into()
    }

    fn open_object(&mut self, input: &Input, member: &str) {
        self.pending.push_str("{\"input\": ");
        push_quoted(&mut self.pending, &String::from_utf8_lossy(input.text));
        self.pending.extend([", \"", member, "\": "]);
    }

    fn open_error(&mut self, failure: &Failure) {
        self.pending.push_str("{\"kind\": ");
        push_quoted(&mut self.pending, failure.error.kind().name());
        self.pending.push_str(", \"message\": ");
        push_quoted(&mut self.pending, &failure.to_string());
    }

    #[inline]
    fn end_line(&mut self) -> Result<(), Stop> {
        self.pending.push('\n');
        if let Some(watchdog) = &self.watchdog {
            return watchdog.hold(&mut self.pending, self.flush_at).map_err(Stop::Unwritable);
        }
        if self.pending.len() > self.flush_at { self.flush() } else { Ok(()) }
    }
}

/// Appends a JSON string. Numbers need no escapes, and so no allocation.
fn push_quoted(out: &mut String, text: &str) {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\') {
        out.extend(["\"", text, "\""]);
    } else {
        out.push_str(&escape::json(&Json::from(text).to_string()));
    }
}

/// Results still matter when standard error is closed, and the exit status tells of the failure.
pub(crate) fn print_error(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

impl Colours {
    pub(crate) fn of(stream: &impl IsTerminal) -> Self {
        let declined = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let unable = env::var_os("TERM").is_some_and(|name| name == "dumb");
        Self(stream.is_terminal() && !declined && !unable)
    }

    pub(crate) fn paint(self, style: Style, text: &str) -> String {
        if self.0 { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }
}
