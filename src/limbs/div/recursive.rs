//! Burnikel and Ziegler's division by halves, whose work is mostly products.

use super::schoolbook::{self, Leading};
use crate::limbs::add::{add_assign, sub_word};
use crate::limbs::arch;
use crate::limbs::hook::{Hook, Outcome};
use crate::limbs::mul::{self, mul_with_scratch};
use crate::limbs::thresholds::RECURSIVE_DIVISION;

/// Fewer words of quotient than this gain nothing from being multiplied at once.
pub(super) const LEAST_BLOCK: usize = 4;

/// Enough scratch for a divisor and a quotient of these lengths.
pub(crate) fn scratch_len(divisor: usize, quotient: usize) -> usize {
    divisor + mul::scratch_len(divisor - quotient.min(divisor) / 2, quotient.min(divisor / 2))
}

/// Divides in the [shared form](super), for a quotient no longer than the divisor.
pub(crate) fn div_rem(
    quotient: &mut [u64],
    a: &mut [u64],
    divisor: &[u64],
    leading: Leading,
    scratch: &mut [u64],
    hook: Hook,
) -> Outcome {
    if divisor.len() < RECURSIVE_DIVISION.get() || quotient.len() < LEAST_BLOCK {
        schoolbook::div_rem(quotient, a, divisor, leading);
        return Ok(());
    }
    by_halves(quotient, a, divisor, leading, scratch, hook)
}

/// One level of [`div_rem`].
pub(crate) fn by_halves(
    quotient: &mut [u64],
    a: &mut [u64],
    divisor: &[u64],
    leading: Leading,
    scratch: &mut [u64],
    hook: Hook,
) -> Outcome {
    let (n, k) = (divisor.len(), quotient.len());
    if k == n {
        let (low, high) = quotient.split_at_mut(k / 2);
        by_halves(high, &mut a[k / 2..], divisor, leading, scratch, hook)?;
        return by_halves(low, &mut a[..n + k / 2], divisor, leading, scratch, hook);
    }
    // The quotient by the divisor's top k words is too great by at most 2.
    let (low, top) = divisor.split_at(n - k);
    let mut above = 0;
    match saturate(quotient, &mut a[n - k..], top) {
        Some(carry) => above += i32::from(carry),
        None => div_rem(quotient, &mut a[n - k..], top, leading, scratch, hook)?,
    }
    let (product, scratch) = scratch.split_at_mut(n);
    mul_with_scratch(product, low, quotient, scratch, hook)?;
    above -= i32::from(arch::sub_assign(&mut a[..n], product));
    while above < 0 {
        sub_word(quotient, 1);
        above += i32::from(arch::add_assign(&mut a[..n], divisor));
    }
    Ok(())
}

/// Where the top of `a` equals the divisor, and so is outside the shared form, takes the greatest
/// quotient that fits. The remainder then has a bit above its n words, which this returns.
#[inline]
pub(crate) fn saturate(quotient: &mut [u64], a: &mut [u64], divisor: &[u64]) -> Option<bool> {
    let top = &mut a[quotient.len()..];
    if top.last() != divisor.last() || top != divisor {
        return None;
    }
    top.fill(0);
    quotient.fill(u64::MAX);
    Some(add_assign(&mut a[..divisor.len()], divisor))
}
