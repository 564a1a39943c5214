//! The exponential and the hyperbolic functions, and the parts that the circular ones share.

use super::burst::{Splitting, chunks};
use super::constants::E;
use super::series::{Series, exponential, taylor_terms, versine_ratio};
use super::table::{Kind, Table};
use super::{GUARD_BITS, Work, leading_zeros, monotone, one, shifts, tiny};
use crate::real::ball::{Ball, Bound};
use crate::{Result, Rounding};

/// `e^x` stays within the range of exponents for `|x| < 2^MAX_ARGUMENT_TOP`.
pub(in crate::real) const MAX_ARGUMENT_TOP: i64 = 54;
const SPLITTING: Splitting =
    Splitting { short_bits: 2000, over_table_bits: 10_000, long_bits: 150_000 };
/// Below this precision, twice the terms cost less than the square root that a versine needs.
const DIRECT_BITS: i64 = 30_000;

/// Over a radius of `2^−16`, `e^x` grows by less than this factor.
fn growth() -> Bound {
    Bound::ONE + Bound::power_of_two(-15)
}

/// The slope is `e^x`.
pub(in crate::real) fn exp(x: &Ball, work: Work) -> Result<Ball> {
    monotone(x, work, Bound::ONE, exp_at, |value| value.upper() * growth())
}

/// The slope is `cosh x ≤ 1 + |sinh x|`.
pub(in crate::real) fn sinh(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| match tiny(x, work.bits) {
        Some(value) => Ok(value),
        None => half_sum(x, true, work.plus(leading_zeros(x) + GUARD_BITS)),
    };
    monotone(x, work, Bound::ONE, at_point, |value| (value.upper() + Bound::ONE) * growth())
}

/// The slope is `cosh x · tanh |x|`, and `tanh |x| ≤ min(1, |x|)`.
pub(in crate::real) fn cosh(x: &Ball, work: Work) -> Result<Ball> {
    // Rounding may put the low end of |x| below zero, where the function is not the least.
    let at_point =
        |x: &Ball, work: Work| half_sum(&x.clone().greater(0.into()), false, work.plus(GUARD_BITS));
    let slope = |value: &Ball| value.upper() * growth() * x.upper().min(Bound::ONE);
    monotone(&x.abs(work.bits), work, Bound::ONE, at_point, slope)
}

/// The slope is at most 1, and `1 − tanh x < 2e^(−2x)`, which is below `2^−x` from 1 on.
pub(in crate::real) fn tanh(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        if let Some(value) = tiny(x, work.bits) {
            return Ok(value);
        }
        if x.lower() > Bound::above(work.bits.cast_unsigned(), 0) {
            let near_one = one().widened(Bound::power_of_two(-work.bits), work.bits);
            return Ok(near_one.negated_if(x.leans_negative()));
        }
        let work = work.plus(leading_zeros(x) + GUARD_BITS);
        let square = exp_at(&x.clone().scaled(1), work)?;
        square.sub(&one(), work.bits).div(&square.add(&one(), work.bits), work)
    };
    monotone(x, work, Bound::ONE, at_point, |_| Bound::ONE)
}

/// `(e^x + e^−x) / 2`, or with `subtract` their difference.
fn half_sum(x: &Ball, subtract: bool, work: Work) -> Result<Ball> {
    let up = exp_at(x, work)?;
    let down = one().div(&up, work)?.negated_if(subtract);
    Ok(up.add(&down, work.bits).scaled(-1))
}

/// `e^x` at a point.
fn exp_at(x: &Ball, work: Work) -> Result<Ball> {
    if x.top() == 1 && x.parts().0.bits() == 1 && !x.leans_negative() {
        return E.get(work, |work| exp_by_series(x, work));
    }
    let long = work.plus(x.top().max(0) + GUARD_BITS + shifts::LOST_BITS);
    if (-work.bits.isqrt()..=MAX_ARGUMENT_TOP).contains(&x.top())
        && !SPLITTING.outruns_table(x, work.bits)
        && let Some(table) = Table::kept(Kind::Logarithms, long)?
    {
        return exp_by_table(x, &table, long);
    }
    exp_by_series(x, work)
}

