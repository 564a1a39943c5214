//! `numtower convert`: read a literal, round it if asked, and write it in another form.

use clap::{Args, value_parser};
use numtower::float::Format;
use numtower::literal::{Form, Literal, Printer, Value};
use numtower::{Error, ErrorKind, Integer, Limits, Rounding};

use crate::arguments::{Round, choice};
use crate::bounds::naming_option;
use crate::diagnostic::Failure;
use crate::output::{Output, Stop};
use crate::reading::{Literals, Source, unread};
use crate::scaled::Scaled;

const EXAMPLES: &str = "\
Examples:
  numtower convert '0.7|5'                          11/16
  numtower convert --to tagged 11/32                0.34|4
  numtower convert --to decimal --digits 5 -2/3     -0.66667
  numtower convert --to bits --float f32 0.1        3DCCCCCD
  numtower convert --from bits --float f16 3555     1365/4096

Nothing is rounded unless --digits, --width, --float or --to bits asks for it.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    literals: Literals,
    /// The form or syntax to write
    #[arg(long, value_name = "FORM", default_value = "fraction")]
    #[arg(value_parser = choice(Form::ALL.iter().copied(), Form::name))]
    to: Form,
    /// The radix of --to fraction, from 2 to 36
    #[arg(long, value_parser = value_parser!(u32).range(2..=36))]
    radix: Option<u32>,
    /// Round to N significant decimal digits
    #[arg(long, value_name = "N", conflicts_with = "width", value_parser = count)]
    digits: Option<u64>,
    /// Round to W significant bits; also the width that --to tagged writes
    #[arg(long, value_name = "W", value_parser = count)]
    width: Option<u64>,
    /// Round to this float format; also the format of `bits`, which is otherwise f64
    #[arg(long, value_name = "FORMAT")]
    #[arg(value_parser = choice(Format::ALL.iter().copied(), Format::name))]
    float: Option<Format>,
    #[command(flatten)]
    round: Round,
}

/// The options, checked and ready for each line.
struct Conversion<'a> {
    source: Source,
    float: Option<Format>,
    /// A base, and how many of its digits to keep. Applied after `float`.
    precision: Option<(Integer, u64)>,
    rounding: Rounding,
    form: Form,
    printer: Printer,
    /// Whether the options commute with scaling by a power of ten.
    is_decimal: bool,
    limits: &'a Limits,
}

pub(crate) fn run(options: &Options, limits: &Limits, output: &mut Output) -> Result<(), Stop> {
    let conversion = Conversion::new(options, limits).map_err(Stop::Usage)?;
    options.literals.for_each(limits, output, |input, output| {
        output.answer(input, |out| conversion.write(input.text, out))
    })
}

fn count(text: &str) -> Result<u64, &'static str> {
    text.parse().ok().filter(|&count| count > 0).ok_or("expected a whole number from 1 to 2^64 - 1")
}

impl<'a> Conversion<'a> {
    fn new(options: &Options, limits: &'a Limits) -> Result<Self, String> {
        let form = options.to;
        let precision =
            options.digits.map(|n| (10.into(), n)).or(options.width.map(|w| (2.into(), w)));
        if form == Form::Bits && precision.is_some() {
            return Err("--to bits rounds to --float's format: drop --digits or --width".into());
        }
        let mut printer = Printer::new(form);
        if let Some(radix) = options.radix {
            if form != Form::Fraction {
                return Err(format!("--radix goes with --to fraction, not --to {}", form.name()));
            }
            printer = printer.with_radix(radix).map_err(|error| error.to_string())?;
        }
        if let (Form::Tagged, Some(width)) = (form, options.width) {
            printer = printer.with_width(width);
        }
        let source = options.literals.source(options.float, limits);
        let float = options.float.or((form == Form::Bits).then_some(Format::F64));
        let is_decimal = float.is_none()
            && options.width.is_none()
            && options.radix.is_none_or(|radix| radix == 10);
        let rounding = options.round.mode;
        Ok(Self { source, float, precision, rounding, form, printer, is_decimal, limits })
    }

    #[inline]
    fn write(&self, text: &[u8], out: &mut String) -> Result<(), Failure> {
        if let Some(scaled) = self.read_scaled(text)
            && let Some(printed) = scaled.print(self.form)
        {
            *out += &printed
                .map_err(|error| self.unwritten(&Literal::Real(scaled.reduced()), error))?;
            return Ok(());
        }
        let literal = self.read(text).map_err(|error| unread(&self.source, text, error))?;
        self.printer
            .write_within(out, &literal, self.limits)
            .map_err(|error| self.unwritten(&literal, error))
    }

    #[inline]
    fn read_scaled(&self, text: &[u8]) -> Option<Scaled> {
        let scaled = self.is_decimal.then(|| Scaled::read(&self.source, text, self.limits))??;
        match self.precision {
            Some((_, digits)) => scaled.rounded(digits, self.rounding, self.limits),
            None => Some(scaled),
        }
    }

    /// The reader rounds to a float itself, so a huge exponent costs nothing.
    #[inline]
    fn read(&self, text: &[u8]) -> numtower::Result<Literal> {
        let literal = match (&self.source, self.float) {
            (Source::Text(reader), Some(format)) => {
                reader.read_rounded(text, format, self.rounding)?
            }
            (source, _) => source.read(text)?,
        };
        let Some((base, digits)) = &self.precision else { return Ok(literal) };
        literal.try_map(|part| part.round_fraction(base, *digits, self.rounding, self.limits))
    }

    /// The failure to write `literal`, with the option that would let it be written.
    #[cold]
    fn unwritten(&self, literal: &Literal, error: Error) -> Failure {
        if error.kind() != ErrorKind::Inexact {
            return naming_option(error);
        }
        let mend = match (literal, self.form) {
            (Literal::Real(Value::Float(float)), _) if !float.is_finite() => "pass --to fraction",
            (Literal::Real(_), Form::Decimal) => "pass --digits N to round it",
            (Literal::Real(_), Form::Syntax(_)) => "pass --float f64 to round it",
            (Literal::Real(_), _) => "pass --width W or --float FORMAT to round it",
            _ => "pass --to r7rs",
        };
        Failure { error, mend: Some(mend.to_owned()) }
    }
}
