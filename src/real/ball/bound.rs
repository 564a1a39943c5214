//! Short non-negative numbers for error bounds.

use std::ops::{Add, Div, Mul};

use super::significand::Significand;
use crate::Integer;

/// `mantissa · 2^(top − 32)`, with a mantissa of exactly 32 bits, or else zero.
///
/// The operators round up, so they take upper bounds to upper bounds. A divisor is a lower bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::real) struct Bound {
    top: i64,
    mantissa: u64,
}

impl Bound {
    pub(in crate::real) const ZERO: Self = Self { top: i64::MIN / 4, mantissa: 0 };
    pub(in crate::real) const ONE: Self = Self::power_of_two(0);

    pub(in crate::real) const fn power_of_two(exponent: i64) -> Self {
        Self { top: exponent + 1, mantissa: 1 << 31 }
    }

    /// At least `value · 2^exponent`.
    pub(in crate::real) fn above(value: u64, exponent: i64) -> Self {
        let below = Self::below(value, exponent);
        if value.leading_zeros() + value.trailing_zeros() < 32 { below.next_up() } else { below }
    }

    /// At most `value · 2^exponent`.
    fn below(value: u64, exponent: i64) -> Self {
        if value == 0 {
            return Self::ZERO;
        }
        let zeros = value.leading_zeros();
        Self { top: exponent + 64 - i64::from(zeros), mantissa: value << zeros >> 32 }
    }

    /// At least `|value| · 2^exponent`.
    pub(super) fn above_long(value: &Integer, exponent: i64) -> Self {
        let (leading, below) = value.leading();
        let has_more = below > 0 && value.zeros() < Some(below);
        Self::above(leading | u64::from(has_more), exponent + below)
    }

    /// At most `|value| · 2^exponent`.
    pub(super) fn below_long(value: &Integer, exponent: i64) -> Self {
        let (leading, below) = value.leading();
        Self::below(leading, exponent + below)
    }

    /// The value as `significand · 2^exponent`.
    pub(super) fn parts(self) -> (Integer, i64) {
        (self.mantissa.cast_signed().into(), self.top - 32)
    }

    pub(in crate::real) fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    /// The least `e` with `self < 2^e`. For zero it is far below that of any other bound.
    pub(in crate::real) fn top(self) -> i64 {
        self.top
    }

    /// `self · 2^exponent`, exactly.
    pub(in crate::real) fn scaled(self, exponent: i64) -> Self {
        if self.is_zero() { self } else { Self { top: self.top + exponent, ..self } }
    }

    /// At most `self − other`, and at least zero.
    pub(super) fn minus(self, other: Self) -> Self {
        if self <= other {
            return Self::ZERO;
        }
        Self::below((self.mantissa << 31) - other.aligned_up(self.top), self.top - 63)
    }

    /// At least the square root.
    pub(in crate::real) fn sqrt(self) -> Self {
        let shift = 30 + (self.top & 1);
        let square = self.mantissa << shift;
        let root = square.isqrt();
        Self::above(root + u64::from(root * root < square), (self.top - 32 - shift) / 2)
    }

    fn next_up(self) -> Self {
        Self::below(self.mantissa + 1, self.top - 32)
    }

    /// The value in units of `2^(top − 63)`, rounded up, for a `top` no lower than its own.
    fn aligned_up(self, top: i64) -> u64 {
        (self.mantissa << 31).div_ceil(1 << (top - self.top).min(63))
    }
}

impl Add for Bound {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let top = self.top.max(other.top);
        Self::above(self.aligned_up(top) + other.aligned_up(top), top - 63)
    }
}

impl Mul for Bound {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::above(self.mantissa * other.mantissa, self.top + other.top - 64)
    }
}

impl Div for Bound {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self::above((self.mantissa << 32).div_ceil(other.mantissa), self.top - other.top - 32)
    }
}
