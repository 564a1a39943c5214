//! How `convert` and `inspect` take their literals.

use clap::Args;
use numtower::float::Format;
use numtower::literal::{self, Literal, Reader, Syntax, Value};
use numtower::{Error, ErrorKind, Limits};

use crate::arguments::choice;
use crate::bounds::naming_option;
use crate::diagnostic::Failure;
use crate::input::{Input, Inputs};
use crate::output::{Output, Stop};

/// The literals of a command, and the language that they are in.
#[derive(Args)]
#[command(mut_arg("arguments", |arguments| arguments.value_name("LITERAL")))]
pub(crate) struct Literals {
    #[command(flatten)]
    inputs: Inputs,
    /// The syntax of the literals, or `bits` for a float's bit pattern in hex
    #[arg(long, value_name = "SYNTAX", default_value = "tower")]
    #[arg(value_parser = choice(Notation::all(), Notation::name))]
    from: Notation,
}

#[derive(Clone, Copy)]
enum Notation {
    Syntax(Syntax),
    Bits,
}

/// A reader of literals or of bit patterns.
pub(crate) enum Source {
    Text(Box<Reader>),
    /// With no format, f64.
    Bits(Option<Format>),
}

impl Literals {
    /// `format` is that of bit patterns, f64 if none is given.
    pub(crate) fn source(&self, format: Option<Format>, limits: &Limits) -> Source {
        match self.from {
            Notation::Syntax(syntax) => {
                Source::Text(Box::new(Reader::new(syntax).with_limits(limits.clone())))
            }
            Notation::Bits => Source::Bits(format),
        }
    }

    /// Calls `answer` on each literal. A blank line gives a blank line.
    pub(crate) fn for_each(
        &self,
        limits: &Limits,
        output: &mut Output,
        mut answer: impl FnMut(&Input, &mut Output) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        self.inputs.for_each(limits, output, |input, output| {
            if input.text.is_empty() { output.blank() } else { answer(input, output) }
        })
    }
}

impl Notation {
    fn all() -> impl Iterator<Item = Self> {
        Syntax::ALL.iter().copied().map(Self::Syntax).chain([Self::Bits])
    }

    fn name(self) -> &'static str {
        match self {
            Self::Syntax(syntax) => syntax.name(),
            Self::Bits => "bits",
        }
    }
}

impl Source {
    #[inline]
    pub(crate) fn read(&self, text: &[u8]) -> numtower::Result<Literal> {
        match self {
            Self::Text(reader) => reader.read(text),
            Self::Bits(None)
                if format_of(unprefixed(text)).is_some_and(|f| f.storage_bits() < 64) =>
            {
                Err(Error::new(
                    ErrorKind::Domain,
                    "the pattern has the length of a narrower format than f64",
                ))
            }
            Self::Bits(format) => literal::read_bits(text, format.unwrap_or(Format::F64))
                .map(|float| Literal::Real(Value::Float(float))),
        }
    }
}

/// The failure to read `text`, with the options under which it would be read, if there are any.
#[cold]
pub(crate) fn unread(source: &Source, text: &[u8], error: Error) -> Failure {
    match (source, error.kind()) {
        (_, ErrorKind::Syntax) => {}
        (Source::Bits(_), ErrorKind::Domain) => {
            let mend =
                format_of(unprefixed(text)).map(|format| format!("pass --float {}", format.name()));
            return Failure { error, mend };
        }
        _ => return naming_option(error),
    }
    // A suggestion is not worth long work.
    let limits = Limits::new().with_max_bits(1 << 12);
    let reads = |syntax: &&Syntax| {
        text.len() <= 1 << 10
            && Reader::new(**syntax).with_limits(limits.clone()).read(text).is_ok()
    };
    let as_literal = || Some(format!("or pass --from {}", Syntax::ALL.iter().find(reads)?.name()));
    let as_bits =
        || Some(format!("for a bit pattern, pass --from bits --float {}", format_of(text)?.name()));
    // The pattern 3F800000 is also a Scheme literal, for an infinity, but seldom meant as one.
    Failure { error, mend: as_bits().or_else(as_literal) }
}

fn unprefixed(pattern: &[u8]) -> &[u8] {
    match pattern {
        [b'0' | b'#', b'x' | b'X', digits @ ..] => digits,
        _ => pattern,
    }
}

/// The first format whose patterns have as many digits as `digits`, if those are hexadecimal.
fn format_of(digits: &[u8]) -> Option<Format> {
    let fills = |format: &Format| digits.len() == format.storage_bits() as usize / 4;
    Format::ALL.iter().copied().find(fills).filter(|_| digits.iter().all(u8::is_ascii_hexdigit))
}
