//! The exponential, hyperbolic and circular functions of an inexact complex number.

use super::pair::{swap, with_sign};
use crate::float::ops;
use crate::tower::complex::Flonums;

/// `e^x` overflows just above this, while its product with a sine may not.
const OVERFLOW: f64 = 709.0;
/// From here `tanh x` rounds to 1.
const SATURATED: f64 = 22.0;

pub(super) fn exp((x, y): Flonums) -> Flonums {
    let (cos, sin) = (ops::cos(y), ops::sin(y));
    if x == f64::NEG_INFINITY && sin.is_nan() {
        return (0.0, 0.0);
    }
    (times(cos, ops::exp, x), times(sin, ops::exp, x))
}

pub(super) fn sinh((x, y): Flonums) -> Flonums {
    let (cos, sin) = (ops::cos(y), ops::sin(y));
    (times(cos, ops::sinh, x), times(sin, ops::cosh, x))
}

pub(super) fn cosh((x, y): Flonums) -> Flonums {
    let (cos, sin) = (ops::cos(y), ops::sin(y));
    (times(cos, ops::cosh, x), times(sin, ops::sinh, x))
}

pub(super) fn tanh((x, y): Flonums) -> Flonums {
    let (cos, sin) = (ops::cos(y), ops::sin(y));
    if x.abs() > SATURATED {
        let im = 4.0 * sin * cos * ops::exp(-2.0 * x.abs());
        return (1f64.copysign(x), if x.is_infinite() && im.is_nan() { 0.0 } else { im });
    }
    // A sum of squares, so nothing cancels near a pole.
    let sinh = ops::sinh(x);
    let denominator = sinh * sinh + cos * cos;
    (sinh * ops::cosh(x) / denominator, sin * cos / denominator)
}

pub(super) fn sin(z: Flonums) -> Flonums {
    swap(sinh(swap(z)))
}

pub(super) fn cos((x, y): Flonums) -> Flonums {
    cosh((-y, x))
}

pub(super) fn tan(z: Flonums) -> Flonums {
    swap(tanh(swap(z)))
}

/// `factor · f(x)`, for an `f` that grows as `e^|x|` wherever it overflows.
fn times(factor: f64, f: fn(f64) -> f64, x: f64) -> f64 {
    let value = f(x);
    if factor == 0.0 {
        return factor * with_sign(1.0, value);
    }
    if !value.is_infinite() {
        return factor * value;
    }
    // The subtraction is exact, and the rest is split again for the sake of a subnormal factor.
    let half_rest = ops::exp((x.abs() - OVERFLOW) / 2.0);
    factor * f(OVERFLOW.copysign(x)) * half_rest * half_rest
}
