//! The elementary functions, correctly rounded to nearest.
//!
//! They are metallic's, which uses no function of the system's libm but the exactly specified ones.
//! `benches/tests/elementary` holds each of them to MPFR, and [`mended`] covers where that fails.

use super::{Flonum, mended};

/// A row gives the signature, the function for `f32`, and the module that has it for `f64`.
macro_rules! correctly_rounded {
    ($($(#[$doc:meta])* $name:ident($($operand:ident),+), $single:path, $double:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name<F: Flonum>($($operand: F),+) -> F {
            F::by_type(
                [$($operand),+],
                |[$($operand),+]| $single($($operand),+),
                |[$($operand),+]| $double::$name($($operand),+),
            )
        }
    )*};
}

correctly_rounded! {
    /// `e^x`, correctly rounded.
    ///
    /// ```
    /// assert_eq!(numtower::float::ops::exp(1.0), std::f64::consts::E);
    /// ```
    exp(x), metallic::expf, metallic;
    /// `e^x − 1`, correctly rounded.
    expm1(x), metallic::expm1f, mended;
    /// The natural logarithm, correctly rounded. It is −∞ at either zero, and NaN below.
    log(x), metallic::logf, metallic;
    /// `log(1 + x)`, correctly rounded. It is −∞ at −1, and NaN below.
    log1p(x), metallic::log1pf, metallic;
    /// The logarithm to base 2, correctly rounded.
    log2(x), metallic::log2f, metallic;
    /// The logarithm to base 10, correctly rounded.
    log10(x), metallic::log10f, metallic;
    /// `x^y`, correctly rounded. `x^0` and `1^y` are 1 even for NaN, and a finite negative `x` to a
    /// fractional power is NaN.
    pow(x, y), mended::powf, mended;
    /// The real cube root, correctly rounded.
    cbrt(x), metallic::cbrtf, metallic;
    /// `√(x² + y²)`, correctly rounded. It is +∞ if either is infinite, even beside a NaN.
    hypot(x, y), metallic::hypotf, mended;
    /// The sine of `x` radians, correctly rounded however large `x` is.
    sin(x), metallic::sinf, metallic;
    /// The cosine of `x` radians, correctly rounded however large `x` is.
    cos(x), metallic::cosf, metallic;
    /// The tangent of `x` radians, correctly rounded however large `x` is.
    tan(x), metallic::tanf, mended;
    /// The angle in [−π/2, π/2] whose sine is `x`, correctly rounded. It is NaN outside [−1, 1].
    asin(x), metallic::asinf, metallic;
    /// The angle in [0, π] whose cosine is `x`, correctly rounded. It is NaN outside [−1, 1].
    acos(x), metallic::acosf, metallic;
    /// The angle in [−π/2, π/2] whose tangent is `x`, correctly rounded.
    atan(x), metallic::atanf, metallic;
    /// The angle in [−π, π] of the point `(x, y)`, correctly rounded. It has the sign of `y`.
    atan2(y, x), metallic::atan2f, mended;
    /// The hyperbolic sine, correctly rounded.
    sinh(x), metallic::sinhf, metallic;
    /// The hyperbolic cosine, correctly rounded.
    cosh(x), metallic::coshf, metallic;
    /// The hyperbolic tangent, correctly rounded.
    tanh(x), metallic::tanhf, metallic;
    /// The inverse of [`sinh`], correctly rounded.
    asinh(x), metallic::asinhf, metallic;
    /// The inverse of [`cosh`] that is not negative, correctly rounded. It is NaN below 1.
    acosh(x), metallic::acoshf, metallic;
    /// The inverse of [`tanh`], correctly rounded. It is ±∞ at ±1, and NaN beyond.
    atanh(x), metallic::atanhf, metallic;
}
