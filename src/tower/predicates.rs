//! A number's place in the tower, as each policy sees it.

use super::scalar::Scalar;
use super::{Context, Number, Policy};
use crate::limbs::{Halt, Outcome};
use crate::{Rational, Result};

impl Context {
    /// `number?`. The infinities and NaN are numbers only under `Contagious`.
    #[inline]
    pub fn is_number(&self, x: &Number) -> bool {
        self.is_contagious() || x.is_finite()
    }

    /// `real?`: whether `x` is a number whose imaginary part is an exact 0.
    #[inline]
    pub fn is_real(&self, x: &Number) -> bool {
        self.is_number(x) && x.scalar().is_some()
    }

    /// `rational?`. A finite flonum is rational under every policy but `Strict`. Like the
    /// predicates below, this fails only on an exact real that it cannot decide.
    pub fn is_rational(&self, x: &Number) -> Result<bool> {
        self.is_rational_and(x, |_| Ok(true))
    }

    /// Whether `x` is a rational whose decimal expansion ends.
    pub fn is_decimal_fraction(&self, x: &Number) -> Result<bool> {
        self.is_rational_and(x, |x| x.try_is_decimal_fraction(self.limits()))
    }

    /// Whether `x` is a rational whose binary expansion ends.
    pub fn is_binary_fraction(&self, x: &Number) -> Result<bool> {
        self.is_rational_and(x, |x| Ok(x.is_binary_fraction()))
    }

    /// `integer?`: whether `x` is a rational whose denominator is 1.
    pub fn is_integer(&self, x: &Number) -> Result<bool> {
        self.rational_candidate(x).map_or(Ok(false), |x| Ok(self.as_integer(x)?.is_some()))
    }

    /// Whether `x` is one of 0, 1, 2, …
    pub fn is_non_negative_integer(&self, x: &Number) -> Result<bool> {
        Ok(self.is_integer(x)? && self.is_non_negative(x)?)
    }

    /// Whether `x` is one of 1, 2, 3, …
    pub fn is_positive_integer(&self, x: &Number) -> Result<bool> {
        Ok(self.is_integer(x)? && self.is_positive(x)?)
    }

    /// R6RS's `real-valued?`: as [`is_real`](Self::is_real), but the imaginary part may be a float
    /// zero.
    pub fn is_real_valued(&self, x: &Number) -> Result<bool> {
        Ok(real_value(x).is_some_and(|re| self.is_real(re)))
    }

    /// As [`is_rational`](Self::is_rational), but the imaginary part may be a float zero.
    pub fn is_rational_valued(&self, x: &Number) -> Result<bool> {
        real_value(x).map_or(Ok(false), |re| self.is_rational(re))
    }

    /// As [`is_integer`](Self::is_integer), but the imaginary part may be a float zero.
    pub fn is_integer_valued(&self, x: &Number) -> Result<bool> {
        real_value(x).map_or(Ok(false), |re| self.is_integer(re))
    }

    fn is_rational_and(
        &self,
        x: &Number,
        test: impl Fn(&Rational) -> Outcome<bool>,
    ) -> Result<bool> {
        let Some(x) = self.rational_candidate(x) else { return Ok(false) };
        self.as_rational(x)?.map_or(Ok(false), |x| test(&x)).map_err(Halt::into_error)
    }

    /// `x`, unless its kind alone keeps it from being rational.
    fn rational_candidate<'a>(&self, x: &'a Number) -> Option<Scalar<'a>> {
        x.scalar().filter(|_| self.policy() != Policy::Strict || x.is_exact())
    }
}

/// The real part, if the imaginary part is a zero of either kind.
fn real_value(x: &Number) -> Option<&Number> {
    let (re, im) = x.parts();
    (im.to_fixnum() == Some(0) || im.to_flonum() == Some(0.0)).then_some(re)
}
