//! Multiples of long powers of ten, which exact decimals such as `6.02e230` are made of.
//!
//! `10^(64·k)` is `5^(64·k)` followed by `k` zero words, so those words show when it may divide.

use crate::limbs::add::trimmed;
use crate::limbs::arch;
use crate::limbs::word::{inverse, mul_add, sub_word};

/// The decimal zeros that go with one zero word.
const STEP: usize = 64;
/// The table reaches 10^512, past the range of a double.
const ROWS: usize = 8;
/// The most words in a number that is tried.
pub(crate) const MAX_WORDS: usize = 32;

const ZEROS: &str = match str::from_utf8(&[b'0'; STEP * ROWS]) {
    Ok(zeros) => zeros,
    Err(_) => unreachable!(),
};

/// The words of `5^(64·k)` for k from 1, and how many there are.
static FIVES: [([u64; 19], usize); ROWS] = {
    let mut powers = [([0; 19], 1); ROWS];
    let (mut words, mut len) = powers[0];
    words[0] = 1;
    let mut exponent = 1;
    while exponent <= STEP * ROWS {
        let (mut at, mut carry) = (0, 0);
        while at < len || carry != 0 {
            (words[at], carry) = mul_add(words[at], 5, carry, 0);
            at += 1;
        }
        len = at;
        powers[(exponent - 1) / STEP] = (words, len);
        exponent += 1;
    }
    powers
};

/// A trimmed number whose lowest word is zero, as a quotient and the zeros that follow its digits, if
/// the power that its zero words point to divides it.
pub(crate) fn without_zeros<'a>(
    buffer: &'a mut [u64; MAX_WORDS],
    a: &[u64],
) -> Option<(&'a [u64], &'static str)> {
    let row = a.iter().take(ROWS).take_while(|&&word| word == 0).count();
    let (fives, fives_len) = FIVES.get(row.checked_sub(1)?)?;
    let (fives, rest) = (&fives[..*fives_len], buffer.get_mut(..a.len() - row)?);
    let len = rest.len().checked_sub(fives.len())? + 1;
    rest.copy_from_slice(&a[row..]);
    // Hensel's division: each digit of the quotient clears one word, and takes its place.
    let inverse = inverse(fives[0]);
    for at in 0..len {
        let (low, high) = rest[at..].split_at_mut(fives.len());
        let digit = low[0].wrapping_mul(inverse);
        if sub_word(high, arch::sub_mul_word(low, fives, digit)) {
            return None;
        }
        low[0] = digit;
    }
    let (quotient, remainder) = rest.split_at(len);
    trimmed(remainder).is_empty().then_some((trimmed(quotient), &ZEROS[..STEP * row]))
}
