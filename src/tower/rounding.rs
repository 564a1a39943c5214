//! Rounding to an integer, and to a number of significant digits.

use super::scalar::Scalar;
use super::{Context, Number};
use crate::float::ops;
use crate::limbs::Halt;
use crate::{Integer, Rational, Result, Rounding};

impl Context {
    /// The integer that `mode` picks. Under `Contagious` a flonum stays one, and keeps its sign.
    pub fn round_with(&self, x: &Number, mode: Rounding) -> Result<Number> {
        match self.scalar(x)? {
            Scalar::Rational(x) => {
                Ok(x.try_round_with(mode, self.limits()).map_err(Halt::into_error)?.into())
            }
            Scalar::Flonum(x) => self.operand(&ops::round_with(x, mode).into()),
            #[cfg(feature = "real")]
            Scalar::Real(x) => Ok(x.round_with(mode, self.limits())?.into()),
        }
    }

    /// The integer `e` with `base^e ≤ |x| < base^(e+1)`, for an integer `base` of at least 2.
    pub fn floor_log_abs(&self, x: &Number, base: &Number) -> Result<Number> {
        let exactness = self.exactness(&[base, x]);
        let (x, base) = (self.scalar(x)?, self.base(base)?);
        match x {
            Scalar::Flonum(x) if !x.is_finite() => Ok(x.abs().into()),
            #[cfg(feature = "real")]
            Scalar::Real(x) => self.result(x.floor_log_abs(&base, self.limits())?, exactness),
            x => self.result(self.finite(x)?.try_floor_log_abs(&base, self.limits())?, exactness),
        }
    }

    /// `x` rounded to `digits` significant digits in `base`.
    ///
    /// ```
    /// use numtower::{Context, Rounding};
    ///
    /// let (two, five, x) = (2.into(), 5.into(), "0.7".parse()?);
    /// let rounded = Context::default().round_fraction(&x, &two, &five, Rounding::HalfEven)?;
    /// assert_eq!(rounded.to_string(), "11/16");
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn round_fraction(
        &self,
        x: &Number,
        base: &Number,
        digits: &Number,
        mode: Rounding,
    ) -> Result<Number> {
        self.round_significand(base, digits, x, |base, digits, x| match x {
            #[cfg(feature = "real")]
            Scalar::Real(x) => x.round_fraction(base, digits, mode, self.limits()),
            x => self.finite(x)?.round_fraction_within(base, digits, mode, self.limits()),
        })
    }

    /// [`round_fraction`](Self::round_fraction) with your own rounding function. It gets the exact
    /// value scaled to have `digits` digits before the point, and must give an integer less than 1
    /// away. It may go uncalled when there is nothing to round.
    pub fn round_fraction_by(
        &self,
        x: &Number,
        base: &Number,
        digits: &Number,
        round: impl FnOnce(&Number) -> Result<Number>,
    ) -> Result<Number> {
        self.round_significand(base, digits, x, |base, digits, x| {
            #[cfg(feature = "real")]
            if let Scalar::Real(x) = x {
                return self.round_real_by(base, digits, round, x);
            }
            let round = |scaled: &Rational| self.integer(&round(&scaled.clone().into())?);
            self.finite(x)?.round_fraction_by(base, digits, round, self.limits())
        })
    }

    fn round_significand(
        &self,
        base: &Number,
        digits: &Number,
        x: &Number,
        round: impl FnOnce(&Integer, u64, Scalar<'_>) -> Result<Rational>,
    ) -> Result<Number> {
        let exactness = self.exactness(&[base, digits, x]);
        let (value, count, base) = (self.scalar(x)?, self.integer(digits)?, self.base(base)?);
        if !count.is_positive() {
            return Err(self.outside_domain(digits, "is too few digits: round to at least 1"));
        }
        match value {
            Scalar::Flonum(value) if value == 0.0 || !value.is_finite() => self.operand(x),
            x => self.result(round(&base, count.to_u64().unwrap_or(u64::MAX), x)?, exactness),
        }
    }

    fn base(&self, base: &Number) -> Result<Integer> {
        let value = Some(self.integer(base)?).filter(|value| *value > Integer::ONE);
        value.ok_or_else(|| self.outside_domain(base, "is no base: a base is at least 2"))
    }
}
