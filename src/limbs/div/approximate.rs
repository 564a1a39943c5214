//! A quotient that may be a little off, without the work that only its remainder needs.

use super::normalized::{self, reciprocal_for};
use super::recursive::saturate;
use super::schoolbook::{self, Leading};
use crate::limbs::add::{compare, sub_word};
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::mul_high;
use crate::limbs::scratch::with_scratch;
use crate::limbs::thresholds::APPROXIMATE_BY_HALVES;

/// The most that [`quotient`] is off by.
pub(crate) const MAX_ERROR: u64 = 3;

/// Divides in the [shared form](super), and spoils all of `a`.
///
/// Only one word more of the divisor counts than is left to find of the quotient, and only two more of
/// the dividend. Dropping the rest changes the true ratio by under 2^−62 each time.
pub(crate) fn quotient(out: &mut [u64], a: &mut [u64], divisor: &[u64], hook: Hook) -> Outcome {
    let k = out.len();
    let dropped = divisor.len().saturating_sub((k + 1).max(2));
    let (a, divisor, n) = (&mut a[dropped..], &divisor[dropped..], divisor.len() - dropped);
    if compare(&a[k..], divisor).is_ge() {
        out.fill(u64::MAX);
    } else if k < APPROXIMATE_BY_HALVES.get() {
        schoolbook::approximate(out, a, divisor, Leading::of(divisor));
    } else if let Some(reciprocal) = reciprocal_for(divisor, k, 1, hook)? {
        reciprocal.approximate(out, a, hook)?;
    } else if k <= n + 1 {
        by_halves(out, a, divisor, hook)?;
    } else {
        // The top of a long quotient needs the whole divisor.
        let (low, high) = out.split_at_mut(n - 1);
        normalized::div_rem(high, &mut a[n - 1..], divisor, hook)?;
        quotient(low, &mut a[..2 * n - 1], divisor, hook)?;
    }
    Ok(())
}

/// One level of [`quotient`], for a divisor that is within a word of its length.
pub(crate) fn by_halves(out: &mut [u64], a: &mut [u64], divisor: &[u64], hook: Hook) -> Outcome {
    let (n, half) = (divisor.len(), out.len() / 2);
    let (low, high) = out.split_at_mut(half);
    if upper_half(high, &mut a[half..], n - 2 - half, divisor, hook)? {
        low.fill(u64::MAX);
        return Ok(());
    }
    quotient(low, &mut a[..n + half], divisor, hook)
}

/// A step of [`recursive`](super::recursive) division whose remainder is wanted only from word `first`
/// up, to within a few units. It says whether that remainder is too great for its n words.
fn upper_half(
    quotient: &mut [u64],
    a: &mut [u64],
    first: usize,
    divisor: &[u64],
    hook: Hook,
) -> Outcome<bool> {
    let (n, k) = (divisor.len(), quotient.len());
    let (low, top) = divisor.split_at(n - k);
    let mut above = 0;
    match saturate(quotient, &mut a[n - k..], top) {
        Some(carry) => above += i32::from(carry),
        None => normalized::div_rem(quotient, &mut a[n - k..], top, hook)?,
    }
    let rest = &mut a[first..n];
    above -= i32::from(with_scratch(n, |product| {
        mul_high(product, first, low, quotient, hook)?;
        Ok(arch::sub_assign(rest, &product[first..]))
    })?);
    while above < 0 {
        sub_word(quotient, 1);
        above += i32::from(arch::add_assign(rest, &divisor[first..]));
    }
    Ok(above > 0)
}
