//! Powers: which kind the operands call for, and those with a real value.

use super::MAX_LOG;
use super::complex::exact_parts;
use crate::float::ops;
use crate::tower::{Context, Number};
use crate::{Integer, Limits, Real, Result};

/// A longer rational power is no tie between two flonums, so an exact real can round it.
const MAX_TIE_BITS: u64 = 4096;

impl Context {
    /// `x` to the power `y`: the principal value, and exact where a rational power of an exact
    /// number has rational parts.
    ///
    /// ```
    /// use numtower::{Context, Policy};
    ///
    /// let scheme = Context::new(Policy::Contagious);
    /// assert_eq!(scheme.pow(&8.into(), &"2/3".parse()?)?, 4.into());
    /// assert_eq!(scheme.pow(&"1e400".parse()?, &0.5.into())?, 1e200.into());
    /// # Ok::<(), numtower::Error>(())
    /// ```
    #[doc(alias = "expt")]
    pub fn pow(&self, x: &Number, y: &Number) -> Result<Number> {
        let (x, y) = (&self.operand(x)?, &self.operand(y)?);
        if let Some((base, exponent)) = exact_parts(x).zip(y.as_rational())
            && let Some(power) = self.rational_power(base, exponent)?
        {
            return Ok(power);
        }
        if self.is_contagious() && y.as_rational().is_some_and(|y| y.small_parts() == Some((1, 2)))
        {
            return self.sqrt(x);
        }
        if let Some(z) = [x, y].into_iter().find(|z| z.scalar().is_none()) {
            self.require_flonums(z)?;
            return self.complex_power(x, y);
        }
        if !self.is_contagious() {
            return self.settle(self.real_operand(x)?.pow(&self.real_operand(y)?));
        }
        if !self.is_negative(x)? {
            return self.positive_power(x, y).map(Number::from);
        }
        if y.is_nan() {
            return Ok(y.clone());
        }
        if y.is_finite() && !self.is_integer(y)? {
            return self.complex_power(x, y);
        }
        let magnitude = self.positive_power(&self.abs(x)?, y)?;
        Ok(if y.is_finite() && self.is_odd(y)? { -magnitude } else { magnitude }.into())
    }

    /// The nearest flonum to `x^y`, for real operands of which `x` is not negative.
    fn positive_power(&self, x: &Number, y: &Number) -> Result<f64> {
        if let Some((base, exponent)) = self.flonum_operands(x, y)? {
            // The sign of −0 survives an odd power, and a proxy has no parity.
            let magnitude = ops::pow(base.abs(), exponent);
            let is_negative_zero = base == 0.0 && base.is_sign_negative();
            let negative = is_negative_zero && self.is_integer(y)? && self.is_odd(y)?;
            return Ok(if negative { -magnitude } else { magnitude });
        }
        self.nearest(&self.real_power(x, y)?.into())
    }

    /// A real that rounds as `x^y` does, for finite real operands and a positive `x`.
    pub(super) fn real_power(&self, x: &Number, y: &Number) -> Result<Real> {
        let (x, y) = (self.real_operand(x)?, self.real_operand(y)?);
        if let (Some(x), Some(y)) = (x.to_rational(), y.to_rational())
            && let Some(root) = self.exact_root(&x, &y.denominator())?
            && y.numerator().abs() * root.bits() <= Integer::from(MAX_TIE_BITS)
        {
            return Ok(root.pow_within(&y.numerator(), &Limits::new())?.into());
        }
        Ok(self.clamped_log(y * x.log())?.exp())
    }

    /// The logarithm of a power, brought to within about `MAX_LOG` of zero.
    pub(super) fn clamped_log(&self, log: Real) -> Result<Real> {
        if log.abs().compare_within(&MAX_LOG.into(), 0, self.limits())?.is_le() {
            return Ok(log);
        }
        Ok((MAX_LOG * i64::from(log.sign(self.limits())?)).into())
    }
}
