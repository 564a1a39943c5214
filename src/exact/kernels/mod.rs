//! The heavy bignum algorithms, each less than quadratic in time.
//!
//! Values are stored by num-bigint, whose own loops serve short operands. Longer ones are copied to
//! dashu-int, or to GMP with the `gmp` feature, where the better algorithms repay the copy. Past
//! some thousands of digits, dashu's values go through our [`product`], [`division`] and [`root`].
//! docs/performance.md says how each crossover was measured.

mod binary_gcd;
mod bridge;
mod by_word;
#[cfg(not(feature = "gmp"))]
mod dashu;
#[cfg(not(feature = "gmp"))]
mod decimal;
mod digits;
#[cfg(any(feature = "real", not(feature = "gmp")))]
#[cfg_attr(feature = "gmp", allow(dead_code, reason = "only the reals use it then"))]
mod division;
mod estimate;
#[cfg(feature = "gmp")]
mod gmp;
#[cfg(not(feature = "gmp"))]
mod half_gcd;
#[cfg(not(feature = "gmp"))]
mod lehmer;
#[cfg(feature = "real")]
mod long;
#[cfg(any(feature = "real", not(feature = "gmp")))]
mod product;
#[cfg(any(feature = "real", not(feature = "gmp")))]
#[cfg_attr(feature = "gmp", allow(dead_code, reason = "only the reals use it then"))]
mod root;
mod schoolbook;
mod tens;
#[cfg(any(feature = "real", not(feature = "gmp")))]
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod transform;

use core::fmt;

use num_bigint::{BigInt, Sign};
use num_integer::Integer as _;
use num_traits::{One, Signed, ToPrimitive};

pub(super) use self::bridge::from_words;
#[cfg(not(feature = "gmp"))]
use self::dashu as heavy;
pub(crate) use self::digits::eight_decimals;
pub(super) use self::digits::{WORD_POWERS, read_word};
#[cfg(feature = "gmp")]
use self::gmp as heavy;
pub(super) use self::heavy::{nth_root, sqrt, sqrt_rem};
#[cfg(feature = "real")]
pub(crate) use self::long::Long;
use super::{big, word};

/// Our own loop multiplies short factors that both have more bits than this.
const SCHOOLBOOK_BITS: u64 = 128;
/// Longer ones are copied once the shorter factor has more bits than this.
const MUL_BITS: u64 = 15 * 64;
/// A division by more than a word is copied once the quotient has this many bits.
const DIV_BITS: u64 = 768;
/// Our own loop reads a decimal of up to this many digits.
const READ_DIGITS: usize = 4000;
/// Our own loop squares from this many bits.
const SQUARE_BITS: u64 = 320;

pub(super) fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    if core::ptr::eq(a, b) {
        return square(a);
    }
    let (short, long) = (a.bits().min(b.bits()), a.bits().max(b.bits()));
    if short > SCHOOLBOOK_BITS && long <= 64 * schoolbook::MAX_WORDS as u64 {
        return schoolbook::mul(a, b);
    }
    if short <= MUL_BITS {
        return a * b;
    }
    let sign = a.sign() * b.sign();
    match (big::exact_log2(a), big::exact_log2(b)) {
        (Some(shift), _) => BigInt::from_biguint(sign, b.magnitude() << shift),
        (_, Some(shift)) => BigInt::from_biguint(sign, a.magnitude() << shift),
        _ => heavy::mul(a, b),
    }
}

fn square(a: &BigInt) -> BigInt {
    match a.bits() {
        ..SQUARE_BITS => a * a,
        bits if bits <= 64 * schoolbook::MAX_WORDS as u64 => schoolbook::square(a),
        _ => heavy::square(a),
    }
}

/// The quotient rounded towards zero, and its remainder. The divisor is not zero.
pub(super) fn div_rem(a: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    match estimate::bounds(a, divisor) {
        Some((least, _)) => estimate::div_rem(a, divisor, least),
        None if is_short_division(a, divisor) => a.div_rem(divisor),
        None => heavy::div_rem(a, divisor),
    }
}

/// The first half of [`div_rem`].
pub(super) fn quotient(a: &BigInt, divisor: &BigInt) -> BigInt {
    match estimate::bounds(a, divisor) {
        Some((least, greatest)) if least == greatest => estimate::signed(a, divisor, least),
        Some((least, _)) => estimate::div_rem(a, divisor, least).0,
        None if is_short_division(a, divisor) => a / divisor,
        None => heavy::quotient(a, divisor),
    }
}

/// `a / divisor`, for a positive divisor of `a`.
pub(super) fn exact_quotient(a: &BigInt, divisor: &BigInt) -> BigInt {
    let by_word = divisor.to_u64().and_then(|divisor| by_word::exact_quotient(a, divisor));
    by_word.unwrap_or_else(|| quotient(a, divisor))
}

/// The second half of [`div_rem`].
pub(super) fn remainder(a: &BigInt, divisor: &BigInt) -> BigInt {
    match estimate::bounds(a, divisor) {
        Some((least, _)) => estimate::div_rem(a, divisor, least).1,
        None if is_short_division(a, divisor) => a % divisor,
        None => heavy::remainder(a, divisor),
    }
}

fn is_short_division(a: &BigInt, divisor: &BigInt) -> bool {
    divisor.bits() <= 64 || a.bits() < divisor.bits() + DIV_BITS
}

/// The greatest common divisor, which is never negative.
pub(super) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (short, long) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    let (Some(short_zeros), Some(long_zeros)) = (short.trailing_zeros(), long.trailing_zeros())
    else {
        return long.abs();
    };
    if short_zeros + 1 == short.bits() || long_zeros + 1 == long.bits() {
        return BigInt::one() << short_zeros.min(long_zeros);
    }
    if let Some(short) = short.magnitude().to_u64() {
        return word::gcd(short, by_word::remainder(long, short)).into();
    }
    if long.iter_u64_digits().len() <= binary_gcd::MAX_WORDS {
        return binary_gcd::gcd(a, b);
    }
    heavy::gcd(a, b)
}

/// `base^exponent`, for a result that memory can hold.
pub(super) fn pow(base: &BigInt, exponent: u64) -> BigInt {
    if let Some(radix @ 2..=36) = base.to_u64()
        && let Some(power) = digits::radix_power(radix, exponent)
    {
        return power;
    }
    let sign = if base.is_negative() && exponent % 2 == 1 { Sign::Minus } else { Sign::Plus };
    heavy::pow(sign, base, exponent)
}

/// The value of one or more digits that are all valid in `radix`.
pub(super) fn read(digits: &[u8], radix: u32) -> BigInt {
    match (radix, digits.len()) {
        (10, ..=READ_DIGITS) => digits::read_decimal(digits),
        _ => heavy::read(digits, radix),
    }
}

/// Writes the digits of non-zero `|a|` in lower case.
pub(super) fn print(a: &BigInt, radix: u32, out: &mut dyn fmt::Write) -> fmt::Result {
    match (radix, a.iter_u64_digits().len()) {
        (10, ..=digits::MAX_WORDS) => digits::print_decimal(a, out),
        _ => heavy::print(a, radix, out),
    }
}
