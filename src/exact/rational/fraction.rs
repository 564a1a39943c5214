//! Rounding to a number of significant digits: floating point in any base, with no exponent range.
//!
//! With e = ⌊log_b |x|⌋ and k = digits − 1 − e, the result is ρ(x · b^k) · b^−k.

use super::Rational;
use super::log::check_base;
use crate::exact::{Integer, Rounding, log2};
use crate::limbs::{Halt, Hook, Outcome};
use crate::{Error, ErrorKind, Limits, Result};

/// A scale up to this many bits longer than the value is cheaper to apply than to reason about.
const CHEAP_SCALE_BITS: u64 = 1024;

impl Rational {
    /// Rounds to `digits` significant digits in `base`, under the default [`Limits`]. The error is
    /// less than `|self| · base^(1 − digits)`.
    ///
    /// ```
    /// use numtower::{Rational, Rounding};
    ///
    /// let five_bits = Rational::new(7, 10)?.round_fraction(&2.into(), 5, Rounding::HalfEven)?;
    /// assert_eq!(five_bits, Rational::new(11, 16)?);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`round_fraction_within`](Self::round_fraction_within).
    pub fn round_fraction(&self, base: &Integer, digits: u64, mode: Rounding) -> Result<Self> {
        self.round_fraction_within(base, digits, mode, &Limits::new())
    }

    /// Rounds to `digits` significant digits in `base`. A value that has no more digits than that
    /// is returned at once, however many are asked for.
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if `base` is below 2 or `digits` is 0, and [`ErrorKind::Limit`] if the
    /// result is too large.
    pub fn round_fraction_within(
        &self,
        base: &Integer,
        digits: u64,
        mode: Rounding,
        limits: &Limits,
    ) -> Result<Self> {
        self.round_significand(base, digits, limits, |scale| {
            self.round_scaled(base, scale, mode, limits).map_err(Halt::into_error)
        })
    }

    /// [`round_fraction_within`](Self::round_fraction_within) with your own rounding function. It
    /// gets the value scaled to have `digits` digits before the point, and may go uncalled when
    /// there is nothing to round.
    ///
    /// # Errors
    /// Also those of `round`, and [`ErrorKind::Domain`] if it moves its argument by 1 or more.
    pub fn round_fraction_by(
        &self,
        base: &Integer,
        digits: u64,
        round: impl FnOnce(&Self) -> Result<Integer>,
        limits: &Limits,
    ) -> Result<Self> {
        self.round_significand(base, digits, limits, |scale| {
            let power = Self::from_power(Integer::ONE, base, scale, limits);
            let scaled =
                power.and_then(|power| self.try_mul(&power, limits)).map_err(Halt::into_error)?;
            let rounded = round(&scaled)?;
            let moved = scaled.try_sub(&Self::from(&rounded), limits).map_err(Halt::into_error)?;
            if moved.abs() >= Self::ONE {
                let message = "the rounding function must move its argument by less than 1";
                return Err(Error::new(ErrorKind::Domain, message));
            }
            Ok(rounded)
        })
    }

    /// `self · base^scale` rounded to an integer, for a scale that the caller has bounded.
    pub(in crate::exact) fn round_scaled(
        &self,
        base: &Integer,
        scale: i64,
        mode: Rounding,
        hook: Hook,
    ) -> Outcome<Integer> {
        let (mut numerator, mut denominator) = (self.numerator(), self.denominator());
        let part = if scale < 0 { &mut denominator } else { &mut numerator };
        *part = match base.exact_log2() {
            Some(twos) => part.try_shl(twos * scale.unsigned_abs())?,
            None => part.try_mul(&base.try_pow(scale.unsigned_abs(), hook)?, hook)?,
        };
        match denominator.exact_log2() {
            Some(shift) => numerator.try_shr_round(shift, mode),
            None => Ok(numerator.try_div_round(&denominator, mode, hook)?.0),
        }
    }

    /// Finds the scale k, asks `significand` for ρ(x · b^k), and scales that back.
    fn round_significand(
        &self,
        base: &Integer,
        digits: u64,
        limits: &Limits,
        significand: impl FnOnce(i64) -> Result<Integer>,
    ) -> Result<Self> {
        check_base(base)?;
        if digits == 0 {
            return Err(Error::new(ErrorKind::Domain, "round to at least 1 digit"));
        }
        limits.check_cancel()?;
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        let scale = i128::from(digits - 1) - i128::from(self.try_floor_log_abs(base, limits)?);
        let scale = i64::try_from(scale).unwrap_or(i64::MAX);
        // A negative scale is no longer than the value itself.
        if let Ok(places) = u64::try_from(scale)
            && places.saturating_mul(base.bits()) > self.bits() + CHEAP_SCALE_BITS
        {
            if self.denominator().divides_power(base, places, limits).map_err(Halt::into_error)? {
                return Ok(self.clone());
            }
            limits.check_bits(self.least_rounded_bits(base, places))?;
        }
        let rounded = Self::from_power(significand(scale)?, base, -scale, limits)
            .map_err(Halt::into_error)?;
        if rounded != *self {
            limits.check_bits(rounded.bits())?;
        }
        Ok(rounded)
    }

    /// A lower bound on the size of any other value within `base^−places` of this one.
    fn least_rounded_bits(&self, base: &Integer, places: u64) -> u64 {
        // Distinct p/q and n/d are at least 1/(q·d) apart, so q > base^places / d; and p ≈ q·n/d.
        let whole_bits = self.numerator_bits().saturating_sub(self.denominator_bits() + 2);
        log2::power_bits(base, places)
            .saturating_add(whole_bits)
            .saturating_sub(self.denominator_bits())
    }
}
