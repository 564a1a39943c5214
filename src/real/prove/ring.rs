//! Products and powers of polynomials whose unknowns stand for reals, and obey their relations.
//!
//! Every rewriting here is an identity among real numbers. So a polynomial that comes to zero is
//! zero, while one that does not may still be.

use super::polynomial::{Monomial, Polynomial, add_to};
use crate::limbs::UNSTOPPED;
use crate::real::node::{Binary, Unary};
use crate::{Integer, Limits, Rational};

/// The most bits in a coefficient.
const MAX_BITS: u64 = 1 << 20;
/// The most products of two short terms in one proof. Long ones count for more.
const FUEL: u64 = 4096;
/// The gcd of two numbers costs a unit of fuel for each this much of the product of their sizes.
const GCD_SQUARED_BITS: u64 = 1 << 23;
const SMALL_PRIMES: [u64; 10] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/// A numerator, and a denominator whose value is not zero.
pub(super) type Fraction = [Polynomial; 2];

/// What an unknown stands for. The first three are never negative, and take any rational exponent.
#[derive(Clone, PartialEq)]
pub(super) enum Unknown {
    Pi,
    Exp(Monomial),
    /// The value of this polynomial, which stands under a root.
    Radicand(Polynomial),
    Unary(Unary, Fraction),
    Binary(Binary, [Fraction; 2]),
    /// The node at this address.
    Node(usize),
}

pub(super) struct Ring {
    pub(super) unknowns: Vec<Unknown>,
    fuel: u64,
}

pub(super) fn whole(x: Polynomial) -> Fraction {
    [x, Polynomial::constant(1)]
}

impl Ring {
    pub(super) fn new() -> Self {
        Self { unknowns: vec![Unknown::Pi], fuel: FUEL }
    }

    /// `None` once the proof has had its share of work, as from every method here.
    pub(super) fn spend(&mut self, amount: u64) -> Option<()> {
        self.fuel = self.fuel.checked_sub(amount)?;
        Some(())
    }

    /// The sum or the product of two coefficients. Its gcds take time in proportion to what does not
    /// cancel, so they are paid for afterwards.
    fn combine(
        &mut self,
        a: &Rational,
        b: &Rational,
        operation: fn(&Rational, &Rational) -> Rational,
    ) -> Option<Rational> {
        let result = operation(a, b);
        let left = result.numerator().bits().min(result.denominator().bits());
        self.spend(a.bits().min(b.bits()).saturating_mul(left) / GCD_SQUARED_BITS)?;
        Some(result)
    }

    /// `x + sign · y`.
    pub(super) fn sum(
        &mut self,
        mut x: Polynomial,
        sign: i32,
        y: &Polynomial,
    ) -> Option<Polynomial> {
        for (monomial, b) in &y.0 {
            let a = x.0.remove(monomial).unwrap_or_default();
            let sum = self.combine(&a, &(b * sign), |a, b| a + b)?;
            x.0.extend((!sum.is_zero()).then(|| (monomial.clone(), sum)));
        }
        Some(x)
    }

    pub(super) fn unknown(&mut self, unknown: Unknown, exponent: &Rational) -> Option<Polynomial> {
        let index = self.unknowns.iter().position(|known| *known == unknown).unwrap_or_else(|| {
            self.unknowns.push(unknown);
            self.unknowns.len() - 1
        });
        self.term(Monomial::from([(index, exponent.clone())]), &Rational::ONE)
    }

    pub(super) fn product(&mut self, x: &Polynomial, y: &Polynomial) -> Option<Polynomial> {
        let mut sum = Polynomial::default();
        for ((m, a), (n, b)) in x.0.iter().flat_map(|x| y.0.iter().map(move |y| (x, y))) {
            self.spend((a.bits() + b.bits()) / (MAX_BITS / 1024))?;
            let coefficient = self.combine(a, b, |a, b| a * b)?;
            let mut monomial = m.clone();
            n.iter().for_each(|(&index, exponent)| add_to(&mut monomial, index, exponent));
            let term = self.term(monomial, &coefficient)?;
            sum = self.sum(sum, 1, &term)?;
        }
        Some(sum)
    }

