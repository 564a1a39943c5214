//! The exponent of a value in a given base.

use super::{Ratio, Rational};
use crate::exact::{Integer, log2};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED};
use crate::{Error, ErrorKind, Result};

impl Rational {
    /// The integer `e` with `base^e ≤ |self| < base^(e+1)`.
    ///
    /// ```
    /// # use numtower::Rational;
    /// assert_eq!(Rational::new(-1, 999)?.floor_log_abs(&10.into())?, -3);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Domain`] if `self` is zero or `base` is below 2.
    pub fn floor_log_abs(&self, base: &Integer) -> Result<i64> {
        self.try_floor_log_abs(base, UNSTOPPED)
    }

    pub(crate) fn try_floor_log_abs(&self, base: &Integer, hook: Hook) -> Result<i64> {
        check_base(base)?;
        if self.is_zero() {
            return Err(Error::new(ErrorKind::Domain, "zero has no logarithm"));
        }
        if let Some(twos) = base.exact_log2() {
            return Ok(self.floor_log2_abs().div_euclid(twos as i64));
        }
        Ok(match (self.word_parts(), base.to_u64()) {
            (Some((n, d)), Some(base)) => floor_log_words(n.unsigned_abs(), d, base),
            _ => self.floor_log_by_estimate(base, hook).map_err(Halt::into_error)?,
        })
    }

    /// [`floor_log_abs`](Self::floor_log_abs) in base 2, of a value that is not zero.
    pub(crate) fn floor_log2_abs(&self) -> i64 {
        let gap = self.numerator_bits() as i64 - self.denominator_bits() as i64;
        // The answer is one less if the numerator is the smaller once the two are aligned.
        if let Some((n, d)) = self.small_parts() {
            let aligned = |word: u64| word << word.leading_zeros();
            return gap - i64::from(aligned(n.unsigned_abs()) < aligned(d));
        }
        if self.is_binary_fraction() {
            return gap;
        }
        let Ratio { numerator: n, denominator: d } = &*self.parts();
        let order = n.leading_word().cmp(&d.leading_word()).then_with(|| {
            (n << (-gap).max(0).unsigned_abs())
                .compare_magnitudes(&(d << gap.max(0).unsigned_abs()))
        });
        gap - i64::from(order.is_lt())
    }

    fn floor_log_by_estimate(&self, base: &Integer, hook: Hook) -> Outcome<i64> {
        let Ratio { numerator: n, denominator: d } = &*self.parts();
        let log = log2::estimate(n) - log2::estimate(d);
        let unit = log2::estimate(base);
        // The answer is the nearest exponent or the one below. Only a close call needs the power.
        let nearest = (log + unit / 2).div_euclid(unit);
        let excess = log - nearest * unit;
        let below = if excess.abs() > (nearest.abs() + 1) * log2::MAX_ERROR {
            excess < 0
        } else {
            let power = base.try_pow(nearest.unsigned_abs() as u64, hook)?;
            if nearest < 0 {
                power.try_mul(n, hook)?.compare_magnitudes(d).is_lt()
            } else {
                n.compare_magnitudes(&power.try_mul(d, hook)?).is_lt()
            }
        };
        Ok(nearest as i64 - i64::from(below))
    }
}

fn floor_log_words(numerator: u64, denominator: u64, base: u64) -> i64 {
    if numerator >= denominator {
        (numerator / denominator).ilog(base).into()
    } else {
        -1 - i64::from(((denominator - 1) / numerator).ilog(base))
    }
}

pub(super) fn check_base(base: &Integer) -> Result<()> {
    if *base > Integer::ONE {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Domain, "the base must be at least 2"))
}
