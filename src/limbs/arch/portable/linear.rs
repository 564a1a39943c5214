//! Loops that pass once over slices of one length. Each returns what it carries out of the top, and
//! sets every slot of its `out`.

#![allow(dead_code, reason = "another architecture may need none of a loop")]

use core::iter::zip;

use crate::limbs::word::{Slot, add_with_carry, mul_add, sub_with_borrow};

/// Takes `step` through every index below `len`. In a run of known length the compiler keeps the
/// carry in a flag.
#[inline(always)]
fn carry_through<S>(
    out: &mut [S],
    a: &[u64],
    b: &[u64],
    step: impl Fn(&mut S, u64, u64, bool) -> bool,
) -> bool {
    assert!(out.len() == a.len() && a.len() == b.len());
    let (outs, out) = out.as_chunks_mut::<8>();
    let ((eights, a), (others, b)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut carry = false;
    for (out, (a, b)) in zip(outs, zip(eights, others)) {
        for i in 0..8 {
            carry = step(&mut out[i], a[i], b[i], carry);
        }
    }
    zip(out, zip(a, b)).fold(carry, |carry, (out, (&a, &b))| step(out, a, b, carry))
}

#[inline(always)]
fn store(slot: &mut impl Slot, (word, carry): (u64, bool)) -> bool {
    slot.set(word);
    carry
}

/// `out = a + b`.
pub(crate) fn add(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    carry_through(out, a, b, |out, a, b, carry| store(out, add_with_carry(a, b, carry)))
}

/// `out = a − b`.
pub(crate) fn sub(out: &mut [impl Slot], a: &[u64], b: &[u64]) -> bool {
    carry_through(out, a, b, |out, a, b, borrow| store(out, sub_with_borrow(a, b, borrow)))
}

/// `a += b`.
pub(crate) fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    carry_through(a, b, b, |a, b, _, carry| store(a, add_with_carry(*a, b, carry)))
}

/// `a −= b`.
pub(crate) fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    carry_through(a, b, b, |a, b, _, borrow| store(a, sub_with_borrow(*a, b, borrow)))
}

/// `a = b − a`.
pub(crate) fn sub_reversed(a: &mut [u64], b: &[u64]) -> bool {
    carry_through(a, b, b, |a, b, _, borrow| store(a, sub_with_borrow(b, *a, borrow)))
}

/// `out = a · factor`.
pub(crate) fn mul_word(out: &mut [impl Slot], a: &[u64], factor: u64) -> u64 {
    assert_eq!(out.len(), a.len());
    zip(out, a).fold(0, |carry, (out, &a)| {
        let (low, high) = mul_add(a, factor, carry, 0);
        out.set(low);
        high
    })
}

/// `a = a · factor + carry`.
pub(crate) fn mul_word_assign(a: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    for a in a {
        (*a, carry) = mul_add(*a, factor, carry, 0);
    }
    carry
}

/// `out += a · factor`.
#[inline]
pub(crate) fn add_mul_word(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert_eq!(out.len(), a.len());
    let mut carry = 0;
    for (out, &a) in zip(out, a) {
        (*out, carry) = mul_add(a, factor, *out, carry);
    }
    carry
}

/// `out −= a · factor`.
#[inline]
pub(crate) fn sub_mul_word(out: &mut [u64], a: &[u64], factor: u64) -> u64 {
    assert_eq!(out.len(), a.len());
    let mut borrow = 0;
    for (out, &a) in zip(out, a) {
        // The complement of a difference is the complement of its first term plus the second.
        let (low, high) = mul_add(a, factor, !*out, borrow);
        (*out, borrow) = (!low, high);
    }
    borrow
}

/// `out = a · 2^count`, for a count from 1 to 63. Compilers make vector code of this.
#[inline(always)]
pub(crate) fn shl(out: &mut [impl Slot], a: &[u64], count: u32) -> u64 {
    assert!(out.len() == a.len() && (1..64).contains(&count));
    let [first, rest @ ..] = out else { return 0 };
    first.set(a[0] << count);
    for (out, (low, high)) in zip(rest, zip(a, &a[1..])) {
        out.set(high << count | low >> (64 - count));
    }
    a[a.len() - 1] >> (64 - count)
}

/// `out = ⌊a / 2^count⌋`, for a count from 1 to 63.
#[inline(always)]
pub(crate) fn shr(out: &mut [impl Slot], a: &[u64], count: u32) {
    assert!(out.len() == a.len() && (1..64).contains(&count));
    let [rest @ .., last] = out else { return };
    for (out, (low, high)) in zip(rest, zip(a, &a[1..])) {
        out.set(low >> count | high << (64 - count));
    }
    last.set(a[a.len() - 1] >> count);
}
