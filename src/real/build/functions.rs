//! The constants and the elementary functions.

use super::MODERATE_BITS;
use crate::real::Real;
use crate::real::node::{Binary, Op, Unary};
use crate::real::signs::Signs;
use crate::{Integer, Rational};

/// The angles of the first quadrant whose sines have rational squares: twelfths of π, and quarters.
const SQUARED_SINES: [(i64, i64); 5] = [(0, 0), (2, 1), (3, 2), (4, 3), (6, 4)];

impl Real {
    /// π.
    pub fn pi() -> Self {
        Self::new(Op::Pi)
    }

    /// The base of the natural logarithm.
    pub fn e() -> Self {
        Self::from(1).exp()
    }

    /// `e^self`.
    #[must_use]
    pub fn exp(&self) -> Self {
        if let Some((scale, logarithm)) = self.multiple()
            && let Some(x) = logarithm.argument_of(&Unary::Log)
            && scale.bits() <= 16
        {
            return x.pow(&scale.into()).provided(logarithm);
        }
        self.function(Unary::Exp, (0, 1), None)
    }

    /// The natural logarithm, defined above 0.
    #[must_use]
    pub fn log(&self) -> Self {
        // So high a power may be beyond the range of exponents, and its logarithm is not.
        if let Op::Unary(Unary::Power(n), x) = self.op()
            && n.bits() > 32
            && x.signs() == Signs::POSITIVE
        {
            return x.function(Unary::Log, (1, 0), None) * n.clone();
        }
        self.function(Unary::Log, (1, 0), Some(Unary::Exp))
    }

    /// The logarithm to a positive base other than 1.
    #[must_use]
    pub fn log_base(&self, base: &Self) -> Self {
        self.log() / base.log()
    }

    /// The sine of an angle in radians.
    #[must_use]
    pub fn sin(&self) -> Self {
        self.known_sine(0).unwrap_or_else(|| self.function(Unary::Sin, (0, 0), Some(Unary::Asin)))
    }

    /// The cosine of an angle in radians.
    #[must_use]
    pub fn cos(&self) -> Self {
        self.known_sine(6).unwrap_or_else(|| self.function(Unary::Cos, (0, 1), Some(Unary::Acos)))
    }

    /// The tangent, defined but at the odd multiples of π/2.
    #[must_use]
    pub fn tan(&self) -> Self {
        match self.known_sine(0).zip(self.known_sine(6)) {
            Some((_, cos)) if cos.signs() == Signs::ZERO => {
                Self::new(Op::Undefined("tan has a pole at each odd multiple of pi/2"))
            }
            Some((sin, cos)) => sin / cos,
            None => self.function(Unary::Tan, (0, 0), Some(Unary::Atan)),
        }
    }

    /// The arcsine, from −π/2 to π/2, defined from −1 to 1.
    #[must_use]
    pub fn asin(&self) -> Self {
        self.known_angle(|square| square).unwrap_or_else(|| self.unary(Unary::Asin))
    }

    /// The arccosine, from 0 to π, defined from −1 to 1.
    #[must_use]
    pub fn acos(&self) -> Self {
        let known = self.known_angle(|square| square).map(|angle| Self::pi() / 2 - angle);
        known.unwrap_or_else(|| self.unary(Unary::Acos))
    }

    /// The arctangent, between −π/2 and π/2.
    #[must_use]
    pub fn atan(&self) -> Self {
        self.known_angle(|square| &square / (&square + 1))
            .unwrap_or_else(|| self.unary(Unary::Atan))
    }

    /// The angle of the point `(x, self)`, above −π and up to π. The origin has none.
    #[must_use]
    pub fn atan2(&self, x: &Self) -> Self {
        match (self.signs().only(), x.signs().only()) {
            (_, Some(1)) => (self / x).atan(),
            (Some(side), Some(-1)) => (self / x).atan() + Self::pi() * (side | 1),
            (Some(side @ (-1 | 1)), Some(0)) => (Self::pi() * side / 2).provided(self).provided(x),
            _ => self.binary(Binary::Atan2, x),
        }
    }

    /// The hyperbolic sine.
    #[must_use]
    pub fn sinh(&self) -> Self {
        self.function(Unary::Sinh, (0, 0), Some(Unary::Asinh))
    }

    /// The hyperbolic cosine.
    #[must_use]
    pub fn cosh(&self) -> Self {
        self.function(Unary::Cosh, (0, 1), Some(Unary::Acosh))
    }

