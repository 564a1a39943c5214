//! Division with a remainder, under each convention for rounding the quotient.

use core::cmp::Ordering;

use super::{Integer, Repr};
use crate::exact::halt::or_panic;
use crate::exact::{Rounding, word};
use crate::limbs::{Halt, Hook, Outcome, UNSTOPPED};
use crate::{Error, Result};

impl Integer {
    /// The quotient rounded in `mode`, and the remainder `self − quotient · divisor`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn div_round(&self, divisor: &Self, mode: Rounding) -> Result<(Self, Self)> {
        divisor.check_divisor()?;
        self.try_div_round(divisor, mode, UNSTOPPED).map_err(Halt::into_error)
    }

    /// [`div_round`](Self::div_round), for a divisor other than zero.
    #[inline]
    pub(crate) fn try_div_round(
        &self,
        divisor: &Self,
        mode: Rounding,
        hook: Hook,
    ) -> Outcome<(Self, Self)> {
        if let (&Repr::Small(a), &Repr::Small(b)) = (&self.0, &divisor.0) {
            let quotient = word::div_round((a ^ b) < 0, a.unsigned_abs(), b.unsigned_abs(), mode);
            // The remainder is smaller than the divisor, so arithmetic modulo 2^64 finds it.
            return Ok((quotient.into(), a.wrapping_sub(b.wrapping_mul(quotient as i64)).into()));
        }
        self.long_div_round(divisor, mode, hook)
    }

    fn long_div_round(&self, divisor: &Self, mode: Rounding, hook: Hook) -> Outcome<(Self, Self)> {
        let (mut quotient, mut rest) = self.operand().div_rem(divisor.operand(), hook)?;
        if mode == Rounding::Truncate || rest.is_zero() {
            return Ok((quotient, rest));
        }
        let half = match (rest.bits() + 1).cmp(&divisor.bits()) {
            Ordering::Equal => rest.try_shl(1)?.compare_magnitudes(divisor),
            by_size => by_size,
        };
        let negative = self.is_negative() != divisor.is_negative();
        if mode.rounds_away(negative, quotient.is_odd(), half) {
            quotient.try_add_assign(Self::ONE.operand().negated_if(negative))?;
            rest.try_add_assign(divisor.operand().negated_if(!negative))?;
        }
        Ok((quotient, rest))
    }

    /// `x div y` and `x mod y`, with `x = (x div y) · y + (x mod y)`.
    ///
    /// The sign of `y` picks the residues: `0 ≤ mod < y` if it is positive, and the symmetric
    /// `y/2 ≤ mod < −y/2` if it is negative. `x div 0` is 0.
    ///
    /// ```
    /// use numtower::Integer;
    ///
    /// let as_signed_byte = Integer::from(200).div_mod(&Integer::from(-256)).1;
    /// assert_eq!(as_signed_byte, Integer::from(-56));
    /// ```
    #[inline]
    pub fn div_mod(&self, divisor: &Self) -> (Self, Self) {
        if divisor.is_zero() {
            return (Self::ZERO, self.clone());
        }
        or_panic(self.try_div_round(divisor, Rounding::of_div(divisor.is_negative()), UNSTOPPED))
    }

    /// The quotient rounded towards zero.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn quotient(&self, divisor: &Self) -> Result<Self> {
        divisor.check_divisor()?;
        if self.to_i64().is_some() {
            return Ok(self / divisor);
        }
        self.operand().quotient(divisor.operand(), UNSTOPPED).map_err(Halt::into_error)
    }

    /// The remainder with the sign of `self`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn remainder(&self, divisor: &Self) -> Result<Self> {
        divisor.check_divisor()?;
        if self.to_i64().is_some() {
            return Ok(self % divisor);
        }
        self.operand().remainder(divisor.operand(), UNSTOPPED).map_err(Halt::into_error)
    }

    /// The remainder with the sign of `divisor`.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn modulo(&self, divisor: &Self) -> Result<Self> {
        Ok(self.div_round(divisor, Rounding::Floor)?.1)
    }

    /// `self / divisor` without the panic: [`quotient`](Self::quotient) under Rust's name.
    ///
    /// # Errors
    /// [`DivisionByZero`](crate::ErrorKind::DivisionByZero).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Self> {
        self.quotient(divisor)
    }

    /// `self / divisor` and `self % divisor` at once. The divisor is not zero.
    #[inline]
    pub(crate) fn div_rem_truncated(&self, divisor: &Self) -> (Self, Self) {
        or_panic(self.try_div_rem(divisor, UNSTOPPED))
    }

    #[inline]
    pub(crate) fn try_div_rem(&self, divisor: &Self, hook: Hook) -> Outcome<(Self, Self)> {
        if let (Repr::Small(_), Repr::Small(_)) = (&self.0, &divisor.0) {
            return Ok((self / divisor, self % divisor));
        }
        self.operand().div_rem(divisor.operand(), hook)
    }

    #[inline]
    fn check_divisor(&self) -> Result<()> {
        if self.is_zero() { Err(Error::division_by_zero()) } else { Ok(()) }
    }
}

impl Rounding {
    /// How `div` rounds its quotient: ⌊x/y⌋, or ⌈x/y − 1/2⌉ for a negative divisor.
    #[inline]
    pub(crate) fn of_div(negative_divisor: bool) -> Self {
        if negative_divisor { Self::HalfFloor } else { Self::Floor }
    }
}
