//! Karatsuba's product from three of half the length, in the subtractive form:
//! `a₀b₁ + a₁b₀ = a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁)`.

use crate::limbs::add::{add_assign, add_word, distance, sub_word};
use crate::limbs::arch;
use crate::limbs::hook::Outcome;

/// Whether both factors have two parts, and the product reaches its fourth quarter.
pub(super) fn fits(long: usize, short: usize) -> bool {
    short > long.div_ceil(2)
}

/// `out = a · b`, for lengths that [`fits`] allows. Its own share of `scratch` is `a.len() + 1`.
pub(crate) fn mul(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
    recurse: impl Fn(&mut [u64], &[u64], &[u64], &mut [u64]) -> Outcome,
) -> Outcome {
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);

    let (a_gap, b_gap) = low.split_at_mut(half);
    let a_rises = distance(a_gap, a0, a1);
    let (b_rises, b_gap) = match core::ptr::eq(a, b) {
        true => (a_rises, &*a_gap),
        false => (distance(b_gap, b0, b1), &*b_gap),
    };
    recurse(middle, a_gap, b_gap, scratch)?;
    recurse(low, a0, b0, scratch)?;
    recurse(high, a1, b1, scratch)?;

    // Both middle quarters get the sum of the two, and each gets its outer neighbour.
    let ((first, second), (third, fourth)) = (low.split_at_mut(half), high.split_at_mut(half));
    let shared = u64::from(arch::add_assign(third, second));
    let into_third = shared + u64::from(arch::add(second, third, first));
    let mut into_fourth = shared + u64::from(add_assign(third, fourth));
    let mut borrow = false;
    match a_rises == b_rises {
        true => borrow = arch::sub_assign(&mut out[half..3 * half], middle),
        false => into_fourth += u64::from(arch::add_assign(&mut out[half..3 * half], middle)),
    }
    // The product fits, so what these carry and borrow out of the top cancels.
    add_word(&mut out[2 * half..], into_third);
    add_word(&mut out[3 * half..], into_fourth);
    sub_word(&mut out[3 * half..], borrow.into());
    Ok(())
}
