//! Numbers from and to text. The `literal` module does the work, and the parts are assembled here.

use alloc::string::String;
use core::fmt::{self, Write};
use core::str::FromStr;

use super::scalar::Scalar;
use super::{Context, Number, View};
use crate::float::Format;
use crate::limbs::{Hook, UNSTOPPED};
use crate::literal::{Lexeme, Literal, Printer, Reader, Syntax, Value};
use crate::{Error, ErrorKind, Limits, Result};

impl Reader {
    /// The number that a literal means. A flonum or a fixnum is read without allocating.
    ///
    /// ```
    /// use numtower::Number;
    /// use numtower::literal::{Reader, Syntax};
    ///
    /// assert_eq!(Reader::new(Syntax::R7rs).read_number("#i1/4")?, Number::from(0.25));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`read`](Self::read). A polar literal needs the feature `real`.
    #[inline]
    pub fn read_number(&self, text: impl AsRef<[u8]>) -> Result<Number> {
        let text = text.as_ref();
        match self.read_scheme_double(text) {
            Some(x) => Ok(x.into()),
            None => match self.read_in_full(text)? {
                Literal::Real(x) => Ok(x.into()),
                complex => Number::from_literal(complex, self.limits())
                    .map_err(|error| error.with_span(0..text.len())),
            },
        }
    }

    /// As [`lex`](Self::lex), giving a [`Number`].
    pub fn lex_number(&self, source: impl AsRef<[u8]>) -> Lexeme<Number> {
        self.lex_with(source.as_ref(), |token| self.read_number(token))
    }
}

/// A float of another format becomes a flonum where one has its value, and else a fraction.
impl From<Value> for Number {
    #[inline]
    fn from(value: Value) -> Self {
        match value {
            Value::Exact(x) => x.into(),
            Value::Float(x) if x.held_in(Format::F64).is_some() => x.nearest_f64().into(),
            Value::Float(x) => x.to_rational().map_or(f64::NAN.into(), Self::from),
        }
    }
}

/// A polar literal needs the feature `real`, for its sine and cosine, and gets the default [`Limits`].
impl TryFrom<Literal> for Number {
    type Error = Error;

    #[inline]
    fn try_from(literal: Literal) -> Result<Self> {
        Self::from_literal(literal, &Limits::new())
    }
}

impl Number {
    #[inline]
    fn from_literal(literal: Literal, limits: &Limits) -> Result<Self> {
        match literal {
            Literal::Real(x) => Ok(x.into()),
            Literal::Rectangular(re, im) => Ok(Self::from_parts(re.into(), im.into())),
            Literal::Polar(magnitude, angle) => {
                from_polar(&magnitude.into(), &angle.into(), limits)
            }
        }
    }
}

#[cfg(feature = "real")]
fn from_polar(magnitude: &Number, angle: &Number, limits: &Limits) -> Result<Number> {
    Context::new(super::Policy::Contagious).with_limits(limits.clone()).make_polar(magnitude, angle)
}

#[cfg(not(feature = "real"))]
fn from_polar(_: &Number, _: &Number, _: &Limits) -> Result<Number> {
    Err(Error::new(ErrorKind::Inexact, "a polar literal needs numtower's feature `real`"))
}

impl Printer {
    /// Appends the text of `x` to `out`. A flonum or a fixnum is written without allocating.
    ///
    /// # Errors
    /// As [`write`](Self::write). No form holds an irrational number: see [`Context::print`].
    #[inline]
    pub fn write_number(&self, out: &mut impl Write, x: &Number) -> Result<()> {
        match x.to_flonum() {
            Some(x) => self.write_double(out, x),
            None => self.write_parts(out, x, UNSTOPPED),
        }
    }

    #[inline(never)]
    fn write_parts(&self, out: &mut impl Write, x: &Number, hook: Hook) -> Result<()> {
        let literal = match x.view() {
            View::Complex { re, im } => Literal::Rectangular(value(re)?, value(im)?),
            _ => Literal::Real(value(x)?),
        };
        self.try_write(out, &literal, hook)
    }

    /// [`print_number`](Self::print_number), which `hook` can stop.
    pub(crate) fn try_print_number(&self, x: &Number, hook: Hook) -> Result<String> {
        let mut text = String::new();
        match x.to_flonum() {
            Some(x) => self.write_double(&mut text, x)?,
            None => self.write_parts(&mut text, x, hook)?,
        }
        Ok(text)
    }

    /// The text of `x`.
    ///
    /// # Errors
    /// As [`write_number`](Self::write_number).
    pub fn print_number(&self, x: &Number) -> Result<String> {
        self.try_print_number(x, UNSTOPPED)
    }
}

fn value(x: &Number) -> Result<Value> {
    match x.scalar() {
        Some(Scalar::Rational(x)) => Ok(x.clone().into()),
        Some(Scalar::Flonum(x)) => Ok(x.into()),
        _ => Err(Error::new(ErrorKind::Inexact, "an exact real has no literal: round it first")),
    }
}

impl Context {
    /// The text of `x` for a person. It is the `printer`'s, except that an exact real is rounded to
    /// `places` decimal places and followed by `...`.
    pub fn print(&self, x: &Number, printer: &Printer, places: u64) -> Result<String> {
        match (x.view(), places) {
            #[cfg(feature = "real")]
            (View::Real(x), places) => self.print_real(x, printer, places),
            _ => printer.try_print_number(x, self.limits()),
        }
    }
}

/// Writes the `tower` syntax, a complex number as R7RS does, and an exact real to the format's
/// precision or else 20 places, followed by `...`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.view() {
            View::Fixnum(x) => x.fmt(f),
            View::Rational(x) => x.fmt(f),
            #[cfg(feature = "real")]
            View::Real(x) => x.fmt(f).and_then(|()| f.write_str("...")),
            View::Flonum(x) => Value::from(x).fmt(f),
            View::Complex { .. } => {
                let text = Printer::new(Syntax::R7rs.into()).print_number(self);
                // `pad` would cut the text to the precision.
                write!(f, "{:>1$}", text.map_err(|_| fmt::Error)?, f.width().unwrap_or(0))
            }
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_flonum() {
            Some(x) => write!(f, "{x:?}"),
            None => write!(f, "{self}"),
        }
    }
}

/// Reads what `Display` writes: the `tower` syntax, and a complex number as R7RS does.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let syntax = if text.ends_with(['i', 'I']) { Syntax::R7rs } else { Syntax::Tower };
        Reader::new(syntax).read_number(text)
    }
}
