//! Arithmetic on the rational parts of an operand. It can be cancelled, but its results are only
//! steps on the way, so their size is not held against them.

use crate::limbs::Halt;
use crate::tower::Context;
use crate::tower::operator::Operator;
use crate::{Integer, Rational, Result};

impl Context {
    pub(super) fn sum(&self, x: &Rational, y: &Rational) -> Result<Rational> {
        Operator::Add.on_rationals(x, y, self.limits())
    }

    pub(super) fn product(&self, x: &Rational, y: &Rational) -> Result<Rational> {
        Operator::Mul.on_rationals(x, y, self.limits())
    }

    pub(super) fn quotient(&self, x: &Rational, y: &Rational) -> Result<Rational> {
        Operator::Div.on_rationals(x, y, self.limits())
    }

    /// `x² + y²`.
    pub(super) fn norm(&self, x: &Rational, y: &Rational) -> Result<Rational> {
        self.sum(&self.product(x, x)?, &self.product(y, y)?)
    }

    /// The least positive integer whose products with `x` and `y` are whole.
    pub(super) fn common_denominator(&self, x: &Rational, y: &Rational) -> Result<Rational> {
        let [x, y] = [x, y].map(|x| Rational::from(x.denominator()));
        self.product(&x, &self.quotient(&x, &y)?.denominator().into())
    }

    /// The root of a rational that is not negative, if that is rational.
    pub(super) fn exact_root(&self, x: &Rational, degree: &Integer) -> Result<Option<Rational>> {
        match u32::try_from(degree) {
            Ok(degree) => x.exact_root(degree, self.limits()).map_err(Halt::into_error),
            Err(_) => Ok((x.bits() <= 1).then(|| x.clone())),
        }
    }
}
