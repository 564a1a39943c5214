//! Reading: text to parts ([`scan`]), parts to a value ([`numeral`]).
//!
//! A decimal is rounded in Clinger's manner, by the first of three methods that is sure of its
//! answer: lexical-core for a plain `f32` or `f64` ([`plain`]), a 128-bit product ([`words`]), and
//! exact arithmetic on the digits that can matter ([`significant`]).

mod bits;
mod chunk;
mod complex;
mod cursor;
mod digits;
mod grouping;
mod lex;
mod mend;
mod numeral;
mod plain;
mod scan;
mod significant;
mod typed;
mod words;

use core::str::FromStr;

pub use bits::read_bits;
#[cfg(feature = "real")]
pub(crate) use grouping::grouping_space_error;
pub use lex::Lexeme;
#[cfg(feature = "scheme")]
pub(crate) use lex::number_goes_on;
#[cfg(feature = "real")]
pub(crate) use mend::{NO_SEPARATORS, continues_thousands};

use self::numeral::Numeral;
use self::scan::Scanner;
use super::syntax::{Grammar, Meaning};
use super::value::not_real;
use super::{Extension, Literal, Syntax, Value, check_radix};
use crate::float::{Float, Format};
use crate::{Error, Integer, Limits, Rational, Result, Rounding};

/// Reads the literals of one syntax from `&str` or `&[u8]`.
///
/// The text must be one literal and nothing else, not even spaces.
///
/// ```
/// use numtower::Rounding;
/// use numtower::float::Format;
/// use numtower::literal::{Reader, Syntax};
///
/// let reader = Reader::new(Syntax::Tower);
/// assert_eq!(reader.read("#x-ff/10")?.into_real()?.to_rational()?.to_string(), "-255/16");
/// assert_eq!(reader.read_float(b"0.1", Format::F16, Rounding::HalfEven)?.to_bits(), 0x2E66);
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader {
    grammar: Grammar,
    radix: u32,
    limits: Limits,
    /// The longest text that [`plain::scheme_double`] may take, which is 0 unless it applies.
    max_scheme_double_len: u16,
}

impl Reader {
    /// A reader in radix 10, with the default limits and no extensions.
    pub const fn new(syntax: Syntax) -> Self {
        let grammar = *syntax.grammar();
        let is_scheme = grammar.ratios && matches!(grammar.decimal, Meaning::Float(_));
        let max_scheme_double_len = if is_scheme { plain::MAX_LEN as u16 } else { 0 };
        Self { grammar, radix: 10, limits: Limits::new(), max_scheme_double_len }
    }

    /// Sets the radix of literals without a prefix, as `string->number` does.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`](crate::ErrorKind::Domain) unless it is from 2 to 36.
    pub fn with_radix(mut self, radix: u32) -> Result<Self> {
        self.radix = check_radix(radix)?;
        if radix != 10 {
            self.max_scheme_double_len = 0;
        }
        Ok(self)
    }

    /// Accepts `extension` too.
    #[must_use]
    pub fn with_extension(mut self, extension: Extension) -> Self {
        extension.add_to(&mut self.grammar);
        self
    }

    /// Sets the limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    /// What the literal means in its language.
    ///
    /// # Errors
    /// `Syntax` for text outside the grammar, `DivisionByZero` for a zero denominator, `Domain` for
    /// a value outside its type, and `Limit` for an exact value that is too large. Each has a span.
    #[inline(always)]
    pub fn read(&self, text: impl AsRef<[u8]>) -> Result<Literal> {
        let text = text.as_ref();
        match self.read_scheme_double(text) {
            Some(x) => Ok(Literal::Real(x.into())),
            None => self.read_in_full(text),
        }
    }

    /// The literal rounded to `format`.
    ///
    /// Digits are rounded once, whatever float type the language would give them, and `-0` keeps
    /// its sign. A mantissa width and the range of an integer type still apply. No exponent is too
    /// large: the result is then zero, infinite or the largest value, as `mode` says.
    ///
    /// # Errors
    /// As [`read`](Self::read), and `Inexact` for a complex literal.
    #[inline]
    pub fn read_float(
        &self,
        text: impl AsRef<[u8]>,
        format: Format,
        mode: Rounding,
    ) -> Result<Float> {
        let text = text.as_ref();
        if let Some(float) = self.read_plain_float(text, format, mode) {
            return Ok(float);
        }
        match self.scan_rounded(text, format, mode)? {
            Literal::Real(Value::Float(float)) => Ok(float),
            _ => Err(not_real().with_span(0..text.len())),
        }
    }

