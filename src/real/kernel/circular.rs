//! Sine, cosine and tangent.

use super::burst::{Splitting, chunks};
use super::exponential::{twice_plus_square, versine};
use super::series::{Series, taylor_terms};
use super::table::{Kind, Table};
use super::{GUARD_BITS, Work, check_lost_bits, leading_zeros, one, pi, shifts, tiny};
use crate::real::ball::{Ball, Bound};
use crate::real::signs::Signs;
use crate::{Result, Rounding};

/// Up to `2^MAX_UNREDUCED_TOP`, doubling the angle is cheaper than finding π.
const MAX_UNREDUCED_TOP: i64 = 8;
const SPLITTING: Splitting =
    Splitting { short_bits: 1500, over_table_bits: 2500, long_bits: 600_000 };

pub(in crate::real) fn sin(x: &Ball, work: Work) -> Result<Ball> {
    wave(x, work, |pair| pair)
}

pub(in crate::real) fn cos(x: &Ball, work: Work) -> Result<Ball> {
    wave(x, work, |[sin, cos]| [cos, sin.negated()])
}

/// `None` if the ball may hold a pole. Between poles the tangent rises.
pub(in crate::real) fn tan(x: &Ball, work: Work) -> Result<Option<Ball>> {
    let at = |x: &Ball| {
        // The sine and the cosine have slopes of at most 1.
        let [sin, cos] = sin_cos_at(&x.midpoint(), work)?.map(|y| y.widened(x.radius(), work.bits));
        (!cos.lower().is_zero()).then(|| sin.div(&cos, work)).transpose()
    };
    if is_narrow(x) {
        return at(x);
    }
    if cos(x, work)?.lower().is_zero() {
        return Ok(None);
    }
    let [low, high] = x.ends();
    Ok(at(&low)?.zip(at(&high)?).map(|(low, high)| low.hull(&high, work.bits)))
}

fn is_narrow(x: &Ball) -> bool {
    x.radius().top() < -16
}

/// A sine or a cosine. `pick` takes both to the function's value and its derivative.
fn wave(x: &Ball, work: Work, pick: fn([Ball; 2]) -> [Ball; 2]) -> Result<Ball> {
    let radius = x.radius();
    if is_narrow(x) {
        // The slope changes by at most the radius.
        let [value, slope] = pick(sin_cos_at(&x.midpoint(), work)?);
        return Ok(value.widened(radius * (slope.upper() + radius), work.bits));
    }
    if radius >= Bound::power_of_two(2) {
        return Ok(Ball::around_zero(Bound::ONE));
    }
    let [low, high] = x.ends();
    if radius > Bound::ONE {
        let half = |end: Ball| wave(&end.hull(&x.midpoint(), x.top().max(0) + 64), work, pick);
        return Ok(half(low)?.hull(&half(high)?, work.bits));
    }
    // Within a width of 2 the slope is zero at most once.
    let [first, leaving] = pick(sin_cos_at(&low, work.at(64))?);
    let [last, arriving] = pick(sin_cos_at(&high, work.at(64))?);
    let mut range = first.hull(&last, work.bits);
    for (peak, rising) in [(1, Signs::POSITIVE), (-1, Signs::NEGATIVE)] {
        if leaving.signs() != rising.negated() && arriving.signs() != rising {
            range = range.hull(&peak.into(), work.bits);
        }
    }
    Ok(range)
}

/// The sine and the cosine of a point.
fn sin_cos_at(x: &Ball, work: Work) -> Result<[Ball; 2]> {
    // Near a multiple of π, the sine cannot be had from the cosine.
    if x.top() > MAX_UNREDUCED_TOP || (x.top() > 0 && x.to_f64().sin().abs() < 1.0 / 64.0) {
        return reduced(x, work);
    }
    let long = work.plus(leading_zeros(x).min(work.bits) + GUARD_BITS + shifts::LOST_BITS);
    if leading_zeros(x) <= work.bits.isqrt()
        && !SPLITTING.outruns_table(x, work.bits)
        && let Some(table) = Table::kept(Kind::Angles, long)?
    {
        return if x.top() > 1 { reduced(x, work) } else { sin_cos_by_table(x, &table, long) };
    }
    sin_cos_by_series(x, work)
}

