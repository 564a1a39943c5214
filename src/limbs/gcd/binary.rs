//! Stein's gcd of a few words, by subtractions and shifts, with no branch on the data but the loop's
//! own.

use core::array::from_fn;
use core::hint::select_unpredictable;

use crate::limbs::bits::trailing_zeros;
use crate::limbs::shift::shl_assign;
use crate::limbs::word::{rarely, sub_with_borrow};

/// The greatest common divisor of two words.
#[inline]
pub(crate) fn word_gcd(a: u64, b: u64) -> u64 {
    let [gcd] = word_gcds([(a, b)]);
    gcd
}

/// The greatest common divisor of each pair, by Stein's binary method.
///
/// Each step waits for the last, and the end of the loop cannot be predicted. So several pairs in
/// one loop take little longer than one, and a division and a table are faster than the last steps.
#[inline(always)]
pub(crate) fn word_gcds<const N: usize>(mut pairs: [(u64, u64); N]) -> [u64; N] {
    let odd_part = |x: u64| x.wrapping_shr(x.trailing_zeros());
    let mut gcds = [0; N];
    for ((a, b), twos) in pairs.iter_mut().zip(&mut gcds) {
        let (small, mut large) = ((*a).min(*b), (*a).max(*b));
        // Subtraction gains about two bits a step, so one division closes a wide gap sooner.
        if large >> 8 > small && small != 0 {
            large %= small;
        }
        *twos = 1u64.wrapping_shl((small | large).trailing_zeros());
        (*a, *b) = (odd_part(small), odd_part(large));
    }
    // Each member is odd or zero. A step leaves (0, g) as it is, so a pair can wait for the others.
    let needs_division = pairs.iter().fold(0, |bits, (a, b)| bits | a | b) >= TABLE_END;
    while pairs.iter().fold(0, |bits, (a, _)| bits | a) >= TABLE_END {
        for (a, b) in &mut pairs {
            // Counting on the wrapped difference lets the count start before the sign is known.
            let zeros = a.wrapping_sub(*b).trailing_zeros();
            (*a, *b) = ((*a).min(*b), a.abs_diff(*b).wrapping_shr(zeros));
        }
    }
    for ((a, b), gcd) in pairs.into_iter().zip(&mut gcds) {
        let rest = if needs_division { b % (a | 1) } else { b };
        let listed = GCDS[(a % TABLE_END / 2) as usize][(rest % TABLE_END) as usize].into();
        *gcd *= select_unpredictable(a == 0, b, listed);
    }
    gcds
}

const TABLE_END: u64 = 128;

/// The gcd of 2i + 1 and j, for those below `TABLE_END`.
static GCDS: [[u8; 128]; 64] = {
    let mut table = [[0; 128]; 64];
    let mut cell = 0;
    while cell < 64 * 128 {
        let (mut a, mut b) = (cell / 128 * 2 + 1, cell % 128);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        table[cell / 128][cell % 128] = a as u8;
        cell += 1;
    }
    table
};

/// The most words in an operand of [`gcd`]. Lehmer's method gains on this one with every word.
pub(super) const MAX_WORDS: usize = 3;

type Words = [u64; MAX_WORDS];

/// `out = gcd(a, b)`, for two numbers other than zero.
#[inline(always)]
pub(super) fn gcd(out: &mut [u64], a: &[u64], b: &[u64]) {
    let twos = trailing_zeros(a).min(trailing_zeros(b)).unwrap_or(0);
    let padded = |x: &[u64]| odd_part::<MAX_WORDS>(from_fn(|at| x.get(at).copied().unwrap_or(0)));
    let mut pair = [padded(a), padded(b)];
    let is_word = shorten::<3>(&mut pair) && shorten::<2>(&mut pair);
    let [[low, middle, high], [other, ..]] = pair;
    let odd = [if is_word { word_gcd(low, other) } else { low }, middle, high];
    for (at, word) in out.iter_mut().enumerate() {
        *word = odd.get(at.wrapping_sub(twos as usize / 64)).copied().unwrap_or(0);
    }
    shl_assign(out, (twos % 64) as u32);
}

/// Takes steps until neither odd member needs `N` words. False if they become equal first.
#[inline(always)]
fn shorten<const N: usize>([a, b]: &mut [Words; 2]) -> bool {
    while a[N - 1] | b[N - 1] != 0 {
        let ((a_less_b, is_less), (b_less_a, _)) = (subtract::<N>(a, b), subtract::<N>(b, a));
        let mut distance = [0; MAX_WORDS];
        for i in 0..N {
            distance[i] = select_unpredictable(is_less, b_less_a[i], a_less_b[i]);
            b[i] = select_unpredictable(is_less, a[i], b[i]);
        }
        if a_less_b[0] != 0 {
            // Counting on the wrapped difference lets the count start before the sign is known.
            *a = shifted::<N>(distance, a_less_b[0].trailing_zeros());
        } else if a_less_b[1] | a_less_b[2] != 0 {
            rarely();
            *a = odd_part::<N>(distance);
        } else {
            return false;
        }
    }
    true
}

/// The difference of the first `N` words, and whether it borrowed.
#[inline(always)]
fn subtract<const N: usize>(a: &Words, b: &Words) -> (Words, bool) {
    let (mut difference, mut borrow) = ([0; MAX_WORDS], false);
    for i in 0..N {
        (difference[i], borrow) = sub_with_borrow(a[i], b[i], borrow);
    }
    (difference, borrow)
}

/// A number of `N` words, other than zero, without its factors of two.
#[inline(always)]
fn odd_part<const N: usize>(mut x: Words) -> Words {
    while x[0] == 0 {
        x = [x[1], x[2], 0];
    }
    shifted::<N>(x, x[0].trailing_zeros())
}

#[inline(always)]
fn shifted<const N: usize>(mut x: Words, count: u32) -> Words {
    for i in 0..N {
        x[i] = x[i] >> count | if i + 1 < N { x[i + 1] << 1 << (63 - count) } else { 0 };
    }
    x
}
