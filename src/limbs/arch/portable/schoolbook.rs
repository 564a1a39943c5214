//! Products in quadratic time. Factors are not empty, and `out` is as long as both together.

use core::iter::zip;

use super::linear::add_mul_word;
use crate::limbs::word::{add_with_carry, mul_add};

/// `out = a · b`. It is quicker with the shorter factor second.
pub(crate) fn product(out: &mut [u64], a: &[u64], b: &[u64]) {
    out[..a.len()].fill(0);
    add_product(out, a, b);
}

/// `out = out[..a.len()] + a · b`.
pub(crate) fn add_product(out: &mut [u64], a: &[u64], b: &[u64]) {
    assert_eq!(out.len(), a.len() + b.len());
    let (pairs, last) = b.as_chunks();
    for (pair, &factors) in pairs.iter().enumerate() {
        add_two_rows(&mut out[2 * pair..][..a.len() + 2], a, factors, 0);
    }
    if let &[factor] = last {
        let row = &mut out[b.len() - 1..];
        row[a.len()] = add_mul_word(&mut row[..a.len()], a, factor);
    }
}

/// Two rows a pass halve the loads and stores, and their carries do not wait for each other.
#[inline(always)]
fn add_two_rows(out: &mut [u64], a: &[u64], [first, second]: [u64; 2], mut low: u64) {
    let mut high = 0;
    for (slot, &word) in zip(&mut *out, a) {
        let carry;
        (*slot, carry) = mul_add(word, first, *slot, low);
        (low, high) = mul_add(word, second, high, carry);
    }
    (out[a.len()], out[a.len() + 1]) = (low, high);
}

/// `out = a²`. Each product of two different words is found once, and doubled.
pub(crate) fn square(out: &mut [u64], a: &[u64]) {
    assert_eq!(out.len(), 2 * a.len());
    out.fill(0);
    for (pair, &[first, second]) in a.as_chunks().0.iter().enumerate() {
        let (row, carry) = (&mut out[4 * pair + 1..], 0);
        let (low, carry) = mul_add(first, second, row[0], carry);
        row[0] = low;
        add_two_rows(&mut row[1..], &a[2 * pair + 2..], [first, second], carry);
    }
    let (mut top_bit, mut carry) = (0, false);
    for ([low, high], &word) in zip(out.as_chunks_mut().0, a) {
        let doubled = (*low << 1 | top_bit, *high << 1 | *low >> 63);
        top_bit = *high >> 63;
        let above;
        (*low, above) = mul_add(word, word, doubled.0, carry.into());
        (*high, carry) = add_with_carry(doubled.1, above, false);
    }
}
