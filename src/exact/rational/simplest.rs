//! The simplest rational in an interval.
//!
//! Its continued fraction is the terms that the two ends share, and then the least integer that
//! lies between what is left of them. A long run of shared terms is found from the leading halves
//! of the ends, so the work is not quadratic.

use super::Rational;
use crate::limbs::{Halt, Hook, Outcome};
use crate::{Integer, Limits, Result, Rounding};

/// Ends with shorter denominators give up their terms one at a time.
const SPLIT_BITS: u64 = 256;

impl Rational {
    /// The simplest rational within `tolerance`, which is not negative.
    pub(crate) fn simplest_within(&self, tolerance: &Self, limits: &Limits) -> Result<Self> {
        self.simplest(tolerance, limits).map_err(Halt::into_error)
    }

    fn simplest(&self, tolerance: &Self, hook: Hook) -> Outcome<Self> {
        if tolerance.is_zero() {
            return Ok(self.clone());
        }
        if self.abs().try_cmp(tolerance, hook)?.is_le() {
            return Ok(Self::ZERO);
        }
        // The ends need not be in lowest terms, which saves two gcds.
        let centre = self.numerator().abs().try_mul(&tolerance.denominator(), hook)?;
        let radius = tolerance.numerator().try_mul(&self.denominator(), hook)?;
        let denominator = self.denominator().try_mul(&tolerance.denominator(), hook)?;
        let mut ends = [[&centre - &radius, denominator.clone()], [centre + radius, denominator]];
        let [[a, b], [c, d]] = shared_terms(&mut ends, hook)?;
        let [low, high] = ends.map(|[n, d]| n.try_div_round(&d, Rounding::Ceiling, hook));
        let last = low?.0.min(high?.0);
        let simplest = Self::from_coprime(a.try_mul(&last, hook)? + b, c.try_mul(&last, hook)? + d);
        Ok(if self.is_negative() { -simplest } else { simplest })
    }
}

/// Two positive fractions in either order, each a numerator and a denominator.
type Ends = [[Integer; 2]; 2];
/// The rows of the map t ↦ (at + b)/(ct + d), a product of terms t ↦ q + 1/t.
type Terms = [[Integer; 2]; 2];

/// Takes terms off both ends until an integer lies between them, and returns those terms.
fn shared_terms(ends: &mut Ends, hook: Hook) -> Outcome<Terms> {
    let times = |x: &Integer, y: &Integer| x.try_mul(y, hook);
    let mut terms = [[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]];
    loop {
        hook.poll()?;
        let [first, second] = ends.each_ref().map(|[n, d]| n.try_div_rem(d, hook));
        let ((q, r), (other_q, other_r)) = (first?, second?);
        if q != other_q || r.is_zero() || other_r.is_zero() {
            return Ok(terms);
        }
        *ends = [[ends[0][1].clone(), r], [ends[1][1].clone(), other_r]];
        for [a, b] in &mut terms {
            *b += times(a, &q)?;
            core::mem::swap(a, b);
        }
        if let Some(mut wider) = leading_halves(ends, hook)? {
            let [[a, b], [c, d]] = shared_terms(&mut wider, hook)?;
            // The determinant is ±1, so the inverse is the adjugate up to its sign.
            for [n, m] in &mut *ends {
                (*n, *m) =
                    ((times(&d, n)? - times(&b, m)?).abs(), (times(&a, m)? - times(&c, n)?).abs());
            }
            for [p, q] in &mut terms {
                (*p, *q) = (times(p, &a)? + times(q, &c)?, times(p, &b)? + times(q, &d)?);
            }
        }
    }
}

/// An interval around long ends, whose own ends have half the bits.
fn leading_halves(ends: &Ends, hook: Hook) -> Outcome<Option<Ends>> {
    let shortest = ends[0][1].bits().min(ends[1][1].bits());
    if shortest <= SPLIT_BITS {
        return Ok(None);
    }
    let cut = ends.each_ref().map(|end| {
        let dropped = end[1].bits() - shortest / 2;
        end.each_ref().map(|part| part >> dropped)
    });
    let [low, other_low] = cut.each_ref().map(|[n, d]| [n.clone(), d + 1]);
    let [high, other_high] = cut.map(|[n, d]| [n + 1, d]);
    let is_below = |[a, b]: &[Integer; 2], [c, d]: &[Integer; 2]| -> Outcome<bool> {
        Ok(a.try_mul(d, hook)? < c.try_mul(b, hook)?)
    };
    Ok(Some([
        if is_below(&low, &other_low)? { low } else { other_low },
        if is_below(&high, &other_high)? { other_high } else { high },
    ]))
}
