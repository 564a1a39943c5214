//! Arithmetic with one or two words.

use core::mem::MaybeUninit;

/// A place for a word of a result, which need not hold one yet. It has the layout of a `u64`: the
/// two implementations here are the only ones.
pub(crate) trait Slot: sealed::Sealed {
    fn set(&mut self, word: u64);
}

mod sealed {
    pub(crate) trait Sealed {}
    impl Sealed for u64 {}
    impl Sealed for core::mem::MaybeUninit<u64> {}
}

impl Slot for u64 {
    #[inline(always)]
    fn set(&mut self, word: u64) {
        *self = word;
    }
}

impl Slot for MaybeUninit<u64> {
    #[inline(always)]
    fn set(&mut self, word: u64) {
        self.write(word);
    }
}

#[inline(always)]
pub(crate) const fn join(low: u64, high: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The low word and the high word.
#[inline(always)]
pub(crate) const fn split(x: u128) -> (u64, u64) {
    (x as u64, (x >> 64) as u64)
}

#[inline(always)]
pub(crate) const fn wide_mul(a: u64, b: u64) -> u128 {
    (a as u128).wrapping_mul(b as u128)
}

/// The low and high words of `a · b + c + d`, which cannot overflow.
#[inline(always)]
pub(crate) const fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    split(wide_mul(a, b).wrapping_add(c as u128).wrapping_add(d as u128))
}

#[inline(always)]
pub(crate) const fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(carry as u64);
    (sum, first | second)
}

#[inline(always)]
pub(crate) const fn sub_with_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow as u64);
    (difference, first | second)
}

/// `a += word`, and whether that leaves the top.
#[inline]
pub(crate) fn add_word(a: &mut [u64], mut word: u64) -> bool {
    for a in a {
        let carry;
        (*a, carry) = a.overflowing_add(word);
        if !carry {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// `a −= word`, and whether that leaves the top.
#[inline]
pub(crate) fn sub_word(a: &mut [u64], mut word: u64) -> bool {
    for a in a {
        let borrow;
        (*a, borrow) = a.overflowing_sub(word);
        if !borrow {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Marks a branch as seldom taken. The compiler then lays it out of the way, and makes no conditional
/// move of it.
#[cold]
#[inline]
pub(crate) fn rarely() {}

/// The inverse of an odd word modulo 2^64.
#[inline]
pub(crate) const fn inverse(odd: u64) -> u64 {
    // This start is right to 5 bits, and each of Newton's steps doubles that.
    let mut x = odd.wrapping_mul(3) ^ 2;
    let mut error = 1u64.wrapping_sub(odd.wrapping_mul(x));
    let mut bits = 5;
    while bits < 64 {
        x = x.wrapping_mul(error.wrapping_add(1));
        (error, bits) = (error.wrapping_mul(error), 2 * bits);
    }
    x
}
