//! `numtower inspect`: a number in every form, and how each float format holds it.

mod floats;

use std::fmt::Write;
use std::io;

use clap::Args;
use clap::builder::styling::Style;
use numtower::float::Format;
use numtower::literal::{self, Form, Printer, Value};
use numtower::{ErrorKind, Limits, Rational, Result, Rounding};
use serde_json::Value as Json;

use crate::arguments::{Round, choice};
use crate::bounds::naming_option;
use crate::output::{Colours, Output, Stop};
use crate::reading::{Literals, Source, unread};
use crate::scaled::Scaled;

const EXAMPLES: &str = "\
Examples:
  numtower inspect 0.1
  numtower inspect --float f32 --round floor -1/3
  numtower inspect --from bits --float f16 3555

On a number line `x` is the number, `#` the float that it rounds to, and `|` another float.
A decimal that starts with `~` is rounded.";

/// The most digits of a repeating decimal.
const REPEATING_DIGITS: usize = 60;
/// A longer form loses its middle, except in JSON.
const LONGEST_SHOWN: usize = 120;

/// A set of numbers: its symbol, its name and its test.
type Level = (&'static str, &'static str, fn(&Rational) -> bool);

/// Each level holds the next.
const TOWER: [Level; 6] = [
    ("Q", "rational", |_| true),
    ("Q10", "decimal fraction", Rational::is_decimal_fraction),
    ("Q2", "binary fraction", Rational::is_binary_fraction),
    ("Z", "integer", Rational::is_integer),
    ("Z>=0", "non-negative integer", Rational::is_non_negative_integer),
    ("Z>0", "positive integer", Rational::is_positive_integer),
];

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    literals: Literals,
    /// Show this float format alone; also the format of `bits`, which is otherwise f64
    #[arg(long, value_name = "FORMAT")]
    #[arg(value_parser = choice(Format::ALL.iter().copied(), Format::name))]
    float: Option<Format>,
    #[command(flatten)]
    round: Round,
}

/// Labelled facts under a title. The text and the JSON are two layouts of the same sections.
struct Section {
    title: &'static str,
    rows: Vec<(&'static str, String)>,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    let source = options.literals.source(options.float, limits);
    let colours = Colours::of(&io::stdout());
    let mut is_first = true;
    options.literals.for_each(limits, output, |input, output| {
        let read = || source.read(input.text)?.into_real();
        let report = match Scaled::read(&source, input.text, limits) {
            Some(scaled) => scaled_sections(&scaled, read, options).map_err(naming_option),
            None => read()
                .map(|value| with_written_sign(value, &source, input.text))
                .map_err(|error| unread(&source, input.text, error))
                .and_then(|value| {
                    sections(&value, |form| Printer::new(form).print(&value), options)
                        .map_err(naming_option)
                }),
        };
        let sections = match report {
            Ok(sections) => sections,
            Err(failure) => return output.failure(input, &failure),
        };
        if output.is_json() {
            let members: Vec<_> = sections.iter().map(Section::to_member).collect();
            let (_, fraction) = &sections[0].rows[0];
            return output.answer_with(input, &members, |out| {
                out.push_str(fraction);
                Ok(())
            });
        }
        if !std::mem::take(&mut is_first) {
            output.blank()?;
        }
        output.answer(input, |out| Ok(write_text(out, &sections, colours)?))
    })
}

/// An exact zero as a float zero, so that `-0` has the sign bit that `convert --float` gives it.
fn with_written_sign(value: Value, source: &Source, text: &[u8]) -> Value {
    match (&value, source) {
        (Value::Exact(x), Source::Text(reader)) if x.is_zero() => {
            reader.read_float(text, Format::F64, Rounding::HalfEven).map_or(value, Value::Float)
        }
        _ => value,
    }
}

/// `read` gives the long number, for a form that cannot do without it.
fn scaled_sections(
    scaled: &Scaled,
    read: impl Fn() -> Result<Value>,
    options: &Options,
) -> Result<Vec<Section>> {
    let print = |form| scaled.print(form).unwrap_or_else(|| Printer::new(form).print(&read()?));
    let mut sections = sections(&scaled.reduced(), print, options)?;
    // An error has an exponent only where it is the number itself in ulps, to the digits shown.
    let rows = sections.iter_mut().flat_map(|section| &mut section.rows);
    for (_, text) in rows.filter(|(label, _)| *label == floats::ERROR) {
        *text = scaled.restore_exponent(text);
    }
    Ok(sections)
}

fn sections(
    value: &Value,
    print: impl Fn(Form) -> Result<String>,
    options: &Options,
) -> Result<Vec<Section>> {
    let formats = Format::ALL.iter().filter(|&&format| options.float.is_none_or(|f| f == format));
    let floats = formats.map(|&format| floats::section(value, format, options.round.mode));
    std::iter::once(number(value, print)).chain(floats).collect()
}

/// The forms that can hold `value`, the fraction first, and its place in the tower.
fn number(value: &Value, print: impl Fn(Form) -> Result<String>) -> Result<Section> {
    let mut rows = Vec::new();
    for form in [Form::Fraction, Form::Decimal, Form::Tagged, Form::Shortest, Form::HexFloat] {
        let text = match print(form) {
            Err(error) if error.kind() == ErrorKind::Inexact => "none".to_owned(),
            text => text?,
        };
        rows.push((form.name(), text));
    }
    if let Ok(exact) = value.to_rational() {
        let mut repeating = "none".to_owned();
        if !exact.is_decimal_fraction() {
            repeating.clear();
            literal::write_repeating(&mut repeating, &exact, REPEATING_DIGITS)?;
        }
        rows.extend([("repeating", repeating), ("tower", place_in_tower(&exact))]);
    } else {
        rows.push(("tower", "none: a float that is not a number".to_owned()));
    }
    Ok(Section { title: "number", rows })
}

/// The chain of sets, with the smallest that holds `x` in brackets.
fn place_in_tower(x: &Rational) -> String {
    let place = TOWER.iter().rposition(|(_, _, holds)| holds(x)).unwrap_or(0);
    let mut symbols = TOWER.map(|(symbol, ..)| symbol.to_owned());
    symbols[place] = format!("[{}]", symbols[place]);
    format!("{}: {}", TOWER[place].1, symbols.join(" ⊇ "))
}

fn write_text(out: &mut String, sections: &[Section], colours: Colours) -> Result<()> {
    for (index, Section { title, rows }) in sections.iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n\n" };
        write!(out, "{gap}{}", colours.paint(Style::new().bold(), title))?;
        for (label, text) in rows {
            write!(out, "\n  {label:<13}{}", without_middle(text))?;
        }
    }
    Ok(())
}

fn without_middle(text: &str) -> String {
    let kept = LONGEST_SHOWN / 4;
    match (text.get(..kept), text.get(text.len().saturating_sub(kept)..)) {
        (Some(head), Some(tail)) if text.len() > LONGEST_SHOWN => {
            format!("{head}[{} more]{tail}", text.len() - 2 * kept)
        }
        _ => text.to_owned(),
    }
}

impl Section {
    fn to_member(&self) -> (&'static str, Json) {
        (self.title, self.rows.iter().map(|(label, text)| (*label, text.as_str())).collect())
    }
}
