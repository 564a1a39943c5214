//! Writing: a value to digits ([`interval`], [`decimal`]), digits to text ([`layout`]).
//!
//! The shortest digits are chosen in Burger and Dybvig's manner, from the interval of numbers that
//! round to the value, by the first of three methods that applies: ryu for a double, a 128-bit
//! product for widths up to 64, and exact arithmetic.

mod decimal;
mod form;
mod hex;
mod interval;
mod layout;
mod scheme;
mod shortest;
mod tagged;
mod typed;

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Write};

pub use decimal::write_repeating;
pub use form::Form;

use self::layout::Layout;
use self::scheme::Scheme;
use super::syntax::{Grammar, Style};
use super::value::not_real;
use super::{Literal, Syntax, Value, check_radix};
use crate::float::{Float, Format};
use crate::limbs::{Hook, UNSTOPPED};
use crate::{Error, ErrorKind, Limits, Rational, Result};

/// Writes values in one [`Form`], into the caller's buffer. It never rounds.
///
/// ```
/// use numtower::literal::{Form, Printer, Syntax, Value};
///
/// let mut text = String::new();
/// Printer::new(Form::Tagged).write(&mut text, &Value::from(0.7))?;
/// assert_eq!(text, "0.7|52");
/// assert_eq!(Printer::new(Form::Syntax(Syntax::R7rs)).print(&Value::from(1e21))?, "1e21");
/// # Ok::<(), numtower::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Printer {
    form: Form,
    radix: u32,
    width: Option<u64>,
    shortcut: Option<Shortcut>,
}

/// How doubles are written, where the form, the radix and the width allow a quick way.
#[derive(Clone, Copy, Debug)]
enum Shortcut {
    Scheme,
    Tagged,
}

impl Printer {
    /// A printer in radix 10, which tags a value with its least width.
    pub const fn new(form: Form) -> Self {
        let shortcut = match form {
            Form::Syntax(Syntax::R5rs | Syntax::R6rs | Syntax::R7rs) => Some(Shortcut::Scheme),
            Form::Tagged | Form::Syntax(Syntax::Tower) => Some(Shortcut::Tagged),
            _ => None,
        };
        Self { form, radix: 10, width: None, shortcut }
    }

    /// Sets the radix, as `number->string` does. No radix prefix is written.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] unless it is from 2 to 36 and the form has fractions, or it is 10.
    pub fn with_radix(mut self, radix: u32) -> Result<Self> {
        self.radix = check_radix(radix)?;
        self.shortcut = self.shortcut.filter(|_| radix == 10);
        match self.form {
            Form::Fraction => Ok(self),
            Form::Syntax(syntax) if syntax.grammar().ratios => Ok(self),
            _ if radix == 10 => Ok(self),
            form => Err(Error::new(ErrorKind::Domain, format!("{form} has no radix {radix}"))),
        }
    }

    /// Tags values with this mantissa width, or with their least width if that is more. It applies
    /// to the tagged form, and to floats in the syntaxes that have widths.
    #[must_use]
    pub const fn with_width(mut self, width: u64) -> Self {
        (self.width, self.shortcut) = (Some(width), None);
        self
    }

    /// The text of `value`.
    ///
    /// # Errors
    /// As [`write`](Self::write).
    pub fn print(&self, value: &Value) -> Result<String> {
        let mut text = String::new();
        self.write(&mut text, value)?;
        Ok(text)
    }

    /// Appends the text of `value` to `out`.
    ///
    /// # Errors
    /// [`ErrorKind::Inexact`] if the form cannot hold the value; nothing is written then.
    /// [`ErrorKind::Limit`] if `out` refuses the text.
    #[inline]
    pub fn write(&self, out: &mut impl Write, value: &Value) -> Result<()> {
        self.write_real(out, value, UNSTOPPED)
    }

    #[inline]
    fn write_real(&self, out: &mut impl Write, value: &Value, hook: Hook) -> Result<()> {
        match value {
            Value::Exact(x) => self.write_exact(out, x, hook),
            Value::Float(x) if x.format() == Format::F64 => {
                self.write_double(out, f64::from_bits(x.to_bits() as u64))
            }
            Value::Float(x) => self.write_float(out, *x),
        }
    }

    /// As [`write`](Self::write), for a value that may be complex.
    ///
    /// # Errors
    /// As [`write`](Self::write).
    #[inline]
    pub fn write_literal(&self, out: &mut impl Write, literal: &Literal) -> Result<()> {
        self.try_write(out, literal, UNSTOPPED)
    }

    /// As [`write_literal`](Self::write_literal), but a long number stops when `limits` say so.
    ///
    /// ```
    /// use numtower::literal::{Form, Literal, Printer};
    /// use numtower::{Cancel, Limits, Rational};
    ///
    /// let (cancel, long) = (Cancel::new(), Literal::Real(Rational::from(3).pow(500_000)?.into()));
    /// cancel.raise();
    /// let limits = Limits::new().with_cancel(cancel);
    /// assert!(Printer::new(Form::Fraction).write_within(&mut String::new(), &long, &limits).is_err());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`write`](Self::write), and [`ErrorKind::Limit`] if the work is cancelled. `out` may then
    /// hold the start of the text.
    #[inline]
    pub fn write_within(
        &self,
        out: &mut impl Write,
        literal: &Literal,
        limits: &Limits,
    ) -> Result<()> {
        self.try_write(out, literal, limits)
    }

