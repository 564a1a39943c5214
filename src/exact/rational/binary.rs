//! Binary fractions that one word and an exponent describe, as they do every double.

use super::Rational;
use crate::exact::{Integer, word};
use crate::limbs::bits;

/// `±odd · 2^exponent`, in 15 bytes that leave room for the tag of a `Rational`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Binary {
    /// Twice the exponent, and 1 more if the value is negative.
    scale: [u8; 7],
    odd: [u8; 8],
}

impl Binary {
    /// Enough for 64 bits anywhere in the range of a double, and few enough words to write out
    /// whenever an operation needs them.
    const MAX_SHIFT: u64 = 1152;

    #[inline]
    pub(super) fn new(negative: bool, odd: u64, exponent: i64) -> Option<Self> {
        let [scale @ .., _] = (exponent << 1 | i64::from(negative)).to_le_bytes();
        (exponent.unsigned_abs() <= Self::MAX_SHIFT)
            .then_some(Self { scale, odd: odd.to_le_bytes() })
    }

    #[inline]
    pub(super) fn from_integer(negative: bool, words: &[u64]) -> Option<Self> {
        // Most long values fail at their lowest word.
        if words.len() > 2 && words[0] != 0 || words.len() as u64 > Self::MAX_SHIFT / 64 + 1 {
            return None;
        }
        let (odd, zeros) = odd_word(words)?;
        Self::new(negative, odd, zeros as i64)
    }

    /// For coprime parts, and a denominator above 1.
    #[inline]
    pub(super) fn from_ratio(numerator: &Integer, denominator: &Integer) -> Option<Self> {
        let odd = numerator.magnitude_word()?;
        let twos =
            (denominator.bits() <= Self::MAX_SHIFT + 1).then(|| denominator.exact_log2())??;
        Self::new(numerator.is_negative(), odd, -(twos as i64))
    }

    #[inline]
    pub(super) fn is_negative(self) -> bool {
        self.scale[0] & 1 == 1
    }

    #[inline]
    pub(super) fn odd(self) -> u64 {
        u64::from_le_bytes(self.odd)
    }

    #[inline]
    pub(super) fn exponent(self) -> i64 {
        i64::from(i16::from_le_bytes([self.scale[0], self.scale[1]]) >> 1)
    }

    #[inline]
    pub(super) fn numerator_bits(self) -> u64 {
        word::bits(self.odd()) + self.exponent().max(0).unsigned_abs()
    }

    #[inline]
    pub(super) fn denominator_log2(self) -> u64 {
        self.exponent().min(0).unsigned_abs()
    }

    /// The place of the leading bit and the bits from there, which order magnitudes.
    #[inline]
    pub(super) fn magnitude_key(self) -> (i64, u64) {
        let spare = self.odd().leading_zeros();
        (self.exponent() - i64::from(spare), self.odd() << spare)
    }

    /// The numerator and the denominator, if words hold them.
    #[inline]
    pub(super) fn word_parts(self) -> Option<(i64, u64)> {
        let odd = i64::try_from(self.odd()).ok().filter(|_| (-63..0).contains(&self.exponent()))?;
        Some((if self.is_negative() { -odd } else { odd }, 1 << self.denominator_log2()))
    }

    pub(super) fn numerator(self) -> Integer {
        shifted(self.is_negative(), self.odd().into(), self.exponent())
    }

    pub(super) fn denominator(self) -> Integer {
        shifted(false, 1, -self.exponent())
    }

    pub(super) fn negated(mut self) -> Self {
        self.scale[0] ^= 1;
        self
    }

    pub(super) fn sum(self, other: Self) -> Rational {
        let (low, high) =
            if self.exponent() < other.exponent() { (self, other) } else { (other, self) };
        if low.exponent() == high.exponent() {
            return Rational::from_binary_words(low.signed() + high.signed(), low.exponent());
        }
        // The sum is odd in the last place of `low`, so nothing cancels.
        let lowest = low.exponent().min(0);
        let [a, b] =
            [high, low].map(|x| shifted(x.is_negative(), x.odd().into(), x.exponent() - lowest));
        Rational::from_coprime(a + b, low.denominator())
    }

    pub(super) fn product(self, other: Self) -> Rational {
        let odd = u128::from(self.odd()) * u128::from(other.odd());
        from_odd_parts(
            self.is_negative() != other.is_negative(),
            odd,
            1,
            self.exponent() + other.exponent(),
        )
    }

    pub(super) fn quotient(self, other: Self) -> Rational {
        let common = word::gcd(self.odd(), other.odd());
        let [above, below] = [self, other].map(|x| u128::from(x.odd() / common));
        from_odd_parts(
            self.is_negative() != other.is_negative(),
            above,
            below,
            self.exponent() - other.exponent(),
        )
    }

    fn signed(self) -> i128 {
        i128::from(self.odd()) * if self.is_negative() { -1 } else { 1 }
    }
}

/// `±above / below · 2^exponent`, for odd and coprime parts.
fn from_odd_parts(negative: bool, above: u128, below: u128, exponent: i64) -> Rational {
    Rational::from_coprime(shifted(negative, above, exponent), shifted(false, below, -exponent))
}

/// `±magnitude · 2^exponent`, where a negative exponent counts as 0.
fn shifted(negative: bool, magnitude: u128, exponent: i64) -> Integer {
    Integer::from_shifted(negative, magnitude, exponent.max(0).unsigned_abs())
}

/// A trimmed number as `(odd, zeros)` for `odd · 2^zeros`, if a word holds the odd part.
#[inline]
pub(super) fn odd_word(words: &[u64]) -> Option<(u64, u64)> {
    let zeros = bits::trailing_zeros(words)?;
    (bits::bit_len(words) - zeros <= 64).then(|| (bits::word_at(words, zeros), zeros))
}
