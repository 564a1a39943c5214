//! Multiplies an expression out, as a quotient of polynomials in its irrational parts.
//!
//! Besides the laws of a field this knows `e^(x+y) = e^x·e^y`, `log(xy) = log x + log y`,
//! `sin² + cos² = 1`, quarter turns, and the hyperbolic functions as exponentials.

use std::collections::HashMap;

use super::polynomial::{Monomial, Polynomial, add_to};
use super::rewrite::{Estimate, rewritten};
use super::ring::{Fraction, Ring, Unknown, factors, whole};
use crate::Rational;
use crate::real::Real;
use crate::real::node::{Binary, Op, Unary};

struct Expansion {
    ring: Ring,
    estimate: Estimate,
    /// Each node is held beside its expansion, so that no other can take its address.
    done: HashMap<usize, (Real, Fraction)>,
}

/// Whether `x`, which is defined, multiplies out to zero.
pub(super) fn is_zero(x: &Real, estimate: Estimate) -> bool {
    let mut expansion = Expansion { ring: Ring::new(), estimate, done: HashMap::new() };
    expansion.expand(x).is_some_and(|[above, _]| above.0.is_empty())
}

impl Expansion {
    fn expand(&mut self, x: &Real) -> Option<Fraction> {
        if let Some((_, known)) = self.done.get(&x.address()) {
            return Some(known.clone());
        }
        self.ring.spend(1)?;
        // Operands go first, so an estimate is only ever of a graph that the fuel has paid for.
        let operands: Vec<_> =
            x.op().operands().iter().map(|x| self.expand(x)).collect::<Option<_>>()?;
        let value = match rewritten(x, self.estimate) {
            Some(same) => self.expand(&same)?,
            None => self.apply(x, operands)?,
        };
        self.done.insert(x.address(), (x.clone(), value.clone()));
        Some(value)
    }

    fn apply(&mut self, x: &Real, mut operands: Vec<Fraction>) -> Option<Fraction> {
        Some(match x.op() {
            Op::Rational(value) => whole(Polynomial::constant(value.clone())),
            Op::Pi => self.opaque(Unknown::Pi)?,
            Op::Undefined(_) | Op::Source(_) => self.opaque(Unknown::Node(x.address()))?,
            Op::Unary(op, _) => self.unary(op, operands.pop()?)?,
            Op::Binary(op, _) => self.binary(*op, operands.remove(0), operands.pop()?)?,
        })
    }

    fn opaque(&mut self, unknown: Unknown) -> Option<Fraction> {
        self.ring.unknown(unknown, &Rational::ONE).map(whole)
    }

    fn binary(&mut self, op: Binary, [a, b]: Fraction, [c, d]: Fraction) -> Option<Fraction> {
        let ring = &mut self.ring;
        let sign = if op == Binary::Sub { -1 } else { 1 };
        let (above, below) = match op {
            Binary::Add | Binary::Sub if b == d => return Some([ring.sum(a, sign, &c)?, b]),
            Binary::Add | Binary::Sub => {
                let (first, second) = (ring.product(&a, &d)?, ring.product(&c, &b)?);
                (ring.sum(first, sign, &second)?, ring.product(&b, &d)?)
            }
            Binary::Mul => (ring.product(&a, &c)?, ring.product(&b, &d)?),
            Binary::Div => (ring.product(&a, &d)?, ring.product(&b, &c)?),
            Binary::Min | Binary::Max if a == c && b == d => return Some([a, b]),
            _ => return self.opaque(Unknown::Binary(op, [[a, b], [c, d]])),
        };
        ring.fraction(above, below)
    }

