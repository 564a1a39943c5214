//! The elementary functions on balls.
//!
//! Each is computed at a point, in ball arithmetic, so that the only errors to bound by hand are the
//! tails of series and the loops in `series`. [`monotone`] then extends it from points to balls.
//! The caller has checked the domain, and the only failures are cancellation and the size limits.
//!
//! The precisions at which a method changes have no suite. Each is measured by building with its
//! constant moved to either side, and timing `enclose` of one function at 3/4 (a short argument) and at
//! a ratio that is no binary fraction (a long one). The upper end of `table::BITS` bounds the quadratic
//! time of building a table, and the calls that earn one cost about as much as building it.

mod burst;
mod circular;
mod constants;
mod exponential;
mod inverse;
mod powers;
mod series;
mod shifts;
mod table;
#[cfg(test)]
mod tests;

pub(super) use self::circular::{cos, sin, tan};
pub use self::constants::forget_constants;
pub(super) use self::constants::pi;
pub(super) use self::exponential::{MAX_ARGUMENT_TOP, cosh, exp, sinh, tanh};
pub(super) use self::inverse::{acos, acosh, asin, asinh, atan, atanh, log};
pub(super) use self::powers::{power, root};
pub(super) use super::ball::Work;
use super::ball::{Ball, Bound};
use crate::{Error, Limits, Result};

/// Bits that a function works with beyond those asked of it.
const GUARD_BITS: i64 = 16;

/// The most precision that cancellation and huge angles may use up. A few characters can ask for
/// minutes of such work, and no digit of it shows, so it gets only a share of what an answer may have.
pub(super) fn max_lost_bits(limits: &Limits) -> i64 {
    (limits.max_bits() / 16 + limits.max_extra_bits()).cast_signed()
}

pub(super) fn check_lost_bits(bits: i64, limits: &Limits) -> Result<()> {
    let most = max_lost_bits(limits);
    if bits > most {
        let message = format!("cancellation or a huge angle loses more than {most} bits");
        return Err(Error::at_limit(crate::Limit::Bits, message));
    }
    Ok(())
}

/// A monotone function on a ball, from its values at points.
///
/// A ball that is narrow beside `room`, the scale on which the function's slope changes, gives the
/// value at its midpoint, off by at most its radius times `slope` (the mean value theorem). `slope`
/// gets that value, and bounds the derivative over the ball. A wider ball goes by its two ends.
fn monotone(
    x: &Ball,
    work: Work,
    room: Bound,
    at_point: impl Fn(&Ball, Work) -> Result<Ball>,
    slope: impl FnOnce(&Ball) -> Bound,
) -> Result<Ball> {
    if x.radius() > room.scaled(-16) {
        let [low, high] = x.ends();
        return Ok(at_point(&low, work)?.hull(&at_point(&high, work)?, work.bits));
    }
    let value = at_point(&x.midpoint(), work)?;
    let error = if x.is_exact() { Bound::ZERO } else { slope(&value) * x.radius() };
    Ok(value.widened(error, work.bits))
}

/// For an odd function with `|f(x) − x| ≤ |x|³` near zero, its value if that is close enough.
fn tiny(x: &Ball, bits: i64) -> Option<Ball> {
    let size = x.upper();
    (2 * size.top() < -bits).then(|| x.clone().widened(size * size * size, bits))
}

/// How many bits cancel when `x` is added to 1 and taken out again.
fn leading_zeros(x: &Ball) -> i64 {
    (-x.top()).max(0)
}

fn one() -> Ball {
    1.into()
}
