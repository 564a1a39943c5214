//! Values of the form `significand · base^exponent`, which reach lowest terms without a long gcd.
//!
//! Nothing here consults a limit: the caller has bounded the exponent.

use super::binary::{Binary, odd_word};
use super::{Rational, Repr};
use crate::exact::Integer;
#[cfg(any(feature = "std", test))]
use crate::exact::halt::or_panic;
use crate::limbs::{Hook, Outcome};

impl Rational {
    /// `significand · 2^exponent`.
    #[cfg(any(feature = "std", test))]
    #[inline]
    pub(crate) fn from_binary(significand: Integer, exponent: i64) -> Self {
        or_panic(Self::try_from_binary(significand, exponent))
    }

    /// `significand · 2^exponent`, if memory holds it.
    #[inline]
    pub(crate) fn try_from_binary(significand: Integer, exponent: i64) -> Outcome<Self> {
        let Some(zeros) = significand.trailing_zeros() else { return Ok(Self::ZERO) };
        if exponent >= 0 {
            return significand.try_shl(exponent.unsigned_abs()).map(Self::from);
        }
        let cancelled = zeros.min(exponent.unsigned_abs());
        let twos = exponent.unsigned_abs() - cancelled;
        let numerator = significand.try_shr(cancelled)?;
        Ok(match (numerator.to_i64(), twos) {
            (_, 0) => numerator.into(),
            (Some(numerator), ..64) => Self::from_words(numerator, 1 << twos),
            _ => Self::from_long_parts(numerator, Integer::ONE.try_shl(twos)?),
        })
    }

    /// [`from_binary`](Self::from_binary), which allocates nothing but its result.
    pub(crate) fn from_binary_words(significand: i128, exponent: i64) -> Self {
        if significand == 0 {
            return Self::ZERO;
        }
        let zeros = significand.trailing_zeros();
        let (odd, exponent) = (significand >> zeros, exponent + i64::from(zeros));
        match u64::try_from(odd.unsigned_abs()) {
            Ok(magnitude) => Self::from_odd_word(odd < 0, magnitude, exponent),
            Err(_) => Self::from_odd(odd, exponent),
        }
    }

    /// `±odd · 2^exponent`.
    #[inline(always)]
    pub(crate) fn from_odd_word(negative: bool, odd: u64, exponent: i64) -> Self {
        // Of the integers with 64 bits, only −2^63 is small.
        let is_small = (exponent >= -55)
            & (odd >> 63 == 0)
            & (exponent < i64::from(odd.leading_zeros()) + i64::from(negative & (odd == 1)));
        match Binary::new(negative, odd, exponent) {
            Some(x) if !is_small => Self(Repr::Binary(x)),
            _ => Self::from_odd(if negative { -i128::from(odd) } else { odd.into() }, exponent),
        }
    }

    /// `odd · 2^exponent`, by way of its numerator and denominator.
    fn from_odd(odd: i128, exponent: i64) -> Self {
        let shift = exponent.unsigned_abs();
        match exponent {
            ..-127 => Self::from_long_parts(odd.into(), Integer::ONE << shift),
            -127..0 => Self::from_double_words(odd, 1 << shift),
            _ if shift < u64::from(odd.unsigned_abs().leading_zeros()) => (odd << shift).into(),
            _ => (Integer::from(odd) << shift).into(),
        }
    }

    /// A binary fraction as `(significand, exponent)`, where the significand is odd or both are 0.
    pub(crate) fn to_binary(&self) -> Option<(Integer, i64)> {
        let twos = self.denominator_log2()?;
        let numerator = self.numerator();
        let zeros = numerator.trailing_zeros().unwrap_or(0);
        Some((numerator >> zeros, zeros as i64 - twos as i64))
    }

    /// A non-zero binary fraction as `(negative, odd, exponent)`, if its odd part fits a word.
    #[inline]
    pub(crate) fn binary_words(&self) -> Option<(bool, u64, i64)> {
        if let Repr::Binary(x) = self.0 {
            return Some((x.is_negative(), x.odd(), x.exponent()));
        }
        let twos = self.denominator_log2()? as i64;
        if let Some((numerator, _)) = self.small_parts() {
            let zeros = numerator.trailing_zeros();
            let odd = numerator.unsigned_abs().checked_shr(zeros)?;
            return Some((numerator < 0, odd, i64::from(zeros) - twos));
        }
        let numerator = &self.parts().numerator;
        let (odd, zeros) = odd_word(numerator.operand().words())?;
        Some((numerator.is_negative(), odd, zeros as i64 - twos))
    }

    /// `significand · base^exponent`, for a base of at least 2.
    pub(crate) fn try_from_scaled(
        significand: Integer,
        base: u32,
        exponent: i64,
        hook: Hook,
    ) -> Outcome<Self> {
        match (significand.to_i64(), base, exponent) {
            (Some(small), 10, -38..0) if small != 0 => {
                Ok(Self::from_short_decimal(small, exponent.unsigned_abs() as u32))
            }
            _ => Self::from_power(significand, &base.into(), exponent, hook),
        }
    }

    #[cfg(any(feature = "quickcheck", feature = "real"))]
    pub(crate) fn from_scaled(significand: Integer, base: u32, exponent: i64) -> Self {
        or_panic(Self::try_from_scaled(significand, base, exponent, crate::limbs::UNSTOPPED))
    }

    /// Non-zero `significand / 10^places`, for a power that fits a double word.
    fn from_short_decimal(significand: i64, places: u32) -> Self {
        let twos = significand.trailing_zeros().min(places);
        let (mut numerator, mut fives_left) = (significand >> twos, places);
        while fives_left > 0 && numerator % 5 == 0 {
            (numerator, fives_left) = (numerator / 5, fives_left - 1);
        }
        let denominator = POWERS_OF_FIVE[fives_left as usize] << (places - twos);
        Self::from_double_words(numerator.into(), denominator)
    }

    /// [`try_from_scaled`](Self::try_from_scaled) for a base of any size.
    pub(super) fn from_power(
        significand: Integer,
        base: &Integer,
        exponent: i64,
        hook: Hook,
    ) -> Outcome<Self> {
        if significand.is_zero() {
            return Ok(Self::ZERO);
        }
        if let Some(twos) = base.exact_log2() {
            return Self::try_from_binary(significand, exponent.saturating_mul(twos as i64));
        }
        if exponent >= 0 {
            let power = base.try_pow(exponent.unsigned_abs(), hook)?;
            return significand.try_mul(&power, hook).map(Self::from);
        }
        let mut denominator = Integer::ONE;
        let gather = |factor: &Integer, times| {
            denominator = factor.try_pow(times, hook)?.try_mul(&denominator, hook)?;
            Ok(())
        };
        let numerator = significand.cancel_power(base, exponent.unsigned_abs(), gather, hook)?;
        Ok(Self::from_coprime(numerator, denominator))
    }
}

const POWERS_OF_FIVE: [u128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 5 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};
