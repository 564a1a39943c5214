//! A long number over one word, with products in place of the processor's division.

use core::hint::select_unpredictable;

use crate::limbs::shift::{high_bits, shr_assign};
use crate::limbs::word::{inverse, join, rarely, split, wide_mul};

/// Up to this many words, preparing the divisor costs more than it saves.
const UNPREPARED: usize = 3;

/// A divisor beside its reciprocal, after Möller and Granlund, "Improved division by invariant
/// integers".
#[derive(Clone, Copy)]
pub(crate) struct WordDivisor {
    normalized: u64,
    shift: u32,
    /// `⌊(B² − 1) / normalized⌋ − B`.
    reciprocal: u64,
}

impl WordDivisor {
    /// The divisor is not zero.
    #[inline]
    pub(crate) const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        let reciprocal = (join(u64::MAX, !normalized) / normalized as u128) as u64;
        Self { normalized, shift, reciprocal }
    }

    pub(super) fn reciprocal(self) -> u64 {
        self.reciprocal
    }

    /// The quotient and remainder of two words by the normalized divisor, which is above `high`.
    #[inline(always)]
    pub(crate) fn divide_normalized(self, low: u64, high: u64) -> (u64, u64) {
        let (fraction, estimate) =
            split(wide_mul(high, self.reciprocal).wrapping_add(join(low, high.wrapping_add(1))));
        let rest = low.wrapping_sub(estimate.wrapping_mul(self.normalized));
        let too_high = rest > fraction;
        let quotient = estimate.wrapping_sub(too_high.into());
        let rest = select_unpredictable(too_high, rest.wrapping_add(self.normalized), rest);
        if rest >= self.normalized {
            rarely();
            return (quotient + 1, rest - self.normalized);
        }
        (quotient, rest)
    }

    /// Divides `a` in place, and gives the remainder.
    #[inline]
    pub(crate) fn div_rem(self, a: &mut [u64]) -> u64 {
        let mut rest = a.last().map_or(0, |&top| high_bits(top, self.shift));
        for at in (0..a.len()).rev() {
            let below = if at > 0 { high_bits(a[at - 1], self.shift) } else { 0 };
            (a[at], rest) = self.divide_normalized(a[at] << self.shift | below, rest);
        }
        rest >> self.shift
    }

    /// Two words modulo the divisor, which is above `high`.
    #[inline(always)]
    fn remainder(self, low: u64, high: u64) -> u64 {
        let (low, high) = split(join(low, high) << (self.shift % 64));
        self.divide_normalized(low, high).1 >> self.shift
    }
}

/// Divides `a` in place by a word other than zero, and gives the remainder.
#[inline]
pub(crate) fn div_rem(a: &mut [u64], divisor: u64) -> u64 {
    if a.len() > UNPREPARED {
        return WordDivisor::new(divisor).div_rem(a);
    }
    a.iter_mut().rev().fold(0, |rest, word| {
        let low = *word;
        *word = (join(low, rest) / u128::from(divisor)) as u64;
        low.wrapping_sub(word.wrapping_mul(divisor))
    })
}

/// `a` modulo a word other than zero.
pub(crate) fn remainder(a: &[u64], divisor: u64) -> u64 {
    if a.len() <= UNPREPARED {
        return a.iter().rfold(0, |rest, &word| (join(word, rest) % u128::from(divisor)) as u64);
    }
    let prepared = WordDivisor::new(divisor);
    if a.len() < 3 * UNPREPARED || divisor >> 61 != 0 || divisor == 1 {
        return a.iter().rfold(0, |rest, &word| prepared.remainder(word, rest));
    }
    // Each word is weighed by its power of B modulo the divisor. Five such products and a word stay
    // below 2^128, so only two of every five wait for the sum so far.
    let times = |x: u64, y: u64| {
        let (low, high) = split(wide_mul(x, y));
        prepared.remainder(low, high)
    };
    let first = prepared.remainder(0, 1);
    let second = times(first, first);
    let third = times(first, second);
    let weights = [first, second, third, times(second, second), times(second, third)];
    let (fours, top) = a.as_chunks::<4>();
    let weigh = |words: &[u64]| {
        let above = words.iter().skip(1).zip(weights).map(|(&word, weight)| wide_mul(word, weight));
        above.sum::<u128>() + words.first().map_or(0, |&word| u128::from(word))
    };
    let (low, high) = split(fours.iter().rfold(weigh(top), |sum, four| {
        let (low, high) = split(sum);
        weigh(four) + wide_mul(low, weights[3]) + wide_mul(high, weights[4])
    }));
    prepared.remainder(low, prepared.remainder(high, 0))
}

/// `out = a / divisor` for a divisor of `a`, from the lowest word up. `out` is as long as `a`.
pub(crate) fn exact_quotient(out: &mut [u64], a: &[u64], divisor: u64) {
    let twos = divisor.trailing_zeros();
    let odd = divisor >> twos;
    let (low, out) = (inverse(odd), &mut out[..a.len()]);
    // Each digit waits for the last, so the inverse modulo B² finds two for little more than one.
    let inverse = join(low, split(wide_mul(low, odd)).1.wrapping_mul(low).wrapping_neg());
    let ((pairs, last), mut borrow) = (a.as_chunks(), 0u64);
    for (digits, &[low, high]) in out.as_chunks_mut().0.iter_mut().zip(pairs) {
        let (rest, is_below) = join(low, high).overflowing_sub(borrow.into());
        let (low, high) = split(rest.wrapping_mul(inverse));
        *digits = [low, high];
        // The low word of the last product is known, and shows what was carried into it.
        let (middle, above) = split(wide_mul(high, odd));
        borrow = above + u64::from(middle > split(rest).1) + u64::from(is_below);
    }
    if let (&[word], [.., digit]) = (last, &mut *out) {
        *digit = word.wrapping_sub(borrow).wrapping_mul(low);
    }
    if twos != 0 {
        shr_assign(out, twos);
    }
}
