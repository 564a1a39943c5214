//! The working integer of the exact reals, which stays in the kernels' own storage.
//!
//! An elementary function takes hundreds of long operations in a row, and copying each operand out
//! of an [`Integer`] and each result back would show in its time.

use core::ops::{Add, Div, Mul, Neg, Shl, Shr, Sub};

use dashu_int::ops::BitTest;
use dashu_int::{UBig, Word, high};
use num_bigint::Sign;

use super::bridge::{from_dashu, to_dashu};
use super::{division, product, root};
use crate::Integer;

/// Whether a truncated product is faster than a whole one for factors of this many words.
fn truncating_pays(words: usize) -> bool {
    (8..if product::is_fast() { 450 } else { 2000 }).contains(&words)
}

/// A signed integer. `/` and `>>` round towards zero, and shift counts are never negative.
#[derive(Clone, Debug, Default)]
pub(crate) struct Long {
    /// Of no account where the magnitude is zero.
    negative: bool,
    magnitude: UBig,
}

impl Long {
    pub(crate) fn is_zero(&self) -> bool {
        self.magnitude.is_zero()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.negative && !self.is_zero()
    }

    /// The number of bits in the magnitude.
    pub(crate) fn bits(&self) -> i64 {
        self.magnitude.bit_len() as i64
    }

    pub(crate) fn trailing_zeros(&self) -> Option<i64> {
        self.magnitude.trailing_zeros().map(|zeros| zeros as i64)
    }

    /// The highest 64 bits of the magnitude, and how many bits lie below them.
    pub(crate) fn leading(&self) -> (u64, i64) {
        let below = self.magnitude.bit_len().saturating_sub(64);
        let (first, skipped) = (below / Word::BITS as usize, below % Word::BITS as usize);
        let words = self.magnitude.as_words()[first..].iter().rev();
        let top = words.fold(0, |top, &word| top << Word::BITS | u128::from(word));
        ((top >> skipped) as u64, below as i64)
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        let magnitude = product::pow(&self.magnitude, exponent as usize);
        Self { negative: self.negative && exponent % 2 == 1, magnitude }
    }

    /// The floor of the square root of the magnitude.
    pub(crate) fn sqrt(&self) -> Self {
        Self { negative: false, magnitude: root::sqrt(&self.magnitude) }
    }

    /// `self · other / 2^shift`, short of the true magnitude by less than 2.
    pub(crate) fn mul_shr(&self, other: &Self, shift: i64) -> Self {
        let (a, b) = (&self.magnitude, &other.magnitude);
        let (a_words, b_words) = (a.as_words().len(), b.as_words().len());
        // A truncated product is short by under 2^24 of its units, so keep that many spare bits.
        let skipped = (shift - 24).max(0) as usize / Word::BITS as usize;
        let (kept, shorter) = ((a_words + b_words).saturating_sub(skipped), a_words.min(b_words));
        if !truncating_pays(shorter) || !(1..=shorter + 2).contains(&kept) {
            return (self * other) >> shift;
        }
        let (high, _) =
            if core::ptr::eq(a, b) { high::sqr_high(a, kept) } else { high::mul_high(a, b, kept) };
        let magnitude = high >> (shift as usize - skipped * Word::BITS as usize);
        Self { negative: self.negative != other.negative, magnitude }
    }

    fn add_signed(self, negative: bool, other: &UBig) -> Self {
        if self.negative == negative {
            Self { negative, magnitude: self.magnitude + other }
        } else if self.magnitude >= *other {
            Self { negative: self.negative, magnitude: self.magnitude - other }
        } else {
            Self { negative, magnitude: other - self.magnitude }
        }
    }
}

impl From<i64> for Long {
    fn from(value: i64) -> Self {
        Self { negative: value < 0, magnitude: value.unsigned_abs().into() }
    }
}

impl From<&Integer> for Long {
    fn from(value: &Integer) -> Self {
        match value.to_i64() {
            Some(small) => small.into(),
            None => Self { negative: value.is_negative(), magnitude: to_dashu(&value.operand()) },
        }
    }
}

impl From<&Long> for Integer {
    fn from(value: &Long) -> Self {
        from_dashu(if value.negative { Sign::Minus } else { Sign::Plus }, &value.magnitude).into()
    }
}

impl Neg for Long {
    type Output = Self;
    fn neg(self) -> Self {
        Self { negative: !self.negative, ..self }
    }
}

impl Add<&Self> for Long {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        self.add_signed(other.negative, &other.magnitude)
    }
}

impl Sub<&Self> for Long {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        self.add_signed(!other.negative, &other.magnitude)
    }
}

impl Mul for &Long {
    type Output = Long;
    fn mul(self, other: Self) -> Long {
        let magnitude = product::mul(&self.magnitude, &other.magnitude);
        Long { negative: self.negative != other.negative, magnitude }
    }
}

impl Mul<u64> for Long {
    type Output = Self;
    fn mul(self, factor: u64) -> Self {
        if factor == 1 { self } else { Self { magnitude: self.magnitude * factor, ..self } }
    }
}

impl Div<&Self> for Long {
    type Output = Self;
    fn div(self, divisor: &Self) -> Self {
        let negative = self.negative != divisor.negative;
        Self { negative, magnitude: division::quotient(self.magnitude, &divisor.magnitude) }
    }
}

impl Div<u64> for Long {
    type Output = Self;
    fn div(self, divisor: u64) -> Self {
        Self { magnitude: self.magnitude / divisor, ..self }
    }
}

macro_rules! shift {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op<i64> for Long {
            type Output = Long;
            fn $op(self, count: i64) -> Long {
                Long { magnitude: self.magnitude.$op(shift_count(count)), ..self }
            }
        }
        impl $Op<i64> for &Long {
            type Output = Long;
            fn $op(self, count: i64) -> Long {
                let magnitude = (&self.magnitude).$op(shift_count(count));
                Long { negative: self.negative, magnitude }
            }
        }
    )*};
}

shift!(Shl shl, Shr shr);

fn shift_count(count: i64) -> usize {
    debug_assert!(count >= 0);
    usize::try_from(count).unwrap_or(usize::MAX)
}
