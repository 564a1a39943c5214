//! Workarounds for metallic 0.3.1: five `f64` functions that it misrounds, each in one narrow region,
//! and one `f32` function with undefined behaviour.

use super::software::{round, value};
use crate::{Integer, Rational, Rounding};

/// The bits after the point in the series below. The largest argument of `tan` uses up 1,024 of
/// them, and cancellation 62.
const PLACES: u64 = 1400;

const fn two_to(exponent: i64) -> f64 {
    f64::from_bits((1023 + exponent).cast_unsigned() << 52)
}

/// metallic fails just short of overflow. Long before that, the 1 is too small to move a rounding.
#[inline]
pub(super) fn expm1(x: f64) -> f64 {
    if x > 512.0 { metallic::exp(x) } else { metallic::expm1(x) }
}

/// metallic fails where both are subnormal. Scaling them is exact, and keeps the angle.
#[inline]
pub(super) fn atan2(y: f64, x: f64) -> f64 {
    let is_tiny = x.abs() + y.abs() < two_to(-900);
    let scale = if is_tiny { two_to(200) } else { 1.0 };
    metallic::atan2(y * scale, x * scale)
}

/// Where both are subnormal metallic skips its exact test, and may misjudge a near tie. There a bit
/// pattern counts the least subnormals in the value, and so does that of the result.
#[inline]
pub(super) fn hypot(x: f64, y: f64) -> f64 {
    if !(x.is_subnormal() && y.is_subnormal()) {
        return metallic::hypot(x, y);
    }
    let sum: u128 = [x, y].map(|leg| u128::from(leg.abs().to_bits()).pow(2)).iter().sum();
    let root = sum.isqrt();
    f64::from_bits(root as u64 + u64::from(sum - root * root > root))
}

/// From 2^20 up metallic's reduced angle has a low word of up to 2^-63, whose square it neglects. At
/// a distance `r` from a pole that is a relative error of `2^-126 / r²`, where it allows for 2^-59.
#[inline]
pub(super) fn tan(x: f64) -> f64 {
    let result = metallic::tan(x);
    if result.abs() > two_to(28) && x.abs() >= two_to(20) { tan_near_pole(x) } else { result }
}

/// metallic may give zero for a result a hair above half the least subnormal.
#[inline]
pub(super) fn pow(x: f64, y: f64) -> f64 {
    let result = metallic::pow(x, y);
    if result == 0.0 && escapes_underflow(x.abs(), y) {
        5e-324_f64.copysign(result)
    } else {
        result
    }
}

/// metallic takes a NaN exponent as far as `to_int_unchecked`. Every other unchecked conversion or
/// index that our functions reach stands behind a range check that no NaN passes.
#[inline]
pub(super) fn powf(x: f32, y: f32) -> f32 {
    if y.is_nan() && x != 1.0 { f32::NAN } else { metallic::powf(x, y) }
}

/// `tan x = −cot r` for `|r| < 2^-27`, by Lambert's continued fraction, to a relative 2^-250.
#[cold]
fn tan_near_pole(x: f64) -> f64 {
    let [fifth, small] = [5, 239].map(|n: i32| odd_series(&(Rational::ONE / n), -1));
    let pi: Rational = fifth * 16 - small * 4;
    let x = value(x);
    let pole = (Rational::from((&x / &pi).floor()) * 2 + 1) * pi / 2;
    let r: Rational = x - pole;
    let square = &r * &r;
    let fraction =
        [7, 5, 3, 1].into_iter().fold(Rational::from(9), |tail, odd: i32| odd - &square / tail);
    round(&(-fraction / r), Rounding::HalfEven)
}

/// Whether `x^y > 2^-1075`, for a power that is not far above that.
#[cold]
fn escapes_underflow(x: f64, y: f64) -> bool {
    let is_close = (y * metallic::log2(x) + 1075.0).abs() < 1e-9;
    if !is_close {
        return false;
    }
    // The two can be equal only if x is a power of two, and then this logarithm is exact.
    let (half, exponent) = metallic::frexp(x);
    let half_log = |m: Rational| odd_series(&((&m - 1) / (m + 1)), 1);
    let log2 = half_log(value(2.0 * half)) / half_log(2.into()) + (exponent - 1);
    value(y) * log2 > Rational::from(-1075)
}

/// `z ± z³/3 + z⁵/5 ± …` for `0 <= z <= 1/3`: the atanh if `sign` is 1, and the atan if it is −1.
/// Each of fewer than 2^9 terms is off by at most two units of the last place.
fn odd_series(z: &Rational, sign: i32) -> Rational {
    let (numerator, denominator) = (z.numerator(), z.denominator());
    let (up, down) = (&numerator * &numerator * sign, &denominator * &denominator);
    let (mut power, mut sum) = ((numerator << PLACES) / denominator, Integer::ZERO);
    let mut odd = 1;
    while !power.is_zero() {
        sum += &power / odd;
        power = power * &up / &down;
        odd += 2;
    }
    Rational::from_binary(sum, -PLACES.cast_signed())
}