    /// The hyperbolic tangent.
    #[must_use]
    pub fn tanh(&self) -> Self {
        self.function(Unary::Tanh, (0, 0), Some(Unary::Atanh))
    }

    /// The inverse of [`sinh`](Self::sinh).
    #[must_use]
    pub fn asinh(&self) -> Self {
        self.function(Unary::Asinh, (0, 0), Some(Unary::Sinh))
    }

    /// The inverse of [`cosh`](Self::cosh) that is never negative, defined from 1 up.
    #[must_use]
    pub fn acosh(&self) -> Self {
        self.function(Unary::Acosh, (1, 0), None)
    }

    /// The inverse of [`tanh`](Self::tanh), defined strictly between −1 and 1.
    #[must_use]
    pub fn atanh(&self) -> Self {
        self.function(Unary::Atanh, (0, 0), Some(Unary::Tanh))
    }

    /// `op` of this. It has one rational `point` on its graph, and it undoes `inverse`.
    fn function(&self, op: Unary, point: (i64, i64), inverse: Option<Unary>) -> Self {
        if self.rational().and_then(Rational::to_fixnum) == Some(point.0) {
            return point.1.into();
        }
        match inverse.and_then(|inverse| self.argument_of(&inverse)) {
            // An exponential is defined wherever its argument is, even if it is too large to hold.
            Some(x) if op == Unary::Log => x.clone(),
            Some(x) => x.provided(self),
            None => self.unary(op),
        }
    }

    /// The sine of this plus `ahead` twelfths of π, if the table has it.
    fn known_sine(&self, ahead: i64) -> Option<Self> {
        let twelfths = (self.half_turns()? * 12u8 + ahead).to_integer()?;
        let twelfths = twelfths.div_mod(&24.into()).1.to_i64()?;
        let folded = 6 - (twelfths % 12 - 6).abs();
        let (_, quarters) = SQUARED_SINES.into_iter().find(|row| row.0 == folded)?;
        Some(Self::from(quarters).sqrt() / if twelfths < 12 { 2 } else { -2 })
    }

    /// The angle with the sign of this whose squared sine is `squared_sine(self²)`, from the table.
    fn known_angle(&self, squared_sine: fn(Rational) -> Rational) -> Option<Self> {
        let (scale, radicand) = match self.rational() {
            Some(x) => (x.clone(), Rational::ONE),
            None => self.multiple().and_then(|(a, core)| Some((a, core.radicand()?.clone())))?,
        };
        let square = (scale.bits() <= 64).then(|| &scale * &scale * radicand)?;
        let quarters = (squared_sine(square) * 4u8).to_fixnum()?;
        let (twelfths, _) = SQUARED_SINES.into_iter().find(|row| row.1 == quarters)?;
        Some(Self::pi() * (twelfths * i64::from(scale.sign())) / 12)
    }

    /// `log p / log q` for rationals that are powers of one rational.
    pub(super) fn ratio_of_logarithms(&self, divisor: &Self) -> Option<Rational> {
        let above_one = |logarithm: &Self| {
            let x = logarithm.argument_of(&Unary::Log)?.rational()?;
            let sign = (x.is_positive() && x.bits() <= MODERATE_BITS).then(|| (x - 1u8).sign())?;
            Some((x.pow(sign.into()).ok()?, sign))
        };
        let ((p, p_sign), (q, q_sign)) = (above_one(self)?, above_one(divisor)?);
        Some(exponent_of(&p, &q)? * (p_sign * q_sign))
    }
}

/// The rational `r` with `p = q^r`, for `p` and `q` above 1: Euclid's algorithm on the exponents.
/// The sizes shrink as Fibonacci's numbers do, so the recursion is shallow.
fn exponent_of(p: &Rational, q: &Rational) -> Option<Rational> {
    let whole = Rational::from(p.numerator()).floor_log_abs(&q.numerator()).ok()?;
    let divided = |part: fn(&Rational) -> Integer| {
        let (quotient, rest) = part(p).div_mod(&part(q).pow(whole.unsigned_abs()).ok()?);
        rest.is_zero().then_some(quotient)
    };
    let rest =
        Rational::from_coprime(divided(Rational::numerator)?, divided(Rational::denominator)?);
    match rest.cmp(&Rational::ONE) {
        std::cmp::Ordering::Less => None,
        std::cmp::Ordering::Equal => Some(whole.into()),
        std::cmp::Ordering::Greater => Some(exponent_of(q, &rest)?.recip().ok()? + whole),
    }
}