    fn unary(&mut self, op: &Unary, [x, below]: Fraction) -> Option<Fraction> {
        let ring = &mut self.ring;
        match op {
            Unary::Affine { scale, offset } => {
                Some([x.scaled(scale.clone()).plus(offset.clone(), &below), below])
            }
            Unary::Power(n) => {
                Some([ring.power(&x, &n.clone().into())?, ring.power(&below, &n.clone().into())?])
            }
            _ if below != Polynomial::constant(1) => {
                self.opaque(Unknown::Unary(op.clone(), [x, below]))
            }
            Unary::Root { degree, signed }
                if !signed || x.0.iter().all(|(m, c)| ring.is_unsigned(m, c)) =>
            {
                ring.power(&x, &Rational::new(1, *degree).ok()?).map(whole)
            }
            Unary::Exp => self.exp(&x).map(whole),
            Unary::Log => self.log(&x).map(whole),
            Unary::Sin => self.sin_cos(x).map(|[sin, _]| whole(sin)),
            Unary::Cos => self.sin_cos(x).map(|[_, cos]| whole(cos)),
            Unary::Tan => self.sin_cos(x).and_then(|[sin, cos]| self.ring.fraction(sin, cos)),
            Unary::Sinh | Unary::Cosh | Unary::Tanh => {
                let (up, down) = (self.exp(&x)?, self.exp(&x.scaled(-1))?);
                let [sinh, cosh] = [-1, 1].map(|sign| up.clone().plus(sign, &down));
                let two = Polynomial::constant(2);
                match op {
                    Unary::Sinh => self.ring.fraction(sinh, two),
                    Unary::Cosh => self.ring.fraction(cosh, two),
                    _ => self.ring.fraction(sinh, cosh),
                }
            }
            _ => self.opaque(Unknown::Unary(op.clone(), whole(x))),
        }
    }

    fn exp(&mut self, x: &Polynomial) -> Option<Polynomial> {
        x.0.iter().try_fold(Polynomial::constant(1), |product, (monomial, coefficient)| {
            let factor = match self.logarithm_of(monomial) {
                Some(base) if coefficient.is_positive() || base.as_term().is_some() => {
                    self.ring.power(&base, coefficient)?
                }
                _ => self.ring.unknown(Unknown::Exp(monomial.clone()), coefficient)?,
            };
            self.ring.product(&product, &factor)
        })
    }

    /// The polynomial that this monomial is the logarithm of.
    fn logarithm_of(&self, monomial: &Monomial) -> Option<Polynomial> {
        let (&index, exponent) = monomial.first_key_value().filter(|_| monomial.len() == 1)?;
        match &self.ring.unknowns[index] {
            Unknown::Unary(Unary::Log, [x, below])
                if *exponent == Rational::ONE && *below == Polynomial::constant(1) =>
            {
                Some(x.clone())
            }
            _ => None,
        }
    }

    /// The argument is positive, and so then is each factor of an unsigned term.
    fn log(&mut self, x: &Polynomial) -> Option<Polynomial> {
        let plain =
            |ring: &mut Ring, x| ring.unknown(Unknown::Unary(Unary::Log, whole(x)), &Rational::ONE);
        let Some((monomial, coefficient)) =
            x.as_term().filter(|(m, c)| self.ring.is_unsigned(m, c))
        else {
            return plain(&mut self.ring, x.clone());
        };
        let mut sum = Polynomial::default();
        for (base, times) in factors(coefficient)? {
            sum = sum.plus(times, &plain(&mut self.ring, Polynomial::constant(base))?);
        }
        for (&index, exponent) in monomial {
            let logarithm = match self.ring.unknowns[index].clone() {
                Unknown::Exp(power) => Polynomial::term(power, &Rational::ONE),
                Unknown::Radicand(radicand) => self.log(&radicand)?,
                _ => plain(&mut self.ring, pi())?,
            };
            sum = sum.plus(exponent.clone(), &logarithm);
        }
        Some(sum)
    }

    /// Both in terms of an angle whose first term is positive, and whose term in π is small.
    fn sin_cos(&mut self, angle: Polynomial) -> Option<[Polynomial; 2]> {
        let pi = pi().0.into_keys().next()?;
        let leading = angle.0.iter().find(|(monomial, _)| **monomial != pi);
        let sign = leading.map_or(1, |(_, coefficient)| coefficient.sign());
        let mut angle = angle.scaled(sign);
        let quarters = angle.0.get(&pi).map_or(0.into(), |turns| (turns * 2u8).floor());
        add_to(&mut angle.0, pi, &(Rational::from(quarters.clone()) / -2));
        let mut function =
            |op| self.ring.unknown(Unknown::Unary(op, whole(angle.clone())), &Rational::ONE);
        let [mut sin, mut cos] = match angle.0.is_empty() {
            true => [0, 1].map(Polynomial::constant),
            false => [function(Unary::Sin)?, function(Unary::Cos)?],
        };
        for _ in 0..quarters.div_mod(&4.into()).1.to_i64()? {
            (sin, cos) = (cos, sin.scaled(-1));
        }
        Some([sin.scaled(sign), cos])
    }
}

/// π is the first unknown of every ring.
fn pi() -> Polynomial {
    Polynomial::term(Monomial::from([(0, Rational::ONE)]), &Rational::ONE)
}