/// For `|x| < 2`. A vector `(c, s)` of any length at the angle `x / 2` gives `sin x = c·w` and
/// `cos x = 1 − s·w`, where `w = 2s / (c² + s²)`.
pub(super) fn sin_cos_by_table(x: &Ball, table: &Table, work: Work) -> Result<[Ball; 2]> {
    let places = work.bits;
    let (steps, rest) = shifts::split(&x.abs(places).scaled(-1), table, places);
    let [sin, cos] =
        sin_cos_by_series(&rest.midpoint(), work)?.map(|y| y.widened(rest.radius(), places));
    let [c, s] = shifts::turn(&[cos, sin], &steps, places);
    let w = s.div(&c.square(work)?.add(&s.square(work)?, places), work)?.scaled(1);
    Ok([c.mul(&w, work)?.negated_if(x.leans_negative()), one().sub(&s.mul(&w, work)?, places)])
}

/// For a point that is not huge, nor near a multiple of π other than 0.
pub(super) fn sin_cos_by_series(x: &Ball, work: Work) -> Result<[Ball; 2]> {
    if let Some(sin) = tiny(x, work.bits) {
        return Ok([sin, one().widened(x.upper() * x.upper(), work.bits)]);
    }
    let work = work.plus(GUARD_BITS);
    if SPLITTING.suits(x, work.bits) {
        return by_chunks(x, work);
    }
    // With v = cos x − 1, sin² x = −v·(v + 2).
    let v = versine(x, true, work)?;
    let negative = if x.top() > 0 { x.to_f64().sin() < 0.0 } else { x.leans_negative() };
    let sin = twice_plus_square(&v, work)?.negated().sqrt(work)?.negated_if(negative);
    Ok([sin, one().add(&v, work.bits)])
}

/// Takes off the nearest multiple of π/2. Any multiple would be right, as the rest is a ball.
fn reduced(x: &Ball, work: Work) -> Result<[Ball; 2]> {
    let work = work.plus(GUARD_BITS);
    work.limits.check_bits(x.top().cast_unsigned())?;
    check_lost_bits(x.top(), work.limits)?;
    let long = work.bits + x.top();
    let quarter = pi(work.at(long))?.scaled(-1);
    let turns = x.div(&quarter, work.at(x.top() + 32))?.to_integer(Rounding::HalfEven);
    let rest = x.sub(&quarter.mul(&Ball::from(&turns), work.at(long))?, work.bits);
    let [sin, cos] =
        sin_cos_at(&rest.midpoint(), work)?.map(|y| y.widened(rest.radius(), work.bits));
    let pair = if turns.is_odd() { [cos, sin.negated()] } else { [sin, cos] };
    Ok(pair.map(|y| y.negated_if(turns.bit(1))))
}

/// Halves the angle to below 1, adds up its chunks, and doubles it again.
fn by_chunks(x: &Ball, work: Work) -> Result<[Ball; 2]> {
    let halvings = x.top().max(0);
    let work = work.plus(2 * halvings + GUARD_BITS);
    let bits = work.bits;
    let (chunks, rest) = chunks(&x.clone().scaled(-halvings), bits);
    let [mut sin, mut cos] = [0.into(), one()];
    for chunk in &chunks {
        let s = sin_of_chunk(chunk, work)?;
        let c = one().sub(&s.square(work)?, bits).sqrt(work)?;
        [sin, cos] = [
            sin.mul(&c, work)?.add(&cos.mul(&s, work)?, bits),
            cos.mul(&c, work)?.sub(&sin.mul(&s, work)?, bits),
        ];
    }
    [sin, cos] = [sin, cos].map(|y| y.widened(rest, bits));
    for _ in 0..halvings {
        [sin, cos] =
            [sin.mul(&cos, work)?.scaled(1), one().sub(&sin.square(work)?.scaled(1), bits)];
    }
    Ok([sin, cos])
}

/// `x · Σ (−x²)^k / (2k + 1)!` for a short `|x| < 1`. The tail is less than its first term.
fn sin_of_chunk(x: &Ball, work: Work) -> Result<Ball> {
    let (significand, exponent) = x.parts();
    let above = -work.product(significand, significand)?;
    let term = |k: i64| [above.clone(), (2 * k * (2 * k + 1)).into(), 1.into()];
    let count = taylor_terms(leading_zeros(x), work.bits) / 2;
    let [sum, below] = Series { term, shift: -2 * exponent }.sum(count, work)?;
    let ratio = one().add(&sum.div(&below, work)?, work.bits);
    ratio.widened(Bound::power_of_two(-work.bits), work.bits).mul(x, work)
}
