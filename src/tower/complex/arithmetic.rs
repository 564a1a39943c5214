//! The four operations where an operand is complex.
//!
//! A real operand acts on each part alone: it has no imaginary zero to change the sign of a zero or
//! to make a NaN of an infinity. Products and quotients of flonums use the schoolbook formulas
//! where nothing can overflow or underflow on the way, and exact arithmetic elsewhere.

use super::Flonums;
use crate::tower::operator::Operator;
use crate::tower::{Context, Number};
use crate::{Rational, Result};

impl Context {
    /// The policy has admitted both operands.
    pub(in crate::tower) fn apply_to_complex(
        &self,
        operator: Operator,
        x: &Number,
        y: &Number,
    ) -> Result<Number> {
        let ((a, b), (c, d)) = (x.parts(), y.parts());
        let apply = |x, y| self.apply(operator, x, y);
        let (re, im) = match (operator, x.scalar().is_some(), y.scalar().is_some()) {
            (Operator::Add | Operator::Sub, _, true) => (apply(a, c)?, b.clone()),
            (Operator::Add, true, _) => (apply(a, c)?, d.clone()),
            (Operator::Sub, true, _) => (apply(a, c)?, d.clone().negated()),
            (Operator::Add | Operator::Sub, ..) => (apply(a, c)?, apply(b, d)?),
            (_, _, true) => (apply(a, c)?, apply(b, c)?),
            (Operator::Mul, true, _) => (apply(a, c)?, apply(a, d)?),
            _ if x.is_exact() && y.is_exact() => {
                let apply = |operator, x: &_, y: &_| self.apply(operator, x, y);
                schoolbook(operator, [a, b, c, d], apply)?
            }
            _ => return self.scale_inexact(operator, [a, b, c, d]).map(Number::from_flonums),
        };
        self.rectangular(re, im)
    }

    /// `(a + bi) operator (c + di)` for a product or a quotient, where some part is a flonum.
    fn scale_inexact(&self, operator: Operator, parts: [&Number; 4]) -> Result<Flonums> {
        let (mut rounded, mut moderate) = ([0.0; 4], true);
        for (slot, part) in rounded.iter_mut().zip(parts) {
            let in_range = self.rounded_in_range(part)?;
            moderate &= in_range.is_some_and(is_moderate);
            *slot = in_range.map_or_else(|| self.stand_in(part), Ok)?;
        }
        let divides_by_zero = operator == Operator::Div && rounded[2..] == [0.0, 0.0];
        if divides_by_zero || !rounded.iter().all(|x| x.is_finite()) {
            return Ok(scale_special(operator, rounded));
        }
        if moderate {
            return Ok(scale_flonums(operator, rounded));
        }
        let mut exact = [Rational::ZERO; 4];
        for (slot, part) in exact.iter_mut().zip(parts) {
            *slot = match self.rounded_in_range(part)? {
                Some(x) => Rational::try_from(x)?,
                None => self.rational_operand(part)?,
            };
        }
        let (re, im) = schoolbook(operator, exact.each_ref(), |operator, x, y| {
            operator.on_rationals(x, y, self.limits())
        })?;
        // An exact zero has lost its sign, which the signs of the parts settle.
        let signs = scale_flonums(operator, rounded.map(unit));
        let round = |x: Rational, sign: f64| {
            if x.is_zero() && sign == 0.0 { sign } else { x.nearest_f64() }
        };
        Ok((round(re, signs.0), round(im, signs.1)))
    }
}

/// The product or the quotient of `a + bi` and `c + di`, in the arithmetic of `apply`.
fn schoolbook<T, E>(
    operator: Operator,
    [a, b, c, d]: [&T; 4],
    apply: impl Fn(Operator, &T, &T) -> Result<T, E>,
) -> Result<(T, T), E> {
    use Operator::{Add, Div, Mul, Sub};
    let cross = |p, q, joint, r, s| apply(joint, &apply(Mul, p, q)?, &apply(Mul, r, s)?);
    if operator == Mul {
        return Ok((cross(a, c, Sub, b, d)?, cross(a, d, Add, b, c)?));
    }
    let norm = cross(c, c, Add, d, d)?;
    let (re, im) = (cross(a, c, Add, b, d)?, cross(b, c, Sub, a, d)?);
    Ok((apply(Div, &re, &norm)?, apply(Div, &im, &norm)?))
}

fn scale_flonums(operator: Operator, parts: [f64; 4]) -> Flonums {
    let apply = |operator: Operator, x: &f64, y: &f64| Ok(operator.on_flonums(*x, *y));
    let Ok(result) = schoolbook::<_, core::convert::Infallible>(operator, parts.each_ref(), apply);
    result
}

/// With an infinity, a NaN or a zero divisor. As in C's annex G, a quotient by zero is infinite and
/// a finite number over an infinite one is zero.
fn scale_special(operator: Operator, [a, b, c, d]: [f64; 4]) -> Flonums {
    let dominant = |x: f64| if x.is_infinite() { unit(x) } else { 0.0 * x };
    if operator == Operator::Div && (c, d) == (0.0, 0.0) {
        return (a / c, b / c);
    }
    if operator == Operator::Div && a.is_finite() && b.is_finite() {
        let (re, im) = scale_flonums(operator, [unit(a), unit(b), dominant(c), dominant(d)]);
        return (0.0 * re, 0.0 * im);
    }
    // Beside an infinity only the sign of a finite part matters, and its size must not overflow.
    scale_flonums(operator, [a, b, c, d].map(|x| if x.is_finite() { unit(x) } else { x }))
}

/// Whether a sum of products of two such flonums is free of overflow and underflow.
fn is_moderate(x: f64) -> bool {
    x == 0.0 || (1e-135..1e135).contains(&x.abs())
}

/// ±1 or ±0, with the sign of `x`.
fn unit(x: f64) -> f64 {
    if x == 0.0 { x } else { 1f64.copysign(x) }
}