    #[inline]
    pub(crate) fn try_write(
        &self,
        out: &mut impl Write,
        literal: &Literal,
        hook: Hook,
    ) -> Result<()> {
        let grammar = match (literal, self.form) {
            (Literal::Real(value), _) => return self.write_real(out, value, hook),
            (_, Form::Syntax(syntax)) => syntax.grammar(),
            _ => return Err(not_real()),
        };
        match (grammar.style, literal) {
            (Style::Scheme, _) => self.scheme(grammar, hook).write_literal(out, literal),
            (Style::Typed(types), Literal::Rectangular(real, imaginary)) => {
                typed::write_imaginary(out, real, imaginary, grammar, types)
            }
            _ => Err(not_real()),
        }
    }

    fn write_exact(&self, out: &mut impl Write, x: &Rational, hook: Hook) -> Result<()> {
        match self.form {
            Form::Fraction => x.write_radix(out, self.radix, hook),
            Form::Decimal => decimal::write(out, x, Layout::Exact, hook),
            Form::Tagged => tagged::write(out, x, self.width, hook),
            Form::Shortest => shortest::write(out, x, hook),
            Form::HexFloat => hex::write(out, x),
            Form::Bits => Err(inexact("only a float has a bit pattern")),
            Form::Syntax(syntax) => match syntax.grammar().style {
                Style::Tower | Style::Scheme => x.write_radix(out, self.radix, hook),
                Style::Decimal => decimal::write(out, x, Layout::Exact, hook),
                Style::Typed(types) => typed::write_exact(out, x, syntax.grammar(), types, hook),
            },
        }
    }

    /// The Scheme syntaxes and the tagged form are done inline, and the rest out of line.
    #[inline(always)]
    pub(crate) fn write_double(&self, out: &mut impl Write, x: f64) -> Result<()> {
        let written = match self.shortcut {
            Some(Shortcut::Scheme) if x.is_finite() => Layout::Float.write_by_ryu(out, x),
            Some(Shortcut::Tagged) if x.is_normal() => Some(tagged::write_normal_double(out, x)),
            _ => None,
        };
        match written {
            Some(written) => Ok(written?),
            None => self.write_float(out, x.into()),
        }
    }

    #[inline(never)]
    fn write_float(&self, out: &mut impl Write, x: Float) -> Result<()> {
        let grammar = match self.form {
            Form::Syntax(syntax) => syntax.grammar(),
            Form::Bits => return Ok(hex::write_bits(out, x)?),
            _ if !x.is_finite() => return Ok(out.write_str(x.special_name())?),
            Form::Tagged => return tagged::write_float(out, x, self.width),
            Form::HexFloat => return hex::write_float(out, x),
            Form::Decimal if x == Float::zero(x.format(), true) => return Ok(out.write_str("-0")?),
            _ => return self.write_exact(out, &x.to_rational()?, UNSTOPPED),
        };
        match grammar.style {
            _ if !x.is_finite() => Ok(out.write_str(non_finite_name(x, grammar)?)?),
            Style::Scheme => {
                self.scheme(grammar, UNSTOPPED).write_literal(out, &Literal::Real(x.into()))
            }
            Style::Tower if self.radix == 10 => tagged::write_float(out, x, self.width),
            Style::Typed(types) => typed::write_float(out, x, grammar, types),
            Style::Decimal if x == Float::zero(x.format(), true) => Ok(out.write_str("-0.0")?),
            Style::Tower | Style::Decimal => self.write_exact(out, &x.to_rational()?, UNSTOPPED),
        }
    }

    #[inline]
    fn scheme<'a>(&self, grammar: &'static Grammar, hook: Hook<'a>) -> Scheme<'a> {
        Scheme { grammar, hook, radix: self.radix, width: grammar.tagged.and(self.width) }
    }
}

/// Writes the `tower` syntax: a fraction, or for a float the tagged form.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(x) => x.fmt(f),
            Self::Float(x) => x.fmt(f),
        }
    }
}

/// Writes the tagged form, or `+inf.0`, `-inf.0` or `+nan.0`. A precision is ignored.
impl fmt::Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer::new(Syntax::Tower.into());
        let text = printer.print(&Value::Float(*self)).map_err(|_| fmt::Error)?;
        // `pad` would cut the text to the precision, and so change its value.
        match text.strip_prefix('-') {
            Some(magnitude) => f.pad_integral(false, "", magnitude),
            None => {
                f.pad_integral(true, "", &text[usize::from(f.sign_plus() && !self.is_finite())..])
            }
        }
    }
}

fn non_finite_name(x: Float, grammar: &Grammar) -> Result<&'static str> {
    let name = x.special_name();
    grammar.infinities.then_some(name).ok_or_else(|| no_literal(grammar, name))
}

#[cold]
fn no_literal(grammar: &Grammar, what: &str) -> Error {
    Error::new(ErrorKind::Inexact, format!("{} has no literal for {what}", grammar.name))
}

#[cold]
fn inexact(message: &'static str) -> Error {
    Error::new(ErrorKind::Inexact, message)
}

fn not_binary() -> Error {
    inexact("not a binary fraction: its denominator is no power of two")
}

#[inline]
fn write_sign(out: &mut impl Write, negative: bool) -> fmt::Result {
    if negative { out.write_char('-') } else { Ok(()) }
}
