//! Powers, by squaring from the top bit of the exponent.

use alloc::vec::Vec;
use core::mem;

use super::dispatch::mul;
use crate::limbs::add::trimmed;
use crate::limbs::bits::bit_len;
use crate::limbs::hook::{Halt, Hook, Outcome};
use crate::limbs::scratch::{with_scratch, zeros};

/// The words that [`pow`] needs for its result, for a trimmed base other than zero.
pub(crate) fn pow_len(base: &[u64], exponent: u64) -> Outcome<usize> {
    // The length of a short base says little of its logarithm, and that of a power of it says more.
    let times = (64 / bit_len(base)).max(1);
    let bits = if let &[word] = base { bit_len(&[word.pow(times as u32)]) } else { bit_len(base) };
    let words = u128::from(bits) * u128::from(exponent) / u128::from(64 * times) + 3;
    words.try_into().map_err(|_| Halt::OutOfMemory)
}

/// Writes `base^exponent` into the [`pow_len`] words of `out`, and gives its trimmed length. The
/// exponent is at least 1.
pub(crate) fn pow(out: &mut [u64], base: &[u64], exponent: u64, hook: Hook) -> Outcome<usize> {
    // The first steps of a short base stay in one word.
    let mut steps = exponent.ilog2();
    let mut start = [base[0]];
    while steps > 0 && base.len() == 1 {
        let factor = if exponent >> (steps - 1) & 1 == 1 { base[0] } else { 1 };
        let next = start[0].checked_mul(start[0]).and_then(|square| square.checked_mul(factor));
        let Some(next) = next else { break };
        (start, steps) = ([next], steps - 1);
    }
    let start = if base.len() == 1 { &start } else { base };
    with_scratch(out.len(), |scratch| {
        // Each product goes to the other buffer, and the last must land in `out`.
        let products = steps + (exponent & ((1 << steps) - 1)).count_ones();
        let (mut power, mut spare) =
            if products.is_multiple_of(2) { (out, scratch) } else { (scratch, out) };
        let mut len = start.len();
        power[..len].copy_from_slice(start);
        for bit in (0..steps).rev() {
            for times_base in [false, true].into_iter().take(1 + (exponent >> bit & 1) as usize) {
                let factor = if times_base { base } else { &power[..len] };
                let product = &mut spare[..len + factor.len()];
                mul(product, &power[..len], factor, hook)?;
                len = trimmed(product).len();
                mem::swap(&mut power, &mut spare);
            }
        }
        Ok(len)
    })
}

/// [`pow`] into a trimmed vector.
pub(crate) fn power(base: &[u64], exponent: u64, hook: Hook) -> Outcome<Vec<u64>> {
    let mut out = zeros(pow_len(base, exponent)?)?;
    let len = pow(&mut out, base, exponent, hook)?;
    out.truncate(len);
    Ok(out)
}
