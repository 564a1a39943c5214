//! Random operands, the definitions that results are checked against, and the check itself.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use numtower::{Integer, Rational, Rounding};
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

/// Runs a property on `cases` seeded inputs. `EXACT_ROUNDS=n` runs n times as many.
pub(crate) fn check(cases: u64, property: impl Testable) {
    let rounds = std::env::var("EXACT_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    QuickCheck::new().rng(seeded()).tests(cases * rounds).max_tests(u64::MAX).quickcheck(property);
}

pub(crate) fn seeded() -> Gen {
    Gen::from_size_and_seed(100, 2004)
}

/// quickcheck's own integers favour a few extreme values, which a remainder would keep favouring.
pub(crate) fn below(g: &mut Gen, end: u64) -> u64 {
    let mixed = u64::arbitrary(g) ^ u64::arbitrary(g).rotate_left(17);
    mixed % end
}

pub(crate) fn two_to(exponent: u64) -> BigInt {
    BigInt::one() << exponent
}

/// A positive integer of exactly `bits` bits. Some of its words are all zeros or all ones, which
/// provokes long carries.
pub(crate) fn with_bits(g: &mut Gen, bits: u64) -> BigInt {
    let words = (0..bits.div_ceil(64)).map(|_| u64::arbitrary(g));
    let digits = words.flat_map(|word| [word as u32, (word >> 32) as u32]).collect();
    BigInt::new(Sign::Plus, digits) & (two_to(bits) - 1) | two_to(bits - 1)
}

/// An integer that is likely to lie where the representation changes, or to share factors with
/// another.
#[derive(Clone, Debug)]
pub(crate) struct Z(pub(crate) BigInt);

impl Arbitrary for Z {
    fn arbitrary(g: &mut Gen) -> Self {
        let magnitude = match below(g, 11) {
            0 | 1 => below(g, 13).into(),
            2..=5 => {
                let edge = g.choose(&[28, 31, 32, 56, 56, 63, 63, 64, 64, 127, 128]).unwrap();
                two_to(*edge) + below(g, 5) - 2
            }
            6 => [2, 3, 5].map(|p| BigInt::from(p).pow(below(g, 30) as u32)).iter().product(),
            7 | 8 => {
                let bits = 1 + below(g, 66);
                with_bits(g, bits)
            }
            9 => {
                let bits = *g.choose(&[1, 1, 53, 63, 64, 65]).unwrap();
                with_bits(g, bits) << below(g, 140)
            }
            _ => {
                let bits = 1 + below(g, 260);
                with_bits(g, bits)
            }
        };
        Self(if bool::arbitrary(g) { -magnitude } else { magnitude })
    }
}

/// A ratio of two such integers.
#[derive(Clone, Debug)]
pub(crate) struct Q(pub(crate) BigRational);

impl Arbitrary for Q {
    fn arbitrary(g: &mut Gen) -> Self {
        let (Z(numerator), Z(denominator)) = Arbitrary::arbitrary(g);
        let whole = denominator.is_zero() || below(g, 8) == 0;
        Self(if whole { numerator.into() } else { BigRational::new(numerator, denominator) })
    }
}

pub(crate) fn int(value: &BigInt) -> Integer {
    value.into()
}

pub(crate) fn rat(value: &BigRational) -> Rational {
    value.try_into().unwrap()
}

pub(crate) fn ratio(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Rational {
    Rational::new(numerator, denominator).unwrap()
}

fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Asserts the value, and that it is in the one form that a fresh conversion gives.
#[track_caller]
pub(crate) fn assert_int(got: Integer, expected: &BigInt) {
    assert_eq!(&BigInt::from(&got), expected);
    assert_eq!(got.to_i64(), i64::try_from(expected).ok());
    assert_eq!((&got, hash(&got)), (&int(expected), hash(&int(expected))));
}

/// Asserts both parts, and that the value is in the one form that a fresh conversion gives.
#[track_caller]
pub(crate) fn assert_rat(got: Rational, expected: &BigRational) {
    assert_int(got.numerator(), expected.numer());
    assert_int(got.denominator(), expected.denom());
    assert_eq!(got.is_integer(), expected.is_integer());
    assert_eq!((&got, hash(&got)), (&rat(expected), hash(&rat(expected))));
}

pub(crate) fn round(x: &BigRational, mode: Rounding) -> BigInt {
    let (floor, ceiling) = (x.floor().to_integer(), x.ceil().to_integer());
    let (inner, outer) = if x.is_negative() { (&ceiling, &floor) } else { (&floor, &ceiling) };
    let nearest = |tie| match (x.numer() * 2u8).cmp(&((&floor + &ceiling) * x.denom())) {
        Ordering::Less => &floor,
        Ordering::Equal => tie,
        Ordering::Greater => &ceiling,
    };
    match mode {
        Rounding::Floor => &floor,
        Rounding::Ceiling => &ceiling,
        Rounding::Truncate => inner,
        Rounding::Extend => outer,
        Rounding::HalfEven => nearest(if floor.bit(0) { &ceiling } else { &floor }),
        Rounding::HalfFloor => nearest(&floor),
        Rounding::HalfCeiling => nearest(&ceiling),
        Rounding::HalfTruncate => nearest(inner),
        Rounding::HalfExtend => nearest(outer),
        _ => panic!("the oracle lacks {mode}"),
    }
    .clone()
}

pub(crate) fn power(base: &BigInt, exponent: i64) -> BigRational {
    BigRational::from(base.clone()).pow(exponent as i32)
}

/// Counts the steps, as the paper's figure 4 does.
pub(crate) fn floor_log_abs(x: &BigRational, base: &BigInt) -> i64 {
    let (mut numerator, mut denominator, mut exponent) = (x.numer().abs(), x.denom().clone(), 0);
    while numerator >= denominator {
        (denominator, exponent) = (denominator * base, exponent + 1);
    }
    while numerator < denominator {
        (numerator, exponent) = (numerator * base, exponent - 1);
    }
    exponent
}

/// The paper's equation (2).
pub(crate) fn round_fraction(
    x: &BigRational,
    base: &BigInt,
    digits: u64,
    mode: Rounding,
) -> BigRational {
    if x.is_zero() {
        return x.clone();
    }
    let scale = power(base, digits as i64 - floor_log_abs(x, base) - 1);
    BigRational::from(round(&(x * &scale), mode)) / scale
}

/// Checks an operator on borrowed, solely owned and shared operands, and that it harms no sharer.
macro_rules! assert_operator {
    ($assert:ident, $ours:ident, $a:ident $op:tt $b:ident) => {{
        let expected = &$a $op &$b;
        let (x, y) = ($ours(&$a), $ours(&$b));
        $assert(&x $op &y, &expected);
        $assert($ours(&$a) $op &y, &expected);
        $assert(x.clone() $op y.clone(), &expected);
        assert_eq!((x, y), ($ours(&$a), $ours(&$b)));
    }};
}

pub(crate) use assert_operator;
