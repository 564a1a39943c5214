//! Sums, differences and order. A second operand is no longer than the first, and each operation
//! returns what it carries or borrows out of the top.

use core::cmp::Ordering;
use core::iter::zip;

use super::arch;
use super::word::{Slot, add_with_carry, sub_with_borrow};
pub(crate) use super::word::{add_word, sub_word};

/// `a` without the zeros at its top.
#[inline]
pub(crate) fn trimmed(mut a: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = a {
        a = rest;
    }
    a
}

/// The order of two numbers that are trimmed, or of one length.
#[inline]
pub(crate) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| {
        zip(a, b).rev().find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
    })
}

/// `out = a + b`. It sets every slot of `out`, which is as long as `a`.
#[inline(always)]
pub(crate) fn add(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    let ((low, high), (a_low, a_high)) = (out.split_at_mut(b.len()), a.split_at(b.len()));
    let carry = arch::add(low, a_low, b);
    propagate(high, a_high, carry, add_with_carry)
}

/// `out = a − b`. It sets every slot of `out`, which is as long as `a`.
#[inline(always)]
pub(crate) fn sub(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    let ((low, high), (a_low, a_high)) = (out.split_at_mut(b.len()), a.split_at(b.len()));
    let borrow = arch::sub(low, a_low, b);
    propagate(high, a_high, borrow, sub_with_borrow)
}

#[inline(always)]
fn propagate(
    out: &mut [impl Slot],
    a: &[u64],
    mut carry: bool,
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> bool {
    assert!(out.len() == a.len());
    // The first few words take no branch on the carry, and spare a short tail the call to copy.
    let mut at = 0;
    while at < a.len() && (at < 4 || carry) {
        let word;
        (word, carry) = step(a[at], 0, carry);
        out[at].set(word);
        at += 1;
    }
    zip(&mut out[at..], &a[at..]).for_each(|(out, &a)| out.set(a));
    carry
}

/// `a += b`.
#[inline]
pub(crate) fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let carry = arch::add_assign(low, b);
    add_word(high, carry.into())
}

/// `a −= b`.
#[inline]
pub(crate) fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at_mut(b.len());
    let borrow = arch::sub_assign(low, b);
    sub_word(high, borrow.into())
}

/// `out = |a − b|`, and whether `a` is the less.
#[inline]
pub(crate) fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let (low, high) = a.split_at(b.len());
    let is_less = trimmed(high).is_empty() && compare(low, b).is_lt();
    if high.is_empty() || is_less {
        // Choosing the operands, and not the call, spares a branch that cannot be predicted.
        let (large, small) = core::hint::select_unpredictable(is_less, (b, low), (low, b));
        let (out, above) = out.split_at_mut(b.len());
        arch::sub(out, large, small);
        above.iter_mut().for_each(|word| *word = 0);
    } else {
        sub(out, a, b);
    }
    is_less
}

/// Replaces `a` by its two's complement.
pub(crate) fn negate(a: &mut [u64]) {
    a.iter_mut().for_each(|word| *word = !*word);
    add_word(a, 1);
}
