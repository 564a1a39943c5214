//! A complex number as a pair of parts, and its symmetries.

use crate::Real;

/// A real and an imaginary part.
pub(super) type Reals = (Real, Real);

/// `i` times the conjugate, which turns an odd function into its hyperbolic twin and back.
pub(super) fn swap<T>((x, y): (T, T)) -> (T, T) {
    (y, x)
}

/// `x` with the sign of `sign`. A NaN counts as positive, since its sign bit varies by processor.
pub(super) fn with_sign(x: f64, sign: f64) -> f64 {
    if sign.is_nan() { x.abs() } else { x.copysign(sign) }
}
