//! The four operations. Two fixnums or two flonums are done inline, and the rest out of line.

use super::number::Repr;
use super::operator::Operator;
use super::{Context, Number, size};
use crate::exact::Operand;
use crate::limbs::Halt;
use crate::{Rational, Result};

impl Context {
    /// `x + y`.
    #[inline]
    pub fn add(&self, x: &Number, y: &Number) -> Result<Number> {
        self.apply(Operator::Add, x, y)
    }

    /// `x − y`.
    #[inline]
    pub fn sub(&self, x: &Number, y: &Number) -> Result<Number> {
        self.apply(Operator::Sub, x, y)
    }

    /// `x × y`.
    #[inline]
    pub fn mul(&self, x: &Number, y: &Number) -> Result<Number> {
        self.apply(Operator::Mul, x, y)
    }

    /// `x ÷ y`. A zero divisor is an error unless the result is a flonum.
    #[inline]
    pub fn div(&self, x: &Number, y: &Number) -> Result<Number> {
        self.apply(Operator::Div, x, y)
    }

    /// `1 ÷ x`.
    pub fn recip(&self, x: &Number) -> Result<Number> {
        self.div(&Number::ONE, x)
    }

    /// `−x`. Under `Contagious` this changes the sign of a float zero, which `0 − x` does not.
    pub fn neg(&self, x: &Number) -> Result<Number> {
        Ok(self.operand(x)?.negated())
    }

    /// The absolute value of a real number.
    pub fn abs(&self, x: &Number) -> Result<Number> {
        self.scalar(x)?;
        let x = self.operand(x)?;
        Ok(match x.repr() {
            Repr::Flonum(x) => x.abs().into(),
            #[cfg(feature = "real")]
            Repr::Real(x) => x.abs().into(),
            _ if x.as_rational().is_some_and(Rational::is_negative) => x.negated(),
            _ => x,
        })
    }

    #[inline]
    pub(super) fn apply(&self, operator: Operator, x: &Number, y: &Number) -> Result<Number> {
        if let (Some(x), Some(y)) = (x.to_fixnum(), y.to_fixnum()) {
            if let Some(result) = operator.on_fixnums(x, y) {
                return Ok(result.into());
            }
            past_fixnums();
        } else {
            past_fixnums();
            if let Some((x, y)) = self.flonum_pair(x, y) {
                return Ok(operator.on_flonums(x, y).into());
            }
        }
        // Taken apart here, so that the results above stay in registers through the caller's `?`.
        let result = self.apply_to_words(operator, x, y)?;
        Ok(result)
    }

    #[inline(never)]
    fn apply_to_words(&self, operator: Operator, x: &Number, y: &Number) -> Result<Number> {
        match (x.repr(), y.repr()) {
            // Built in the caller's memory: a copy of a fresh ratio would stall the processor.
            (Repr::Rational(x), Repr::Rational(y)) if self.cannot_fail(x, y) => match operator {
                Operator::Add => Ok((x + y).into()),
                Operator::Sub => Ok((x - y).into()),
                Operator::Mul => Ok((x * y).into()),
                Operator::Div => Ok((x / y).into()),
            },
            // Every small rational is well within the flonums' range.
            (Repr::Rational(x), Repr::Flonum(y)) if self.is_contagious() && is_small(x) => {
                Ok(operator.on_flonums(x.nearest_f64(), *y).into())
            }
            (Repr::Flonum(x), Repr::Rational(y)) if self.is_contagious() && is_small(y) => {
                Ok(operator.on_flonums(*x, y.nearest_f64()).into())
            }
            (Repr::Rational(a), Repr::Rational(b)) => {
                match (a.integer_operand(), b.integer_operand()) {
                    (Some(a), Some(b)) if self.is_within_limits(operator, a, b) => {
                        self.apply_to_integers(operator, a, b)
                    }
                    _ => self.apply_to_any(operator, x, y),
                }
            }
            _ => self.apply_to_any(operator, x, y),
        }
    }

    /// Whether this is a sum, difference or product that the lengths show to be within the limits.
    #[inline(always)]
    pub(super) fn is_within_limits(&self, operator: Operator, a: Operand, b: Operand) -> bool {
        let words = (a.words().len() + b.words().len()) as u64;
        operator != Operator::Div
            && words < self.limits().max_bits() / 64
            && self.limits().check_cancel().is_ok()
    }

    #[inline(always)]
    fn apply_to_integers(&self, operator: Operator, a: Operand, b: Operand) -> Result<Number> {
        let outcome = match operator {
            Operator::Mul => a.times(b, self.limits()),
            _ => a.plus(b.negated_if(operator == Operator::Sub)),
        };
        Ok(outcome.map_err(Halt::into_error)?.into())
    }

    /// Whether every operation on these is defined and within the limits.
    #[inline]
    fn cannot_fail(&self, x: &Rational, y: &Rational) -> bool {
        is_small(x) && is_small(y) && !y.is_zero() && self.limits().max_bits() >= 128
    }

    #[inline(never)]
    fn apply_to_any(&self, operator: Operator, x: &Number, y: &Number) -> Result<Number> {
        if let (Some(x), Some(y)) = (x.as_rational(), y.as_rational()) {
            self.limits().check_bits(size::least_bits(operator, x, y))?;
            return self.bounded(operator.on_rationals(x, y, self.limits())?);
        }
        let (x, y) = (self.operand(x)?, self.operand(y)?);
        match (x.scalar(), y.scalar()) {
            (None, _) | (_, None) => self.apply_to_complex(operator, &x, &y),
            _ if x.is_float() || y.is_float() => {
                self.apply_mixed(operator, &x, &y).map(Number::from)
            }
            #[cfg(feature = "real")]
            _ if x.as_real().or(y.as_real()).is_some() => self.apply_to_reals(operator, &x, &y),
            _ => self.apply_to_any(operator, &x, &y),
        }
    }
}

/// Has the compiler lay out the fixnums' path without a jump.
#[cold]
#[inline]
pub(super) fn past_fixnums() {}

#[inline]
fn is_small(x: &Rational) -> bool {
    x.small_parts().is_some()
}

impl Number {
    pub(super) fn negated(mut self) -> Self {
        match self.take() {
            Repr::Rational(x) => (-x).into(),
            Repr::Constant(x) => (-&x.value).into(),
            Repr::Flonum(x) => (-x).into(),
            #[cfg(feature = "real")]
            Repr::Real(x) => (-&*x).into(),
            Repr::Complex(z) => Self::from_parts(z.re.clone().negated(), z.im.clone().negated()),
        }
    }
}
