//! The second part of a complex literal, and the value of the two together.

use super::digits::Digits;
use super::numeral::{Body, Numeral};
use super::scan::Scanner;
use crate::float::Float;
use crate::literal::syntax::Meaning;
use crate::literal::{Literal, Value};
use crate::{Error, ErrorKind, Limits, Result};

pub(super) struct Pair<'a> {
    first: Numeral<'a>,
    second: Numeral<'a>,
    polar: bool,
    forced_exact: bool,
}

impl<'a> Scanner<'a> {
    /// The whole of a literal that is more than the real number `first`.
    pub(super) fn complex(mut self, first: Numeral<'a>) -> Result<Pair<'a>> {
        let (complex, polar) = (self.cursor.grammar.complex, self.cursor.peek(0) == b'@');
        let (first, second) = match self.cursor.rest() {
            // The sign is an operator there, so it negates the real zero too.
            [] => (implied(Digits::ZERO, first.negative, first.meaning), first),
            [b'i' | b'I'] if complex && first.signed => {
                self.cursor.at += 1;
                (implied(Digits::ZERO, false, self.integer_meaning()), first)
            }
            [b'@', ..] if complex => {
                self.cursor.at += 1;
                (first, self.numeral()?)
            }
            [b'+' | b'-', .., b'i' | b'I'] if complex => (first, self.imaginary_part()?),
            _ => (first, first),
        };
        if !self.is_done() {
            return Err(self.cursor.unexpected(self.radix, "the end of the number"));
        }
        let forced_exact = matches!(self.forced, Some(Meaning::Exact));
        Ok(Pair { first, second, polar, forced_exact })
    }

    /// The rest of the text, which runs from a sign to an `i`. That is no digit in any radix.
    fn imaginary_part(&mut self) -> Result<Numeral<'a>> {
        let text = self.cursor.text;
        if let [sign, _] = self.cursor.rest() {
            self.cursor.at += 2;
            return Ok(implied(Digits::ONE, *sign == b'-', self.integer_meaning()));
        }
        self.cursor.text = &text[..text.len() - 1];
        let part = self.numeral()?;
        self.cursor.at += usize::from(self.is_done());
        self.cursor.text = text;
        Ok(part)
    }

    fn integer_meaning(&self) -> &'static Meaning {
        self.forced.unwrap_or(self.cursor.grammar.integer)
    }
}

fn implied(digits: Digits<'static>, negative: bool, meaning: &'static Meaning) -> Numeral<'static> {
    Numeral { negative, signed: true, body: Body::Positional(digits, None), meaning }
}

impl<'a> Pair<'a> {
    pub(super) fn value(&self, limits: &Limits) -> Result<Literal> {
        self.second.check_size(limits)?;
        let (first, second) = (self.first.value(limits)?, self.second.value(limits)?);
        if second.is_exact_zero() || self.polar && first.is_exact_zero() {
            return Ok(Literal::Real(first));
        }
        self.join(first, second)
    }

    /// The literal with each part rounded by `round`, or the first alone if it is the whole value.
    pub(super) fn rounded(
        &self,
        round: impl Fn(&Numeral<'_>) -> Result<Float>,
        limits: &Limits,
    ) -> Result<Literal> {
        let first = round(&self.first)?.into();
        let is_zero = |x: &Numeral<'_>| x.value(limits).as_ref().is_ok_and(Value::is_exact_zero);
        if is_zero(&self.second) || self.polar && is_zero(&self.first) {
            return Ok(Literal::Real(first));
        }
        // `is_zero` says no to whatever fails, and so to anything once the work is cancelled.
        limits.check_cancel()?;
        self.join(first, round(&self.second)?.into())
    }

    fn join(&self, first: Value, second: Value) -> Result<Literal> {
        match (self.polar, self.forced_exact) {
            (false, _) => Ok(Literal::Rectangular(first, second)),
            (true, false) => Ok(Literal::Polar(first, second)),
            (true, true) => {
                let message = "a polar number with an angle other than 0 has no exact parts";
                Err(Error::new(ErrorKind::Domain, message))
            }
        }
    }
}
