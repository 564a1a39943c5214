//! The choice of an algorithm for a gcd. Both operands are trimmed, and neither is zero.

use alloc::vec::Vec;

use super::binary::{self, word_gcd};
use super::half::halve_top;
use super::pair::Pair;
use super::row::Row;
use crate::limbs::add::{compare, sub_assign, trimmed};
use crate::limbs::arch::with_best_instructions;
use crate::limbs::bits::extend;
use crate::limbs::div::by_word;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::with_scratch;
use crate::limbs::thresholds::GCD_BY_HALVES;
use crate::limbs::transform::MOST_KEPT;

/// The words that Lehmer's steps take off between two polls.
const RUN: usize = 32;

/// `out = gcd(a, b)`, at the length of the shorter.
pub(crate) fn gcd(out: &mut [u64], a: &[u64], b: &[u64], hook: Hook) -> Outcome {
    #[cfg(feature = "gmp")]
    if out.len() >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::gcd(out, a, b);
        return hook.poll();
    }
    if a.len().max(b.len()) <= binary::MAX_WORDS || out.len() == 1 {
        short_gcd(out, a, b);
        return Ok(());
    }
    with_pair(a, b, |pair| {
        reduce(pair, binary::MAX_WORDS, &mut [], hook)?;
        short_gcd(out, trimmed(pair.members[0]), trimmed(pair.members[1]));
        Ok(())
    })
}

/// Both are short enough for the binary method, or one has at most one word.
fn short_gcd(out: &mut [u64], a: &[u64], b: &[u64]) {
    match (a, b) {
        (&[], other) | (other, &[]) => extend(out, other, false),
        (&[word], other) | (other, &[word]) => {
            extend(out, &[word_gcd(word, by_word::remainder(other, word))], false);
        }
        _ => with_best_instructions(
            #[inline(always)]
            || binary::gcd(out, a, b),
        ),
    }
}

/// `out = gcd(a, b)`, at the length of the shorter. It also gives the sign and magnitude of the least
/// x for which `a · x ≡ gcd` modulo `b`: the one that Euclid's algorithm finds.
pub(crate) fn extended_gcd(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    hook: Hook,
) -> Outcome<(bool, Vec<u64>)> {
    let mut rows = [Row::unit(1, b.len() + 1)?];
    let is_first = with_pair(a, b, |pair| {
        reduce(pair, 0, &mut rows, hook)?;
        let is_first = trimmed(pair.members[1]).is_empty();
        extend(out, pair.members[usize::from(!is_first)], false);
        Ok(is_first)
    })?;
    // One entry is x or −x, by which member is left, and the other is b / gcd, the distance to the
    // next x.
    let [Row([left, right])] = rows;
    let (positive, negative) = match is_first {
        true => {
            let negative = difference(left, &right);
            (right, negative)
        }
        false => (difference(right, &left), left),
    };
    Ok(if compare(&positive, &negative).is_le() { (false, positive) } else { (true, negative) })
}

fn difference(mut a: Vec<u64>, b: &[u64]) -> Vec<u64> {
    sub_assign(&mut a, b);
    a
}

#[inline(always)]
fn with_pair<T>(a: &[u64], b: &[u64], work: impl FnOnce(&mut Pair) -> Outcome<T>) -> Outcome<T> {
    let len = a.len().max(b.len());
    with_scratch(2 * len, |scratch| {
        let (x, y) = scratch.split_at_mut(len);
        x[..a.len()].copy_from_slice(a);
        y[..b.len()].copy_from_slice(b);
        work(&mut Pair::new(x, y))
    })
}

/// Takes steps until the pair has at most `len` words, or a member is zero.
fn reduce(pair: &mut Pair, len: usize, rows: &mut [Row], hook: Hook) -> Outcome {
    while pair.len() >= GCD_BY_HALVES.get() {
        match halve_top(pair, pair.len() / 2, MOST_KEPT, hook)? {
            Some(matrix) => rows.iter_mut().try_for_each(|row| row.append_matrix(&matrix, hook))?,
            // Halving stalls before a large quotient.
            None if pair.division_step(None, rows, hook)? => {}
            None => return Ok(()),
        }
    }
    // The rows may be long by now, so the hook is polled every few words.
    while pair.len() > len + RUN && pair.shorten(pair.len() - RUN, None, rows, hook)? {
        hook.poll()?;
    }
    pair.shorten(len, None, rows, hook).map(drop)
}
