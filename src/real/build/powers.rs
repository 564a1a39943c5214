//! Powers and roots.

use super::MODERATE_BITS;
use crate::limbs::UNSTOPPED;
use crate::real::Real;
use crate::real::node::{Binary, Op, Unary};
use crate::real::signs::Signs;
use crate::{Integer, Rational};

/// A rational exponent with a larger denominator goes through the logarithm.
const MAX_DEGREE: u32 = 1 << 16;
/// The squares of these are taken out of a square root, so that `√8` and `2√2` look alike.
const SMALL_PRIMES: [u32; 8] = [2, 3, 5, 7, 11, 13, 17, 19];

impl Real {
    /// The square root, defined from 0 up.
    #[must_use]
    pub fn sqrt(&self) -> Self {
        self.root(2)
    }

    /// The cube root, with the sign of `self`.
    #[must_use]
    pub fn cbrt(&self) -> Self {
        self.root(3)
    }

    /// The root of a degree of at least 1. A negative number has odd roots only.
    #[must_use]
    pub fn root(&self, degree: u32) -> Self {
        self.root_of_kind(degree, degree % 2 == 1)
    }

    /// `self^exponent`. `0^0` is 1, and a negative base takes integer exponents only.
    #[must_use]
    pub fn pow(&self, exponent: &Self) -> Self {
        if let Some(power) = self.argument_of(&Unary::Exp) {
            return (power * exponent).exp();
        }
        if let Some(exponent) = exponent.rational()
            && let Ok(degree @ ..=MAX_DEGREE) = u32::try_from(&exponent.denominator())
        {
            return self.root_of_kind(degree, false).integer_power(&exponent.numerator());
        }
        if self.signs() == Signs::POSITIVE {
            return (self.log() * exponent).exp();
        }
        self.binary(Binary::Pow, exponent)
    }

    /// `self · 2^exponent`.
    #[must_use]
    pub fn mul_power_of_two(&self, exponent: i64) -> Self {
        if exponent.unsigned_abs() < MODERATE_BITS {
            return self.times(&Rational::from_binary(Integer::ONE, exponent));
        }
        self * Self::from(2).integer_power(&exponent.into())
    }

    fn integer_power(&self, n: &Integer) -> Self {
        match n.sign() {
            0 => Self::from(1).provided(self),
            1 => self.positive_power(n),
            // Inverting first lets a tiny result underflow, where its reciprocal would overflow.
            _ => self.recip().positive_power(&-n),
        }
    }

    pub(super) fn positive_power(&self, n: &Integer) -> Self {
        if *n == Integer::ONE {
            return self.clone();
        }
        self.known_power(n).unwrap_or_else(|| self.unary(Unary::Power(n.clone())))
    }

    fn known_power(&self, n: &Integer) -> Option<Self> {
        if let Some(base) = self.rational() {
            return moderate_power(base, n).map(Self::from);
        }
        let Some((scale, core)) = self.multiple() else { return self.quadratic_power(n) };
        let power = match core.op() {
            Op::Unary(Unary::Exp, x) => (x * n.clone()).exp(),
            Op::Unary(Unary::Root { degree, .. }, x) if (n % *degree).is_zero() => {
                // Nested roots are left to the provers, so that this cannot recurse far.
                let n = n / *degree;
                let is_plain = x.rational().is_some() || n == Integer::ONE;
                is_plain.then(|| x.positive_power(&n).provided(core))?
            }
            _ => core.times(&moderate_power(core.radicand()?, &(n >> 1u8))?),
        };
        Some(power.times(&moderate_power(&scale, n)?))
    }

    /// `(a·√q + b)^n`, which has the same form.
    fn quadratic_power(&self, n: &Integer) -> Option<Self> {
        let form = self.linear();
        let size = form.core.radicand()?.bits() + form.scale.bits() + form.offset.bits();
        let n = n.to_u64().filter(|&n| n <= MODERATE_BITS / 4 / size)?;
        let times = |x: &Self, y: &Self| match x.rational().or(y.rational()) {
            Some(_) => Some(x * y),
            None => x.known_product(y),
        };
        (0..n.ilog2()).rev().try_fold(self.clone(), |power, place| {
            let square = times(&power, &power)?;
            if n >> place & 1 == 1 { times(&square, self) } else { Some(square) }
        })
    }

    fn root_of_kind(&self, degree: u32, signed: bool) -> Self {
        let known = match self.op() {
            _ if degree == 0 => {
                Some(Self::new(Op::Undefined("a root needs a degree of at least 1")))
            }
            _ if degree == 1 => Some(self.clone()),
            Op::Rational(x) if signed || !x.is_negative() => rational_root(x, degree),
            Op::Unary(Unary::Exp, x) => Some((x / degree).exp()),
            Op::Unary(Unary::Power(n), x) if *n == degree.into() && degree.is_multiple_of(2) => {
                Some(x.abs())
            }
            Op::Unary(Unary::Power(n), x) if *n == degree.into() && signed => Some(x.clone()),
            _ => None,
        };
        known.unwrap_or_else(|| self.unary(Unary::Root { degree, signed }))
    }
}

/// `base^n` for `n ≥ 0`, if it is of moderate size.
fn moderate_power(base: &Rational, n: &Integer) -> Option<Rational> {
    let limits = crate::Limits::new().with_max_bits(MODERATE_BITS);
    base.pow_within(n, &limits).ok()
}

/// The root if it is rational, or a short square root as a multiple of the root of an integer.
fn rational_root(x: &Rational, degree: u32) -> Option<Real> {
    if let Ok(Some(root)) = x.exact_root(degree, UNSTOPPED) {
        return Some(root.into());
    }
    if degree != 2 || x.bits() > 64 {
        return None;
    }
    let (mut outside, mut inside) = (Integer::ONE, x.numerator() * x.denominator());
    for prime in SMALL_PRIMES {
        while (&inside % (prime * prime)).is_zero() {
            (outside, inside) = (outside * prime, inside / (prime * prime));
        }
    }
    let root = Real::from(inside).unary(Unary::Root { degree, signed: false });
    Some(root.times(&(Rational::from(outside) / x.denominator())))
}
