//! The exact path: significant digits, sized before any work is done on them.

use alloc::vec::Vec;

use crate::float::{Dyadic, Grid, Truncated};
use crate::limbs::{Halt, Hook, UNSTOPPED};
use crate::literal::powers::log2_of_power_of_ten;
use crate::{Integer, Limits, Rational, Result, Rounding};

/// The magnitude `digits · base^exponent`, where `base` is 10 in radix 10 and else 2.
pub(super) struct Significant {
    /// ASCII, with no leading zero, and no trailing zero that the exponent can stand for.
    digits: Vec<u8>,
    radix: u32,
    exponent: i64,
}

/// Every binary float format lies well within 2^±this.
const FLOAT_RANGE: i64 = 21_000;

/// As many decimal digits as a word holds, and the bits in 5 to that power.
const FEW_FACTORS: u32 = 19;
const FEW_FACTORS_BITS: i64 = 5u64.pow(FEW_FACTORS).ilog2() as i64 + 1;

impl Significant {
    pub(super) fn new(mut digits: Vec<u8>, radix: u32, exponent: i64) -> Self {
        digits.drain(..digits.iter().take_while(|&&digit| digit == b'0').count());
        let exponent = if digits.is_empty() { 0 } else { exponent };
        let mut this = Self { digits, radix, exponent };
        this.drop_digits(this.digits.iter().rev().take_while(|&&digit| digit == b'0').count());
        this
    }

    pub(super) fn into_rational(self, negative: bool, hook: Hook) -> Result<Rational> {
        let n = Integer::from_ascii_digits(&self.digits, self.radix, hook)?;
        scale(if negative { -n } else { n }, self.radix, self.exponent, hook)
    }

    /// `(low, high)` with `2^low <= magnitude < 2^high`.
    pub(super) fn log2_bounds(&self) -> (i64, i64) {
        let (count, exponent) = (self.digits.len() as i64, self.exponent);
        if self.radix == 10 {
            let log2 = log2_of_power_of_ten;
            return (log2(count - 1 + exponent) - 1, log2(count + exponent) + 2);
        }
        let (least, most) = (self.radix.ilog2(), (self.radix - 1).ilog2() + 1);
        ((count - 1) * i64::from(least) + exponent, count * i64::from(most) + exponent)
    }

    /// A lower bound on the bits of the larger part of the value in lowest terms.
    pub(super) fn least_bits(&self) -> u64 {
        let ((low, high), places) = (self.log2_bounds(), -self.exponent);
        // The last digit is not 0, so the digits cancel twos or fives, never both.
        let uncancelled = match (self.radix, self.digits.last()) {
            (10, Some(b'5' | b'2' | b'4' | b'6' | b'8')) if self.cancels_few_factors() => {
                log2_of_power_of_ten(places) - 1 - FEW_FACTORS_BITS
            }
            (10, Some(b'5')) => places,
            (10, Some(b'2' | b'4' | b'6' | b'8')) => log2_of_power_of_ten(places) - places - 1,
            (10, _) => log2_of_power_of_ten(places) - 1,
            _ => places - 4,
        };
        (uncancelled.max(-high).max(0) + low.max(0)).cast_unsigned()
    }

    /// Whether the decimal digits have fewer than [`FEW_FACTORS`] twos and as few fives. That many
    /// last digits decide it.
    fn cancels_few_factors(&self) -> bool {
        let last = &self.digits[self.digits.len().saturating_sub(FEW_FACTORS as usize)..];
        let last = last.iter().fold(0u64, |word, digit| word * 10 + u64::from(digit - b'0'));
        [2u64, 5].iter().all(|prime| !last.is_multiple_of(prime.pow(FEW_FACTORS)))
    }

    /// The magnitude, not zero, well enough to round it to any float format.
    pub(super) fn truncated(mut self) -> Result<Truncated> {
        let beyond = |exponent| Ok(Truncated::exactly(Dyadic { significand: 1, exponent }));
        match self.log2_bounds() {
            (FLOAT_RANGE.., _) => return beyond(FLOAT_RANGE),
            (_, high) if high < -FLOAT_RANGE => return beyond(-FLOAT_RANGE),
            _ => self.clip(Grid::MAX_PRECISION.into()),
        }
        let value = self.into_rational(false, UNSTOPPED)?;
        Ok(Truncated::of_rational(&value))
    }

    /// The value rounded to nearest at `width` bits.
    pub(super) fn tagged(
        mut self,
        negative: bool,
        width: u64,
        limits: &Limits,
    ) -> Result<Rational> {
        let (low, high) = self.log2_bounds();
        limits.check_bits(low.max(-high).max(0).cast_unsigned())?;
        self.clip(width);
        // A decimal spends up to log₂ 10 bits on each binary place of a result that fits.
        limits.check_bits(self.least_bits() / 8)?;
        let value = self.into_rational(negative, limits)?;
        value.round_fraction_within(&2.into(), width, Rounding::HalfEven, limits)
    }

    /// Whether rounding to `width` bits first cannot change how the value rounds to a float.
    pub(super) fn ignores_width(&self, width: u64) -> bool {
        // A value that is not itself a float or a midpoint is farther from each than this.
        let nearest = 4 * (self.digits.len() as u64 + self.exponent.unsigned_abs()) + 256;
        let (low, high) = self.log2_bounds();
        width > nearest || low.max(-high) > FLOAT_RANGE
    }

    /// Replaces the digits that cannot affect rounding to `width` bits by a single 1.
    ///
    /// A number of `width + 1` bits near 2^e has fewer than `width + |e| + 2` significant digits, so
    /// none lies between the value and its stand-in.
    pub(super) fn clip(&mut self, width: u64) {
        let (low, high) = self.log2_bounds();
        let keep = width + low.unsigned_abs().max(high.unsigned_abs()) + 8;
        let excess = (self.digits.len() as u64).saturating_sub(keep) as usize;
        if excess > 0
            && self.drop_digits(excess)
            && let Some(last) = self.digits.last_mut()
        {
            *last = b'1';
        }
    }

    /// Trades the last `count` digits for a larger exponent, if the radix is a power of the base.
    fn drop_digits(&mut self, count: usize) -> bool {
        let per_digit = match self.radix {
            10 => 1,
            radix if radix.is_power_of_two() => radix.ilog2(),
            _ => return false,
        };
        self.digits.truncate(self.digits.len() - count);
        self.exponent += count as i64 * i64::from(per_digit);
        true
    }
}

/// `n · base^exponent`, where `base` is 10 in radix 10 and else 2.
#[inline]
pub(super) fn scale(n: Integer, radix: u32, exponent: i64, hook: Hook) -> Result<Rational> {
    let outcome = match (exponent, radix) {
        (0, _) => Ok(n.into()),
        (_, 10) => Rational::try_from_scaled(n, 10, exponent, hook),
        _ => Rational::try_from_binary(n, exponent),
    };
    outcome.map_err(Halt::into_error)
}
