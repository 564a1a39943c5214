//! Powers with an integer exponent.

use super::Rational;
use crate::exact::Integer;
use crate::limbs::Halt;
use crate::{Limits, Result};

impl Rational {
    /// `self^exponent` under the default [`Limits`]. `0^0` is 1.
    ///
    /// # Errors
    /// As [`pow_within`](Self::pow_within).
    pub fn pow(&self, exponent: i64) -> Result<Self> {
        self.pow_within(&exponent.into(), &Limits::new())
    }

    /// `self^exponent`. The bases 0, 1 and −1 take an exponent of any size.
    ///
    /// # Errors
    /// [`Limit`](crate::ErrorKind::Limit) if the result is too large, and
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero) for a negative power of 0.
    pub fn pow_within(&self, exponent: &Integer, limits: &Limits) -> Result<Self> {
        let base = if exponent.is_negative() { self.recip()? } else { self.clone() };
        let exponent = exponent.saturating_exponent();
        let parts = [base.numerator(), base.denominator()];
        parts.iter().try_for_each(|part| part.check_power(exponent, limits))?;
        let [numerator, denominator] =
            parts.map(|part| part.try_pow(exponent, limits).map_err(Halt::into_error));
        let power = Self::from_coprime(numerator?, denominator?);
        limits.check_bits(power.bits())?;
        Ok(power)
    }
}
