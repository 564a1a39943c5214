//! Division by a reciprocal, which Newton's iteration finds in a few products.
//!
//! A block of the quotient is estimated by a high product, and corrected by its remainder, which a
//! wrapped product gives.

use alloc::vec::Vec;

use super::recursive;
use super::schoolbook::Leading;
use crate::limbs::add::{add_assign, add_word, compare, sub_assign, sub_word, trimmed};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::{SharedFactor, WrappedFactor, mul_high};
use crate::limbs::scratch::zeros;
use crate::limbs::thresholds::NEWTON_RECIPROCAL;

/// A normalized divisor that is prepared for many blocks of quotient.
pub(crate) struct Reciprocal<'a> {
    divisor: &'a [u64],
    /// The reciprocal of the top `block + 1` words.
    scaled: SharedFactor<Vec<u64>>,
    wrapped: WrappedFactor<'a>,
    block: usize,
}

impl<'a> Reciprocal<'a> {
    /// For `uses` blocks of `block` words, which is fewer than the divisor has.
    pub(crate) fn new(divisor: &'a [u64], block: usize, uses: usize, hook: Hook) -> Outcome<Self> {
        let scaled = reciprocal(&divisor[divisor.len() - block - 1..], hook)?;
        let scaled = SharedFactor::new(scaled, block + 1, uses, hook)?;
        Ok(Self {
            divisor,
            scaled,
            wrapped: WrappedFactor::new(divisor, block, uses, hook)?,
            block,
        })
    }

    /// Divides in the [shared form](super).
    pub(crate) fn div_rem(&self, quotient: &mut [u64], a: &mut [u64], hook: Hook) -> Outcome {
        let n = self.divisor.len();
        for (number, block) in quotient.chunks_mut(self.block).enumerate().rev() {
            let a = &mut a[number * self.block..][..n + block.len()];
            self.estimate(block, a, hook)?;
            self.wrapped.subtract_from(a, block, hook)?;
            let rest = &mut a[..=n];
            while rest[n] >> 63 == 1 {
                sub_word(block, 1);
                add_assign(rest, self.divisor);
            }
            while compare(trimmed(rest), self.divisor).is_ge() {
                add_word(block, 1);
                sub_assign(rest, self.divisor);
            }
        }
        Ok(())
    }

    /// As [`div_rem`](Self::div_rem), with no remainder, and a quotient that may be off by 2.
    pub(super) fn approximate(&self, quotient: &mut [u64], a: &mut [u64], hook: Hook) -> Outcome {
        let (last, earlier) = quotient.split_at_mut(self.block.min(quotient.len()));
        self.div_rem(earlier, &mut a[last.len()..], hook)?;
        self.estimate(last, &a[..self.divisor.len() + last.len()], hook)
    }

    /// Both factors have a word to spare, so cutting them moves the quotient by far less than 1. The
    /// high product may lose 1 more.
    fn estimate(&self, block: &mut [u64], a: &[u64], hook: Hook) -> Outcome {
        let (top, point) = (&a[self.divisor.len() - 1..], self.scaled.words().len());
        let mut product = zeros(point + top.len())?;
        self.scaled.mul(&mut product, point, top, hook)?;
        match &product[point..] {
            [estimate @ .., 0] => block.copy_from_slice(estimate),
            _ => block.fill(u64::MAX),
        }
        Ok(())
    }
}

/// The n + 1 words of `B^2n / divisor`, short of it by less than 4, for a normalized divisor of n.
pub(crate) fn reciprocal(divisor: &[u64], hook: Hook) -> Outcome<Vec<u64>> {
    if divisor.len() < NEWTON_RECIPROCAL.get() {
        by_division(divisor, hook)
    } else {
        by_iteration(divisor, hook)
    }
}

pub(crate) fn by_division(divisor: &[u64], hook: Hook) -> Outcome<Vec<u64>> {
    let n = divisor.len();
    let (mut scaled, mut work) = (zeros(n + 1)?, zeros(2 * n + recursive::scratch_len(n, n))?);
    // This is B^2n − 1 less B^n times the divisor, which the top word of the result stands for.
    let (a, scratch) = work.split_at_mut(2 * n);
    a[..n].fill(u64::MAX);
    a[n..].iter_mut().zip(divisor).for_each(|(a, word)| *a = !word);
    scaled[n] = 1;
    recursive::div_rem(&mut scaled[..n], a, divisor, Leading::of(divisor), scratch, hook)?;
    Ok(scaled)
}

/// One step `x + x · (1 − d · x)`, from the reciprocal of the top half and a word. It squares a
/// relative error of under 8 / B^half, which leaves far less than a unit, and stays below the truth.
pub(crate) fn by_iteration(divisor: &[u64], hook: Hook) -> Outcome<Vec<u64>> {
    let (n, half) = (divisor.len(), divisor.len() / 2 + 1);
    let mut rough = reciprocal(&divisor[n - half..], hook)?;
    // The divisor's lower words take at most this from its reciprocal.
    sub_word(&mut rough, 4);
    let mut error = zeros(n + half + 1)?;
    error[n + half] = 1;
    WrappedFactor::new(divisor, rough.len(), 1, hook)?.subtract_from(&mut error, &rough, hook)?;
    let error = &error[half - 1..=n];
    let mut scaled = zeros(rough.len() + error.len())?;
    mul_high(&mut scaled, rough.len(), &rough, error, hook)?;
    scaled.copy_within(rough.len().., 0);
    scaled.truncate(n + 1);
    scaled[error.len()..].fill(0);
    add_assign(&mut scaled[n - half..], &rough);
    Ok(scaled)
}
