//! Each operation on given operands, checked by num-bigint. The fuzz target shares this file.
//!
//! Operands are trimmed and are not zero. Every output is an allocation of its exact size, and
//! starts as noise.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer as _;

use crate::limbs::add::{self, trimmed};
use crate::limbs::bits::bit_len;
use crate::limbs::mul::WrappedFactor;
use crate::limbs::radix::Radix;
use crate::limbs::{UNSTOPPED, div, gcd, mul, radix, root, shift};

pub(crate) fn big(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}

pub(crate) fn noise(len: usize) -> Vec<u64> {
    vec![0xdead_beef_0bad_f00d; len]
}

/// Equality, without megabytes of digits in the message.
macro_rules! assert_same {
    ($ours:expr, $right:expr, $($operand:ident),*) => {
        assert!($ours == $right, "lengths {:?}", [$($operand.len()),*])
    };
}

pub(crate) fn linear(a: &[u64], b: &[u64], count: u32) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let (x, y, mut out) = (big(a), big(b), noise(a.len()));
    let above = |carry: u64| BigUint::from(carry) << (64 * a.len());
    let carry = add::add(&mut out, a, b);
    assert_same!(big(&out) + above(carry.into()), &x + &y, a, b);
    assert_same!((add::sub_assign(&mut out, b), &out[..]), (carry, a), a, b);
    let borrow = add::sub(&mut out, a, b);
    assert_same!(big(&out) + &y, &x + above(borrow.into()), a, b);
    assert_same!((add::add_assign(&mut out, b), &out[..]), (borrow, a), a, b);
    let carry = shift::shl(&mut out, a, count);
    assert_same!(big(&out) + above(carry), &x << count, a);
    shift::shr(&mut out, a, count);
    assert_same!(big(&out), &x >> count, a);
}

pub(crate) fn product(a: &[u64], b: &[u64]) {
    let (right, mut out) = (big(a) * big(b), noise(a.len() + b.len()));
    mul::mul(&mut out, a, b, UNSTOPPED).unwrap();
    assert_same!(big(&out), right, a, b);
    for first in [a.len().max(b.len()) - 1, out.len() - 1] {
        let mut out = noise(out.len());
        mul::mul_high(&mut out, first, a, b, UNSTOPPED).unwrap();
        let (high, floor) = (big(&out[first..]), &right >> (64 * first));
        assert_same!(high == floor || high + 1u8 == floor, true, a, b);
    }
}

/// A difference of either sign between `a · b` and a number near it, for `b` no longer than `a`.
pub(crate) fn wrapped_product(a: &[u64], b: &[u64]) {
    let factor = WrappedFactor::new(a, b.len(), 1 + a.len() % 2, UNSTOPPED).unwrap();
    let (product, modulus) =
        (BigInt::from(big(a) * big(b)), BigInt::from(1) << (64 * a.len() + 64));
    for difference in [0.into(), 1.into(), (-1).into(), BigInt::from(big(a)), -BigInt::from(big(a))]
    {
        let mut near = (&product + &difference).to_u64_digits().1;
        near.resize(a.len() + b.len() + 1, 0);
        factor.subtract_from(&mut near, b, UNSTOPPED).unwrap();
        assert_same!(BigInt::from(big(&near[..=a.len()])), difference.mod_floor(&modulus), a, b);
    }
}

pub(crate) fn division(a: &[u64], divisor: &[u64]) {
    let Some(extra) = a.len().checked_sub(divisor.len()) else { return };
    let (mut quotient, mut rest) = (noise(extra + 1), noise(divisor.len()));
    div::div_rem(&mut quotient, &mut rest, a, divisor, UNSTOPPED).unwrap();
    let multiple = big(&quotient) * big(divisor);
    assert_same!((&multiple + big(&rest), big(&rest) < big(divisor)), (big(a), true), a, divisor);
    if let &[word] = divisor {
        assert_eq!(div::by_word::remainder(a, word), rest[0]);
    }
    let mut alone = noise(extra + 1);
    div::quotient(&mut alone, a, divisor, UNSTOPPED).unwrap();
    assert_same!(alone, quotient, a, divisor);
    let multiple = multiple.to_u64_digits();
    if let Some(extra) = multiple.len().checked_sub(divisor.len()) {
        let mut exact = noise(extra + 1);
        div::exact_quotient(&mut exact, &multiple, divisor, UNSTOPPED).unwrap();
        assert_same!(trimmed(&exact), trimmed(&quotient), a, divisor);
    }
}

/// A common divisor that is also a combination of the two is the greatest.
pub(crate) fn common_divisor(a: &[u64], b: &[u64]) {
    let [mut plain, mut extended] = [(); 2].map(|()| noise(a.len().min(b.len())));
    gcd::gcd(&mut plain, a, b, UNSTOPPED).unwrap();
    let (negative, x) = gcd::extended_gcd(&mut extended, a, b, UNSTOPPED).unwrap();
    assert_same!(plain, extended, a, b);
    let [first, second, common] = [a, b, &plain].map(|words| BigInt::from(big(words)));
    let x = BigInt::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, big(&x));
    let divides = first.is_multiple_of(&common) && second.is_multiple_of(&common);
    let is_least = x.magnitude() * common.magnitude() * 2u8 <= *second.magnitude();
    assert_same!(
        [divides, is_least, (x * first - common).is_multiple_of(&second)],
        [true; 3],
        a,
        b
    );
}

pub(crate) fn square_root(a: &[u64]) {
    let len = a.len().div_ceil(2);
    let (mut floor, mut alone, mut rest) = (noise(len), noise(len), noise(len + 1));
    root::sqrt_rem(&mut floor, &mut rest, a, UNSTOPPED).unwrap();
    root::sqrt(&mut alone, a, UNSTOPPED).unwrap();
    assert_same!(alone, floor, a);
    let (floor, rest) = (big(&floor), big(&rest));
    assert_same!((rest <= &floor * 2u8, &floor * &floor + rest), (true, big(a)), a);
}

pub(crate) fn root_and_power(a: &[u64], degree: u32) {
    let floor = root::nth_root(a, degree, UNSTOPPED).unwrap();
    let power = big(&mul::power(trimmed(&floor), degree.into(), UNSTOPPED).unwrap());
    assert_same!(power, big(&floor).pow(degree), a);
    assert_same!(power <= big(a) && big(a) < (big(&floor) + 1u8).pow(degree), true, a);
}

pub(crate) fn digits(a: &[u64], base: u32) {
    let radix = Radix::new(base);
    let (mut chunks, mut text) = (noise(radix.chunks_for(bit_len(a))), String::new());
    radix::to_chunks(&mut chunks, a, radix, UNSTOPPED).unwrap();
    radix.write(&chunks, &mut text).unwrap();
    assert_same!(text, big(a).to_str_radix(base), a);
    let mut back = noise(text.len().div_ceil(radix.digits));
    radix::from_digits(&mut back, text.to_ascii_uppercase().as_bytes(), radix, UNSTOPPED).unwrap();
    assert_same!(trimmed(&back), a, a);
}