    /// As [`read_float`](Self::read_float), for a literal that may be complex. Each part is rounded.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    #[inline]
    pub fn read_rounded(
        &self,
        text: impl AsRef<[u8]>,
        format: Format,
        mode: Rounding,
    ) -> Result<Literal> {
        let text = text.as_ref();
        match self.read_plain_float(text, format, mode) {
            Some(float) => Ok(Literal::Real(float.into())),
            None => self.scan_rounded(text, format, mode),
        }
    }

    #[inline(always)]
    fn read_plain_float(&self, text: &[u8], format: Format, mode: Rounding) -> Option<Float> {
        match (format, mode, self.radix) {
            (Format::F64, Rounding::HalfEven, 10) => {
                plain::float::<f64>(text, &self.grammar).map(Float::from)
            }
            (Format::F32, Rounding::HalfEven, 10) => {
                plain::float::<f32>(text, &self.grammar).map(Float::from)
            }
            _ => None,
        }
    }

    /// The double that the text means, if it is a Scheme decimal with an early point.
    #[inline(always)]
    pub(crate) fn read_scheme_double(&self, text: &[u8]) -> Option<f64> {
        (text.len() <= usize::from(self.max_scheme_double_len))
            .then(|| plain::scheme_double(text))?
    }

    /// As [`read`](Self::read), without the part that is inlined.
    pub(crate) fn read_in_full(&self, text: &[u8]) -> Result<Literal> {
        if self.radix == 10 {
            if matches!(self.grammar.decimal, Meaning::Float(_))
                && let Some(x) = plain::float::<f64>(text, &self.grammar)
                // Some languages refuse an overflow.
                && x.is_finite()
            {
                return Ok(Literal::Real(x.into()));
            }
            if let Some(value) = plain::value(text, &self.grammar, &self.limits) {
                return Ok(Literal::Real(value));
            }
        }
        self.scan(text)
    }

    #[inline(never)]
    fn scan(&self, text: &[u8]) -> Result<Literal> {
        let mut scanner = Scanner::new(text, &self.grammar, self.radix)?;
        let first = scanner.numeral()?;
        let literal = if scanner.is_done() && first.is_real() {
            first.value(&self.limits).map(Literal::Real)
        } else {
            scanner.complex(first)?.value(&self.limits)
        };
        literal.map_err(|error| error.with_span(0..text.len()))
    }

    fn scan_rounded(&self, text: &[u8], format: Format, mode: Rounding) -> Result<Literal> {
        let mut scanner = Scanner::new(text, &self.grammar, self.radix)?;
        let first = scanner.numeral()?;
        let round = |x: &Numeral<'_>| x.to_float(format, mode, &self.limits);
        let literal = if scanner.is_done() && first.is_real() {
            round(&first).map(|float| Literal::Real(float.into()))
        } else {
            scanner.complex(first)?.rounded(round, &self.limits)
        };
        literal.map_err(|error| error.with_span(0..text.len()))
    }
}

/// Reads the `tower` syntax. An infinity or a NaN is a `Domain` error.
impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        static TOWER: Reader = Reader::new(Syntax::Tower);
        match TOWER.read_in_full(text.as_bytes())?.into_real()? {
            Value::Exact(x) => Ok(x),
            Value::Float(x) => x.to_rational().map_err(|error| error.with_span(0..text.len())),
        }
    }
}

/// Reads the `tower` syntax, in which `1e3` and `6/2` are integers too.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::try_from(text.parse::<Rational>()?).map_err(|error| error.with_span(0..text.len()))
    }
}

#[cfg(test)]
mod tests {
    use quickcheck::Gen;

    use super::*;

    #[test]
    fn the_plain_paths_agree_with_the_scanner() {
        let pieces = "0 0 1 5 7 42 999 1234567 12345678 9007199254740993 314159265358979323846264338327950288 . . e e- E+ / | |53 - + _ :";
        let pieces: Vec<_> = pieces.split(' ').collect();
        let (mut random, mut plain) = (Gen::from_size_and_seed(100, 3), 0);
        let limits = Limits::new().with_max_bits(2000);
        for round in 0..63_000 {
            let reader = Reader::new(Syntax::ALL[round % 9]).with_limits(limits.clone());
            let text: String = (0..=round % 7).map(|_| *random.choose(&pieces).unwrap()).collect();
            let bytes = text.as_bytes();
            assert_eq!(reader.read(bytes), reader.scan(bytes), "{text} in {}", reader.grammar.name);
            let (format, mode) = (Format::F32, Rounding::HalfEven);
            let scanned = reader.scan_rounded(bytes, format, mode);
            assert_eq!(reader.read_rounded(bytes, format, mode), scanned, "{text}");
            plain += usize::from(plain::value(bytes, &reader.grammar, &limits).is_some());
        }
        assert!(plain > 3000, "only {plain} were plain");
    }
}
