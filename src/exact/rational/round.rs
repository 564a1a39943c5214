//! Rounding to an integer, and division with an integer quotient.

use super::{Rational, Repr};
use crate::exact::halt::or_panic;
use crate::exact::{Integer, Rounding, word};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED};
use crate::{Error, Result};

impl Rational {
    /// The integer that `mode` picks.
    #[inline]
    pub fn round_with(&self, mode: Rounding) -> Integer {
        or_panic(self.try_round_with(mode, UNSTOPPED))
    }

    #[inline]
    pub(crate) fn try_round_with(&self, mode: Rounding, hook: Hook) -> Outcome<Integer> {
        Ok(match &self.0 {
            Repr::Small(_, _) | Repr::Big(_, _) => self.numerator(),
            Repr::SmallRatio(d, n) => {
                word::div_round(*n < 0, n.unsigned_abs(), d.get(), mode).into()
            }
            Repr::Binary(x) => self.numerator().shr_round(x.denominator_log2(), mode),
            Repr::BigRatio(ratio) => match ratio.denominator.exact_log2() {
                Some(shift) => ratio.numerator.try_shr_round(shift, mode)?,
                None => ratio.numerator.try_div_round(&ratio.denominator, mode, hook)?.0,
            },
        })
    }

    /// Rounds towards −∞.
    #[inline]
    pub fn floor(&self) -> Integer {
        self.round_with(Rounding::Floor)
    }

    /// Rounds towards +∞.
    #[inline]
    pub fn ceiling(&self) -> Integer {
        self.round_with(Rounding::Ceiling)
    }

    /// Rounds towards zero.
    #[inline]
    pub fn truncate(&self) -> Integer {
        self.round_with(Rounding::Truncate)
    }

    /// Rounds away from zero.
    #[inline]
    pub fn extend(&self) -> Integer {
        self.round_with(Rounding::Extend)
    }

    /// Rounds to the nearest integer, and a tie to the even one.
    #[inline]
    pub fn round(&self) -> Integer {
        self.round_with(Rounding::HalfEven)
    }

    /// The quotient rounded to an integer in `mode`, and the remainder `self − quotient · divisor`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn div_round(&self, divisor: &Self, mode: Rounding) -> Result<(Integer, Self)> {
        if divisor.is_zero() {
            return Err(Error::division_by_zero());
        }
        self.try_div_round(divisor, mode, UNSTOPPED).map_err(Halt::into_error)
    }

    /// [`div_round`](Self::div_round), for a divisor other than zero.
    pub(crate) fn try_div_round(
        &self,
        divisor: &Self,
        mode: Rounding,
        hook: Hook,
    ) -> Outcome<(Integer, Self)> {
        if self.is_integer() && divisor.is_integer() {
            let (quotient, rest) =
                self.numerator().try_div_round(&divisor.numerator(), mode, hook)?;
            return Ok((quotient, rest.into()));
        }
        let quotient = self.try_div(divisor, hook)?.try_round_with(mode, hook)?;
        let rest = self.try_sub(&divisor.try_mul(&Self::from(&quotient), hook)?, hook)?;
        Ok((quotient, rest))
    }

    /// `x div y` and `x mod y`, as [`Integer::div_mod`] defines them.
    ///
    /// ```
    /// use numtower::{Integer, Rational};
    ///
    /// let (div, modulus) = Rational::new(7, 2)?.div_mod(&Rational::from(-2));
    /// assert_eq!((div, modulus), (Integer::from(-2), Rational::new(-1, 2)?));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    pub fn div_mod(&self, divisor: &Self) -> (Integer, Self) {
        if divisor.is_zero() {
            return (Integer::ZERO, self.clone());
        }
        or_panic(self.try_div_round(divisor, Rounding::of_div(divisor.is_negative()), UNSTOPPED))
    }

    /// The quotient rounded towards zero.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn quotient(&self, divisor: &Self) -> Result<Integer> {
        Ok(self.div_round(divisor, Rounding::Truncate)?.0)
    }

    /// The remainder with the sign of `self`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn remainder(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_round(divisor, Rounding::Truncate)?.1)
    }

    /// The remainder with the sign of `divisor`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    pub fn modulo(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_round(divisor, Rounding::Floor)?.1)
    }
}
