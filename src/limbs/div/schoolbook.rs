//! Division a word at a time: Knuth's algorithm D, with Möller and Granlund's quotient of three
//! words by two.

use core::hint::select_unpredictable;

use super::by_word::WordDivisor;
use crate::limbs::arch::{self, portable};
use crate::limbs::word::{join, rarely, split, sub_word, wide_mul};

/// The top two words of a normalized divisor, beside their reciprocal.
#[derive(Clone, Copy)]
pub(crate) struct Leading {
    top: u128,
    /// `⌊(B³ − 1) / top⌋ − B`.
    reciprocal: u64,
}

impl Leading {
    #[inline]
    pub(crate) fn of(divisor: &[u64]) -> Self {
        let (low, high) = (divisor[divisor.len() - 2], divisor[divisor.len() - 1]);
        // The reciprocal of the high word alone is too great by at most 4.
        let mut reciprocal = WordDivisor::new(high | 1 << 63).reciprocal();
        let (mut excess, carry) = high.wrapping_mul(reciprocal).overflowing_add(low);
        let twice = carry & (excess >= high);
        let steps = u64::from(carry) + u64::from(twice);
        (reciprocal, excess) = (reciprocal - steps, excess.wrapping_sub(high.wrapping_mul(steps)));
        let (below, above) = split(wide_mul(reciprocal, low));
        let (excess, carry) = excess.overflowing_add(above);
        let twice = carry & (join(below, excess) >= join(low, high));
        Self { top: join(low, high), reciprocal: reciprocal - u64::from(carry) - u64::from(twice) }
    }

    /// Whether these are still the top of `divisor`.
    #[inline]
    pub(crate) fn matches(self, divisor: &[u64]) -> bool {
        join(divisor[divisor.len() - 2], divisor[divisor.len() - 1]) == self.top
    }

    /// The quotient and remainder of three words, of which the top two, `upper`, are less than these.
    #[inline(always)]
    fn divide(self, low: u64, upper: u128) -> (u64, u128) {
        let ((middle, high), (top_low, top_high)) = (split(upper), split(self.top));
        let (fraction, estimate) = split(wide_mul(high, self.reciprocal).wrapping_add(upper));
        let rest = join(low, middle.wrapping_sub(estimate.wrapping_mul(top_high)))
            .wrapping_sub(wide_mul(estimate, top_low));
        let less = rest.wrapping_sub(self.top);
        let is_enough = split(less).1 >= fraction;
        let quotient = estimate.wrapping_add(u64::from(!is_enough));
        let rest = select_unpredictable(is_enough, rest, less);
        if rest >= self.top {
            rarely();
            return (quotient + 1, rest - self.top);
        }
        (quotient, rest)
    }
}

/// Divides in the [shared form](super).
#[inline]
pub(crate) fn div_rem(quotient: &mut [u64], a: &mut [u64], divisor: &[u64], leading: Leading) {
    let n = divisor.len();
    assert!(n >= 2 && a.len() == n + quotient.len());
    // The top two words of what is left stay in registers.
    let mut upper = join(a[a.len() - 2], a[a.len() - 1]);
    for (at, digit) in quotient.iter_mut().enumerate().rev() {
        (*digit, upper) = next_digit(&mut a[at..at + n - 1], upper, divisor, leading);
    }
    (a[n - 2], a[n - 1]) = split(upper);
}

/// As [`div_rem`], but it drops the words of the divisor that the rest of the quotient does not need,
/// which is half of the work. The top n words of `a` may equal the divisor.
pub(crate) fn approximate(quotient: &mut [u64], a: &mut [u64], divisor: &[u64], leading: Leading) {
    let n = divisor.len();
    let mut upper = join(a[a.len() - 2], a[a.len() - 1]);
    for at in (0..quotient.len()).rev() {
        let dropped = n.saturating_sub(at + 2);
        let (lower, divisor) = (&mut a[at + dropped..at + n - 1], &divisor[dropped..]);
        if upper == leading.top && lower[1..] == divisor[..lower.len() - 1] {
            return quotient[..=at].fill(u64::MAX);
        }
        (quotient[at], upper) = next_digit(lower, upper, divisor, leading);
    }
}

/// One word of the quotient of `upper` above the n − 1 words of `lower`, and the top two words of
/// the remainder. The others stay in `lower`.
#[inline(always)]
fn next_digit(lower: &mut [u64], upper: u128, divisor: &[u64], leading: Leading) -> (u64, u128) {
    let (&mut next, lower) = lower.split_last_mut().expect("the divisor has two words");
    let divisor = &divisor[..lower.len()];
    if upper == leading.top {
        rarely();
        // The digit is B − 1, and top · B + next − (B − 1) · top is top + next.
        let borrow = arch::sub_mul_word(lower, divisor, u64::MAX);
        return (u64::MAX, upper.wrapping_add(next.into()).wrapping_sub(borrow.into()));
    }
    let (digit, rest) = leading.divide(next, upper);
    let (rest, is_negative) = rest.overflowing_sub(sub_multiple(lower, divisor, digit).into());
    if is_negative {
        rarely();
        let carry = arch::add_assign(lower, divisor);
        return (digit - 1, rest.wrapping_add(leading.top).wrapping_add(carry.into()));
    }
    (digit, rest)
}

/// `a −= divisor · digit`, and the borrow. The next digit waits for that borrow, so the top three words
/// have a chain of carries of their own, which those from below almost never get through.
#[inline(always)]
fn sub_multiple(a: &mut [u64], divisor: &[u64], digit: u64) -> u64 {
    let (Some((low @ [_, _, ..], top)), Some((divisor_low, divisor_top))) =
        (a.split_last_chunk_mut::<3>(), divisor.split_last_chunk::<3>())
    else {
        return portable::sub_mul_word(a, divisor, digit);
    };
    let mut borrow = portable::sub_mul_word(top, divisor_top, digit);
    let below = arch::sub_mul_word(low, divisor_low, digit);
    let (difference, passes) = join(top[0], top[1]).overflowing_sub(below.into());
    (top[0], top[1]) = split(difference);
    if passes {
        rarely();
        borrow += u64::from(sub_word(&mut top[2..], 1));
    }
    borrow
}
