//! Counting, finding and combining bits.

use super::add::negate;
use super::word::join;

/// The bits in a trimmed number.
#[inline]
pub(crate) fn bit_len(a: &[u64]) -> u64 {
    a.last().map_or(0, |top| 64 * a.len() as u64 - u64::from(top.leading_zeros()))
}

/// How many times 2 divides `a`, or `None` for zero.
#[inline]
pub(crate) fn trailing_zeros(a: &[u64]) -> Option<u64> {
    let at = a.iter().position(|&word| word != 0)?;
    Some(64 * at as u64 + u64::from(a[at].trailing_zeros()))
}

pub(crate) fn count_ones(a: &[u64]) -> u64 {
    a.iter().map(|word| u64::from(word.count_ones())).sum()
}

/// The 64 bits from bit `start` up, with zeros past the top.
#[inline]
pub(crate) fn word_at(a: &[u64], start: u64) -> u64 {
    let at = usize::try_from(start / 64).unwrap_or(a.len());
    let word = |at: usize| a.get(at).copied().unwrap_or(0);
    (join(word(at), word(at.saturating_add(1))) >> (start % 64)) as u64
}

/// The top 64 bits of a trimmed number other than zero, with the highest bit set.
#[inline]
pub(crate) fn leading_word(a: &[u64]) -> u64 {
    let (low, high) = match *a {
        [.., low, high] => (low, high),
        _ => (0, a[0]),
    };
    (join(low, high) << (high.leading_zeros() % 64) >> 64) as u64
}

/// Fills `out` with the low words of `a`, or of its two's complement.
pub(crate) fn extend(out: &mut [u64], a: &[u64], complement: bool) {
    let (low, high) = out.split_at_mut(a.len().min(out.len()));
    low.copy_from_slice(&a[..low.len()]);
    high.fill(0);
    if complement {
        negate(out);
    }
}

/// Replaces each word of `a` by `operation` of it and the word of `b`, or of the two's complement of
/// `b`, at its place.
#[inline]
pub(crate) fn combine(
    a: &mut [u64],
    b: &[u64],
    complement: bool,
    operation: impl Fn(u64, u64) -> u64,
) {
    let (low, high) = a.split_at_mut(b.len().min(a.len()));
    let b = &b[..low.len()];
    // A complement has the same zeros at the bottom, then one negated word, and then inverted ones.
    let lowest = if complement { b.iter().take_while(|&&word| word == 0).count() + 1 } else { 0 };
    let (bottom, middle) = low.split_at_mut(lowest.min(b.len()));
    let mask = if complement { u64::MAX } else { 0 };
    bottom.iter_mut().zip(b).for_each(|(a, b)| *a = operation(*a, b.wrapping_neg()));
    middle.iter_mut().zip(&b[bottom.len()..]).for_each(|(a, b)| *a = operation(*a, b ^ mask));
    high.iter_mut().for_each(|a| *a = operation(*a, mask));
}
