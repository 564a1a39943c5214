//! Zimmermann's square root: that of the top of a number, and a quotient for the root's lower words.
//!
//! The operand has 2n words and lies in `[B^2n / 16, B^2n / 4)`. *Twice* its root is then normalized
//! at n words, which makes it a ready divisor, and the remainder fits n words too. The remainder
//! takes the place of the operand's low half, and the high half is spoiled.

use crate::limbs::add::{sub_assign, sub_word};
use crate::limbs::arch;
use crate::limbs::div::normalized;
use crate::limbs::div::recursive::saturate;
use crate::limbs::div::schoolbook::{self, Leading};
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::mul;
use crate::limbs::shift::shl_assign;
use crate::limbs::thresholds::SQRT_BY_HALVES;
use crate::limbs::word::{join, split, wide_mul};

/// Writes twice the root of `a`.
pub(crate) fn sqrt_rem(twice: &mut [u64], a: &mut [u64], hook: Hook) -> Outcome {
    if twice.len() < SQRT_BY_HALVES.get() {
        by_words(twice, a);
        return Ok(());
    }
    by_halves(twice, a, hook)
}

pub(crate) fn by_halves(twice: &mut [u64], a: &mut [u64], hook: Hook) -> Outcome {
    let (n, half) = (twice.len(), twice.len() / 2);
    let (low, high) = twice.split_at_mut(half);
    sqrt_rem(high, &mut a[2 * half..], hook)?;
    let dividend = &mut a[half..n + half];
    let carry = saturate(low, dividend, high);
    if carry.is_none() {
        normalized::div_rem(low, dividend, high, hook)?;
    }
    let (rest, square) = a.split_at_mut(n);
    let square = &mut square[..2 * half];
    mul(square, low, low, hook)?;
    let borrow = sub_assign(rest, square);
    high[0] |= shl_assign(low, 1);
    correct(twice, rest, i32::from(carry == Some(true)) - i32::from(borrow));
    Ok(())
}

/// The same step for one word at a time.
pub(crate) fn by_words(twice: &mut [u64], a: &mut [u64]) {
    let n = twice.len();
    let top = join(a[2 * n - 2], a[2 * n - 1]);
    let root = double_word_root(top);
    (twice[n - 1], a[2 * n - 2]) = (2 * root, (top - wide_mul(root, root)) as u64);
    let mut leading = None::<Leading>;
    for at in (0..n - 1).rev() {
        let (twice, a) = (&mut twice[at..], &mut a[2 * at..n + at + 1]);
        let ((digit, high), dividend) = (twice.split_at_mut(1), &mut a[1..]);
        let carry = saturate(digit, dividend, high);
        if let (None, &mut [divisor]) = (carry, &mut *high) {
            digit[0] = (join(dividend[0], dividend[1]) / u128::from(divisor)) as u64;
            dividend[0] = dividend[0].wrapping_sub(digit[0].wrapping_mul(divisor));
        } else if carry.is_none() {
            // The top two words seldom change once they are found.
            let known = leading.filter(|leading| leading.matches(high));
            let known = *leading.insert(known.unwrap_or_else(|| Leading::of(high)));
            schoolbook::div_rem(digit, dividend, high, known);
        }
        let rest = &mut a[..high.len() + 1];
        let (low, borrow) = join(rest[0], rest[1]).overflowing_sub(wide_mul(digit[0], digit[0]));
        (rest[0], rest[1]) = split(low);
        let borrow = sub_word(&mut rest[2..], borrow.into());
        (digit[0], high[0]) = (digit[0] << 1, high[0] | digit[0] >> 63);
        correct(twice, rest, i32::from(carry == Some(true)) - i32::from(borrow));
    }
}

/// Lowers a root while its remainder, which has `above` beyond its top word, is negative.
#[inline]
fn correct(twice: &mut [u64], rest: &mut [u64], mut above: i32) {
    while above < 0 {
        // s² − (s − 1)² is 2s − 1.
        sub_word(twice, 1);
        above += i32::from(arch::add_assign(rest, twice));
        twice[0] -= 1;
    }
}

/// The root of a number in `[2^124, 2^126)`: a double's root, one step of Newton's, and a correction.
#[cfg(feature = "std")]
#[inline]
fn double_word_root(x: u128) -> u64 {
    let rough = (split(x).1 as i64 as f64).sqrt();
    let mut root = ((rough * (1u64 << 31) as f64) as i64 as u64) << 1;
    // The root so far is within 2^12, so the error has at most 77 bits.
    let error = x.wrapping_sub(wide_mul(root, root)).cast_signed();
    let step = (error >> 16) as i64 as f64 * (1.0 / (1 << 17) as f64 / rough);
    // The offset makes the cast round down.
    root = root.wrapping_add_signed((step + 8192.0) as i64 - 8192);
    while wide_mul(root, root) > x {
        root -= 1;
    }
    while wide_mul(root + 1, root + 1) <= x {
        root += 1;
    }
    root
}

#[cfg(not(feature = "std"))]
fn double_word_root(x: u128) -> u64 {
    x.isqrt() as u64
}
