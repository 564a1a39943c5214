//! Operations on integers, and on the two integers that make a rational.

use super::contagion::Exactness;
use super::{Context, Number};
use crate::Result;
use crate::limbs::Halt;

impl Context {
    /// Whether 2 does not divide the integer `x`.
    #[inline]
    pub fn is_odd(&self, x: &Number) -> Result<bool> {
        match x.to_fixnum() {
            Some(n) => Ok(n % 2 != 0),
            None => Ok(self.integer(x)?.is_odd()),
        }
    }

    /// Whether 2 divides the integer `x`.
    #[inline]
    pub fn is_even(&self, x: &Number) -> Result<bool> {
        Ok(!self.is_odd(x)?)
    }

    /// The numerator in lowest terms, which carries the sign.
    pub fn numerator(&self, x: &Number) -> Result<Number> {
        match self.rational_operand(x)?.numerator() {
            zero if zero.is_zero() => self.operand(x),
            numerator => self.result(numerator, self.exactness(&[x])),
        }
    }

    /// The denominator in lowest terms, which is positive.
    pub fn denominator(&self, x: &Number) -> Result<Number> {
        self.result(self.rational_operand(x)?.denominator(), self.exactness(&[x]))
    }

    /// The greatest common divisor of two integers. It is not negative. Beside a flonum an exact
    /// operand is not rounded, since that would change its divisors: only the result is.
    pub fn gcd(&self, x: &Number, y: &Number) -> Result<Number> {
        let (exactness, x, y) = (self.exactness(&[x, y]), self.integer(x)?, self.integer(y)?);
        self.result(x.try_gcd(&y, self.limits()).map_err(Halt::into_error)?, exactness)
    }

    /// The least common multiple of two integers. It is not negative.
    pub fn lcm(&self, x: &Number, y: &Number) -> Result<Number> {
        let (exactness, x, y) = (self.exactness(&[x, y]), self.integer(x)?, self.integer(y)?);
        if x.is_zero() || y.is_zero() {
            return self.result(0, exactness);
        }
        if exactness == Exactness::Exact {
            self.limits().check_bits(x.bits().max(y.bits()))?;
        }
        let common = x.try_gcd(&y, self.limits()).map_err(Halt::into_error)?;
        let (x, y) =
            (x.without_factor(&common, self.limits()).map_err(Halt::into_error)?.abs(), y.abs());
        match exactness {
            Exactness::Exact => self.mul(&x.into(), &y.into()),
            Exactness::Inexact => self.result(x * y, exactness),
        }
    }

    /// The floor `s` of the square root of an exact integer, and `x − s²`.
    pub fn exact_integer_sqrt(&self, x: &Number) -> Result<(Number, Number)> {
        let value = self.integer_operand(x)?;
        if value.is_negative() {
            return Err(self.outside_domain(x, "is negative, so it has no integer square root"));
        }
        let (root, rest) = value.try_sqrt_rem(self.limits()).map_err(Halt::into_error)?;
        Ok((root.into(), rest.into()))
    }
}
