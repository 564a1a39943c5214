//! Stein's gcd of a few words, by subtractions and shifts, with no branch on the data but the loop's
//! own.

use core::hint::select_unpredictable;

use crate::limbs::word::split;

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

/// The gcd of two numbers of up to two words, neither of them zero.
#[inline]
pub(super) fn double_word_gcd(a: u128, b: u128) -> u128 {
    let twos = (a | b).trailing_zeros();
    let (mut a, mut b) = (a >> a.trailing_zeros(), b >> b.trailing_zeros());
    while (a | b) >> 64 != 0 {
        let (difference, is_less) = a.overflowing_sub(b);
        let distance = select_unpredictable(is_less, b.wrapping_sub(a), difference);
        b = select_unpredictable(is_less, a, b);
        a = match split(difference) {
            (0, 0) => return b << twos,
            (0, _) => distance >> distance.trailing_zeros(),
            (low, _) => distance >> (low.trailing_zeros() % 64),
        };
    }
    u128::from(word_gcd(a as u64, b as u64)) << twos
}
