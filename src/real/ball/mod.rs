//! Dyadic intervals as a midpoint and a radius: what a node answers with.
//!
//! One contract holds for every operation here and in `kernel`: if each operand lies in its ball,
//! the true result lies in the ball that is returned. `bits` is only advice on how many significant
//! bits to keep, so a poor choice of it costs time and never truth.

mod arithmetic;
mod bound;
mod significand;
mod work;

use std::cmp::Ordering;

pub(super) use self::bound::Bound;
pub(super) use self::significand::Significand;
pub(super) use self::work::Work;
use super::signs::Signs;
use crate::{Integer, Rational, Result, Rounding};

/// No node's value has a binary exponent beyond this, which leaves room to add exponents.
pub(super) const MAX_EXPONENT: i64 = 1 << 56;
/// A midpoint keeps this many bits below the top of its radius. The rest are noise.
const NOISE_BITS: i64 = 40;

/// The reals within `radius` of `significand · 2^exponent`.
#[derive(Clone, Debug)]
pub(super) struct Ball {
    significand: Integer,
    exponent: i64,
    radius: Bound,
}

impl Ball {
    /// Cuts the midpoint to `bits` bits, and adds what is cut off to the radius.
    pub(super) fn new(significand: Integer, exponent: i64, radius: Bound, bits: i64) -> Self {
        let Some(zeros) = significand.zeros() else { return Self::around_zero(radius) };
        let length = significand.length();
        let cut = (length - bits).max(radius.top() - NOISE_BITS - exponent).max(0);
        if cut >= length {
            return Self::around_zero(radius + Bound::above_long(&significand, exponent));
        }
        let radius = match cut > zeros {
            true => radius + Bound::power_of_two(exponent + cut),
            false if radius.is_zero() => return Self::exact(significand, exponent),
            // This keeps the ends of the ball about as short as `bits`.
            false => radius.max(Bound::power_of_two(exponent + length - bits - 64)),
        };
        let significand = if cut > 0 { significand.scaled(-cut) } else { significand };
        Self { significand, exponent: exponent + cut, radius }
    }

    /// The one point `significand · 2^exponent`.
    pub(super) fn exact(significand: Integer, exponent: i64) -> Self {
        match significand.zeros() {
            None => Self::around_zero(Bound::ZERO),
            Some(0) => Self { significand, exponent, radius: Bound::ZERO },
            Some(zeros) => Self::exact(significand.scaled(-zeros), exponent + zeros),
        }
    }

    pub(super) fn around_zero(radius: Bound) -> Self {
        Self { significand: Integer::ZERO, exponent: 0, radius }
    }

    pub(super) fn of_rational(x: &Rational, work: Work) -> Result<Self> {
        Self::from(&x.numerator()).div(&Self::from(&x.denominator()), work)
    }

    /// A point with the leading bits of a finite `x`.
    pub(super) fn near_f64(x: f64) -> Self {
        let (mantissa, exponent, sign) = num_traits::float::FloatCore::integer_decode(x);
        Self::exact((mantissa.cast_signed() * i64::from(sign)).into(), exponent.into())
    }

    /// The least ball, but for rounding, that holds both.
    pub(super) fn hull(&self, other: &Self, bits: i64) -> Self {
        let ([a, b], [c, d]) = (self.ends(), other.ends());
        let (low, high) = (a.lesser(c), b.greater(d));
        let half_width = high.sub(&low, 64).upper().scaled(-1);
        low.add(&high, bits).scaled(-1).widened(half_width, bits)
    }

    /// The lowest and the highest point, exactly.
    pub(super) fn ends(&self) -> [Self; 2] {
        if self.is_exact() {
            return [self.clone(), self.clone()];
        }
        let (radius, exponent) = self.radius.parts();
        [-radius.clone(), radius].map(|offset| {
            let (sum, exponent) = self.midpoint_plus(&offset, exponent);
            Self::exact(sum, exponent)
        })
    }

    pub(super) fn midpoint(&self) -> Self {
        Self::exact(self.significand.clone(), self.exponent)
    }

    /// The midpoint as `significand · 2^exponent`.
    pub(super) fn parts(&self) -> (&Integer, i64) {
        (&self.significand, self.exponent)
    }

    pub(super) fn radius(&self) -> Bound {
        self.radius
    }

