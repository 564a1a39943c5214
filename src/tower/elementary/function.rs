//! The functions of one argument, a row each.
//!
//! A real number on a branch cut has no zero to choose a side with. It takes the side that the
//! reports' defining formulas give, with an angle in (−π, π].

use core::f64::consts::{FRAC_PI_2, PI};

use super::{branch, exact_complex, periodic};
use crate::float::ops;
use crate::tower::{Context, Number};
use crate::{Rational, Real, Result};

type Parts = fn(&Context, &Number) -> Result<(Number, Number)>;

pub(super) struct Function {
    /// What errors call the value.
    pub(super) name: &'static str,
    /// The value at a rational in the domain, if that is rational too.
    pub(super) rational: fn(&Context, &Rational) -> Result<Option<Rational>>,
    pub(super) on_flonum: fn(f64) -> f64,
    pub(super) on_real: fn(&Real) -> Real,
    pub(super) on_complex: fn(&Context, &Number) -> Result<Number>,
    /// The least and the greatest real argument with a real value.
    pub(super) domain: (f64, f64),
    /// The exact arguments with no value at all.
    pub(super) poles: &'static [i64],
    /// The parts of the value at a real argument outside the domain.
    pub(super) off_real_line: Option<Parts>,
}

/// By Lindemann's theorem, a transcendental function here has one rational point.
fn only_at<const X: i64, const VALUE: i64>(_: &Context, x: &Rational) -> Result<Option<Rational>> {
    Ok((x.to_fixnum() == Some(X)).then(|| VALUE.into()))
}

/// A function that is real on the whole line, and 0 at 0.
const fn entire(
    name: &'static str,
    on_flonum: fn(f64) -> f64,
    on_real: fn(&Real) -> Real,
    on_complex: fn(&Context, &Number) -> Result<Number>,
) -> Function {
    Function {
        name,
        rational: only_at::<0, 0>,
        on_flonum,
        on_real,
        on_complex,
        domain: (f64::NEG_INFINITY, f64::INFINITY),
        poles: &[],
        off_real_line: None,
    }
}

pub(super) const SQRT: Function = Function {
    rational: |cx, x| cx.exact_root(x, &2.into()),
    domain: (0.0, f64::INFINITY),
    off_real_line: Some(|cx, x| Ok((Number::ZERO, cx.sqrt(&cx.abs(x)?)?))),
    ..entire("square root", ops::sqrt, Real::sqrt, Context::complex_sqrt)
};

pub(super) const EXP: Function = Function {
    rational: only_at::<0, 1>,
    ..entire("exponential", ops::exp, Real::exp, |cx, z| {
        cx.complex(z, periodic::exp, exact_complex::exp)
    })
};

pub(super) const LOG: Function = Function {
    rational: only_at::<1, 0>,
    domain: (0.0, f64::INFINITY),
    poles: &[0],
    off_real_line: Some(|cx, x| Ok((cx.log(&cx.abs(x)?)?, PI.into()))),
    ..entire("logarithm", ops::log, Real::log, |cx, z| {
        cx.complex(z, branch::log, exact_complex::log)
    })
};

pub(super) const SIN: Function =
    entire("sine", ops::sin, Real::sin, |cx, z| cx.complex(z, periodic::sin, exact_complex::sin));

pub(super) const COS: Function = Function {
    rational: only_at::<0, 1>,
    ..entire("cosine", ops::cos, Real::cos, |cx, z| {
        cx.complex(z, periodic::cos, exact_complex::cos)
    })
};

pub(super) const TAN: Function = entire("tangent", ops::tan, Real::tan, |cx, z| {
    cx.complex(z, periodic::tan, exact_complex::tan)
});

pub(super) const ASIN: Function = Function {
    domain: (-1.0, 1.0),
    off_real_line: Some(|cx, x| {
        let (side, depth) = (cx.sign(x)?, cx.acosh(&cx.abs(x)?)?);
        Ok((cx.mul(&side, &FRAC_PI_2.into())?, cx.mul(&side, &depth)?.negated()))
    }),
    ..entire("inverse sine", ops::asin, Real::asin, |cx, z| {
        cx.complex(z, branch::asin, exact_complex::asin)
    })
};

pub(super) const ACOS: Function = Function {
    rational: only_at::<1, 0>,
    domain: (-1.0, 1.0),
    off_real_line: Some(|cx, x| {
        let depth = cx.acosh(&cx.abs(x)?)?;
        Ok(if cx.is_negative(x)? { (PI.into(), depth.negated()) } else { (Number::ZERO, depth) })
    }),
    ..entire("inverse cosine", ops::acos, Real::acos, |cx, z| {
        cx.complex(z, branch::acos, exact_complex::acos)
    })
};

pub(super) const ATAN: Function =
    entire("inverse tangent", ops::atan, Real::atan, Context::complex_atan);

pub(super) const SINH: Function = entire("hyperbolic sine", ops::sinh, Real::sinh, |cx, z| {
    cx.complex(z, periodic::sinh, exact_complex::sinh)
});

pub(super) const COSH: Function = Function {
    rational: only_at::<0, 1>,
    ..entire("hyperbolic cosine", ops::cosh, Real::cosh, |cx, z| {
        cx.complex(z, periodic::cosh, exact_complex::cosh)
    })
};

pub(super) const TANH: Function = entire("hyperbolic tangent", ops::tanh, Real::tanh, |cx, z| {
    cx.complex(z, periodic::tanh, exact_complex::tanh)
});

pub(super) const ASINH: Function =
    entire("inverse hyperbolic sine", ops::asinh, Real::asinh, |cx, z| {
        cx.complex(z, branch::asinh, exact_complex::asinh)
    });

pub(super) const ACOSH: Function = Function {
    rational: only_at::<1, 0>,
    domain: (1.0, f64::INFINITY),
    off_real_line: Some(|cx, x| {
        let angle = cx.acos(x)?;
        let (re, im) = angle.parts();
        Ok((cx.abs(im)?, re.clone()))
    }),
    ..entire("inverse hyperbolic cosine", ops::acosh, Real::acosh, |cx, z| {
        cx.complex(z, branch::acosh, exact_complex::acosh)
    })
};

pub(super) const ATANH: Function = Function {
    domain: (-1.0, 1.0),
    poles: &[-1, 1],
    off_real_line: Some(|cx, x| {
        // Near ±1 a rounded reciprocal would lose the distance from the pole.
        let inverse = cx.recip(&if x.is_finite() { cx.exact(x)? } else { x.clone() })?;
        Ok((cx.atanh(&inverse)?, cx.mul(&cx.sign(x)?, &(-FRAC_PI_2).into())?))
    }),
    ..entire("inverse hyperbolic tangent", ops::atanh, Real::atanh, |cx, z| {
        cx.complex(z, branch::atanh, exact_complex::atanh)
    })
};
