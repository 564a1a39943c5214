//! Sums and products in lowest terms, by Henrici's method: take gcds of the operands' parts, which
//! are half as long as the parts of the result and mostly give 1.
//!
//! For a/b + c/d with g = gcd(b, d) and t = a·(d/g) + c·(b/g), only gcd(t, g) can cancel.
//! For a/b · c/d, only gcd(a, d) and gcd(c, b) can.

use alloc::borrow::Cow;

use super::{Ratio, Rational};
use crate::exact::{Integer, word};
use crate::limbs::{Hook, Outcome};

/// `a/b + c/d`, where each numerator is an `i64` or its negation. The products are then below
/// 2^127 − 2^63, but their sum may overflow, which gives `None`.
#[inline]
pub(super) fn add_words((a, b): (i128, u64), (c, d): (i128, u64)) -> Option<Rational> {
    let common = word::gcd(b, d);
    if common == 1 {
        let sum = (a * i128::from(d)).checked_add(c * i128::from(b))?;
        return Some(Rational::from_double_words(sum, u128::from(b) * u128::from(d)));
    }
    let b = b / common;
    let sum = (a * i128::from(d / common)).checked_add(c * i128::from(b))?;
    let (sum, cancelled) = match i64::try_from(sum) {
        Ok(sum) => {
            let cancelled = word::gcd(sum.unsigned_abs() % common, common);
            (divide(sum, cancelled), cancelled)
        }
        Err(_) => {
            let cancelled = word::gcd((sum.unsigned_abs() % u128::from(common)) as u64, common);
            (sum / i128::from(cancelled), cancelled)
        }
    };
    Some(Rational::from_double_words(sum, u128::from(b) * u128::from(d / cancelled)))
}

/// `value / divisor` in one word division.
#[inline]
fn divide(value: i64, divisor: u64) -> i128 {
    i128::from(value.unsigned_abs() / divisor) * i128::from(value.signum())
}

/// `±(a/b · c/d)`, where `a` is at most 2^63.
#[inline(always)]
pub(super) fn mul_words(negative: bool, (a, b): (u64, u64), (c, d): (u64, u64)) -> Rational {
    let [left, right] = word::gcds([(a, d), (c, b)]);
    // A product with ±1 spares a branch on the sign, which is hard to predict.
    let sign = 1 - 2 * i64::from(negative);
    if a | b | c | d < 1 << 31 {
        let [a, b, c, d, left, right] = [a, b, c, d, left, right].map(|x| x as u32);
        let numerator = i64::from(a / left) * i64::from(c / right) * sign;
        return Rational::from_words(numerator, u64::from(b / right) * u64::from(d / left));
    }
    let numerator = i128::from(a / left) * i128::from(c / right) * i128::from(sign);
    Rational::from_double_words(numerator, u128::from(b / right) * u128::from(d / left))
}

/// `a/b + c/d`, or `a/b − c/d`.
pub(super) fn add(x: &Ratio, y: &Ratio, subtract: bool, hook: Hook) -> Outcome<Rational> {
    let [a, b, c, d] = [&x.numerator, &x.denominator, &y.numerator, &y.denominator];
    let common = b.try_gcd(d, hook)?;
    let (b_rest, d_rest) = (b.without_factor(&common, hook)?, d.without_factor(&common, hook)?);
    let (left, right) = (times(a, &d_rest, hook)?, times(c, &b_rest, hook)?);
    let sum = left.operand().plus(right.operand().negated_if(subtract))?;
    drop((left, right));
    if sum.is_zero() {
        return Ok(Rational::ZERO);
    }
    let cancelled = sum.try_gcd(&common, hook)?;
    if cancelled == Integer::ONE {
        return Ok(Rational::from_coprime(sum, times(b, &d_rest, hook)?.into_owned()));
    }
    let denominator = b_rest.try_mul(&*d.without_factor(&cancelled, hook)?, hook)?;
    Ok(Rational::from_coprime(sum.without_factor(&cancelled, hook)?.into_owned(), denominator))
}

/// `a · b`, which is a borrow if either is 1, as one is in most sums with a short ratio.
#[inline]
fn times<'a>(a: &'a Integer, b: &'a Integer, hook: Hook) -> Outcome<Cow<'a, Integer>> {
    Ok(match (a.to_i64(), b.to_i64()) {
        (_, Some(1)) => Cow::Borrowed(a),
        (Some(1), _) => Cow::Borrowed(b),
        _ => Cow::Owned(a.try_mul(b, hook)?),
    })
}

/// `a/b · c/d`. Here `d` may be negative, so that a quotient is a product with the parts swapped.
pub(super) fn mul([a, b, c, d]: [&Integer; 4], hook: Hook) -> Outcome<Rational> {
    let (left, right) = (a.try_gcd(d, hook)?, c.try_gcd(b, hook)?);
    let cancel_and_multiply = |x: &Integer, y: &Integer| {
        x.without_factor(&left, hook)?.try_mul(&*y.without_factor(&right, hook)?, hook)
    };
    let (numerator, denominator) = (cancel_and_multiply(a, c)?, cancel_and_multiply(d, b)?);
    if denominator.is_negative() {
        return Ok(Rational::from_coprime(-numerator, -denominator));
    }
    Ok(Rational::from_coprime(numerator, denominator))
}
