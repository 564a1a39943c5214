//! The choice of an algorithm for a product.

use alloc::vec::Vec;

use super::{karatsuba, toom3, unbalanced};
use crate::limbs::add::trimmed;
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::scratch::{with_scratch, zeros};
use crate::limbs::thresholds::{KARATSUBA, KARATSUBA_SQUARE, TOOM3, TRANSFORM};
use crate::limbs::transform::{self, Shape, Spectrum};

/// A factor this many times longer than the other is cut up, so that the transforms stay short.
const LOPSIDED: usize = 6;

/// `out = a · b`, where `out` is as long as both. It is a square if they are the same slice.
#[inline]
pub(crate) fn mul(out: &mut [u64], a: &[u64], b: &[u64], hook: Hook) -> Outcome {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if try_schoolbook(out, a, b) { Ok(()) } else { mul_long(out, a, b, hook) }
}

#[inline(never)]
fn mul_long(out: &mut [u64], a: &[u64], b: &[u64], hook: Hook) -> Outcome {
    let len = if transform_pays(a.len(), b.len()) { 0 } else { scratch_len(a.len(), b.len()) };
    with_scratch(len, |scratch| subquadratic(out, a, b, scratch, hook))
}

/// The trimmed product of two numbers that may be empty.
pub(crate) fn product(a: &[u64], b: &[u64], hook: Hook) -> Outcome<Vec<u64>> {
    let mut out = zeros(a.len() + b.len())?;
    if !a.is_empty() && !b.is_empty() {
        mul(&mut out, a, b, hook)?;
    }
    out.truncate(trimmed(&out).len());
    Ok(out)
}

/// Enough scratch for factors of up to these lengths. Each algorithm's own share, and this much for
/// its smaller products, add up to no more.
pub(crate) fn scratch_len(long: usize, short: usize) -> usize {
    let len = long.min(2 * short.min(TRANSFORM.get()));
    match short {
        _ if short < KARATSUBA.get() => 0,
        _ if short < TOOM3.get() => 3 * len,
        _ => 5 * len,
    }
}

/// [`mul`] with the caller's scratch, of [`scratch_len`] words.
#[inline]
pub(crate) fn mul_with_scratch(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
    hook: Hook,
) -> Outcome {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if try_schoolbook(out, a, b) { Ok(()) } else { subquadratic(out, a, b, scratch, hook) }
}

/// Multiplies if the shorter factor, `b`, is short enough, and says whether it did.
#[inline(always)]
fn try_schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    if let &[factor] = b {
        out[a.len()] = arch::mul_word(&mut out[..a.len()], a, factor);
    } else if core::ptr::eq(a, b) && a.len() > 3 && a.len() < KARATSUBA_SQUARE.get() {
        arch::square(out, a);
    } else if b.len() < KARATSUBA.get() {
        arch::product(out, a, b);
    } else {
        return false;
    }
    true
}

pub(super) fn transform_pays(long: usize, short: usize) -> bool {
    let threshold = TRANSFORM.get();
    2 * short >= threshold && long + short >= 2 * threshold
}

/// `a` is the longer.
fn subquadratic(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64], hook: Hook) -> Outcome {
    #[cfg(feature = "gmp")]
    if b.len() >= crate::limbs::thresholds::GMP.get() {
        crate::limbs::gmp::mul(out, a, b);
        return hook.poll();
    }
    if !transform_pays(a.len(), b.len()) {
        return by_parts(out, a, b, scratch, hook);
    }
    if a.len() >= LOPSIDED * b.len()
        && let Some(shape) = Shape::wrapped(3 * b.len(), b.len())
    {
        // With room for every coefficient of a piece's product, nothing wraps.
        let (spectrum, piece) = (Spectrum::new(b, shape, hook)?, shape.words() - b.len() - 3);
        let times_b = |out: &mut [u64], piece: &[u64]| spectrum.mul(out, 0, piece, hook);
        return unbalanced::mul(out, a, piece, &mut zeros(b.len())?, times_b, hook);
    }
    match Shape::whole(a.len(), b.len(), 1) {
        Some(shape) => transform::mul(transform::stages(), (out, 0), [a, b], shape, hook),
        None => by_parts(out, a, b, &mut zeros(5 * a.len().min(2 * b.len()))?, hook),
    }
}

/// One step that leads to shorter products.
fn by_parts(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64], hook: Hook) -> Outcome {
    let recurse = |out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]| {
        mul_with_scratch(out, a, b, scratch, hook)
    };
    if b.len() >= TOOM3.get() && toom3::fits(a.len(), b.len()) {
        hook.poll()?;
        toom3::mul(out, a, b, scratch, recurse)
    } else if karatsuba::fits(a.len(), b.len()) {
        karatsuba::mul(out, a, b, scratch, recurse)
    } else {
        let (saved, scratch) = scratch.split_at_mut(b.len());
        let times_b = |out: &mut [u64], piece: &[u64]| recurse(out, piece, b, scratch);
        unbalanced::mul(out, a, b.len(), saved, times_b, hook)
    }
}
