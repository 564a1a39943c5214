//! The choice of an algorithm for a division in the [shared form](super).

use super::newton::Reciprocal;
use super::recursive::{self, LEAST_BLOCK};
use super::schoolbook::{self, Leading};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::with_scratch;
use crate::limbs::thresholds::{NEWTON_DIVISION, RECURSIVE_DIVISION, SHARED_RECIPROCAL};
use crate::limbs::transform::MOST_KEPT;

/// The words of quotient between two polls, for a short divisor.
const RUN: usize = 4096;

#[inline]
pub(crate) fn div_rem(quotient: &mut [u64], a: &mut [u64], divisor: &[u64], hook: Hook) -> Outcome {
    let (n, k) = (divisor.len(), quotient.len());
    if k < LEAST_BLOCK || n < RECURSIVE_DIVISION.get() && k <= RUN {
        schoolbook::div_rem(quotient, a, divisor, Leading::of(divisor));
        return Ok(());
    }
    div_rem_long(quotient, a, divisor, hook)
}

fn div_rem_long(quotient: &mut [u64], a: &mut [u64], divisor: &[u64], hook: Hook) -> Outcome {
    match reciprocal_for(divisor, quotient.len(), 1, hook)? {
        Some(reciprocal) => reciprocal.div_rem(quotient, a, hook),
        None => by_blocks(quotient, a, divisor, hook),
    }
}

/// Without a reciprocal: a block of the divisor's length at a time.
pub(crate) fn by_blocks(
    quotient: &mut [u64],
    a: &mut [u64],
    divisor: &[u64],
    hook: Hook,
) -> Outcome {
    let (n, leading) = (divisor.len(), Leading::of(divisor));
    let block_len = if n < RECURSIVE_DIVISION.get() { RUN } else { n };
    with_scratch(recursive::scratch_len(n, quotient.len()), |scratch| {
        for (number, block) in quotient.chunks_mut(block_len).enumerate().rev() {
            hook.poll()?;
            let a = &mut a[number * block_len..][..n + block.len()];
            recursive::div_rem(block, a, divisor, leading, scratch, hook)?;
        }
        Ok(())
    })
}

/// A reciprocal for `divisions` quotients of `len` words each, if it pays.
pub(crate) fn reciprocal_for<'a>(
    divisor: &'a [u64],
    len: usize,
    divisions: usize,
    hook: Hook,
) -> Outcome<Option<Reciprocal<'a>>> {
    let n = divisor.len();
    let is_shared = len.saturating_mul(divisions) >= 4 * n;
    if n.min(len) < if is_shared { SHARED_RECIPROCAL } else { NEWTON_DIVISION }.get() {
        return Ok(None);
    }
    // Two blocks need half the reciprocal that one does, for one more product with the divisor.
    let blocks = if 3 * len < n { 1 } else { len.div_ceil(n - 1).max(2) };
    let uses = if divisions == 1 && blocks <= 2 && n > MOST_KEPT { 1 } else { blocks * divisions };
    Reciprocal::new(divisor, len.div_ceil(blocks), uses, hook).map(Some)
}
