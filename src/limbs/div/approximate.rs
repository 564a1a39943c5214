//! A quotient that may be a little off, without the work that only its remainder needs.

use super::normalized::{self, reciprocal_for};
use super::schoolbook::{self, Leading};
use crate::limbs::add::compare;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::thresholds::RECURSIVE_DIVISION;

/// The most that [`quotient`] is off by.
pub(crate) const MAX_ERROR: u64 = 3;

/// Divides in the [shared form](super), and spoils all of `a`.
///
/// Only one word more of the divisor counts than is left to find of the quotient. Dropping the rest
/// changes the true ratio by under 2^−62, however often it is done.
pub(crate) fn quotient(
    mut quotient: &mut [u64],
    mut a: &mut [u64],
    mut divisor: &[u64],
    hook: Hook,
) -> Outcome {
    loop {
        let k = quotient.len();
        let dropped = divisor.len().saturating_sub((k + 1).max(2));
        (a, divisor) = (&mut a[dropped..], &divisor[dropped..]);
        if compare(&a[k..], divisor).is_ge() {
            quotient.fill(u64::MAX);
            return Ok(());
        }
        // Dropping a word with each digit saves more than products would, up to about here.
        if k < 2 * RECURSIVE_DIVISION.get() {
            schoolbook::approximate(quotient, a, divisor, Leading::of(divisor));
            return Ok(());
        }
        if let Some(reciprocal) = reciprocal_for(divisor, k, 1, hook)? {
            return reciprocal.approximate(quotient, a, hook);
        }
        let (low, high) = quotient.split_at_mut(k.min(divisor.len()) / 2);
        normalized::div_rem(high, &mut a[low.len()..], divisor, hook)?;
        (a, quotient) = (&mut a[..divisor.len() + low.len()], low);
    }
}
