//! The answers of an ICLP query as text or JSON, for `solve` and `run`.

use std::process;

use numtower::interval::Status;
use numtower::lang::iclp::{self, Answer, Event, Run, Value};
use numtower::{Cancel, Error, ErrorKind, Interval, Limits};
use serde_json::Value as Json;

use crate::bounds::naming_option;
use crate::diagnostic::Failure;
use crate::input::Input;
use crate::output::{Output, Stop};

/// The exit status of a program that Ctrl-C has ended.
pub(crate) const INTERRUPTED: i32 = 130;

pub(crate) struct Teller<'a> {
    pub(crate) source: &'a Input<'a>,
    /// Of the query, from 1.
    pub(crate) number: usize,
    /// The value of `--width`, if it is given.
    pub(crate) width: Option<f64>,
    pub(crate) output: &'a mut Output,
}

impl Teller<'_> {
    /// Prints all that `run` gives, and shows each answer to `observe`.
    pub(crate) fn tell(mut self, run: Run, mut observe: impl FnMut(&Answer)) -> Result<(), Stop> {
        // A search that is stopped still has its answers so far to print.
        self.output.unwatch()?;
        let mut count = 0;
        for event in run {
            match event {
                Ok(Event::Trace(line)) if self.output.is_json() => {
                    self.output.line("trace", &line)?
                }
                Ok(Event::Trace(line)) => self.output.echo(&line)?,
                Ok(Event::Answer(answer)) => {
                    count += 1;
                    observe(&answer);
                    let is_json = self.output.is_json();
                    self.output.echo(&if is_json {
                        json(self.number, &answer)
                    } else {
                        answer.to_string()
                    })?;
                    self.note_missed_width(&answer)?;
                }
                Ok(_) => {}
                Err(error) => return self.output.fault(self.source, &cut_short(&error, count)),
            }
        }
        if count == 0 && !self.output.is_json() { self.output.echo("no") } else { Ok(()) }
    }

    /// Says, once for a query, that floats are too coarse for the width. A width of 0 asks for no more.
    fn note_missed_width(&mut self, answer: &Answer) -> Result<(), Stop> {
        if let Some(width) = self.width.take_if(|width| *width > 0.0 && floats_end(answer, *width))
        {
            let message = format!(
                "bounds are 64-bit floats, which end at about 16 digits, so the answer is wider \
                 than --width {width:e}"
            );
            self.output.flush()?;
            self.output.note(&self.source.origin.to_string(), &message);
        }
        Ok(())
    }
}

/// `limits`, cancelled by Ctrl-C. A second Ctrl-C ends the program.
pub(crate) fn interruptible(limits: &Limits) -> Limits {
    let cancel = Cancel::new();
    let flag = cancel.clone();
    // Without a handler Ctrl-C still ends the program, only with less to show.
    let _ = ctrlc::set_handler(move || {
        if flag.is_raised() { process::exit(INTERRUPTED) } else { flag.raise() }
    });
    limits.clone().with_cancel(cancel)
}

/// Reads the value of `--width`.
pub(crate) fn width(text: &str) -> Result<f64, String> {
    let width = text.parse().map_err(|_| "expected a number, such as 0.01 or 1e-12")?;
    iclp::Options::new().with_width(width).map(|_| width).map_err(|error| error.to_string())
}

/// Whether rounding keeps an interval of `answer` wider than `width`.
fn floats_end(answer: &Answer, width: f64) -> bool {
    let is_coarse = |interval: &Interval| {
        let size = interval.lo().abs().max(interval.hi().abs());
        let is_rounding = match answer.status {
            Status::Unique => true,
            Status::Conditional => interval.is_bounded() && size - size.next_down() > width,
            _ => false,
        };
        is_rounding && interval.width() > width
    };
    answer.bindings.iter().any(|(_, value)| matches!(value, Value::Within(x) if is_coarse(x)))
}

fn cut_short(error: &Error, answers: usize) -> Failure {
    let mut failure = naming_option(error.clone());
    if error.kind() == ErrorKind::Limit || answers > 0 {
        let remark = "the answers are incomplete".to_owned();
        failure.mend =
            Some(failure.mend.map_or(remark.clone(), |mend| format!("{remark}; {mend}")));
    }
    failure
}

fn json(query: usize, answer: &Answer) -> String {
    let binding = |(name, value): &(String, Value)| {
        let members = match (value, value.interval()) {
            (Value::Exact(exact), Some(interval)) => {
                format!("{}, \"exact\": \"{exact}\"", bounds(interval))
            }
            (Value::Term(term), _) => format!("\"term\": {}", Json::from(&**term)),
            (_, interval) => bounds(interval.unwrap_or(Interval::ENTIRE)),
        };
        format!("{}: {{{members}}}", Json::from(&**name))
    };
    let bindings: Vec<_> = answer.bindings.iter().map(binding).collect();
    let constraints: Vec<_> =
        answer.constraints.iter().map(|text| Json::from(&**text).to_string()).collect();
    format!(
        r#"{{"query": {query}, "status": "{}", "bindings": {{{}}}, "constraints": [{}]}}"#,
        answer.status,
        bindings.join(", "),
        constraints.join(", ")
    )
}

/// An infinite bound becomes `null`, and a zero has no sign.
fn bounds(interval: Interval) -> String {
    let [lo, hi] = [interval.lo(), interval.hi()].map(|bound| Json::from(bound + 0.0));
    let (lo_open, hi_open) = (interval.is_lo_open(), interval.is_hi_open());
    format!(r#""lo": {lo}, "hi": {hi}, "lo_open": {lo_open}, "hi_open": {hi_open}"#)
}