    pub(super) fn is_exact(&self) -> bool {
        self.radius.is_zero()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.is_exact() && self.significand.is_zero()
    }

    /// Whether the midpoint is below zero.
    pub(super) fn leans_negative(&self) -> bool {
        self.significand.is_negative()
    }

    /// The least `e` with `|midpoint| < 2^e`.
    pub(super) fn top(&self) -> i64 {
        match self.significand.length() {
            0 => Bound::ZERO.top(),
            length => self.exponent + length,
        }
    }

    /// How many leading bits all points share, roughly. It is huge for a point other than zero.
    pub(super) fn accuracy(&self) -> i64 {
        self.top() - self.radius.top()
    }

    /// At least the magnitude of every point.
    pub(super) fn upper(&self) -> Bound {
        self.size() + self.radius
    }

    /// At most the magnitude of every point.
    pub(super) fn lower(&self) -> Bound {
        Bound::below_long(&self.significand, self.exponent).minus(self.radius)
    }

    /// At least the magnitude of the midpoint.
    fn size(&self) -> Bound {
        Bound::above_long(&self.significand, self.exponent)
    }

    /// The signs that points of the ball have. A strict sign is claimed only if `lower` shows it.
    pub(super) fn signs(&self) -> Signs {
        let side = if self.leans_negative() { Signs::NEGATIVE } else { Signs::POSITIVE };
        if self.is_zero() {
            Signs::ZERO
        } else if !self.lower().is_zero() {
            side
        } else if Bound::below_long(&self.significand, self.exponent) >= self.radius {
            side | Signs::ZERO
        } else {
            Signs::ANY
        }
    }

    /// The order of two points.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        // A sum is cut short only where one term outweighs the other, so its sign is right.
        let (difference, ..) = self.sum(other, true, 64);
        match difference.is_negative() {
            true => Ordering::Less,
            false => difference.bits().cmp(&0),
        }
    }

    /// The lesser of two points.
    pub(super) fn lesser(self, other: Self) -> Self {
        if self.compare(&other).is_le() { self } else { other }
    }

    /// The greater of two points.
    pub(super) fn greater(self, other: Self) -> Self {
        if self.compare(&other).is_ge() { self } else { other }
    }

    pub(super) fn rounded(&self, bits: i64) -> Self {
        self.clone().widened(Bound::ZERO, bits)
    }

    pub(super) fn widened(self, error: Bound, bits: i64) -> Self {
        Self::new(self.significand, self.exponent, self.radius + error, bits)
    }

    /// `self · 2^exponent`, exactly.
    pub(super) fn scaled(self, exponent: i64) -> Self {
        Self { exponent: self.exponent + exponent, radius: self.radius.scaled(exponent), ..self }
    }

    pub(super) fn negated(self) -> Self {
        Self { significand: -self.significand, ..self }
    }

    pub(super) fn negated_if(self, negate: bool) -> Self {
        if negate { self.negated() } else { self }
    }

    pub(super) fn abs(&self, bits: i64) -> Self {
        let mirrored = self.clone().negated_if(self.leans_negative());
        if self.signs() != Signs::ANY {
            return mirrored;
        }
        let [_, high] = mirrored.ends();
        high.hull(&0.into(), bits)
    }

    /// The midpoint. The caller has bounded its exponent.
    pub(super) fn to_rational(&self) -> Rational {
        Rational::from_binary(self.significand.clone(), self.exponent)
    }

    /// The midpoint rounded to an integer. The caller has bounded it above.
    pub(super) fn to_integer(&self, mode: Rounding) -> Integer {
        match u64::try_from(self.exponent) {
            Ok(shift) => &self.significand << shift,
            Err(_) => self.significand.shr_round(self.exponent.unsigned_abs(), mode),
        }
    }

    /// About the midpoint, for a first guess. It is infinite or zero far outside the range of `f64`.
    pub(super) fn to_f64(&self) -> f64 {
        let (leading, below) = self.significand.leading();
        let magnitude =
            leading as f64 * 2f64.powi((self.exponent + below).clamp(-2000, 2000) as i32);
        if self.leans_negative() { -magnitude } else { magnitude }
    }
}

impl From<i64> for Ball {
    fn from(value: i64) -> Self {
        Self::exact(value.into(), 0)
    }
}

impl From<&Integer> for Ball {
    fn from(value: &Integer) -> Self {
        Self::exact(value.into(), 0)
    }
}
