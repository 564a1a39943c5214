//! The logarithm in a given base.

use crate::float::ops;
use crate::limbs::{Halt, Hook};
use crate::tower::contagion::Exactness;
use crate::tower::{Context, Number};
use crate::{Integer, Rational, Real, Result};

impl Context {
    /// The logarithm of `x` in `base`. It is exact where it is rational, as log₄ 8 is. For positive
    /// flonums it is the true value rounded once, and not a quotient of two rounded logarithms.
    pub fn log_base(&self, x: &Number, base: &Number) -> Result<Number> {
        let (x, base) = (&self.operand(x)?, &self.operand(base)?);
        let exactness = self.exactness(&[x, base]);
        if exactness == Exactness::Exact && base.to_fixnum() == Some(1) {
            return Err(self.outside_domain(base, "is no base of a logarithm"));
        }
        let is_special = |x: &Number| -> Result<bool> {
            let is_one = exactness == Exactness::Inexact && self.equal(x, &Number::ONE)?;
            Ok(!x.is_finite() || is_one || self.is_zero(x)?)
        };
        if is_special(x)? || is_special(base)? {
            return self.div(&self.rough_log(x)?, &self.rough_log(base)?);
        }
        for operand in [x, base] {
            if operand.scalar().is_none() || self.is_negative(operand)? {
                return self.complex_log_base(x, base);
            }
        }
        match (exactness, self.as_flonum(x), self.as_flonum(base)) {
            (Exactness::Inexact, Some(x), Some(2.0)) => return Ok(ops::log2(x).into()),
            (Exactness::Inexact, Some(x), Some(10.0)) => return Ok(ops::log10(x).into()),
            _ => {}
        }
        let (x, base) = (self.exact(x)?, self.exact(base)?);
        let rationals = x.as_rational().zip(base.as_rational());
        let log = match rationals.map_or(Ok(None), |pair| rational_log(pair, self.limits()))? {
            Some(log) => log.into(),
            None => self.settle(self.real_operand(&x)?.log_base(&self.real_operand(&base)?))?,
        };
        self.result(log, exactness)
    }

    /// A logarithm to set beside one that is zero, infinite or NaN, where only its signs matter.
    fn rough_log(&self, x: &Number) -> Result<Number> {
        if self.is_contagious() && x.scalar().is_some() && self.as_flonum(x).is_none() {
            return self.log(&self.proxy(x)?.into());
        }
        self.log(x)
    }

    /// For finite operands other than 0, of which one is negative or complex.
    fn complex_log_base(&self, x: &Number, base: &Number) -> Result<Number> {
        // This applies the policy, and gives the signs of zero parts.
        let rough = self.div(&self.rough_log(x)?, &self.rough_log(base)?)?;
        // Where one of two reals is negative, these are the only rational logarithms.
        match self.exactness(&[x, base]) {
            Exactness::Exact if x == base => return Ok(Number::ONE),
            Exactness::Exact if *x == Number::ONE => return Ok(Number::ZERO),
            _ => {}
        }
        let ((a, b), (c, d)) = (self.complex_log(x)?.parts(), self.complex_log(base)?.parts());
        let norm = &c * &c + &d * &d;
        let part = |numerator: Real, rough: f64| -> Result<f64> {
            let part = self.round_enclosure(&(numerator / &norm))?;
            Ok(if part == rough { rough } else { part })
        };
        let (re, im) = self.flonum_parts(&rough)?;
        Ok(Number::from_flonums((part(&a * &c + &b * &d, re)?, part(b * c - a * d, im)?)))
    }

    /// The flonum nearest to `x`, or to a number within 2^−1200 of it. `x` may be a zero or a tie
    /// that cannot be proved.
    fn round_enclosure(&self, x: &Real) -> Result<f64> {
        let ends = |bits| -> Result<_> {
            let range = x.enclose(bits, self.limits())?;
            Ok((range.start().nearest_f64(), range.end().nearest_f64()))
        };
        let (low, high) = ends(96)?;
        Ok(if low == high { high } else { ends(1200)?.1 })
    }
}

/// The logarithm of one positive rational in another, if that is rational.
fn rational_log((x, base): (&Rational, &Rational), hook: Hook) -> Result<Option<Rational>> {
    let [(a, b), (c, d)] = [x, base].map(|x| (x.numerator(), x.denominator()));
    let negative = (a < b) != (c < d);
    let [(a, b), (c, d)] = [(a, b), (c, d)].map(|(n, d)| if n < d { (d, n) } else { (n, d) });
    let Some(log) = integer_log(a, c, hook)? else { return Ok(None) };
    let agrees =
        (b == Integer::ONE && d == Integer::ONE) || integer_log(b, d, hook)?.as_ref() == Some(&log);
    Ok(agrees.then(|| if negative { -log } else { log }))
}

/// The logarithm is rational just when both are powers of one integer, and then dividing powers out
/// of each other is Euclid's algorithm on the exponents.
fn integer_log(x: Integer, base: Integer, hook: Hook) -> Result<Option<Rational>> {
    if x == Integer::ONE || base == Integer::ONE {
        return Ok((base > Integer::ONE).then_some(Rational::ZERO));
    }
    let whole = Rational::from(&x).try_floor_log_abs(&base, hook)?;
    let power = base.try_pow(whole.unsigned_abs(), hook).map_err(Halt::into_error)?;
    Ok(match x.divided_exactly(&power, hook).map_err(Halt::into_error)? {
        None => None,
        Some(rest) if rest == Integer::ONE => Some(whole.into()),
        Some(rest) => {
            integer_log(base, rest, hook)?.and_then(|log| Some(log.recip().ok()? + whole))
        }
    })
}
