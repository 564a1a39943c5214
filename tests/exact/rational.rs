//! Arithmetic, order and the predicates on rationals.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use numtower::literal::{Form, Printer};
use numtower::{ErrorKind, Integer, Rational};

use crate::oracle::{Q, Z, assert_operator, assert_rat, check, int, power, rat, ratio, two_to};

fn assert_arithmetic(a: BigRational, b: BigRational) {
    assert_operator!(assert_rat, rat, a + b);
    assert_operator!(assert_rat, rat, a - b);
    assert_operator!(assert_rat, rat, a * b);
    if !b.is_zero() {
        assert_operator!(assert_rat, rat, a / b);
        assert_rat(rat(&a) % rat(&b), &(&a % &b));
    }
    assert_eq!(rat(&a).cmp(&rat(&b)), a.cmp(&b));
    assert_eq!(rat(&a) == rat(&b), a == b);
}

#[test]
fn operators_match_the_oracle() {
    check(2000, (|Q(a), Q(b)| assert_arithmetic(a, b)) as fn(_, _));
}

#[test]
fn results_that_cancel_are_in_lowest_terms() {
    fn property(Q(a): Q, Q(b): Q) {
        assert_arithmetic(&a - &b, b.clone());
        assert_arithmetic(b.clone(), b.clone());
        if !b.is_zero() {
            assert_arithmetic(a / &b, b);
        }
    }
    check(250, property as fn(_, _));
}

#[test]
fn the_widest_words_do_not_overflow() {
    let numerators = [i64::MIN, i64::MIN + 1, i64::MAX];
    let denominators = [3, (1 << 56) - 1, (1 << 56) + 1, (1 << 63) + 1, u64::MAX - 2, u64::MAX];
    let values = numerators.map(|n| denominators.map(|d| BigRational::new(n.into(), d.into())));
    for a in values.as_flattened() {
        for b in values.as_flattened() {
            assert_arithmetic(a.clone(), b.clone());
        }
    }
}

/// Odd parts and exponents on both sides of each change of storage.
#[test]
fn a_word_times_a_power_of_two_has_one_form() {
    let odds = [1, -1, 3, i64::MAX.into(), -(1 << 63) - 1, u64::MAX.into(), (1i128 << 64) + 1];
    let exponents = [-1153, -1152, -128, -64, -63, -56, -55, -1, 0, 1, 61, 62, 63, 64, 1152, 1153];
    let scaled = |odd: i128, exponent| power(&2.into(), exponent) * BigInt::from(odd);
    let values = odds.map(|odd| exponents.map(|exponent| scaled(odd, exponent)));
    let values = values.as_flattened();
    for (at, a) in values.iter().enumerate() {
        assert_rat(-rat(a), &-a);
        assert_rat(rat(a).recip().unwrap(), &a.recip());
        assert_eq!(rat(a).bits(), a.numer().bits().max(a.denom().bits()));
        assert_eq!(rat(a).floor(), int(&a.floor().to_integer()));
        let tagged = Printer::new(Form::Tagged).print(&rat(a).into()).unwrap();
        assert_rat(tagged.parse().unwrap(), a);
        for b in values.iter().skip(at % 8).step_by(8).chain(values.iter().skip(at % 9).step_by(9))
        {
            assert_arithmetic(a.clone(), b.clone());
        }
    }
}

#[test]
#[allow(clippy::eq_op, reason = "the laws have the same operand on both sides")]
fn the_field_laws_hold() {
    fn property(Q(x): Q, Q(y): Q, Q(z): Q) {
        let (x, y, z) = (&rat(&x), &rat(&y), &rat(&z));
        assert_eq!((x + y, x * y), (y + x, y * x));
        assert_eq!(((x + y) + z, (x * y) * z), (x + (y + z), x * (y * z)));
        assert_eq!(x * (y + z), x * y + x * z);
        assert_eq!((&(x + 0), &(x * 1)), (x, x));
        assert_eq!((x + -x, x - x), (Rational::ZERO, Rational::ZERO));
        if let Ok(inverse) = x.recip() {
            assert_eq!((x * inverse, x / x), (Rational::ONE, Rational::ONE));
        }
        assert_eq!(x.cmp(y), (x + z).cmp(&(y + z)));
    }
    check(3000, property as fn(_, _, _));
}

