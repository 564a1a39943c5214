//! A borrowed integer as a sign and words, wherever it is stored, and the way back from words.

use core::cmp::Ordering;
use core::slice;

use super::{Integer, Repr};
use crate::exact::halt::or_panic;
use crate::exact::magnitude::{Buffer, Magnitude};
use crate::limbs::{add, bits};

/// What the operations past one word take. Making one touches no count of owners.
#[derive(Clone, Copy)]
pub(crate) struct Operand<'a> {
    pub(super) negative: bool,
    short: u64,
    long: Option<&'a Magnitude>,
}

impl<'a> Operand<'a> {
    #[inline(always)]
    pub(in crate::exact) fn short(value: i64) -> Self {
        Self { negative: value < 0, short: value.unsigned_abs(), long: None }
    }

    #[inline(always)]
    pub(in crate::exact) fn long(negative: bool, magnitude: &'a Magnitude) -> Self {
        Self { negative, short: 0, long: Some(magnitude) }
    }

    /// The magnitude, trimmed.
    #[inline(always)]
    pub(crate) fn words(&self) -> &[u64] {
        match self.long {
            Some(magnitude) => magnitude,
            None => &slice::from_ref(&self.short)[..usize::from(self.short != 0)],
        }
    }

    #[inline]
    pub(crate) fn is_negative(self) -> bool {
        self.negative
    }

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        bits::bit_len(self.words())
    }

    /// A zero may be marked as negative, which no operation heeds.
    #[inline(always)]
    pub(crate) fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    pub(super) fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The same value, which shares its words.
    pub(in crate::exact) fn to_integer(self) -> Integer {
        match (self.words(), self.long) {
            (&[_, _, ..], Some(magnitude)) => Integer::long(self.negative, magnitude.clone()),
            (words, _) => Integer::from_word(self.negative, words.first().copied().unwrap_or(0)),
        }
    }
}

impl Integer {
    #[inline(always)]
    pub(crate) fn operand(&self) -> Operand<'_> {
        match &self.0 {
            Repr::Small(value) => Operand::short(*value),
            Repr::Positive(magnitude) | Repr::Negative(magnitude) => {
                Operand::long(matches!(self.0, Repr::Negative(_)), magnitude)
            }
        }
    }

    /// The order of the absolute values.
    pub(in crate::exact) fn compare_magnitudes(&self, other: &Self) -> Ordering {
        add::compare(self.operand().words(), other.operand().words())
    }

    /// A trimmed value that no `i64` holds.
    #[inline(always)]
    pub(in crate::exact) fn long(negative: bool, magnitude: Magnitude) -> Self {
        Self(if negative { Repr::Negative(magnitude) } else { Repr::Positive(magnitude) })
    }

    #[inline(always)]
    pub(in crate::exact) fn from_buffer(negative: bool, mut buffer: Buffer) -> Self {
        buffer.trim();
        match *buffer {
            [] => Self::ZERO,
            [word] if word <= i64::MAX as u64 + u64::from(negative) => Self::signed(negative, word),
            _ => Self::long(negative, buffer.finish()),
        }
    }

    #[inline]
    pub(in crate::exact) fn from_word(negative: bool, word: u64) -> Self {
        if word <= i64::MAX as u64 + u64::from(negative) {
            return Self::signed(negative, word);
        }
        Self::from_double_word(negative, word.into())
    }

    #[inline(never)]
    pub(in crate::exact) fn from_double_word(negative: bool, magnitude: u128) -> Self {
        let mut buffer = or_panic(Buffer::new(2));
        buffer.copy_from_slice(&[magnitude as u64, (magnitude >> 64) as u64]);
        Self::from_buffer(negative, buffer)
    }

    /// A word that fits an `i64` with this sign.
    #[inline(always)]
    fn signed(negative: bool, word: u64) -> Self {
        Self(Repr::Small(if negative { word.wrapping_neg() } else { word }.cast_signed()))
    }

    /// Lets `change` rewrite the sign and words if nothing shares them, and gives what it gives.
    #[inline(always)]
    pub(super) fn update<T>(
        &mut self,
        change: impl FnOnce(&mut bool, &mut Buffer) -> T,
    ) -> Option<T> {
        let (mut negative, magnitude) = match core::mem::take(self).0 {
            Repr::Positive(magnitude) => (false, magnitude),
            Repr::Negative(magnitude) => (true, magnitude),
            small => {
                self.0 = small;
                return None;
            }
        };
        match magnitude.into_buffer() {
            Ok(mut buffer) => {
                let result = change(&mut negative, &mut buffer);
                *self = Self::from_buffer(negative, buffer);
                Some(result)
            }
            Err(shared) => {
                *self = Self::long(negative, shared);
                None
            }
        }
    }
}
