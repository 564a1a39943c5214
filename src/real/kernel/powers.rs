//! Integer powers and roots.

use super::{GUARD_BITS, Work, exp, log, monotone, one};
use crate::Result;
use crate::real::ball::{Ball, Bound};

/// Up to this precision a root is found through the logarithm.
const NEWTON_BITS: i64 = 256;

/// `x^n` by squaring, for `n ≥ 1` and a result within the range of exponents.
pub(in crate::real) fn power(x: &Ball, n: u64, work: Work) -> Result<Ball> {
    let length = n.ilog2();
    let bits = work.bits + i64::from(length) + 2;
    if !x.is_exact() && x.accuracy() < i64::from(length) + 12 {
        // An odd power rises with x, and an even one with |x|.
        let [low, high] = if n % 2 == 1 { x.ends() } else { x.abs(bits).ends() };
        // Rounding may have put the low end of |x| below zero, where its power is not the least.
        let low = if n % 2 == 1 { low } else { low.greater(0.into()) };
        return Ok(power(&low, n, work)?.hull(&power(&high, n, work)?, work.bits));
    }
    let mut value = x.clone();
    for place in (0..length).rev() {
        work.limits.check_cancel()?;
        value = value.square(work.at(bits))?;
        if n >> place & 1 == 1 {
            value = value.mul(x, work.at(bits))?;
        }
    }
    Ok(value)
}

/// The `n`th root for `n ≥ 2`. For an even `n`, points below zero count as zero.
///
/// The slope is `|root| / (n·|x|)`, and the root changes by a factor of under `1 + 2^−15`.
pub(in crate::real) fn root(x: &Ball, n: u32, work: Work) -> Result<Ball> {
    if n == 2 {
        return x.sqrt(work);
    }
    let at_point = |x: &Ball, work: Work| {
        if x.is_zero() || (x.leans_negative() && n.is_multiple_of(2)) {
            return Ok(0.into());
        }
        Ok(root_at(&x.abs(work.bits), n, work)?.negated_if(x.leans_negative()))
    };
    let slope = |value: &Ball| value.upper().scaled(1 - i64::from(n.ilog2())) / x.lower();
    monotone(x, work, x.lower(), at_point, slope)
}

/// Newton's step at a positive point. For a guess `y` and `δ = x / y^n − 1` the root is
/// `y·(1 + δ)^(1/n)`, and that power is within `δ²` of `1 + δ/n` for `|δ| ≤ 1/2`.
fn root_at(x: &Ball, n: u32, work: Work) -> Result<Ball> {
    let (bits, degree) = (work.bits + GUARD_BITS, Ball::from(i64::from(n)));
    if work.bits <= NEWTON_BITS {
        // With x = m·2^(n·k), the logarithm of m is short whatever the size of x.
        let k = x.top() / i64::from(n);
        let work = work.at(bits + 64);
        let logarithm = log(&x.clone().scaled(-k * i64::from(n)), work)?;
        return Ok(exp(&logarithm.div(&degree, work)?, work)?.scaled(k));
    }
    let guess = root_at(x, n, work.at(bits / 2 + 48))?.midpoint();
    let raised = power(&guess, n.into(), work.at(bits))?;
    let excess = x.sub(&raised, bits).div(&raised, work.at(bits))?;
    assert!(excess.upper() < Bound::power_of_two(-1), "the guess is far off");
    let factor = one().add(&excess.div(&degree, work.at(bits))?, bits);
    guess.mul(&factor.widened(excess.upper() * excess.upper(), bits), work.at(bits))
}
