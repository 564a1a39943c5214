//! Continued fractions and simplest rationals.

use crate::limbs::Halt;
use crate::real::Real;
use crate::{Error, Integer, Limits, Rational, Result, Rounding};

/// How much shorter than chance would have it a fraction must be, before it is tried as the value.
const COINCIDENCE_BITS: u64 = 32;

impl Real {
    /// The first `count` terms of the simple continued fraction, or all that a rational has.
    ///
    /// ```
    /// use numtower::{Integer, Limits, Real};
    ///
    /// let terms = Real::pi().continued_fraction(5, &Limits::new())?;
    /// assert_eq!(terms, [3, 7, 15, 1, 292].map(Integer::from));
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [every question](Self#errors). A rational that cannot be proved one is `Undecided`.
    pub fn continued_fraction(&self, count: usize, limits: &Limits) -> Result<Vec<Integer>> {
        // A typical term takes 3.42 bits.
        let mut bits = (count as u64).saturating_mul(7) / 2 + 2 * COINCIDENCE_BITS;
        loop {
            let (low, high) = self.narrowed(bits, limits)?;
            let (terms, next) = shared_terms(&low, &high, count, limits)?;
            let Some(next) = next else { return Ok(terms) };
            // More digits never part a value from a fraction that it equals.
            let (mut above, mut below) = (next, Integer::ONE);
            for term in terms.iter().rev() {
                limits.check_cancel()?;
                (above, below) =
                    (term.try_mul(&above, limits).map_err(Halt::into_error)? + below, above);
            }
            let fraction = Rational::from_coprime(above, below);
            if 2 * fraction.denominator().bits() + COINCIDENCE_BITS < bits
                && self.compare(&Self::from(&fraction), limits)?.is_eq()
            {
                return Ok(shared_terms(&fraction, &fraction, count, limits)?.0);
            }
            bits *= 2;
        }
    }

    /// The rational with the least denominator that differs from this by at most `|tolerance|`.
    ///
    /// ```
    /// use numtower::{Limits, Rational, Real};
    ///
    /// let simplest = Real::pi().simplest_within(&Rational::new(1, 100)?, &Limits::new())?;
    /// assert_eq!(simplest, Rational::new(22, 7)?);
    /// # Ok::<(), numtower::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [every question](Self#errors), and `Inexact` for a tolerance of zero unless the value
    /// is known to be rational.
    pub fn simplest_within(&self, tolerance: &Rational, limits: &Limits) -> Result<Rational> {
        let tolerance = tolerance.abs();
        if tolerance.is_zero() {
            self.check(limits)?;
            let message =
                "the value is not known to be rational, so the tolerance must not be zero";
            return self
                .to_rational()
                .ok_or_else(|| Error::new(crate::ErrorKind::Inexact, message));
        }
        let sum = |x: &Rational, y: &Rational| x.try_add(y, limits).map_err(Halt::into_error);
        let mut bits = (-tolerance.floor_log2_abs()).max(0).cast_unsigned() + COINCIDENCE_BITS;
        loop {
            // The simplest of a wider interval is the answer, if it is close enough.
            let (low, high) = self.narrowed(bits, limits)?;
            let reach = sum(&(sum(&high, &-&low)? / 2u8), &tolerance)?;
            let simplest = (sum(&low, &high)? / 2u8).simplest_within(&reach, limits)?;
            if (self - sum(&simplest, &-&tolerance)?).sign(limits)? >= 0
                && (self - sum(&simplest, &tolerance)?).sign(limits)? <= 0
            {
                return Ok(simplest);
            }
            bits *= 2;
        }
    }

    /// The ends of an enclosure that is really as narrow as asked.
    pub(in crate::real) fn narrowed(
        &self,
        bits: u64,
        limits: &Limits,
    ) -> Result<(Rational, Rational)> {
        let (low, high) = self.enclose(bits, limits)?.into_inner();
        let is_narrow =
            low == high || &high - &low <= Rational::from_binary(Integer::ONE, -bits.cast_signed());
        if is_narrow { Ok((low, high)) } else { Err(Error::too_wide()) }
    }
}

/// Up to `count` terms that all of `[low, high]` share. If there are fewer because the ends part,
/// also the last term of the simplest fraction between them.
fn shared_terms(
    low: &Rational,
    high: &Rational,
    count: usize,
    limits: &Limits,
) -> Result<(Vec<Integer>, Option<Integer>)> {
    let mut terms = Vec::new();
    let [(mut a, mut b), (mut c, mut d)] = [low, high].map(|x| (x.numerator(), x.denominator()));
    while terms.len() < count && !b.is_zero() {
        limits.check_cancel()?;
        let (term, low_rest) =
            a.try_div_round(&b, Rounding::Floor, limits).map_err(Halt::into_error)?;
        let high_rest = c - term.try_mul(&d, limits).map_err(Halt::into_error)?;
        if high_rest >= d {
            return Ok((terms, Some(if low_rest.is_zero() { term } else { term + 1u8 })));
        }
        if low_rest.is_zero() && !high_rest.is_zero() && terms.len() + 1 < count {
            return Ok((terms, Some(term)));
        }
        terms.push(term);
        // Taking reciprocals swaps the ends.
        (a, b, c, d) = (d, high_rest, b, low_rest);
    }
    Ok((terms, None))
}
