//! The functions of an inexact complex number that have branch cuts, after Kahan's "Branch Cuts for
//! Complex Elementary Functions". The sign of a zero part chooses the side of a cut.

use core::f64::consts::{FRAC_PI_2, LN_2};

use super::pair::{swap, with_sign};
use crate::Rational;
use crate::float::ops;
use crate::tower::complex::Flonums;

/// Squares overflow not far above this, and 1 is lost beside them.
const LARGE: f64 = 1e150;
/// Squares underflow not far below this.
const SMALL: f64 = 1e-150;
/// An even power of two that brings every flonum well away from overflow or from the subnormals.
const SCALE: f64 = (1u64 << 54) as f64;

fn is_large((x, y): Flonums) -> bool {
    x.abs() > LARGE || y.abs() > LARGE
}

/// `|z| · scale` and that scale, a power of two that keeps it finite and at full precision.
fn scaled_magnitude((x, y): Flonums) -> (f64, f64) {
    let scale = match x.abs().max(y.abs()) {
        1e300.. => 1.0 / SCALE,
        ..1e-300 => SCALE,
        _ => 1.0,
    };
    (ops::hypot(x * scale, y * scale), scale)
}

pub(super) fn sqrt((x, y): Flonums) -> Flonums {
    if y.is_infinite() || (x == 0.0 && y == 0.0) {
        return (y.abs(), y);
    }
    let (magnitude, scale) = scaled_magnitude((x, y));
    let major = ops::sqrt((magnitude + x.abs() * scale) / 2.0) / ops::sqrt(scale);
    let minor = y.abs() / (2.0 * major);
    if x < 0.0 { (minor, with_sign(major, y)) } else { (major, with_sign(minor, y)) }
}

pub(super) fn log((x, y): Flonums) -> Flonums {
    (log_magnitude((x, y)), ops::atan2(y, x))
}

fn log_magnitude((x, y): Flonums) -> f64 {
    let (magnitude, scale) = scaled_magnitude((x, y));
    // Near the unit circle the logarithm rests on bits that the magnitude has rounded away.
    if (0.75..1.5).contains(&magnitude)
        && let (Ok(x), Ok(y)) = (Rational::try_from(x), Rational::try_from(y))
    {
        return ops::log1p((&x * &x + &y * &y - Rational::ONE).nearest_f64()) / 2.0;
    }
    ops::log(magnitude) - ops::log(scale)
}

pub(super) fn asin((x, y): Flonums) -> Flonums {
    if is_large((x, y)) {
        return (ops::atan2(x, y.abs()), with_sign(log_magnitude((x, y)) + LN_2, y));
    }
    let [(a, b), (c, d)] = roots((x, y));
    (ops::atan2(x, a * c - b * d), ops::asinh(a * d - b * c))
}

/// `√(1 − z)` and `√(1 + z)`.
fn roots((x, y): Flonums) -> [Flonums; 2] {
    [sqrt((1.0 - x, -y)), sqrt((1.0 + x, y))]
}

pub(super) fn acos((x, y): Flonums) -> Flonums {
    if is_large((x, y)) {
        return (ops::atan2(y.abs(), x), -asin((x, y)).1);
    }
    let [(a, b), (c, d)] = roots((x, y));
    (2.0 * ops::atan2(a, c), -ops::asinh(a * d - b * c))
}

pub(super) fn atan(z: Flonums) -> Flonums {
    swap(atanh(swap(z)))
}

pub(super) fn asinh(z: Flonums) -> Flonums {
    swap(asin(swap(z)))
}

pub(super) fn acosh(z: Flonums) -> Flonums {
    let (re, im) = acos(z);
    (im.abs(), with_sign(re, z.1))
}

pub(super) fn atanh((x, y): Flonums) -> Flonums {
    if is_large((x, y)) {
        // Here atanh z is 1/z ± πi/2.
        let (magnitude, scale) = scaled_magnitude((x, y));
        let re = match magnitude {
            f64::INFINITY => with_sign(0.0, x),
            _ => x * scale / magnitude * scale / magnitude,
        };
        return (re, if y.is_nan() { y } else { FRAC_PI_2.copysign(y) });
    }
    let gap = 1.0 - x.abs();
    let re = if gap == 0.0 && y.abs() < SMALL {
        (LN_2 - ops::log(y.abs())) / 2.0
    } else {
        ops::log1p(4.0 * x.abs() / (gap * gap + y * y)) / 4.0
    };
    (with_sign(re, x), ops::atan2(2.0 * y, gap * (1.0 + x.abs()) - y * y) / 2.0)
}