    /// A term, with whole powers of radicands multiplied out, and `cos²` as `1 − sin²`.
    fn term(&mut self, mut monomial: Monomial, coefficient: &Rational) -> Option<Polynomial> {
        self.spend(1 + monomial.len() as u64 / 4)?;
        let found = monomial.iter().find_map(|(&index, exponent)| {
            let taken = match &self.unknowns[index] {
                Unknown::Radicand(x) if x.as_term().is_some() || exponent.is_positive() => {
                    exponent.floor()
                }
                Unknown::Unary(Unary::Cos, _) => exponent.floor().max(Integer::ZERO) / 2u8 * 2u8,
                _ => Integer::ZERO,
            };
            (!taken.is_zero()).then_some((index, taken))
        });
        let Some((index, taken)) = found else {
            return Some(Polynomial::term(monomial, coefficient));
        };
        // This much fuel also bounds the depth of the recursion.
        self.spend(16)?;
        add_to(&mut monomial, index, &(-&taken).into());
        let factor = match self.unknowns[index].clone() {
            Unknown::Radicand(x) => self.power(&x, &taken.into())?,
            Unknown::Unary(_, x) => {
                let square = self.unknown(Unknown::Unary(Unary::Sin, x), &2.into())?;
                self.power(&Polynomial::constant(1).plus(-1, &square), &(taken / 2u8).into())?
            }
            _ => return None,
        };
        self.product(&factor, &Polynomial::term(monomial, coefficient))
    }

    /// `x^exponent`. The caller knows that `x` is not negative unless the exponent is whole, and not
    /// zero if the exponent is negative. `None` also for a negative whole power of a sum.
    pub(super) fn power(&mut self, x: &Polynomial, exponent: &Rational) -> Option<Polynomial> {
        let raised = |m: &Monomial| m.iter().map(|(&index, own)| (index, own * exponent)).collect();
        match (x.as_term(), exponent.to_integer()) {
            _ if exponent.is_zero() => Some(Polynomial::constant(1)),
            _ if x.0.is_empty() => Some(x.clone()),
            (Some((m, c)), Some(n)) => {
                let coefficient = c.pow_within(&n, &Limits::new().with_max_bits(MAX_BITS)).ok()?;
                self.spend(coefficient.bits() / (MAX_BITS / 1024))?;
                self.term(raised(m), &coefficient)
            }
            (_, Some(n)) => (0..n.to_u64()?).try_fold(Polynomial::constant(1), |power, _| {
                self.spend(1)?;
                self.product(&power, x)
            }),
            (Some((m, c)), _) if self.is_unsigned(m, c) => {
                let mut power = self.term(raised(m), &Rational::ONE)?;
                for (base, times) in factors(c)? {
                    let factor = self.unknown(
                        Unknown::Radicand(Polynomial::constant(base)),
                        &(exponent * times),
                    )?;
                    power = self.product(&power, &factor)?;
                }
                Some(power)
            }
            _ => self.unknown(Unknown::Radicand(x.clone()), exponent),
        }
    }

    /// Whether no factor of the term is negative.
    pub(super) fn is_unsigned(&self, monomial: &Monomial, coefficient: &Rational) -> bool {
        let is_unsigned = |&index: &usize| {
            matches!(self.unknowns[index], Unknown::Pi | Unknown::Exp(_) | Unknown::Radicand(_))
        };
        coefficient.is_positive() && monomial.keys().all(is_unsigned)
    }

    /// `above / below`, with a denominator of 1 if `below` or the quotient is one term.
    pub(super) fn fraction(&mut self, above: Polynomial, below: Polynomial) -> Option<Fraction> {
        if below.as_term().is_some() {
            let inverse = self.power(&below, &(-1).into())?;
            return self.product(&above, &inverse).map(whole);
        }
        let (first, leading) = below.0.first_key_value()?;
        for (monomial, coefficient) in above.0.iter().filter(|_| above.0.len() == below.0.len()) {
            let mut monomial = monomial.clone();
            first.iter().for_each(|(&index, exponent)| add_to(&mut monomial, index, &-exponent));
            // An unknown of the divisor may be zero, so it must not be divided by.
            if monomial.values().all(Rational::is_positive) {
                let quotient = Polynomial::term(monomial, &(coefficient / leading));
                if self.product(&quotient, &below)? == above {
                    return Some(whole(quotient));
                }
            }
        }
        Some([above, below])
    }
}

/// A positive rational as powers of small primes, and of what they leave above and below.
pub(super) fn factors(x: &Rational) -> Option<Vec<(Integer, i64)>> {
    let mut factors = Vec::new();
    for (mut rest, sign) in [(x.numerator(), 1), (x.denominator(), -1)] {
        for prime in SMALL_PRIMES {
            let (left, times) = rest.remove_factor(prime, UNSTOPPED).ok()?;
            factors.push((prime.into(), sign * times.cast_signed()));
            rest = left;
        }
        factors.push((rest, sign));
    }
    factors.retain(|(base, times)| *times != 0 && *base != Integer::ONE);
    Some(factors)
}