#[test]
fn close_values_are_ordered() {
    fn property(Q(a): Q, Z(scale): Z) {
        let (x, step) = (rat(&a), ratio(1, scale.abs() + 1u8));
        for step in [&step * x.abs(), step].iter().filter(|step| !step.is_zero()) {
            assert!(&x - step < x && x < &x + step);
        }
    }
    check(3000, property as fn(_, _));
}

#[test]
fn neighbours_with_long_continued_fractions_are_ordered() {
    let (mut a, mut b) = (Integer::ONE, Integer::ONE);
    for _ in 0..50_000 {
        (a, b) = (&a + b, a);
    }
    // Ratios of Fibonacci numbers lie on alternate sides of their limit.
    assert!(ratio(&a, &b) < ratio(&a + &b, &a));
}

#[test]
fn unary_operations_match_the_oracle() {
    fn property(Q(a): Q, exponent: i8) {
        let x = rat(&a);
        assert_rat(-&x, &-&a);
        assert_rat(x.abs(), &a.abs());
        assert_rat(&x * &x, &a.pow(2));
        assert_eq!(x.bits(), a.numer().bits().max(a.denom().bits()));
        assert_eq!(BigInt::from(x.sign()), a.numer().signum());
        if !a.is_zero() {
            assert_rat(x.recip().unwrap(), &a.recip());
            assert_rat(x.pow((exponent % 6).into()).unwrap(), &a.pow((exponent % 6).into()));
        }
    }
    check(1500, property as fn(_, _));
}

#[test]
fn any_parts_are_reduced() {
    fn property(Z(n): Z, Z(d): Z, Z(common): Z) {
        match Rational::new(int(&n) * int(&common), int(&d) * int(&common)) {
            Ok(x) => assert_rat(x, &BigRational::new(n, d)),
            Err(error) => {
                assert!((d * common).is_zero() && error.kind() == ErrorKind::DivisionByZero);
            }
        }
    }
    check(2000, property as fn(_, _, _));
}

#[test]
fn the_predicates_follow_their_definitions() {
    fn property(Z(n): Z, twos: u8, fives: u8, Z(other): Z) {
        let other = if twos.is_multiple_of(3) { other.abs() + 1 } else { 1.into() };
        let fives = BigInt::from(5).pow(u32::from(fives).saturating_sub(100));
        let a = BigRational::new(n, two_to((twos % 70).into()) * fives * other);
        let x = rat(&a);
        let ends_in = |base: u8| (BigInt::from(base).pow(400) % a.denom()).is_zero();
        assert_eq!((x.is_decimal_fraction(), x.is_binary_fraction()), (ends_in(10), ends_in(2)));
        let whole = Rational::from(x.truncate());
        assert_eq!(x.is_integer(), x == whole);
        for x in [x, whole] {
            assert_eq!(x.is_non_negative_integer(), x.is_integer() && x >= Rational::ZERO);
            assert_eq!(x.is_positive_integer(), x.is_integer() && x >= Rational::ONE);
        }
    }
    check(1500, property as fn(_, _, _, _));
}

#[test]
fn mixed_operands_are_converted() {
    let (half, three) = (ratio(1, 2), Integer::from(3));
    assert_eq!(1 - &half, half);
    assert_eq!(&three / &half + u128::MAX - u128::MAX, Rational::from(6));
    assert_eq!(half * three % ratio(2, 3) * 6u8, Rational::ONE);
}

#[test]
fn long_sums_and_products_telescope() {
    let product: Rational =
        (1..3000).map(|k| ratio(k, 1)).chain((1..=3000).map(|k| ratio(1, k))).product();
    assert_eq!(product, ratio(1, 3000));
    let terms: Vec<_> =
        (1..3000).map(|k| ratio(1, k)).chain((2..=3000).map(|k| ratio(-1, k))).collect();
    assert_eq!(terms.iter().sum::<Rational>(), ratio(2999, 3000));
}

#[test]
#[cfg_attr(not(panic = "unwind"), ignore = "catches a panic")]
fn dividing_by_zero_is_an_error_or_a_panic() {
    for x in [Rational::ZERO, ratio(1, 3), ratio(u128::MAX, 1), ratio(u128::MAX, 2)] {
        let zero = Rational::ZERO;
        for result in [x.checked_div(&zero), x.modulo(&zero), zero.recip(), zero.pow(-1)] {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::DivisionByZero);
        }
        assert!(std::panic::catch_unwind(|| &x / 0).is_err());
        assert!(std::panic::catch_unwind(|| x / 0).is_err());
    }
}
