//! A polynomial in one variable, with its products of sums multiplied out.
//!
//! Leading terms that cancel, as in `x·(x + 1) − x²`, do so only in that form.

use super::{Binary, Constraint, Expression, Step};
use crate::Rational;

/// Expansion is given up past this degree, or past this many bits in a coefficient.
const GREATEST_DEGREE: usize = 64;
const GREATEST_BITS: u64 = 2048;

/// From the constant term up. There is at least one.
type Coefficients = Vec<Rational>;

impl Constraint {
    /// The same constraint as a sum of powers, if it is such a polynomial and not yet written so.
    pub(in crate::interval) fn expanded(&self) -> Option<Self> {
        let [variable] = self.variables()[..] else { return None };
        let (mut stack, mut is_new) = (Vec::<Coefficients>::new(), false);
        for step in &self.value.steps {
            let polynomial = match step {
                Step::Variable(_) => vec![Rational::ZERO, Rational::ONE],
                Step::Exact(value) => vec![value.clone()],
                Step::Add => sum(stack.pop()?, stack.pop()?),
                Step::Binary(operation) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    let result = apply(*operation, &left, &right)?;
                    let is_spread =
                        |p: &Coefficients| terms(p).count() > 1 && p.len() < result.len();
                    is_new |= is_spread(&left) || is_spread(&right);
                    result
                }
                Step::Enclosed(_) | Step::Apply(_) => return None,
            };
            stack.push(polynomial);
        }
        let polynomial = stack.pop().filter(|_| is_new)?;
        let powers = terms(&polynomial).map(|(n, c)| Expression::from(variable).pow(n) * c.clone());
        let value = powers.fold(Expression::from(0), |sum, power| sum + power);
        Some(Self { value, condition: self.condition })
    }
}

fn terms(polynomial: &[Rational]) -> impl Iterator<Item = (i64, &Rational)> {
    (0..).zip(polynomial).filter(|(_, coefficient)| !coefficient.is_zero())
}

fn apply(operation: Binary, left: &[Rational], right: &[Rational]) -> Option<Coefficients> {
    match (operation, right) {
        (Binary::Multiply, _) => product(left, right),
        (Binary::Divide, [divisor]) => product(left, &[divisor.recip().ok()?]),
        (Binary::Power, [exponent]) => {
            let n =
                usize::try_from(exponent.to_fixnum()?).ok().filter(|&n| n <= GREATEST_DEGREE)?;
            (0..n).try_fold(vec![Rational::ONE], |power, _| product(&power, left))
        }
        _ => None,
    }
}

fn sum(a: Coefficients, b: Coefficients) -> Coefficients {
    let (mut long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    long.iter_mut().zip(short).for_each(|(total, term)| *total += term);
    long
}

fn product(a: &[Rational], b: &[Rational]) -> Option<Coefficients> {
    let degree = a.len() + b.len() - 2;
    if degree > GREATEST_DEGREE || a.iter().chain(b).any(|c| c.bits() > GREATEST_BITS) {
        return None;
    }
    let mut product = vec![Rational::ZERO; degree + 1];
    for (i, x) in a.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
        product[i..].iter_mut().zip(b).for_each(|(total, y)| *total += x * y);
    }
    Some(product)
}
