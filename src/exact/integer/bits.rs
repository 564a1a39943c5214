//! Single bits, bit counts and shifts.

use core::cmp::Ordering;

use super::{Integer, Repr};
use crate::exact::halt::or_panic;
use crate::exact::magnitude::Buffer;
use crate::exact::{Rounding, word};
use crate::limbs::{Outcome, bits, shift};

impl Integer {
    /// The number of bits in the absolute value. Zero has none.
    #[inline]
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(value) => word::bits(value.unsigned_abs()),
            Repr::Positive(long) | Repr::Negative(long) => bits::bit_len(long),
        }
    }

    /// How many times 2 divides this, or `None` for zero.
    #[inline]
    pub fn trailing_zeros(&self) -> Option<u64> {
        match &self.0 {
            Repr::Small(0) => None,
            Repr::Small(value) => Some(value.trailing_zeros().into()),
            Repr::Positive(long) | Repr::Negative(long) => bits::trailing_zeros(long),
        }
    }

    /// The bit worth `2^index` in two's complement, where a negative value has endless leading ones.
    #[inline]
    pub fn bit(&self, index: u64) -> bool {
        match &self.0 {
            Repr::Small(value) => value >> index.min(63) & 1 == 1,
            Repr::Positive(_) => self.magnitude_bit(index),
            // The complement inverts every bit above the lowest one.
            Repr::Negative(_) => self.magnitude_bit(index) != (self.trailing_zeros() < Some(index)),
        }
    }

    fn magnitude_bit(&self, index: u64) -> bool {
        bits::word_at(self.operand().words(), index) & 1 == 1
    }

    /// The number of ones in the absolute value.
    pub fn count_ones(&self) -> u64 {
        bits::count_ones(self.operand().words())
    }

    /// The `e` with `|self| = 2^e`, if there is one.
    #[inline]
    pub(in crate::exact) fn exact_log2(&self) -> Option<u64> {
        self.trailing_zeros().filter(|&zeros| zeros + 1 == self.bits())
    }

    /// The top 64 bits of the absolute value, with the highest bit set, for a value other than zero.
    #[inline]
    pub(crate) fn leading_word(&self) -> u64 {
        bits::leading_word(self.operand().words())
    }

    /// `self / 2^shift` rounded in `mode`.
    pub(crate) fn shr_round(&self, shift: u64, mode: Rounding) -> Self {
        or_panic(self.try_shr_round(shift, mode))
    }

    pub(in crate::exact) fn try_shr_round(&self, shift: u64, mode: Rounding) -> Outcome<Self> {
        if let (&Repr::Small(value), ..64) = (&self.0, shift) {
            return Ok(word::div_round(value < 0, value.unsigned_abs(), 1 << shift, mode).into());
        }
        let mut kept = self.try_shr(shift)?;
        let Some(zeros) = self.trailing_zeros().filter(|&zeros| zeros < shift) else {
            return Ok(kept);
        };
        let half =
            if self.magnitude_bit(shift - 1) { (shift - 1).cmp(&zeros) } else { Ordering::Less };
        if mode.rounds_away(self.is_negative(), kept.is_odd(), half) {
            kept.try_add_assign(Self::ONE.operand().negated_if(self.is_negative()))?;
        }
        Ok(kept)
    }

    /// `self / 2^count` rounded towards zero.
    pub(crate) fn shr_truncated(&self, count: u64) -> Self {
        or_panic(self.try_shr(count))
    }

    /// [`shr_truncated`](Self::shr_truncated), if memory holds it.
    #[inline]
    pub(in crate::exact) fn try_shr(&self, count: u64) -> Outcome<Self> {
        Ok(match &self.0 {
            Repr::Small(_) if count >= 64 => Self::ZERO,
            Repr::Small(value) => Self::from_word(*value < 0, value.unsigned_abs() >> count),
            _ if count == 0 => self.clone(),
            Repr::Positive(long) | Repr::Negative(long) => {
                Self::from_buffer(self.is_negative(), Buffer::shifted_right(long, count)?)
            }
        })
    }

    /// `self · 2^count`.
    #[inline]
    pub(crate) fn try_shl(&self, count: u64) -> Outcome<Self> {
        match self.0 {
            Repr::Small(value) if count <= 64 => Ok((i128::from(value) << count).into()),
            _ => self.long_shl(count),
        }
    }

    /// `±magnitude · 2^count`.
    pub(in crate::exact) fn from_shifted(negative: bool, magnitude: u128, count: u64) -> Self {
        if count + 64 < u64::from(magnitude.leading_zeros()) {
            return Self::from_word(negative, (magnitude as u64) << count);
        }
        let words = [magnitude as u64, (magnitude >> 64) as u64];
        Self::from_buffer(negative, or_panic(Buffer::shifted_left(&words, count)))
    }

    fn long_shl(&self, count: u64) -> Outcome<Self> {
        if count == 0 || self.is_zero() {
            return Ok(self.clone());
        }
        let shifted = Buffer::shifted_left(self.operand().words(), count)?;
        Ok(Self::from_buffer(self.is_negative(), shifted))
    }

    #[inline]
    pub(in crate::exact) fn shifted_left(&self, count: u64) -> Self {
        or_panic(self.try_shl(count))
    }

    #[inline]
    pub(in crate::exact) fn shifted_right(&self, count: u64) -> Self {
        match &self.0 {
            Repr::Small(value) => (value >> count.min(63)).into(),
            Repr::Positive(_) => self.shr_truncated(count),
            Repr::Negative(_) => self.shr_round(count, Rounding::Floor),
        }
    }

    /// Within a word the shift is in place. Past that the words must move anyway.
    #[inline]
    pub(in crate::exact) fn shift_left(&mut self, count: u64) {
        let in_place = |_: &mut bool, words: &mut Buffer| {
            let spills = count > u64::from(words[words.len() - 1].leading_zeros());
            or_panic(words.pad(words.len() + usize::from(spills)));
            shift::shl_assign(words, count as u32);
        };
        if count >= 64 || self.to_i64().is_some() || self.update(in_place).is_none() {
            *self = self.shifted_left(count);
        }
    }

    #[inline]
    pub(in crate::exact) fn shift_right(&mut self, count: u64) {
        let in_place = |_: &mut bool, words: &mut Buffer| shift::shr_assign(words, count as u32);
        if count >= 64 || !matches!(self.0, Repr::Positive(_)) || self.update(in_place).is_none() {
            *self = self.shifted_right(count);
        }
    }
}
