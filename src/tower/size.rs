//! Lower bounds on the size of an exact result, from the sizes of its operands alone.
//!
//! A bound allows for all the cancellation that the sizes leave possible, so it refuses only a
//! result that is really too large. What gets through is at most twice the size of its operands.

use super::operator::Operator;
use crate::Rational;

/// The bits in a numerator and a denominator.
type Size = (u64, u64);

/// At most the [`bits`](Rational::bits) of `x operator y`.
pub(super) fn least_bits(operator: Operator, x: &Rational, y: &Rational) -> u64 {
    if x.is_zero() || y.is_zero() {
        return 0;
    }
    let [(a, b), (c, d)] = [x, y].map(|x| (x.numerator_bits(), x.denominator_bits()));
    match operator {
        Operator::Add | Operator::Sub => least_sum((a, b), (c, d)),
        Operator::Mul if (a, b) == (c, d) && x == y => 2 * a.max(b) - 1,
        Operator::Mul => least_product((a, b), (c, d)),
        Operator::Div => least_product((a, b), (d, c)),
    }
}

/// At most log₂ of what is left of an integer of `bits` bits once its common factor with one of
/// `other` bits is gone.
fn least_cofactor_log(bits: u64, other: u64) -> u64 {
    (bits - 1).saturating_sub(if other == 1 { 0 } else { other })
}

fn least_product((a, b): Size, (c, d): Size) -> u64 {
    let numerator = least_cofactor_log(a, d) + least_cofactor_log(c, b);
    let denominator = least_cofactor_log(b, c) + least_cofactor_log(d, a);
    numerator.max(denominator) + 1
}

fn least_sum((a, b): Size, (c, d): Size) -> u64 {
    let denominator = least_cofactor_log(b.max(d), b.min(d));
    // Each value lies strictly between 2^(log − 1) and 2^(log + 1).
    let (left, right) = (a as i64 - b as i64, c as i64 - d as i64);
    let magnitude = if left.abs_diff(right) >= 3 { left.max(right) - 2 } else { 0 };
    denominator + magnitude.max(0) as u64 + 1
}
