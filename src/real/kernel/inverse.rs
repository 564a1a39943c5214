//! The logarithm, the arctangent, and the inverse functions that are built on those two.
//!
//! Without a table, both start from a guess `y` with a small share of the bits, and correct it by an identity that is
//! true of any `y`, so only the speed depends on the guess. The cost is that of one exponential or
//! one sine at full precision, and a few terms of a series.

use std::f64::consts::LN_2;
use std::sync::Arc;

use super::circular::sin_cos_by_series;
use super::exponential::exp_by_series;
use super::series::arctangent;
use super::table::{Kind, Table};
use super::{GUARD_BITS, Work, leading_zeros, monotone, one, pi, shifts, tiny};
use crate::Result;
use crate::real::ball::{Ball, Bound};

/// A guess has this share of the bits.
const GUESS_SHARE: i64 = 24;
/// Up to this precision a guess in `f64` serves.
const FLOAT_GUESS_BITS: i64 = 2000;
/// Past this exponent, an `f64` has too few bits left for the fraction of a logarithm.
const MAX_UNSCALED_TOP: i64 = 1 << 20;

/// For a positive ball. The slope is `1 / x`.
pub(in crate::real) fn log(x: &Ball, work: Work) -> Result<Ball> {
    monotone(x, work, x.lower(), log_at, |_| Bound::ONE / x.lower())
}

/// The slope is `1 / (1 + x²)`.
pub(in crate::real) fn atan(x: &Ball, work: Work) -> Result<Ball> {
    let room = x.lower().max(Bound::ONE);
    monotone(x, work, room, atan_at, |_| Bound::ONE / room / room)
}

/// For a ball within `[−1, 1]`: `2·atan(x / (1 + √(1 − x²)))`. The slope is at most `1 / √(1 − |x|)`.
pub(in crate::real) fn asin(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        let bits = work.bits + GUARD_BITS;
        let cos =
            one().sub(x, bits).mul(&one().add(x, bits), work.at(bits))?.sqrt(work.at(bits))?;
        Ok(atan(&x.div(&one().add(&cos, bits), work.at(bits))?, work)?.scaled(1))
    };
    let room = gap_to_one(x);
    monotone(x, work, room, at_point, |_| (Bound::ONE / room).sqrt())
}

/// For a ball within `[−1, 1]`: `2·atan √((1 − x) / (1 + x))`, mirrored for a negative `x`.
pub(in crate::real) fn acos(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        let bits = work.bits + GUARD_BITS;
        let size = x.abs(bits);
        let ratio = one().sub(&size, bits).div(&one().add(&size, bits), work.at(bits))?;
        let angle = atan(&ratio.sqrt(work.at(bits))?, work)?.scaled(1);
        Ok(if x.leans_negative() { pi(work)?.sub(&angle, bits) } else { angle })
    };
    let room = gap_to_one(x);
    monotone(x, work, room, at_point, |_| (Bound::ONE / room).sqrt())
}

/// `log(|x| + √(x² + 1))` with the sign of `x`. The slope is `1 / √(x² + 1)`.
pub(in crate::real) fn asinh(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        if let Some(value) = tiny(x, work.bits) {
            return Ok(value);
        }
        let bits = work.bits + leading_zeros(x) + GUARD_BITS;
        let root = x.square(work.at(bits))?.add(&one(), bits).sqrt(work.at(bits))?;
        Ok(log(&x.abs(bits).add(&root, bits), work)?.negated_if(x.leans_negative()))
    };
    let room = x.lower().max(Bound::ONE);
    monotone(x, work, room, at_point, |_| Bound::ONE / room)
}

/// For a ball from 1 up: `log(x + √(x² − 1))`. The slope is at most `1 / √((x − 1)·x)`.
pub(in crate::real) fn acosh(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        let bits = work.bits + GUARD_BITS;
        let root =
            x.sub(&one(), bits).mul(&x.add(&one(), bits), work.at(bits))?.sqrt(work.at(bits))?;
        log(&x.add(&root, bits), work)
    };
    let room = gap_to_one(x);
    monotone(x, work, room, at_point, |_| (Bound::ONE / room / x.lower()).sqrt())
}

/// For a ball inside `(−1, 1)`: `log((1 + x) / (1 − x)) / 2`. The slope is at most `1 / (1 − |x|)`.
pub(in crate::real) fn atanh(x: &Ball, work: Work) -> Result<Ball> {
    let at_point = |x: &Ball, work: Work| {
        if let Some(value) = tiny(x, work.bits) {
            return Ok(value);
        }
        let bits = work.bits + leading_zeros(x) + GUARD_BITS;
        Ok(log(&one().add(x, bits).div(&one().sub(x, bits), work.at(bits))?, work)?.scaled(-1))
    };
    let room = gap_to_one(x);
    monotone(x, work, room, at_point, |_| Bound::ONE / room)
}