/// `e^x = 2^n · e^r · Π (1 + 2^−k)`, where `x = n·log 2 + r + Σ log(1 + 2^−k)`.
pub(super) fn exp_by_table(x: &Ball, table: &Table, work: Work) -> Result<Ball> {
    let (places, log_two) = (work.bits, shifts::log_two(table, work.bits));
    let twos = x.div(&log_two, work.at(x.top().max(0) + 64))?.to_integer(Rounding::Floor);
    let reduced = x.sub(&log_two.mul(&Ball::from(&twos), work)?, places);
    let (steps, rest) = shifts::split(&reduced, table, places);
    let power = if places < DIRECT_BITS {
        exponential(&rest, work)?
    } else {
        // The rest is tiny, so the slope there is below 2.
        exp_by_series(&rest.midpoint(), work)?.widened(rest.radius().scaled(1), places)
    };
    Ok(shifts::grow(&power, &steps, places).scaled(twos.to_i64().expect("x is bounded")))
}

/// `e^x = (e^(x / 2^h))^(2^h)` at a point, where each squaring loses one bit.
pub(super) fn exp_by_series(x: &Ball, work: Work) -> Result<Ball> {
    if x.top() < -work.bits {
        // |e^x − 1| ≤ 2|x| for |x| ≤ 1.
        return Ok(one().widened(x.upper().scaled(1), work.bits));
    }
    if x.top() > MAX_ARGUMENT_TOP && x.leans_negative() {
        return Ok(Ball::around_zero(Bound::power_of_two(-(1 << MAX_ARGUMENT_TOP))));
    }
    let halvings = x.top().max(0);
    let work = work.plus(halvings + GUARD_BITS);
    let bits = work.bits;
    let x = x.clone().scaled(-halvings);
    let mut value = if SPLITTING.suits(&x, bits) {
        let (chunks, rest) = chunks(&x, bits);
        let mut product = one().widened(rest.scaled(1), bits);
        for chunk in &chunks {
            product = product.mul(&exp_of_chunk(chunk, work)?, work)?;
        }
        product
    } else {
        // With v = cosh x − 1, sinh² x = v·(v + 2).
        let v = versine(&x, false, work.at((bits - leading_zeros(&x)).max(64)))?;
        let sinh = twice_plus_square(&v, work)?.sqrt(work)?.negated_if(x.leans_negative());
        one().add(&v.add(&sinh, bits), bits)
    };
    for _ in 0..halvings {
        work.limits.check_cancel()?;
        value = value.square(work)?;
    }
    Ok(value)
}

/// `Σ x^k / k!` for a short `|x| < 1`. The tail is at most twice its first term.
fn exp_of_chunk(x: &Ball, work: Work) -> Result<Ball> {
    let (significand, exponent) = x.parts();
    let term = |k: i64| [significand.clone(), k.into(), 1.into()];
    let count = taylor_terms(leading_zeros(x), work.bits);
    let [sum, below] = Series { term, shift: -exponent }.sum(count, work)?;
    let value = one().add(&sum.div(&below, work.at(work.bits - leading_zeros(x) + 4))?, work.bits);
    Ok(value.widened(Bound::power_of_two(1 - work.bits), work.bits))
}

/// `cosh x − 1`, or with `circular` `cos x − 1`, at a point other than zero.
///
/// The series is summed at `x / 2^h`, and `v ↦ 2·(v² + 2v)` doubles the angle `h` times. That keeps
/// the relative error while `v` is small, and can lose 4 bits a step after that.
pub(super) fn versine(x: &Ball, circular: bool, work: Work) -> Result<Ball> {
    let work = work.plus(4 * x.top().max(0) + GUARD_BITS);
    let bits = work.bits;
    // A halving costs one squaring, and n terms cost 2√n products: this evens them out.
    let wanted_zeros = ((bits as f64).cbrt() as i64).max(2) + 1;
    let halvings = (x.top() + wanted_zeros).max(0);
    let y = x.clone().scaled(-halvings).square(work)?.negated_if(circular);
    let mut v = versine_ratio(&y, work)?.mul(&y, work)?.scaled(-1);
    for _ in 0..halvings {
        work.limits.check_cancel()?;
        v = twice_plus_square(&v, work)?.scaled(1);
    }
    Ok(v)
}

/// `v² + 2v`.
pub(super) fn twice_plus_square(v: &Ball, work: Work) -> Result<Ball> {
    let bits = work.bits;
    Ok(v.square(work.at((bits - leading_zeros(v)).max(32)))?.scaled(-1).add(v, bits).scaled(1))
}
