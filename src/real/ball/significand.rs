//! An [`Integer`] as the significand of a midpoint or of a value in fixed point, where lengths and
//! shifts are signed as exponents are.

use crate::Integer;

pub(in crate::real) trait Significand {
    /// The number of bits in the magnitude.
    fn length(&self) -> i64;

    /// The zeros below the lowest one, if there is a one.
    fn zeros(&self) -> Option<i64>;

    /// The highest 64 bits of the magnitude, and how many bits lie below them.
    fn leading(&self) -> (u64, i64);

    /// `self · 2^exponent`, rounded towards zero.
    fn scaled(&self, exponent: i64) -> Self;
}

impl Significand for Integer {
    #[inline]
    fn length(&self) -> i64 {
        self.bits().cast_signed()
    }

    #[inline]
    fn zeros(&self) -> Option<i64> {
        self.trailing_zeros().map(u64::cast_signed)
    }

    #[inline]
    fn leading(&self) -> (u64, i64) {
        match *self.operand().words() {
            [] => (0, 0),
            [word] => (word, 0),
            _ => (self.leading_word(), self.length() - 64),
        }
    }

    #[inline]
    fn scaled(&self, exponent: i64) -> Self {
        let count = exponent.unsigned_abs();
        if exponent < 0 { self.shr_truncated(count) } else { self << count }
    }
}