/// At most the distance from any point of the ball to the nearer of 1 and −1.
fn gap_to_one(x: &Ball) -> Bound {
    x.sub(&one(), 64).lower().min(x.add(&one(), 64).lower())
}

fn log_at(x: &Ball, work: Work) -> Result<Ball> {
    match table_for(Kind::Logarithms, &x.sub(&one(), 64), work)? {
        Some((table, work)) => log_by_table(x, &table, work),
        None => log_by_guess(x, work),
    }
}

fn atan_at(x: &Ball, work: Work) -> Result<Ball> {
    match table_for(Kind::Angles, x, work)? {
        Some((table, work)) => atan_by_table(x, &table, work),
        None => atan_by_guess(x, work),
    }
}

/// A table, and the places to work to, for a value that is about `slight` when that is small.
fn table_for<'a>(
    kind: Kind,
    slight: &Ball,
    work: Work<'a>,
) -> Result<Option<(Arc<Table>, Work<'a>)>> {
    let zeros = leading_zeros(slight);
    if zeros > 2 * work.bits.isqrt() {
        return Ok(None);
    }
    let work = work.plus(zeros + GUARD_BITS + shifts::LOST_BITS);
    Ok(Table::kept(kind, work)?.map(|table| (table, work)))
}

/// Steps take `x / 2^top` up to a `u` near 1, and `log u = 2·atanh((u − 1) / (u + 1))`.
pub(super) fn log_by_table(x: &Ball, table: &Table, work: Work) -> Result<Ball> {
    let places = work.bits;
    let fraction = x.clone().scaled(-x.top());
    let excess = fraction.sub(&one(), places);
    let (steps, [u, excess]) = shifts::level(&[fraction, excess], table, places);
    let rest = arctangent(&excess.div(&u.add(&one(), places), work)?, false, work)?.scaled(1);
    let twos = shifts::log_two(table, places).mul(&x.top().into(), work)?;
    Ok(twos.sub(&steps, places).add(&rest, places))
}

/// Steps turn `(1, −|x|)` up to nearly level.
pub(super) fn atan_by_table(x: &Ball, table: &Table, work: Work) -> Result<Ball> {
    let places = work.bits;
    let start = [one(), x.abs(places).negated()].map(|part| part.scaled(-x.top().max(0)));
    let (steps, [u, v]) = shifts::level(&start, table, places);
    let rest = arctangent(&v.div(&u, work)?, true, work)?;
    Ok(steps.sub(&rest, places).negated_if(x.leans_negative()))
}

/// `log x = y + 2·atanh((x − e^y) / (x + e^y))`.
pub(super) fn log_by_guess(x: &Ball, work: Work) -> Result<Ball> {
    let bits = work.bits + GUARD_BITS;
    let top = x.top();
    if top.abs() > MAX_UNSCALED_TOP {
        let twos = log_by_guess(&2.into(), work)?.mul(&top.into(), work.at(bits))?;
        return Ok(log_by_guess(&x.clone().scaled(-top), work)?.add(&twos, bits));
    }
    let excess = x.sub(&one(), 64);
    let guess = guess(x, &excess, work, log_by_guess, || match excess.top() {
        ..0 => excess.to_f64().ln_1p(),
        _ => x.clone().scaled(-top).to_f64().ln() + top as f64 * LN_2,
    })?;
    let power = exp_by_series(&guess, work.at(bits + leading_zeros(&guess).min(bits)))?;
    let z = x.sub(&power, bits).div(&x.add(&power, bits), work.at(bits))?;
    Ok(guess.add(&arctangent(&z, false, work.at(bits))?.scaled(1), bits))
}

/// `atan x = y + atan((x·cos y − sin y) / (cos y + x·sin y))`, for `y` within π/2 of it.
pub(super) fn atan_by_guess(x: &Ball, work: Work) -> Result<Ball> {
    let bits = work.bits + GUARD_BITS;
    let guess = guess(x, x, work, atan_by_guess, || x.to_f64().atan())?;
    let [sin, cos] = sin_cos_by_series(&guess, work.at(bits))?;
    let z = x
        .mul(&cos, work.at(bits))?
        .sub(&sin, bits)
        .div(&cos.add(&x.mul(&sin, work.at(bits))?, bits), work.at(bits))?;
    Ok(guess.add(&arctangent(&z, true, work.at(bits))?, bits))
}

/// A point near `function(x)`, which is about `slight` when that is small.
fn guess(
    x: &Ball,
    slight: &Ball,
    work: Work,
    function: fn(&Ball, Work) -> Result<Ball>,
    in_floats: impl FnOnce() -> f64,
) -> Result<Ball> {
    let share = work.bits / GUESS_SHARE;
    if leading_zeros(slight) > share.max(GUARD_BITS) {
        Ok(0.into())
    } else if work.bits <= FLOAT_GUESS_BITS {
        Ok(Ball::near_f64(in_floats()))
    } else {
        Ok(function(x, work.at(share + GUARD_BITS))?.midpoint())
    }
}
