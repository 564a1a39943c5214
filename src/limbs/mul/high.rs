//! The high part of a product, without the terms that cannot reach it.

use super::dispatch::{mul, transform_pays};
use crate::limbs::add::add_assign;
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::with_scratch;
use crate::limbs::thresholds::{HIGH_PRODUCT, MULDERS};
use crate::limbs::transform::{self, Shape};

/// The words of one factor that start at the same word of the other.
const STRIP: usize = 8;

/// `a · b` from word `first` up, or 1 less. `out` is as long as both factors, and its lower words
/// are arbitrary.
pub(crate) fn mul_high(out: &mut [u64], first: usize, a: &[u64], b: &[u64], hook: Hook) -> Outcome {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if transform_pays(a.len(), b.len()) {
        return match Shape::whole(a.len(), b.len(), 1) {
            Some(shape) if a.len() < 4 * b.len() => {
                transform::mul(transform::stages(), (out, first), [a, b], shape, hook)
            }
            _ => mul(out, a, b, hook),
        };
    }
    // A whole square is as quick as a high product.
    if b.len() < HIGH_PRODUCT.get() || first < a.len() * 3 / 4 || core::ptr::eq(a, b) {
        return mul(out, a, b, hook);
    }
    // The terms of the columns below this one add up to less than a unit of word `first`.
    high_terms(out, first.min(out.len()).saturating_sub(2), a, b, hook)
}

/// Sets `out` to a sum of terms `aᵢ · bⱼ · B^(i+j)` that has all those with `i + j ≥ column`.
pub(crate) fn high_terms(
    out: &mut [u64],
    column: usize,
    a: &[u64],
    b: &[u64],
    hook: Hook,
) -> Outcome {
    // A word that falls short of the column even with the other's top is of no use.
    let a_unused = (column + 1).saturating_sub(b.len());
    let b_unused = (column + 1).saturating_sub(a.len());
    out.fill(0);
    let (Some(a @ [_, ..]), Some(b @ [_, ..])) = (a.get(a_unused..), b.get(b_unused..)) else {
        return Ok(());
    };
    let (out, column) = (&mut out[a_unused + b_unused..], column - a_unused - b_unused);
    if column < MULDERS.get() {
        staircase(out, column, a, b);
        return Ok(());
    }
    mulders(out, column, a, b, hook)
}

/// [`high_terms`] by strips of `b`, each with as much of `a` as its top word needs. `out` is zero.
pub(crate) fn staircase(out: &mut [u64], column: usize, a: &[u64], b: &[u64]) {
    for (start, strip) in (0..).step_by(STRIP).zip(b.chunks(STRIP)) {
        let unused = (column + 1).saturating_sub(start + strip.len());
        let out = &mut out[start + unused..start + a.len() + strip.len()];
        arch::add_product(out, &a[unused..], strip);
    }
}

/// [`high_terms`] by Mulders's split: a whole product of the top seven tenths, and two high ones for
/// the corners that it leaves. `out` is zero.
pub(crate) fn mulders(out: &mut [u64], column: usize, a: &[u64], b: &[u64], hook: Hook) -> Outcome {
    let cut = column * 3 / 10;
    mul(&mut out[2 * cut..], &a[cut..], &b[cut..], hook)?;
    let start = column + 1 - cut;
    for (low, high) in [(&a[..cut], &b[start..]), (&b[..cut], &a[start..])] {
        with_scratch(low.len() + high.len(), |corner| {
            high_terms(corner, cut - 1, high, low, hook)?;
            add_assign(&mut out[start..], corner);
            Ok(())
        })?;
    }
    Ok(())
}
