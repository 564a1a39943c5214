//! The integer and decimal types that a suffix can name.

use alloc::format;

use super::digits::Digits;
use crate::limbs::UNSTOPPED;
use crate::literal::syntax::{DecimalType, IntegerType};
use crate::{Error, ErrorKind, Integer, Limits, Rational, Result};

pub(super) fn bounded(negative: bool, x: Rational, range: &IntegerType) -> Result<Rational> {
    let IntegerType { name, min, max } = *range;
    if x < Rational::from(min) {
        return Err(out_of_range(format_args!("{name}, which starts at {min}")));
    }
    if x > Rational::from(max) {
        return Err(out_of_range(format_args!("{name}, which ends at {max}")));
    }
    if negative && min == 0 {
        return Err(Error::new(ErrorKind::Domain, format!("{name} has no minus, even for zero")));
    }
    Ok(x)
}

/// `x` modulo the least power of two above its magnitude.
pub(super) fn bit_precise(x: Integer) -> Rational {
    if x.is_negative() { (Integer::ONE << x.abs().bits()) + x } else { x }.into()
}

/// A C constant has the first type of its list that holds its digits. A minus sign is an operator
/// on that type, so `-1u` is 2^32 − 1.
pub(super) fn c_integer(
    negative: bool,
    digits: &Digits<'_>,
    unsigned: bool,
    long: bool,
    limits: &Limits,
) -> Result<Rational> {
    let magnitude = digits.integer(false, limits)?.to_u64().map_or(i128::MAX, i128::from);
    let signed = if negative { -magnitude } else { magnitude };
    for bits in [32, 64].into_iter().skip(long.into()) {
        // -9223372036854775808 is taken at its word, as compilers take it.
        let is_least = bits == 64 && signed == i128::from(i64::MIN) && digits.radix == 10;
        if !unsigned && (magnitude < 1 << (bits - 1) || is_least) {
            return Ok(signed.into());
        }
        if (unsigned || digits.radix != 10) && magnitude < 1 << bits {
            return Ok(signed.rem_euclid(1 << bits).into());
        }
    }
    let sign = if unsigned || digits.radix != 10 { "unsigned " } else { "" };
    Err(out_of_range(format_args!("{sign}long long")))
}

pub(super) fn decimal_float(
    negative: bool,
    digits: &Digits<'_>,
    decimal: &DecimalType,
) -> Result<Rational> {
    let too_large = || out_of_range(decimal.name);
    let mut significant = digits.significant()?;
    // The type lies well within 2^±range, since log₂ 10 < 3.5.
    let range = 7 * (decimal.max_exponent + decimal.digits) / 2;
    match significant.log2_bounds() {
        (_, high) if high < -range || digits.is_zero() => return Ok(Rational::ZERO),
        (low, _) if low > range => return Err(too_large()),
        _ => significant.clip(decimal.digits.cast_unsigned()),
    }
    let (x, ten) = (significant.into_rational(negative, UNSTOPPED)?, Rational::from(10));
    // Below the least normal exponent the step stays as it is there.
    let exponent = x.floor_log_abs(&10.into())?.max(1 - decimal.max_exponent);
    let step = ten.pow(exponent + 1 - decimal.digits)?;
    let rounded = Rational::from((x / &step).round()) * step;
    if rounded.abs() >= ten.pow(decimal.max_exponent + 1)? {
        return Err(too_large());
    }
    Ok(rounded)
}

pub(super) fn out_of_range(name: impl core::fmt::Display) -> Error {
    Error::new(ErrorKind::Domain, format!("out of range for {name}"))
}
