//! `numtower real`: evaluate an infix expression exactly, and print it correctly rounded.

mod progress;

use std::fmt::Write as _;

use clap::{Args, ValueEnum};
use numtower::float::Format;
use numtower::literal::{Form, Literal, Printer, Value};
use numtower::{Error, ErrorKind, Limits, Rational, Real, Result};

use self::progress::Progress;
use crate::arguments::{Round, choice};
use crate::bounds::naming_option;
use crate::input::Inputs;
use crate::output::{Output, Stop};

const DEFAULT_DIGITS: u64 = 20;

const EXAMPLES: &str = "\
Examples:
  numtower real --digits 30 'exp(pi*sqrt(163))'     262537412640768743.99999999999925007259...
  numtower real --digits 3 --round floor -pi        -3.142
  numtower real --to bits --float f64 pi            400921FB54442D18
  numtower real --to continued-fraction --digits 4 pi    [3; 7, 15, 1, ...]

An expression has exact literals, + - * / ^, parentheses, pi, e, and
  sqrt cbrt root(x,n) exp log log(x,b) sin cos tan asin acos atan atan2(y,x)
  sinh cosh tanh asinh acosh atanh abs min max floor ceiling";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    expressions: Inputs,
    /// Decimal places, terms of a continued fraction, or digit matrices [default: 20]
    #[arg(long, value_name = "N")]
    digits: Option<u64>,
    #[command(flatten)]
    round: Round,
    /// The form to write
    #[arg(long, value_name = "FORM", value_enum, default_value_t = To::Decimal)]
    to: To,
    /// The significant bits of --to tagged [default: 53]
    #[arg(long, value_name = "W", value_parser = clap::value_parser!(u64).range(1..))]
    width: Option<u64>,
    /// The format of --to bits [default: f64]
    #[arg(long, value_name = "FORMAT")]
    #[arg(value_parser = choice(Format::ALL.iter().copied(), Format::name))]
    float: Option<Format>,
    /// Spend this much extra precision on one sign or rounding before calling it undecided
    #[arg(long, value_name = "BITS", default_value_t = Limits::new().max_extra_bits())]
    #[arg(help_heading = "Limits")]
    max_extra_bits: u64,
    /// Refuse text that nests deeper than this
    #[arg(long, value_name = "LEVELS", default_value_t = Limits::new().max_nesting())]
    #[arg(help_heading = "Limits")]
    max_nesting: usize,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum To {
    Decimal,
    Tagged,
    Bits,
    ContinuedFraction,
    Lft,
}

/// A result, and whether it is only one of the two neighbours of a tie.
struct Answer {
    text: String,
    is_undecided_tie: bool,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    options.check().map_err(|message| Stop::Usage(message.into()))?;
    let progress = Progress::start();
    let limits = limits.clone().with_max_extra_bits(options.max_extra_bits);
    let limits = limits.with_max_nesting(options.max_nesting).with_cancel(progress.cancel());
    options.expressions.for_each(&limits, output, |input, output| {
        if input.text.is_empty() {
            return output.blank();
        }
        // An answer may be long in coming, or never come if the user stops it.
        output.flush()?;
        let answer = progress.during(|| options.answer(input.text, &limits));
        if matches!(&answer, Ok(answer) if answer.is_undecided_tie) {
            output.note_tie(&format!("{}:{}", input.origin, input.line));
        }
        output.answer(input, |out| {
            out.push_str(&answer.map_err(naming_option)?.text);
            Ok(())
        })?;
        output.flush()?;
        progress.exit_if_interrupted();
        Ok(())
    })
}

impl Options {
    fn check(&self) -> Result<(), &'static str> {
        match self.to {
            to if self.width.is_some() && to != To::Tagged => Err("--width goes with --to tagged"),
            to if self.float.is_some() && to != To::Bits => Err("--float goes with --to bits"),
            To::Tagged if self.digits.is_some() => Err("--to tagged takes --width, not --digits"),
            To::Bits if self.digits.is_some() => Err("--to bits takes --float, not --digits"),
            To::ContinuedFraction if self.digits == Some(0) => {
                Err("a continued fraction has at least 1 term")
            }
            _ => Ok(()),
        }
    }

    fn answer(&self, text: &[u8], limits: &Limits) -> Result<Answer> {
        let text = str::from_utf8(text).map_err(|error| {
            let at = error.valid_up_to();
            Error::new(ErrorKind::Syntax, "the text is not UTF-8").with_span(at..at + 1)
        })?;
        let x = Real::parse(text, limits)?;
        let digits = self.digits.unwrap_or(DEFAULT_DIGITS);
        let count = usize::try_from(digits).unwrap_or(usize::MAX);
        let certain = |text| Answer { text, is_undecided_tie: false };
        match self.to {
            To::Decimal => {
                let decimal = x.to_decimal(digits, self.round.mode, limits)?;
                Ok(Answer {
                    text: decimal.to_string(),
                    is_undecided_tie: decimal.is_undecided_tie(),
                })
            }
            To::Tagged => {
                let width = self.width.unwrap_or(Format::F64.precision().into());
                self.rounded(&x, width, limits, |x| {
                    let value = x.round_fraction(&2.into(), width, self.round.mode, limits)?;
                    let (printer, mut text) =
                        (Printer::new(Form::Tagged).with_width(width), String::new());
                    printer
                        .write_within(&mut text, &Literal::Real(value.into()), limits)
                        .map(|()| text)
                })
            }
            To::Bits => {
                let format = self.float.unwrap_or(Format::F64);
                self.rounded(&x, format.precision().into(), limits, |x| {
                    Printer::new(Form::Bits).print(&Value::Float(x.to_float(
                        format,
                        self.round.mode,
                        limits,
                    )?))
                })
            }
            To::ContinuedFraction => continued_fraction(&x, count, limits).map(certain),
            To::Lft => {
                let start = x.signed_digits(count, limits)?;
                Ok(certain(format!("{start} = {}", start.info())))
            }
        }
    }

    /// Writes `x` in `bits` significant bits. At a tie that cannot be decided, writes a neighbour.
    fn rounded(
        &self,
        x: &Real,
        bits: u64,
        limits: &Limits,
        write: impl Fn(&Real) -> Result<String>,
    ) -> Result<Answer> {
        let error = match write(x) {
            Err(error)
                if error.kind() == ErrorKind::Undecided
                    && self.round.mode.name().starts_with("half") =>
            {
                error
            }
            text => return Ok(Answer { text: text?, is_undecided_tie: false }),
        };
        // A tie has one bit more than its neighbours, so it is no boundary at that width. Zero is.
        let tie: Rational =
            x.round_fraction(&2.into(), bits + 1, self.round.mode, limits).map_err(|_| error)?;
        Ok(Answer { text: write(&tie.into())?, is_undecided_tie: true })
    }
}

/// As `[3; 7, 15, ...]`, without the dots if the terms end.
fn continued_fraction(x: &Real, count: usize, limits: &Limits) -> Result<String> {
    let terms = x.continued_fraction(count, limits)?;
    // One more term is there unless the value is proved to be what these terms make.
    let goes_on = x
        .continued_fraction(count.saturating_add(1), limits)
        .map_or(true, |more| more.len() > count);
    let words = terms.iter().map(ToString::to_string).chain(goes_on.then(|| "...".to_owned()));
    let mut text = String::new();
    for (index, word) in words.enumerate() {
        write!(text, "{}{word}", ["[", "; ", ", "][index.min(2)])?;
    }
    Ok(text + "]")
}
