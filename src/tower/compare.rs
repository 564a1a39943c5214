//! Numeric comparison. It never rounds, so it is transitive across exactness.

use core::cmp::Ordering;

use super::arithmetic::past_fixnums;
use super::scalar::Scalar;
use super::{Context, Number};
use crate::Result;
use crate::limbs::Halt;

impl Context {
    /// The order of two real numbers, or `None` if one is NaN.
    ///
    /// ```
    /// use numtower::{Context, Policy};
    ///
    /// let (odd, even) = (9007199254740993_i64.into(), 9007199254740992.0.into());
    /// let order = Context::new(Policy::Contagious).compare(&odd, &even)?;
    /// assert_eq!(order, Some(std::cmp::Ordering::Greater));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    #[inline]
    pub fn compare(&self, x: &Number, y: &Number) -> Result<Option<Ordering>> {
        if let (Some(x), Some(y)) = (x.to_fixnum(), y.to_fixnum()) {
            return Ok(Some(x.cmp(&y)));
        }
        past_fixnums();
        Ok(match self.flonum_pair(x, y) {
            Some((x, y)) => x.partial_cmp(&y),
            None => self.compare_in_full(x, y)?,
        })
    }

    #[inline(never)]
    fn compare_in_full(&self, x: &Number, y: &Number) -> Result<Option<Ordering>> {
        match (self.scalar(x)?, self.scalar(y)?) {
            #[cfg(feature = "real")]
            _ if x.as_real().or(y.as_real()).is_some() => self.compare_reals(x, y),
            (Scalar::Rational(x), Scalar::Rational(y)) => {
                x.try_cmp(y, self.limits()).map(Some).map_err(Halt::into_error)
            }
            (x, y) => Ok(x.order(y)),
        }
    }

    /// Scheme's `=`: whether the values are the same. They may be complex, and NaN equals nothing.
    #[inline]
    pub fn equal(&self, x: &Number, y: &Number) -> Result<bool> {
        if let (Some(x), Some(y)) = (x.to_fixnum(), y.to_fixnum()) {
            return Ok(x == y);
        }
        past_fixnums();
        Ok(match self.flonum_pair(x, y) {
            Some((x, y)) => x == y,
            None => self.equal_in_full(x, y)?,
        })
    }

    #[inline(never)]
    fn equal_in_full(&self, x: &Number, y: &Number) -> Result<bool> {
        if let (Some(x), Some(y)) = (x.as_rational(), y.as_rational()) {
            return Ok(x == y);
        }
        self.admit(x)?;
        self.admit(y)?;
        let ((a, b), (c, d)) = (x.parts(), y.parts());
        let same = |x, y| Ok::<_, crate::Error>(self.compare(x, y)? == Some(Ordering::Equal));
        Ok(same(b, d)? && same(a, c)?)
    }

    /// Whether `x` equals 0. It may be complex.
    #[inline]
    pub fn is_zero(&self, x: &Number) -> Result<bool> {
        self.equal(x, &Number::ZERO)
    }

    /// Whether `x` is above 0.
    #[inline]
    pub fn is_positive(&self, x: &Number) -> Result<bool> {
        Ok(self.compare(x, &Number::ZERO)?.is_some_and(Ordering::is_gt))
    }

    /// Whether `x` is below 0, which −0 is not.
    #[inline]
    pub fn is_negative(&self, x: &Number) -> Result<bool> {
        Ok(self.compare(x, &Number::ZERO)?.is_some_and(Ordering::is_lt))
    }

    /// Whether `x` is 0 or above.
    #[inline]
    pub fn is_non_negative(&self, x: &Number) -> Result<bool> {
        Ok(self.compare(x, &Number::ZERO)?.is_some_and(Ordering::is_ge))
    }

    /// −1, 0 or 1. Under `Contagious` a float zero or a NaN is its own sign.
    pub fn sign(&self, x: &Number) -> Result<Number> {
        match self.compare(x, &Number::ZERO)? {
            Some(Ordering::Equal) | None if self.is_contagious() && x.is_float() => Ok(x.clone()),
            order => self.result(order.map_or(0, |order| order as i8), self.exactness(&[x])),
        }
    }

    /// The lesser of two real numbers. Under `Contagious` a NaN wins, and −0 is below 0.
    pub fn min(&self, x: &Number, y: &Number) -> Result<Number> {
        self.extreme(x, y, Ordering::Less)
    }

    /// The greater of two real numbers. Under `Contagious` a NaN wins, and −0 is below 0.
    pub fn max(&self, x: &Number, y: &Number) -> Result<Number> {
        self.extreme(x, y, Ordering::Greater)
    }

    fn extreme(&self, x: &Number, y: &Number, wanted: Ordering) -> Result<Number> {
        // Two exact reals have an extreme even where their order cannot be decided.
        #[cfg(feature = "real")]
        if let (Some(x), Some(y)) = (x.as_real(), y.as_real()) {
            return Ok(if wanted.is_lt() { x.min(y) } else { x.max(y) }.into());
        }
        let is_negative_zero = |x: &Number| x.to_flonum().is_some_and(f64::is_sign_negative);
        let Some(order) = self.compare(x, y)? else { return Ok(f64::NAN.into()) };
        let order = order.then(is_negative_zero(y).cmp(&is_negative_zero(x)));
        let chosen = self.operand(if order == wanted { x } else { y })?;
        self.result(chosen, self.exactness(&[x, y]))
    }
}
