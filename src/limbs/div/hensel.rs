//! Exact division from the lowest word up, after Hensel and Jebelean. It needs only as many words of
//! each operand as the quotient has, and no estimate is ever corrected.

use crate::limbs::add::sub_word;
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::word::inverse;

/// The words of quotient between two polls.
const RUN: usize = 4096;

/// Replaces `a` by its quotient by an odd divisor, modulo B to the length of `a`.
pub(crate) fn divide(a: &mut [u64], divisor: &[u64], hook: Hook) -> Outcome {
    let inverse = inverse(divisor[0]);
    for at in 0..a.len() {
        if at % RUN == RUN - 1 {
            hook.poll()?;
        }
        // Each digit clears one word, and takes its place.
        let rest = &mut a[at..];
        let digit = rest[0].wrapping_mul(inverse);
        let (low, high) = rest.split_at_mut(divisor.len().min(rest.len()));
        let borrow = arch::sub_mul_word(low, &divisor[..low.len()], digit);
        sub_word(high, borrow);
        low[0] = digit;
    }
    Ok(())
}
